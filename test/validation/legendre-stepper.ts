/** A second solver for an unsaturated bulb under a surface disc. It must import nothing from src/. In cm and hours. */
export interface Bulb {
  readonly soil: { thetaR: number; thetaS: number; alpha: number; n: number; ks: number };
  readonly initialHead: number;
  readonly width: number;
  readonly depth: number;
  readonly cell: number;
  /** A whole number of cells. */
  readonly radius: number;
  readonly discharge: number;
  readonly duration: number;
}

type Rate = (theta: Float64Array) => Float64Array;

const SAMPLES = 4000;
const STEPS_PER_HOUR = 50;

/** θ at each time, row by row: columns are cell centres, and rows are nodes from the surface to the base. */
export function explicitBulb(bulb: Bulb, times: readonly number[]): Float64Array[] {
  const { soil, cell, radius } = bulb;
  const columns = bulb.width / cell;
  const rows = bulb.depth / cell + 1;
  const flux = bulb.discharge / (Math.PI * radius ** 2);
  const { lookUp, diffusivity } = tabulate(soil, flux);
  const [potential, conductivity] = [0, 1].map(() => new Float64Array(columns * rows));

  const rateWith =
    (inflow: number): Rate =>
    (theta) => {
      for (let node = 0; node < theta.length; node++) lookUp(theta[node], node, potential, conductivity);
      const below = (node: number): number =>
        (potential[node] - potential[node + columns]) / cell + (conductivity[node] + conductivity[node + columns]) / 2;
      const rate = new Float64Array(theta.length);
      for (let row = 0, node = 0; row < rows; row++) {
        const thickness = row === 0 || row === rows - 1 ? cell / 2 : cell;
        for (let i = 0; i < columns; i++, node++) {
          const top = row > 0 ? below(node - columns) : i * cell < radius ? inflow : 0;
          const base = row < rows - 1 ? below(node) : conductivity[node];
          const inner = i > 0 ? i * (potential[node - 1] - potential[node]) : 0;
          const outer = i < columns - 1 ? (i + 1) * (potential[node + 1] - potential[node]) : 0;
          rate[node] = (top - base) / thickness + (inner + outer) / ((i + 0.5) * cell ** 2);
        }
      }
      return rate;
    };

  // s stages are stable for (s² + s − 2)/4 forward-Euler steps, each of cell²/4D.
  const stages = Math.ceil(Math.sqrt((16 * diffusivity) / (STEPS_PER_HOUR * cell ** 2) + 2));
  const saturation = (1 + (-soil.alpha * bulb.initialHead) ** soil.n) ** (1 / soil.n - 1);
  let theta: Float64Array = new Float64Array(columns * rows).fill(
    soil.thetaR + (soil.thetaS - soil.thetaR) * saturation,
  );
  let step = 0;
  return times.map((hours) => {
    for (; step < hours * STEPS_PER_HOUR; step++) {
      theta = legendreStep(
        theta,
        rateWith(step < bulb.duration * STEPS_PER_HOUR ? flux : 0),
        1 / STEPS_PER_HOUR,
        stages,
      );
    }
    return theta;
  });
}

/** RKL2 (Meyer, Balsara and Aslam 2014). */
function legendreStep(start: Float64Array, rate: Rate, length: number, stages: number): Float64Array {
  const b = (j: number): number => (j < 2 ? 1 / 3 : (j * j + j - 2) / (2 * j * (j + 1)));
  const w = (4 * length) / (stages ** 2 + stages - 2);
  const first = rate(start);
  let older = start;
  let old: Float64Array = start.map((value, node) => value + (w / 3) * first[node]);
  for (let j = 2; j <= stages; j++) {
    const mu = ((2 * j - 1) / j) * (b(j) / b(j - 1));
    const nu = -((j - 1) / j) * (b(j) / b(j - 2));
    const a = 1 - b(j - 1);
    const next = rate(old);
    for (let node = 0; node < next.length; node++) {
      next[node] =
        mu * old[node] + nu * older[node] + (1 - mu - nu) * start[node] + mu * w * (next[node] - a * first[node]);
    }
    [older, old] = [old, next];
  }
  return old;
}

interface Tables {
  readonly lookUp: (theta: number, node: number, potential: Float64Array, conductivity: Float64Array) => void;
  /** The largest that the run can meet: no soil gets wetter than it takes to conduct the surface flux. */
  readonly diffusivity: number;
}

/** van Genuchten and Mualem's K, and S = ∫K dh, at even steps of θ. */
function tabulate({ thetaR, thetaS, alpha, n, ks }: Bulb['soil'], flux: number): Tables {
  const m = 1 - 1 / n;
  const head = (se: number): number => -((se ** (-1 / m) - 1) ** (1 / n)) / alpha;
  const conductivityAt = (se: number): number => ks * Math.sqrt(se) * (1 - (1 - se ** (1 / m)) ** m) ** 2;
  const k = Float64Array.from({ length: SAMPLES + 1 }, (_, i) => conductivityAt(i / SAMPLES));
  const s = new Float64Array(SAMPLES + 1);
  for (let i = 2; i <= SAMPLES; i++) {
    s[i] = s[i - 1] + conductivityAt((i - 0.5) / SAMPLES) * (head(i / SAMPLES) - head((i - 1) / SAMPLES));
  }
  const width = (thetaS - thetaR) / SAMPLES;
  const wettest = k.findIndex((value) => value > flux);
  return {
    diffusivity: (s[wettest] - s[wettest - 1]) / width,
    lookUp(theta, node, potential, conductivity) {
      const at = (theta - thetaR) / width;
      const i = Math.floor(at);
      potential[node] = s[i] + (at - i) * (s[i + 1] - s[i]);
      conductivity[node] = k[i] + (at - i) * (k[i + 1] - k[i]);
    },
  };
}
