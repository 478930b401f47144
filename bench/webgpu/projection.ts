import { minIndex, sum } from 'd3-array';
import { duration, type Row } from '../table';
import type { Work } from './work';

const BATCH = 256;
/** Round figures for a class of device, not any one product's. A workgroup has 256 invocations. */
const ASSUMED = [
  { name: 'laptop', gigabytesPerSecond: 60, nanosecondsPerStep: 400, workgroups: 16 },
  { name: 'desktop', gigabytesPerSecond: 400, nanosecondsPerStep: 250, workgroups: 128 },
];

type Load = Pick<Work, 'serialSteps' | 'bytesMoved'>;

interface Projected {
  readonly name: string;
  readonly work: Load;
  /** Measured, on one core. */
  readonly cpuMilliseconds: number;
}

/** A whole design: the runs of each batch, and the measured milliseconds that the host spends on them. */
export interface ProjectedDesign {
  readonly batches: readonly (readonly Load[])[];
  readonly hostMilliseconds: number;
  readonly cpuMilliseconds: number;
}

const rough = (milliseconds: number): string => duration(Number(milliseconds.toPrecision(2)) / 1000);

/** Milliseconds for a batch: the longer of its bytes over the bandwidth, and of the serial steps of its busiest workgroup. */
function projectedTime(device: (typeof ASSUMED)[number], batch: readonly Load[]): number {
  const busy = Array<number>(device.workgroups).fill(0);
  for (const { serialSteps } of batch) busy[minIndex(busy)] += serialSteps;
  const moving = sum(batch, ({ bytesMoved }) => bytesMoved) / device.gigabytesPerSecond;
  return Math.max(moving, Math.max(...busy) * device.nanosecondsPerStep) / 1e6;
}

/** The time that counted work might take on hardware. Compilation is left out, and so is the host's time for a single run. */
export function projectionRows(cases: readonly Projected[], design: ProjectedDesign): Row[] {
  return ASSUMED.flatMap((device) => {
    const row = (name: string, measured: string, cpuMilliseconds: number): Row => ({
      what: `Projection, not measured: ${name} on a ${device.name} GPU`,
      measured: `${measured}; one core here takes ${rough(cpuMilliseconds)}`,
    });
    const ofRuns = cases.map(({ name, work, cpuMilliseconds }) => {
      const eachOf = (runs: number): string => rough(projectedTime(device, Array<Load>(runs).fill(work)) / runs);
      return row(name, `${eachOf(1)} alone, ${eachOf(BATCH)} each in a batch of ${BATCH}`, cpuMilliseconds);
    });
    const { batches, hostMilliseconds, cpuMilliseconds } = design;
    const onDevice = rough(sum(batches, (batch) => projectedTime(device, batch)));
    const ofDesign = `${onDevice} for ${batches.flat().length} runs in ${batches.length} batches, and ${rough(hostMilliseconds)} on the host`;
    return [...ofRuns, row('a whole design', ofDesign, cpuMilliseconds)];
  });
}
