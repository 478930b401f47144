import { REFERENCE_CASES } from './cases';
import type { Checkout } from './checkout';
import { dripfront, freshRun, inScratchFolder, timedInTurn } from './command';
import { comparedWith, duration, geometricMean, median, type Row, speedUp } from './table';

const README_COMMAND = ['run', 'scenarios/buried.yaml', '--out'];

/** The README's first command, whole, with its files and pictures. */
export async function benchCommand(other?: Checkout): Promise<Row[]> {
  const run = (checkout?: Checkout): ReturnType<typeof dripfront> =>
    inScratchFolder((out) => dripfront([...README_COMMAND, out], { checkout }));
  const { seconds, comparisons } = timedInTurn(15, run, other);
  return [
    {
      what: `\`dripfront ${README_COMMAND.join(' ')} out\``,
      measured: duration(seconds),
    },
    ...comparisons,
  ];
}

/** The first solve of a fresh process, here and in the other checkout. */
export async function benchFirstSolve(other: Checkout): Promise<Row[]> {
  const cases = REFERENCE_CASES.map((which) =>
    Array.from({ length: 3 }, () => [freshRun(which), freshRun(which, other)]),
  );
  const [ours, theirs] = [0, 1].map((side) =>
    geometricMean(cases.map((rounds) => median(rounds.map((round) => round[side].solver.seconds)))),
  );
  return [comparedWith(other, speedUp(ours, theirs), 'A day at 1 cm, first solve')];
}
