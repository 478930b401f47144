import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { setAdapterSource } from '../solver/webgpu/adapter';
import { InputError } from '../input/input-error';
import { ScenarioError } from '../scenario/scenario-error';
import { inPackage } from './node/package-root';
import { useWorkerThreads } from './node/threads';
import { messageWithFlags } from './output/flags';
import { printNote, watchOutputStreams } from './output/terminal';
import { shownUnits } from './output/units';

const EXIT = { done: 0, failed: 1, badInput: 2 };

/** Each gives the function that adds its command. Loading them all would take longer than a short run. */
const COMMANDS = new Map<string, () => Promise<(program: Command) => void>>([
  ['init', async () => (await import('./commands/init')).addInitCommand],
  ['run', async () => (await import('./commands/run/command')).addRunCommand],
  ['sweep', async () => (await import('./commands/sweep/command')).addSweepCommand],
  ['compare', async () => (await import('./commands/compare')).addCompareCommand],
  ['design', async () => (await import('./commands/design')).addDesignCommand],
  ['schedule', async () => (await import('./commands/schedule')).addScheduleCommand],
  ['fit', async () => (await import('./commands/fit/command')).addFitCommand],
  ['weather', async () => (await import('./commands/weather')).addWeatherCommand],
  ['import', async () => (await import('./commands/import')).addImportCommand],
  ['soils', async () => (await import('./commands/soils')).addSoilsCommand],
  ['crops', async () => (await import('./commands/crops')).addCropsCommand],
  ['schema', async () => (await import('./commands/schema')).addSchemaCommand],
  ['serve', async () => (await import('./commands/serve')).addServeCommand],
]);

function whereTheManualIs(): string {
  const index = inPackage('dist', 'app', 'manual', 'index.html');
  return `\nThe manual starts with tutorials. Run "dripfront serve" for its address, or open\n${index}`;
}

async function buildProgram(named: string): Promise<Command> {
  const program = new Command('dripfront')
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (message) => printNote(message.trimEnd()) })
    .addHelpText('after', whereTheManualIs)
    .showHelpAfterError('Add --help for usage.');
  const only = COMMANDS.get(named);
  for (const load of only ? [only] : COMMANDS.values()) (await load())(program);
  return program;
}

function reportFailure(error: unknown): number {
  // Commander has already printed the help, the version or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  printNote(`error: ${messageWithFlags(error)}`, shownUnits(error instanceof ScenarioError ? error.units : undefined));
  if (error instanceof InputError) return EXIT.badInput;
  if (process.env.DRIPFRONT_DEBUG) console.error(error);
  return EXIT.failed;
}

export async function runProgram(): Promise<void> {
  watchOutputStreams();
  useWorkerThreads();
  setAdapterSource(async (allowSoftware) => (await import('./node/dawn')).findDawnAdapter(allowSoftware));
  try {
    await (await buildProgram(process.argv[2])).parseAsync();
  } catch (error) {
    // The status is set rather than passed to process.exit, which would cut off output still in a pipe.
    process.exitCode = reportFailure(error);
  }
}
