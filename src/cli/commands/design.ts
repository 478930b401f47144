import type { Command } from 'commander';
import type { Design } from '../../studies/design/answer';
import type { WinnerMap } from '../../studies/design/map';
import type { Stamp } from '../../report/formats/stamp';
import { addBatchOptions, type BatchFlags, addSampleOptions, collect, type SampleFlags } from './options';
import { checkOutputFolder, pictureFiles, writeWhole } from '../output/folder';
import { progressBar } from '../output/progress';
import { readScenario } from '../input/read-scenario';
import { jsonText, printNote } from '../output/terminal';
import { addUnitsOption, chooseUnits } from '../output/units';

const FILES = ['design.json', 'report.html', 'chart.svg', 'chart.png'];
const OCCASIONAL_FILES = ['winner.yaml', 'winner-lateral.yaml', 'winner-row.yaml', 'chance.svg', 'chance.png'];

interface DesignFlags extends BatchFlags, SampleFlags {
  readonly all?: boolean;
  readonly full?: boolean;
}

export function addDesignCommand(program: Command): void {
  const command = program
    .command('design')
    .description('find a layout and run time for a crop: fewest cautions, then least water, then least hardware')
    .argument('<file>', 'a scenario with a design block')
    .option('--all', 'also list every layout that was tried, and why any was ruled out')
    .option('--full', 'try every combination of the sizes; takes minutes')
    .option('--json', 'print the result as JSON instead')
    .option('--out <dir>', 'write a printable report, the chart and the winning scenario in this folder')
    .option('--set <key=value>', 'change a value of the scenario; may be repeated', collect);
  addBatchOptions(addSampleOptions(addUnitsOption(command), 'try the leading layouts in this many drawn soils'))
    .addHelpText('after', '\nExample:\n  dripfront design tomatoes.yaml --samples 50 --out plan')
    .action(designFile);
}

async function designFile(file: string, flags: DesignFlags): Promise<void> {
  const { json = false, out, set = [], backend, workers, samples, seed, all, full } = flags;
  const { design } = await import('../../library/design');
  const { designTable } = await import('../../report/design/table');
  const scenario = readScenario(file, set);
  const units = chooseUnits(scenario);
  if (out !== undefined) checkOutputFolder(out, [...FILES, ...OCCASIONAL_FILES]);

  const progress = progressBar();
  const {
    result,
    answer: found,
    map,
    stamp,
  } = await design(scenario, {
    ...{ backend, workers, samples, seed, full },
    onProgress: progress.update,
    detail: { map: out !== undefined },
  }).finally(progress.clear);
  const answer = { ...found, brief: { ...found.brief, units } };
  // The numbers come first, so that a failure to save does not lose them.
  process.stdout.write(json ? jsonText(result) : designTable(answer, { all }));
  for (const warning of answer.result.warnings) printNote(`warning: ${warning}`);

  const written = out === undefined ? undefined : await save(answer, map, out, stamp);
  if (json) return;
  const more = all ? '' : ' --all lists the other layouts that were tried.';
  process.stdout.write(
    written ? `\nWrote ${written.join(', ')} in ${out}\n` : `\n--out DIR writes a printable report.${more}\n`,
  );
}

async function save(answer: Design, map: WinnerMap | undefined, folder: string, stamp: Stamp): Promise<string[]> {
  const { winnerTexts } = await import('../../report/design/winner');
  const { designChart } = await import('../../report/design/chart');
  const { designReport } = await import('../../report/design/report');
  const { uncertaintyPicture } = await import('../../report/uncertainty/picture');
  const { row, dripper, lateral } = winnerTexts(answer);

  const chance = map && uncertaintyPicture(map.uncertainty, map.plain, { units: answer.brief.units });
  const files = {
    'design.json': jsonText(answer.result),
    'report.html': designReport(answer),
    ...(await pictureFiles('chart', designChart(answer))),
    ...(chance && (await pictureFiles('chance', chance))),
    ...(row && { 'winner.yaml': dripper ?? row }),
    ...(row && lateral && { 'winner-lateral.yaml': lateral, 'winner-row.yaml': row }),
  };
  await writeWhole(folder, files, stamp);
  return Object.keys(files);
}
