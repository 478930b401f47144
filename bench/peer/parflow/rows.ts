import { max } from 'd3-array';
import { simulate } from '../../../src/simulation/simulate';
import { REFERENCE_CASES, scenarioOf } from '../../cases';
import { momentsDifference } from '../../difference';
import { percent, type Row } from '../../table';
import { race, ratiosInWords, speedRows } from '../speed';
import type { Reading } from './output';
import { runParflow } from './run';

/** ParFlow has no axisymmetric grid, which leaves it one of the reference cases. */
export async function benchParflow(executable: string): Promise<Row[]> {
  const [tape] = REFERENCE_CASES.filter(({ name }) => name === 'tape');
  const scenario = scenarioOf(tape);
  const { times } = scenario.report;
  const theirs = times.map((hours) => runParflow(executable, scenario, hours));
  const { result } = await simulate(scenario, { backend: 'cpu' });
  const ours = result.snapshots.map(({ moments, water }) => ({ moments, balanceError: water.error / water.applied }));
  const both = (text: (readings: readonly Reading[]) => string): string => `${text(ours)}; ParFlow ${text(theirs)}`;

  const raced = [await race(tape, () => runParflow(executable, scenario, Math.max(...times)).seconds)];
  return [
    ...speedRows('ParFlow', raced, `Against a tuned ParFlow, on the planar case only, it is ${ratiosInWords(raced)}.`),
    {
      what: 'Error in the moments: tape, 1 cm',
      measured: both((readings) => {
        const found = readings.map(({ moments }) => moments);
        return percent(momentsDifference(found, tape.moments));
      }),
    },
    {
      what: 'Error in the water balance, of the water applied',
      measured: both((readings) => {
        const worst = max(readings, ({ balanceError }) => Math.abs(balanceError)) ?? NaN;
        return `${Number((100 * worst).toPrecision(2))} %`;
      }),
    },
  ];
}
