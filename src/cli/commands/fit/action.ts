import { InputError } from '../../../input/input-error';
import { fit, type FitOptions } from '../../../library/fit';
import { fitChart } from '../../../report/fit/chart';
import { fitText } from '../../../report/fit/table';
import { MAX_TABLE_BYTES } from '../../../table';
import { readScenario, readStart } from '../../input/read-scenario';
import { checkOutputFolder, pictureFiles, writeWhole } from '../../output/folder';
import { progressBar } from '../../output/progress';
import { jsonText, printNote } from '../../output/terminal';
import { chooseUnits } from '../../output/units';

const FILES = ['fit.json', 'fit.svg', 'fit.png'];

export interface FitFlags extends Omit<FitOptions, 'scenario'> {
  readonly json?: boolean;
  readonly out?: string;
  readonly scenario?: string;
  readonly fronts?: string;
}

export async function fitFile(file: string, flags: FitFlags): Promise<void> {
  const { json = false, out, fronts, set, ...options } = flags;
  if (fronts !== undefined && flags.scenario !== undefined) {
    throw new InputError('Give the table with --scenario, or the scenario with --fronts, but not both flags.');
  }
  if (fronts === undefined && /\.(ya?ml|json)$/i.test(file)) {
    throw new InputError(`${file}: a scenario needs the measurements too, as in --fronts dug.csv.`);
  }
  const [tableFile, scenarioFile] = fronts === undefined ? [file, flags.scenario] : [fronts, file];
  const bytes = readStart(tableFile, MAX_TABLE_BYTES + 1, 'table', 'CSV');
  const scenario = scenarioFile === undefined ? undefined : readScenario(scenarioFile, set ?? []);
  const units = chooseUnits(scenario);
  if (out !== undefined) checkOutputFolder(out, FILES);

  const progress = progressBar();
  const { result, answer, stamp } = await fit(bytes, {
    ...options,
    ...{ file: tableFile, scenario, set: scenario ? undefined : set },
    onProgress: progress.update,
    detail: true,
  }).finally(progress.clear);
  const { kind } = answer.kind === 'groups' ? answer.groups[0].fit : answer;
  if (kind === 'retention' && fronts !== undefined) {
    throw new InputError(`--fronts does not apply: ${tableFile} holds retention points.`);
  }
  for (const note of answer.notes) printNote(`note: ${note}`);
  process.stdout.write(json ? jsonText(result) : fitText(answer, units));
  if (out !== undefined) {
    const picture = await pictureFiles('fit', fitChart(answer, units));
    await writeWhole(out, { 'fit.json': jsonText(result), ...picture }, stamp);
  }
  if (json) return;
  printNote(out === undefined ? 'Add --out DIR for a plot.' : `Wrote ${FILES.join(', ')} in ${out}`);
}
