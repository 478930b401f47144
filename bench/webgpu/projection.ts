import type { Row } from '../table';
import type { Work } from './work';

const BATCH = 256;
/** Round figures for a class of device, not any one product's. A workgroup has 256 invocations. */
const ASSUMED = [
  { name: 'laptop', gigabytesPerSecond: 60, nanosecondsPerStep: 400, workgroups: 16 },
  { name: 'desktop', gigabytesPerSecond: 400, nanosecondsPerStep: 250, workgroups: 128 },
];

interface Projected {
  readonly name: string;
  readonly work: Pick<Work, 'serialSteps' | 'bytesMoved'>;
  /** Measured, on one core. */
  readonly cpuMilliseconds: number;
}

/**
 * The time that counted work might take on hardware: the longer of bytes over bandwidth, and of serial steps times their
 * latency and the waves of workgroups in the batch. The host's time and compilation are left out.
 */
export function projectionRows(cases: readonly Projected[]): Row[] {
  return ASSUMED.flatMap(({ name: device, gigabytesPerSecond, nanosecondsPerStep, workgroups }) =>
    cases.map(({ name, work, cpuMilliseconds }): Row => {
      const eachOf = (runs: number): string => {
        const moving = (runs * work.bytesMoved) / gigabytesPerSecond;
        const waiting = Math.ceil(runs / workgroups) * work.serialSteps * nanosecondsPerStep;
        return `${Number((Math.max(moving, waiting) / runs / 1e6).toPrecision(2))} ms`;
      };
      return {
        what: `Projection, not measured: ${name} on a ${device} GPU (${gigabytesPerSecond} GB/s, ${nanosecondsPerStep} ns a serial step, ${workgroups} workgroups at once)`,
        measured: `${eachOf(1)} alone; ${eachOf(BATCH)} each in a batch of ${BATCH}; one core here takes ${Number(cpuMilliseconds.toPrecision(2))} ms`,
      };
    }),
  );
}
