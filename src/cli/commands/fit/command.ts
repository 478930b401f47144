import type { Command } from 'commander';
import { FIT_COLUMNS } from '../../../scenario/fit-columns';
import { flagOf } from '../../output/flags';
import type { FitFlags } from './action';
import { addBatchOptions, collect, wholeNumber } from '../options';
import { addUnitsOption } from '../../output/units';

const EXAMPLES = `
Examples:
  dripfront fit retention.csv --ks "25 cm/d" --out out
  dripfront fit dug.csv --scenario test.yaml --out out
  dripfront fit logger.csv --scenario field.yaml --crop-use --out out
  dripfront fit labor.csv --suction-column Saugspannung --water-content-column Wassergehalt --unit hPa`;

export function addFitCommand(program: Command): void {
  const command = program
    .command('fit')
    .description(
      "fit soil parameters to retention points, to the widths and depths of a bulb, or to a logger's readings",
    )
    .argument('<file>', 'a table of measurements, as text or .xlsx; with --fronts, the scenario')
    .option('--json', 'print the result as JSON instead of a table')
    .option('--out <dir>', 'write fit.json, fit.svg and fit.png in this folder')
    .option('--model <name>', 'retention: van-genuchten (the default) or brooks-corey')
    .option('--ks <rate>', 'retention: the saturated conductivity to put in the soil')
    .option(
      '--scenario <file>',
      'the test that was dug out, or the field of the sensors; for retention, the source of Ks',
    )
    .option('--fronts <file>', 'fronts: the table, if FILE is the scenario')
    .option(
      '--layer <number>',
      "the scenario's layer, from 1 at the top (default: the emitter's, or most sensors')",
      wholeNumber,
    )
    .option('--error <length>', 'fronts: the standard error of a measurement (default: 1 cm)')
    .option('--crop-use', "sensors: also fit a factor on the crop's use of water")
    .option('--set <key=value>', 'change a value in the scenario; may be repeated', collect)
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, flags: FitFlags) => (await import('./action')).fitFile(file, flags));
  addBatchOptions(addUnitsOption(command))
    .optionsGroup('Reading the table (a column is named by its heading, by its place from 1, or as none):')
    .option('--unit <unit>', 'of the heads or lengths, where the heading has none (default: cm)')
    .option('--time-unit <unit>', 'of the times, where the heading has none')
    .option('--sheet <name>', "the workbook's sheet")
    .option('--group <name>', 'the one horizon or soil to fit');
  for (const [setting, holds] of Object.entries(FIT_COLUMNS)) command.option(`${flagOf(setting)} <name>`, holds);
}
