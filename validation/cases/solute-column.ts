import { mean, sum } from 'd3-array';
import type { ChartPoint } from '../../src/report/draw/line-chart';
import type { BackendChoice } from '../../src/simulation/result';
import { worst, type Case } from '../case';
import { erfc, gardnerSource, waterContentOf } from '../gardner';
import { orderOf, rootMeanSquare } from '../order';
import { columnOf, solve } from '../solve';

const SOIL = { thetaR: 0.05, thetaS: 0.45, alpha: 0.05, ks: 2 };
const HEAD = -20;
const THETA = waterContentOf(SOIL, HEAD);
const FLUX = SOIL.ks * Math.exp(SOIL.alpha * HEAD);
const SPEED = FLUX / THETA;
const DEPTH = 100;
const CELLS = [2, 1, 0.5, 0.25];

export interface Pulse {
  readonly dispersivity: number;
  readonly retardation: number;
  readonly decay: number;
  /** Hours: its length, and when it is looked at. */
  readonly duration: number;
  readonly hours: number;
}

const TRACER: Pulse = { dispersivity: 2, retardation: 1, decay: 0, duration: 4, hours: 12 };
const REACTIVE: Pulse = { dispersivity: 2, retardation: 2, decay: 0.04, duration: 8, hours: 24 };
const PLUG: Pulse = { dispersivity: 0, retardation: 1, decay: 0, duration: 6, hours: 16 };

/** A step at a third-type inlet to a long column: van Genuchten and Alves (1982), A2 without decay and C6 with it. */
function afterStep({ dispersivity, retardation: r, decay }: Pulse, z: number, t: number): number {
  const [v, d, mu] = [SPEED, dispersivity * SPEED, decay * r];
  if (t <= 0) return 0;
  if (d === 0) return Number(r * z < v * t);
  const tail = (speed: number): number => erfc((r * z + speed * t) / (2 * Math.sqrt(d * r * t)));
  const back = Math.exp((v * z) / d) * tail(v);
  if (mu === 0) {
    const bell = Math.sqrt((v * v * t) / (Math.PI * d * r)) * Math.exp(-((r * z - v * t) ** 2) / (4 * d * r * t));
    return tail(-v) / 2 + bell - ((1 + (v * z) / d + (v * v * t) / (d * r)) * back) / 2;
  }
  const u = Math.sqrt(v * v + 4 * mu * d);
  const wave = (speed: number): number => (v / (v - speed)) * Math.exp(((v + speed) * z) / (2 * d)) * tail(speed);
  return wave(-u) + wave(u) + ((v * v) / (2 * mu * d)) * Math.exp(-decay * t) * back;
}

export function exactAt(pulse: Pulse, depth: number): number {
  return afterStep(pulse, depth, pulse.hours) - afterStep(pulse, depth, pulse.hours - pulse.duration);
}

export function soluteOf(name: string, { dispersivity, retardation, decay, duration }: Pulse): object {
  return {
    name,
    injections: { duration: `${duration} h`, concentration: '1 mg/L' },
    dispersivity: `${dispersivity} cm`,
    diffusion: '0 cm2/h',
    kd: `${(retardation - 1) * THETA} cm3/g`,
    bulkDensity: '1 g/cm3',
    decay: `${decay} 1/h`,
  };
}

/** For each solute, the concentration over that of the pulse, and the depth, down the column. */
export async function profilesOf(
  solutes: readonly object[],
  hours: number,
  cell: number,
  backend: BackendChoice,
  stepTolerance = 1,
): Promise<ChartPoint[][]> {
  const width = 2 * cell;
  const source = {
    ...columnOf(DEPTH, cell),
    soil: gardnerSource(SOIL),
    initial: { head: `${HEAD} cm` },
    emitters: [
      { depth: '0 cm', radius: `${width} cm`, discharge: `${2 * width * FLUX} cm2/h`, schedule: [{ duration: '2 d' }] },
    ],
    solutes,
    report: { times: [`${hours} h`] },
  };
  const [{ xCm, depthCm, solutes: found = [] }] = (
    await solve(source, backend, (problem) => ({ ...problem, stepTolerance }))
  ).fields;
  // The exact column has no base, so the soil next to this one's is left out.
  return found.map(({ mgPerLitre }) =>
    Array.from(depthCm, (depth, row): ChartPoint => [mgPerLitre[row * xCm.length], depth]).filter(
      ([, depth]) => depth <= 0.85 * DEPTH,
    ),
  );
}

