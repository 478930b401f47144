import type { Command } from 'commander';
import { checkScenarioCount } from '../../studies/compare/basis';
import type { Scenario } from '../../scenario/scenario';
import { InputError } from '../../input/input-error';
import { addBatchOptions, type BatchFlags, collect } from './options';
import { checkOutputFolder, pictureFiles, writeWhole } from '../output/folder';
import { messageWithFlags } from '../output/flags';
import { progressBar } from '../output/progress';
import { readScenario } from '../input/read-scenario';
import { jsonText, printNote } from '../output/terminal';
import { addUnitsOption, chooseUnits } from '../output/units';

const FILES = ['compare.json', 'compare.csv', 'compare.svg', 'compare.png'];

interface CompareFlags extends BatchFlags {
  readonly rootZone?: string;
}

export function addCompareCommand(program: Command): void {
  const command = program
    .command('compare')
    .description('set two or more scenarios side by side')
    .argument('<files...>', 'the scenarios, in YAML or JSON')
    .option('--json', 'print the result as JSON instead of a table')
    .option('--out <dir>', `write ${FILES.join(', ')} in this folder`)
    .option('--root-zone <depths>', `"45 cm" or "10 cm..45 cm" (default: the files' own, else the top 40 cm)`)
    .option('--set <key=value>', 'change a value in every scenario; may be repeated', collect)
    .addHelpText('after', '\nExample:\n  dripfront compare surface.yaml buried.yaml --root-zone "45 cm" --out out')
    .action(compareFiles);
  addBatchOptions(addUnitsOption(command, "the first scenario's"));
}

/** Reads every file, so that one attempt shows the mistakes in all of them. */
function readScenarios(files: readonly string[], set: readonly string[]): Scenario[] {
  checkScenarioCount(files.length);
  const mistakes = new Set<string>();
  const scenarios = files.flatMap((origin) => {
    try {
      return readScenario(origin, set);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = messageWithFlags(error);
      mistakes.add(message.includes(origin) ? message : `${origin}: ${message}`);
      return [];
    }
  });
  if (mistakes.size > 0) throw new InputError([...mistakes].join('\n'));
  return scenarios;
}

async function compareFiles(files: readonly string[], flags: CompareFlags): Promise<void> {
  const { json = false, out, set = [], backend, workers, rootZone } = flags;
  const scenarios = readScenarios(files, set);
  const units = chooseUnits(scenarios[0]);
  if (out !== undefined) checkOutputFolder(out, FILES);

  const { compare } = await import('../../library/compare');
  const { compareTable } = await import('../../report/compare/table');
  const progress = progressBar();
  const options = { backend, workers, rootZone, onProgress: progress.update, detail: true } as const;
  const { result, comparison, stamp } = await compare(scenarios, options).finally(progress.clear);
  const document = jsonText(result);
  // The numbers come first, so that a failure to save does not lose them.
  process.stdout.write(json ? document : compareTable(comparison, units));
  if (json) for (const note of comparison.notes) printNote(`note: ${note}`);
  for (const { origin, simulation } of comparison.entries)
    for (const warning of simulation.result.warnings) printNote(`warning: ${origin}: ${warning}`);

  if (out !== undefined) {
    const { comparePicture } = await import('../../report/compare/picture');
    const { compareCsv } = await import('../../report/compare/data');
    const picture = await pictureFiles('compare', comparePicture(comparison, { units }));
    await writeWhole(out, { 'compare.json': document, 'compare.csv': compareCsv(comparison), ...picture }, stamp);
  }
  if (json) return;
  process.stdout.write(
    out === undefined
      ? 'Add --out DIR for a picture of the bulbs and the table as CSV.\n'
      : `Wrote ${FILES.join(', ')} in ${out}\n`,
  );
}
