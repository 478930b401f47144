import { buildProblem } from '../src/problem/build';
import type { Problem } from '../src/problem/problem';
import { scenarioFromSource } from '../src/scenario/parse';

const watering = (duration: string): object[] => [{ start: '0 h', duration }];

/** A day after a buried dripper starts its 4 h. */
export function dayProblem(cell: number, litresPerHour = 1, times?: readonly number[]): Problem {
  const scenario = scenarioFromSource({
    soil: 'sandy loam',
    initial: { head: '-200 cm' },
    emitters: [{ depth: '20 cm', discharge: `${litresPerHour} L/h`, schedule: watering('4 h') }],
    report: { times: ['4 h', '24 h'] },
  });
  return buildProblem(scenario, { width: 50, depth: 80, cell }, { times });
}

/** The first seconds of a wide strip and a deep lateral, on 1,000 × 1,000 nodes that are all swept. */
export function millionCells(): Problem {
  const scenario = scenarioFromSource({
    geometry: 'planar',
    soil: 'loam',
    initial: { head: '-100 cm' },
    emitters: [
      { depth: '0 cm', discharge: '400 L/h/m', radius: '900 cm', schedule: watering('1 h') },
      { depth: '900 cm', discharge: '2 L/h/m', schedule: watering('1 h') },
    ],
    report: { times: ['3 s'] },
  });
  const problem = buildProblem(scenario, { width: 1000, depth: 999, cell: 1 });
  return { ...problem, window: { columns: problem.grid.columns, rows: problem.grid.rows, floorFlux: 0 } };
}
