/** A function that keeps its `most` latest results, by a key made from its argument. */
export function remembering<Input, Output>(
  most: number,
  keyOf: (input: Input) => string | number,
  compute: (input: Input) => Output,
): (input: Input) => Output {
  const kept = new Map<string | number, Output>();
  return (input) => {
    const key = keyOf(input);
    const output = kept.get(key) ?? compute(input);
    kept.delete(key);
    kept.set(key, output);
    if (kept.size > most) kept.delete(kept.keys().next().value ?? key);
    return output;
  };
}
