import type { Moments } from '../src/measures/snapshot';
import type { Scenario } from '../src/scenario/scenario';
import { REFERENCE_CASES, scenarioOf } from './cases';
import { duration, geometricMean, rounded, type Row } from './table';
import { warmRun } from './timing';

/** cm, coarsest first. */
const CELLS = [2, 1, 0.5];
const SAME_GRID = CELLS.indexOf(1);
const NO_PEER = 'no peer was measured';

/** One program's answer to one scenario, with the moments at each report time. */
export interface Lap {
  readonly seconds: number;
  readonly moments: readonly Moments[];
}

interface Score {
  readonly seconds: number;
  readonly error: number;
}

/** One reference case, with a score for each of the cells. */
interface Heat {
  readonly name: string;
  readonly ours: readonly Score[];
  readonly peer: readonly Score[];
}

/** Error against time on the reference cases, for the CPU and for the peer if there is one. */
export async function benchRace(runPeer?: (scenario: Scenario) => Lap): Promise<Row[]> {
  const heats: Heat[] = [];
  for (const { name, file, moments: reference } of REFERENCE_CASES) {
    const score = ({ seconds, moments }: Lap): Score => ({ seconds, error: largestError(moments, reference) });
    const heat = { name, ours: [] as Score[], peer: [] as Score[] };
    for (const cell of CELLS) {
      const which = { file, set: [`domain.cell=${cell} cm`] };
      const { seconds, result } = await warmRun(which);
      heat.ours.push(score({ seconds, moments: result.snapshots.map(({ moments }) => moments) }));
      if (runPeer) heat.peer.push(score(runPeer(scenarioOf(which))));
    }
    heats.push(heat);
  }
  return [...speedUps(heats), ...heats.flatMap(errorAgainstTime)];
}

function largestError(found: readonly Moments[], reference: readonly Moments[]): number {
  const names = ['centroidDepthCm', 'sigmaXCm', 'sigmaZCm'] as const;
  return Math.max(...reference.flatMap((known, i) => names.map((name) => Math.abs(found[i][name] / known[name] - 1))));
}

function errorAgainstTime({ name, ours, peer }: Heat): Row[] {
  const text = ({ seconds, error }: Score): string => `${(100 * error).toFixed(2)} % in ${duration(seconds)}`;
  return CELLS.map((cell, i) => ({
    what: `Error in the moments and warm time: ${name}, ${cell} cm`,
    measured: text(ours[i]) + (peer[i] ? `; SWMS_2D ${text(peer[i])}` : ''),
  }));
}

export function speedUps(heats: readonly Heat[]): Row[] {
  const raced = heats.every(({ peer }) => peer.length > 0);
  return [
    {
      what: 'Speed against SWMS_2D on the same 1 cm grid',
      measured: raced ? onSameGrid(heats) : NO_PEER,
      target: 'at least 50×',
    },
    {
      what: 'Speed at the error of SWMS_2D at 0.5 cm',
      measured: raced ? atEqualError(heats) : NO_PEER,
      target: 'at least 500×',
    },
  ];
}

function onSameGrid(heats: readonly Heat[]): string {
  const ratios = heats.map(({ ours, peer }) => peer[SAME_GRID].seconds / ours[SAME_GRID].seconds);
  return `${rounded(geometricMean(ratios))}× (${heats.map(({ name }, i) => `${name} ${rounded(ratios[i])}`).join(', ')})`;
}

function atEqualError(heats: readonly Heat[]): string {
  const matches = heats.map(({ name, ours, peer }) => {
    const finest = peer[CELLS.length - 1];
    const grid = ours.findIndex(({ error }) => error <= finest.error);
    if (grid < 0) return { text: `${name}: no grid is as accurate` };
    const ratio = finest.seconds / ours[grid].seconds;
    return { ratio, text: `${name} ${rounded(ratio)} at ${CELLS[grid]} cm` };
  });
  const ratios = matches.flatMap(({ ratio }) => ratio ?? []);
  const details = `(${matches.map(({ text }) => text).join(', ')})`;
  if (ratios.length === 0) return `not reached ${details}`;
  const partly = ratios.length < heats.length ? ` in only ${ratios.length} of ${heats.length} cases` : '';
  return `${rounded(geometricMean(ratios))}×${partly} ${details}`;
}
