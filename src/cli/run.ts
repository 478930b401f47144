import { type Command, Option } from 'commander';
import { fieldCsv } from '../report/field-csv';
import { runTable } from '../report/run-table';
import type { BackendChoice, Simulation } from '../simulation/result';
import { simulate } from '../simulation/simulate';
import { checkOutputFolder, writeWhole } from './output-folder';
import { progressBar } from './progress';
import { readScenario } from './read-scenario';
import { jsonText, printNote } from './terminal';

const FILES = { result: 'result.json', field: 'field.csv', svg: 'bulb.svg', png: 'bulb.png' };
const FILE_LIST = Object.values(FILES).join(', ');

interface RunFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly backend: BackendChoice;
  readonly set?: readonly string[];
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('simulate one scenario')
    .argument('<file>', 'the scenario, in YAML or JSON')
    .option('--json', 'print the result as JSON instead of tables')
    .option('--out <dir>', `write ${FILE_LIST} in this folder`)
    .addOption(new Option('--backend <name>', 'where to compute').choices(['auto', 'webgpu', 'cpu']).default('auto'))
    .option('--set <key=value>', 'change a value of the scenario; may be repeated', collect)
    .addHelpText('after', '\nExample:\n  dripfront run bulb.yaml --set emitters.0.depth="25 cm" --out out')
    .action(run);
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

async function run(file: string, { json = false, out, backend, set = [] }: RunFlags): Promise<void> {
  const scenario = readScenario(file, set);
  if (out !== undefined) checkOutputFolder(out, Object.values(FILES));

  const progress = progressBar();
  const simulation = await simulate(scenario, { backend, onProgress: progress.update }).finally(progress.clear);
  // The numbers come first, so that a failure to save does not lose them.
  process.stdout.write(json ? jsonText(simulation.result) : runTable(simulation));
  for (const warning of simulation.result.warnings) printNote(`warning: ${warning}`);

  if (out !== undefined) await save(simulation, out);
  if (json) return;
  process.stdout.write(
    out === undefined
      ? 'Add --out DIR for a picture of the bulb and the fields as CSV.\n'
      : `Wrote ${FILE_LIST} in ${out}\n`,
  );
}

async function save(simulation: Simulation, folder: string): Promise<void> {
  const [{ bulbPicture }, { renderPng }] = await Promise.all([import('../report/bulb-picture'), import('./png')]);
  const svg = bulbPicture(simulation);
  await writeWhole(folder, {
    [FILES.result]: jsonText(simulation.result),
    [FILES.field]: fieldCsv(simulation.fields),
    [FILES.svg]: svg,
    [FILES.png]: renderPng(svg),
  });
}
