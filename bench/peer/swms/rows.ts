import { REFERENCE_CASES, scenarioOf } from '../../cases';
import type { Row } from '../../table';
import { race, ratiosInWords, speedRows, type Times, twoFigures, usual } from '../speed';
import { runSwms } from './run';

export async function benchSwms(executable: string): Promise<Row[]> {
  const raced: Times[] = [];
  for (const which of REFERENCE_CASES)
    raced.push(await race(which, () => runSwms(executable, scenarioOf(which)).seconds));
  const headline =
    `a day on a 1 cm grid takes ${twoFigures(1000 * usual(raced, 'warm'))} ms once the solver is warm. ` +
    `Against a tuned SWMS_2D, Dripfront is ${ratiosInWords(raced)} without pictures.`;
  return speedRows('SWMS_2D', raced, headline);
}
