import type { Command } from 'commander';
import { InputError } from '../../../input/input-error';
import { stamped, stampOf } from '../../../report/formats/stamp';
import { runTable } from '../../../report/run/table';
import { inUnits } from '../../../report/text/units';
import type { Scenario } from '../../../scenario/scenario';
import type { CheckedSimulation } from '../../../simulation/check/check';
import type { Simulation } from '../../../simulation/result';
import { simulate } from '../../../simulation/simulate';
import { readScenario } from '../../input/read-scenario';
import { progressBar } from '../../output/progress';
import { jsonPieces, print, printNote } from '../../output/terminal';
import { addUnitsOption, chooseUnits } from '../../output/units';
import { addBatchOptions, addSampleOptions, type BatchFlags, collect, type SampleFlags } from '../options';
import { measureCycle, refuseBareDesign } from './cycle';
import type { FileFlags } from './files';
import { readSampling, runSamples } from './samples';

const MANY_READINGS = 500_000;

interface RunFlags extends BatchFlags, SampleFlags, FileFlags {}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description('simulate one scenario')
    .argument('<file>', 'the scenario, in YAML or JSON')
    .option('--json', 'print the result as JSON instead of tables')
    .option('--out <dir>', "write result.json, field.csv, bulb.svg and bulb.png in this folder, and a crop's season.*")
    .option('--vtk', 'with --out, also write bulb.pvd, a time series for ParaView')
    .option('--animate', 'with --out, also write bulb.gif, the bulb as it grows')
    .option('--scientific', 'with --out, draw the bulb on a scientific colour scale, not in the colours of soil')
    .option('--check', 'repeat the run at half the cell and steps, and estimate the error')
    .option('--set <key=value>', 'change a value of the scenario; may be repeated', collect);
  addBatchOptions(
    addSampleOptions(addUnitsOption(command), 'also run this many drawn soils, and report how sure the bulb is'),
  )
    .addHelpText('after', '\nExample:\n  dripfront run bulb.yaml --set emitters.0.depth="25 cm" --out out')
    .action(run);
}

async function run(file: string, flags: RunFlags): Promise<void> {
  const { json = false, check = false, out, backend, set = [] } = flags;
  const needsFolder = (['vtk', 'animate', 'scientific'] as const).find((flag) => flags[flag] && out === undefined);
  if (needsFolder)
    throw new InputError(`--${needsFolder} needs a folder to write in, as in --${needsFolder} --out out.`);
  const scenario = readScenario(file, set);
  const units = chooseUnits(scenario);
  refuseBareDesign(scenario, file);
  await limitGarbage(scenario);
  const sampling = await readSampling(file, scenario, flags);
  const save =
    out === undefined ? undefined : (await import('./files')).openFolder(out, scenario, flags, sampling !== undefined);
  const stamp = stampOf(scenario, sampling);

  const progress = progressBar();
  const compute = check ? (await import('../../../simulation/check/check')).simulateAndCheck : simulate;
  const plain = await compute(scenario, { backend, onProgress: progress.update }).finally(progress.clear);
  const cycle = await measureCycle(plain);
  const simulation = cycle ? { ...plain, result: { ...plain.result, cycle: cycle.figures } } : plain;
  const checked = isChecked(simulation) ? simulation : undefined;
  // The numbers come first, so that a failure to save does not lose them.
  if (!json) {
    await print(runTable(simulation, units));
    if (cycle) await print(inUnits(cycle.text, units));
    if (checked) await print((await import('../../../report/check/table')).checkTable(checked, units));
  }
  for (const warning of simulation.result.warnings) printNote(`warning: ${warning}`);
  const uncertainty = sampling && (await runSamples(scenario, sampling, flags));
  const document = { ...simulation.result, check: checked?.check, uncertainty: uncertainty?.summary };
  if (json) await print(jsonPieces(stamped(document, stamp)));
  else if (uncertainty)
    await print((await import('../../../report/uncertainty/table')).uncertaintyTable(uncertainty.summary, units));

  const written = await save?.({ simulation, checked, uncertainty, document, stamp, units });
  if (json) return;
  const { season, series, sensors } = simulation.result;
  const charted = season ? 'the season' : series ? 'the probes' : sensors && 'the sensors';
  const extras = `${uncertainty ? ', a map of the chance of wetting,' : ''}${charted ? `, charts of ${charted},` : ''}`;
  await print(
    written
      ? `Wrote ${written.join(', ')} in ${out}\n`
      : `Add --out DIR for a picture of the bulb${extras.replace(',,', ',')} and the fields as CSV.\n`,
  );
}

/** V8 lets its heap grow to several times what is alive, which with millions of readings is hundreds of MB. */
async function limitGarbage({ report }: Scenario): Promise<void> {
  if (report.probes.length * report.times.length < MANY_READINGS) return;
  (await import('node:v8')).setFlagsFromString('--heap-growing-percent=15');
}

function isChecked(simulation: Simulation): simulation is CheckedSimulation {
  return 'check' in simulation;
}
