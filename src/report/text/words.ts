export function capital(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** As in "a, b and c", or with "or". */
export function listed(items: readonly string[], type: 'conjunction' | 'disjunction' = 'conjunction'): string {
  return new Intl.ListFormat('en-GB', { type }).format(items);
}

/** As in "1 day" and "3 days". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** A mapping, or a list of them, as YAML on one line. Its values must need no quotes. */
export function flowYaml(value: object): string {
  if (Array.isArray(value)) return `[${value.map(flowYaml).join(', ')}]`;
  const pairs = Object.entries(value).map((pair) => pair.join(': '));
  return `{ ${pairs.join(', ')} }`;
}
