/** The index i with values[i] ≤ x < values[i + 1], kept within the first and last interval. */
export function intervalOf(values: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = values.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (values[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** Linear in ascending xs, and constant beyond their ends. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const i = intervalOf(xs, x);
  if (x <= xs[i]) return ys[i];
  if (x >= xs[i + 1]) return ys[i + 1];
  return ys[i] + ((ys[i + 1] - ys[i]) * (x - xs[i])) / (xs[i + 1] - xs[i]);
}
