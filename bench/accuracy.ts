import type { Moments } from '../src/measures/snapshot';
import type { Scenario } from '../src/scenario/scenario';
import { REFERENCE_CASES, scenarioOf } from './cases';
import { momentsDifference } from './difference';
import { detail, duration, geometricMean, percent, rounded, type Row } from './table';
import { warmRun } from './timing';

/** cm, coarsest first. */
const CELLS = [2, 1, 0.5];

/** One program's answer to one scenario, with the moments at each report time. */
export interface Answer {
  readonly seconds: number;
  readonly moments: readonly Moments[];
}

interface Score {
  readonly seconds: number;
  readonly error: number;
}

/** One reference case, with a score for each of the cells. */
interface Scores {
  readonly name: string;
  readonly ours: readonly Score[];
  readonly peer: readonly Score[];
}

/** Error against time on the reference cases, for the CPU and for SWMS_2D if it is at hand. */
export async function benchAccuracy(runPeer?: (scenario: Scenario) => Answer): Promise<Row[]> {
  const cases: Scores[] = [];
  for (const { name, file, moments: reference } of REFERENCE_CASES) {
    const score = ({ seconds, moments }: Answer): Score => ({ seconds, error: momentsDifference(moments, reference) });
    const scores = { name, ours: [] as Score[], peer: [] as Score[] };
    for (const cell of CELLS) {
      const which = { file, set: [`domain.cell=${cell} cm`] };
      const { seconds, result } = await warmRun(which);
      scores.ours.push(score({ seconds, moments: result.snapshots.map(({ moments }) => moments) }));
      if (runPeer) scores.peer.push(score(runPeer(scenarioOf(which))));
    }
    cases.push(scores);
  }
  const rows = cases.flatMap(errorAgainstTime);
  if (!runPeer) return rows;
  return [{ what: 'Warm speed at the error of SWMS_2D at 0.5 cm', measured: atEqualError(cases) }, ...rows.map(detail)];
}

function errorAgainstTime({ name, ours, peer }: Scores): Row[] {
  const text = ({ seconds, error }: Score): string => `${percent(error)} in ${duration(seconds)}`;
  return CELLS.map((cell, i) => ({
    what: `Error in the moments and warm time: ${name}, ${cell} cm`,
    measured: text(ours[i]) + (peer[i] ? `; SWMS_2D ${text(peer[i])}` : ''),
  }));
}

export function atEqualError(cases: readonly Scores[]): string {
  const matches = cases.map(({ name, ours, peer }) => {
    const finest = peer[CELLS.length - 1];
    const grid = ours.findIndex(({ error }) => error <= finest.error);
    if (grid < 0) return { text: `${name}: no grid is as accurate` };
    const ratio = finest.seconds / ours[grid].seconds;
    return { ratio, text: `${name} ${rounded(ratio)} at ${CELLS[grid]} cm` };
  });
  const ratios = matches.flatMap(({ ratio }) => ratio ?? []);
  const details = `(${matches.map(({ text }) => text).join(', ')})`;
  if (ratios.length === 0) return `not reached ${details}`;
  const partly = ratios.length < cases.length ? ` in only ${ratios.length} of ${cases.length} cases` : '';
  return `${rounded(geometricMean(ratios))}×${partly} ${details}`;
}