async function profileOf(pulse: Pulse, cell: number, backend: BackendChoice, stepTolerance = 1): Promise<ChartPoint[]> {
  return (await profilesOf([soluteOf('tracer', pulse)], pulse.hours, cell, backend, stepTolerance))[0];
}

const errorsOf = (pulse: Pulse, profile: readonly ChartPoint[]): number[] =>
  profile.map(([found, depth]) => found - exactAt(pulse, depth));

/** The dispersivity that would have spread a sharp pulse as much, cm. */
function smearingOf({ duration, hours }: Pulse, profile: readonly ChartPoint[]): number {
  const mass = sum(profile, ([found]) => found);
  const centre = sum(profile, ([found, depth]) => found * depth) / mass;
  const variance = sum(profile, ([found, depth]) => found * (depth - centre) ** 2) / mass;
  return (variance - (SPEED * duration) ** 2 / 12) / (2 * SPEED * (mean([hours, hours - duration]) ?? NaN));
}

/** Errors are shares of the pulse's concentration. The orders are those of the tracer's RMS error over `CELLS`. */
export const soluteColumn: Case = {
  name: 'solute-column',
  title: 'A pulse of solute in a column',
  reference: 'exact',
  setUp: `The solutions of van Genuchten and Alves (1982) for a tracer, and for a solute that sorbs and decays. A pulse with no
dispersion shows how much the scheme itself smears.`,
  async run(backend) {
    const tracers: ChartPoint[][] = [];
    for (const cell of CELLS) tracers.push(await profileOf(TRACER, cell, backend));
    const inSpace = tracers.map((profile, i): ChartPoint => [CELLS[i], rootMeanSquare(errorsOf(TRACER, profile))]);

    const refined: ChartPoint[] = [];
    for (const cell of CELLS) {
      refined.push([
        cell,
        rootMeanSquare(errorsOf(TRACER, await profileOf(TRACER, cell, backend, (cell / CELLS[0]) ** 2))),
      ]);
    }
    const [reactive, plug] = [await profileOf(REACTIVE, 1, backend), await profileOf(PLUG, 1, backend)];
    const chart = (title: string, pulse: Pulse, profile: ChartPoint[]) =>
      ({
        title,
        x: { title: 'Concentration over that of the pulse', include: pulse === PLUG ? [-0.1, 1.1] : [] },
        y: { title: 'Depth (cm)', reversed: true },
        series: [
          { label: 'Dripfront, 1 cm', points: profile },
          {
            label: 'Exact',
            points: profile.map(([, depth]): ChartPoint => [exactAt(pulse, depth), depth]),
            style: 'dashed',
            colour: 'grey',
          },
        ],
      }) as const;
    return {
      checks: [
        {
          what: 'Error on 1 cm cells',
          where: 'tracer',
          found: 100 * worst(errorsOf(TRACER, tracers[1])),
          most: 1,
          unit: '%',
        },
        {
          what: 'Error on 1 cm cells',
          where: 'reactive',
          found: 100 * worst(errorsOf(REACTIVE, reactive)),
          most: 1,
          unit: '%',
        },
        { what: 'Order with the usual steps', found: orderOf(inSpace), least: 0.9 },
        { what: 'Order with Δt ∝ Δz²', found: orderOf(refined), least: 1.7 },
        { what: 'Numerical dispersivity on 1 cm cells', found: smearingOf(PLUG, plug), most: 0.1, unit: 'cm' },
        {
          what: 'Overshoot',
          found: 100 * Math.max(0, ...plug.map(([found]) => found - 1)),
          most: 1e-3,
          unit: '%',
        },
      ],
      charts: [chart('Reactive solute', REACTIVE, reactive), chart('No dispersivity', PLUG, plug)],
    };
  },
};
