// The smooth distance to the drippers of a field, ψ = (Σ rₙ⁻⁶)^(−1/6): see docs/method.md.

/** Drippers on each side that are summed one by one, where the closed form would lose its digits. */
const NEAR_DRIPPERS = 8;
/** In spacings from a line of drippers: nearer than the first they are summed, and past the second they are one line. */
const [NEAR, FAR] = [0.25, 4];
/** Lines on each side of the midline. The next would add under 0.01 % to ψ. */
const LINES = 3;

/** The laterals of a field, in units of the drippers' spacing. */
export interface Laterals {
  /** From a bed's middle; each is mirrored. */
  readonly laterals: readonly number[];
  /** From one bed to the next. */
  readonly apart: number;
}

/** ψ at `x` from a bed's middle, and `y` along the laterals from a dripper. */
export function smoothDistance(x: number, y: number, { laterals, apart }: Laterals): number {
  let sum = 0;
  for (const lateral of laterals) {
    sum += latticeSum(Math.abs(x - lateral), y, apart);
    if (lateral > 0) sum += latticeSum(Math.min(x + lateral, apart - x - lateral), y, apart);
  }
  return 1 / Math.cbrt(Math.sqrt(sum));
}

/** Σ r⁻⁶ over the drippers of one lateral in each bed, from `x` across the nearest. */
function latticeSum(x: number, y: number, apart: number): number {
  // The drippers form lines both ways. Few lines need summing if they are the denser ones.
  const [offset, along, period, gap] = apart >= 1 ? [x, y, 1, apart] : [y, x, apart, 1];
  let sum = 0;
  for (let line = 1 - LINES; line <= LINES; line++)
    sum += lineSum(Math.abs(offset - line * gap) / period, along / period);
  const square = period * period;
  return sum / (square * square * square);
}

/** Σ r⁻⁶ over drippers 1 apart: half the second derivative in x² of Σ r⁻² = π P / x, P = sinh u / (cosh u − cos v). */
function lineSum(x: number, y: number): number {
  if (x < NEAR) {
    let sum = 0;
    for (let n = -NEAR_DRIPPERS; n <= NEAR_DRIPPERS + 1; n++) {
      const square = x * x + (y - n) * (y - n);
      sum += 1 / (square * square * square);
    }
    return sum;
  }
  const scale = Math.PI / (8 * x * x * x * x * x);
  if (x > FAR) return 3 * scale;
  const u = 2 * Math.PI * x;
  const growth = Math.exp(u);
  const [sinh, cosh, cos] = [(growth - 1 / growth) / 2, (growth + 1 / growth) / 2, Math.cos(2 * Math.PI * y)];
  const gap = cosh - cos;
  const slope = (1 - cos * cosh) / (gap * gap);
  const curvature = (-sinh * (cos / gap + 2 * slope)) / gap;
  return scale * ((3 * sinh) / gap - 3 * u * slope + u * u * curvature);
}
