import type { Command } from 'commander';
import { readScenario } from '../input/read-scenario';
import { checkOutputFolder, pictureFiles, writeWhole } from '../output/folder';
import { progressBar } from '../output/progress';
import { jsonText, printNote } from '../output/terminal';
import { addUnitsOption, chooseUnits } from '../output/units';
import { addBatchOptions, type BatchFlags, collect } from './options';

const FILES = ['schedule.json', 'schedule.csv', 'scheduled.yaml', 'sensor.svg', 'sensor.png'];

export function addScheduleCommand(program: Command): void {
  const command = program
    .command('schedule')
    .description('find how long to run a system that is in the ground, and where its sensor goes')
    .argument('<file>', 'a scenario with a crop and its drippers')
    .option('--json', 'print the result as JSON instead')
    .option('--out <dir>', "write the waterings, a scenario that replays them and the sensor's picture in this folder")
    .option('--set <key=value>', 'change a value of the scenario; may be repeated', collect);
  addBatchOptions(addUnitsOption(command))
    .addHelpText('after', '\nExample:\n  dripfront schedule field.yaml --set scheduling.from=2024-07-01')
    .action(scheduleFile);
}

async function scheduleFile(
  file: string,
  { json = false, out, set = [], backend, workers }: BatchFlags,
): Promise<void> {
  const { scheduleInDetail } = await import('../../library/schedule');
  const { scheduleTable } = await import('../../report/schedule/table');
  const scenario = readScenario(file, set, undefined, 'scheduling');
  const units = chooseUnits(scenario);
  if (out !== undefined) checkOutputFolder(out, FILES);

  const progress = progressBar();
  const found = await scheduleInDetail(scenario, { backend, workers, onProgress: progress.update }).finally(
    progress.clear,
  );
  // The numbers come first, so that a failure to save does not lose them.
  process.stdout.write(json ? jsonText(found.result) : scheduleTable(found, units));
  for (const warning of found.answer.warnings) printNote(`warning: ${warning}`);
  if (out !== undefined) {
    const { scheduledText, sensorPicture } = await import('../../report/schedule/files');
    const { wateringsCsv } = await import('../../report/formats/waterings-csv');
    const files = {
      'schedule.json': jsonText(found.result),
      'schedule.csv': wateringsCsv(found.scenario, found.answer.waterings),
      'scheduled.yaml': scheduledText(found),
      ...(await pictureFiles('sensor', sensorPicture(found, units))),
    };
    await writeWhole(out, files, found.stamp);
  }
  if (json) return;
  const written = `Wrote ${FILES.join(', ')} in ${out}`;
  process.stdout.write(
    `\n${out === undefined ? "--out DIR writes every watering as CSV, and the sensor's place on the section." : written}\n`,
  );
}
