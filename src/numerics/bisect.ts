/** Enough to narrow an interval to float64's last digit. */
const HALVINGS = 54;

/** Where a rising function passes zero between two points; the nearer of them if it does not. */
export function bisect(a: number, b: number, rising: (x: number) => number): number {
  let low = Math.min(a, b);
  let high = Math.max(a, b);
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (rising(middle) > 0) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

/** The same for a smooth function that does pass zero, in a few tries: by false position, with the Illinois rule. */
export function findRoot(low: number, high: number, rising: (x: number) => number): number {
  let [far, near] = [low, high];
  let [atFar, atNear] = [rising(low), rising(high)];
  for (let pass = 0; pass < HALVINGS && atNear !== 0 && Math.abs(near - far) > 1e-13 * (high - low); pass++) {
    const x = near - (atNear * (near - far)) / (atNear - atFar);
    const value = rising(x);
    if (value > 0 === atNear > 0) atFar /= 2;
    else [far, atFar] = [near, atNear];
    [near, atNear] = [x, value];
  }
  return near;
}
