import type { Command } from 'commander';
import { basename } from 'node:path';
import { decodeText } from '../../input/decode-text';
import { InputError } from '../../input/input-error';
import { isMapping, valueAt } from '../../input/spelling';
import { stamped, stampOf } from '../../report/formats/stamp';
import { weatherDocument } from '../../report/weather/document';
import { climateText, weatherCsv } from '../../report/weather/files';
import { weatherPicture } from '../../report/weather/picture';
import { weatherText } from '../../report/weather/table';
import { MAX_FILE_BYTES } from '../../scenario/limits';
import { applyOverrides, parseOverride } from '../../scenario/overrides';
import { stationsIn } from '../../scenario/resolve/station';
import type { ReadFile } from '../../scenario/scenario';
import { ScenarioError } from '../../scenario/scenario-error';
import { readYaml } from '../../scenario/yaml-document';
import { filesBeside, readStart } from '../input/read-scenario';
import { checkOutputFolder, pictureFiles, writeWhole } from '../output/folder';
import { jsonText, print } from '../output/terminal';
import { addUnitsOption, chooseUnits } from '../output/units';
import { collect, type CommonFlags } from './options';

const FILES = ['weather.json', 'weather.csv', 'weather.svg', 'weather.png'];

interface WeatherFlags extends CommonFlags {
  readonly latitude?: string;
}

export function addWeatherCommand(program: Command): void {
  const command = program
    .command('weather')
    .description("show how a station's file is read: its columns, dates, gaps and monthly totals")
    .argument('<file>', "the station's file, or a scenario that names one")
    .option('--json', 'print it as JSON, with every day')
    .option('--out <dir>', `write ${FILES.join(', ')} in this folder`)
    .option('--latitude <degrees>', 'for computing ET; negative south of the equator')
    .option('--set <key=value>', 'any key that a scenario has under weather; may be repeated', collect)
    .addHelpText(
      'after',
      '\nExample:\n  dripfront weather station.csv --latitude 36.3 --set elevation="85 m" --out out',
    )
    .action(showWeather);
  addUnitsOption(command, 'metric');
}

/** The keys under `weather`, and what opens the files that they name. */
function sourceOf(file: string): [unknown, ReadFile] {
  if (!/\.(?:ya?ml|json)$/i.test(file)) return [{ file }, filesBeside('./scenario.yaml')];
  const { data, problems } = readYaml(decodeText(readStart(file, MAX_FILE_BYTES)));
  if (problems.length > 0) throw new ScenarioError(problems, file);
  const weather = valueAt(data, 'weather');
  if (isMapping(weather) && valueAt(weather, 'file') !== undefined) return [weather, filesBeside(file)];
  throw new InputError(`${file} is no scenario with a weather.file. Give a station's table, such as a CSV file.`);
}

async function showWeather(file: string, { json = false, out, latitude, set = [] }: WeatherFlags): Promise<void> {
  const units = chooseUnits();
  const [written, readFile] = sourceOf(file);
  const changes = [...(latitude === undefined ? [] : [`latitude=${latitude}`]), ...set];
  const settings = applyOverrides(
    written,
    changes.map((text) => parseOverride(text.replace(/^weather\./i, ''))),
  );
  if (out !== undefined) checkOutputFolder(out, FILES);
  let document;
  try {
    document = weatherDocument(...stationsIn(settings, readFile));
  } catch (error) {
    const key =
      error instanceof InputError ? /\bweather\.([a-z][\w.]*\w)/.exec(error.message.replace(file, ''))?.[1] : undefined;
    if (key === undefined || !(error instanceof InputError)) throw error;
    const flag = key === 'latitude' ? '--latitude 36.3' : `--set ${key}=VALUE`;
    throw new InputError(`${error.message}.\nTo this command, give such a key as ${flag}.`);
  }
  const stamp = stampOf(undefined, { weather: settings });
  if (json) await print(jsonText(stamped(document, stamp)));
  else await print(weatherText(document, units));
  if (!json && document.climate)
    await print(`\nIn a scenario, name the file as weather.file, or write:\n${climateText(document.climate)}`);
  if (out !== undefined) {
    const picture = await pictureFiles(
      'weather',
      weatherPicture({ ...document, file: basename(document.file) }, units),
    );
    await writeWhole(
      out,
      { 'weather.json': { json: document }, 'weather.csv': weatherCsv(document), ...picture },
      stamp,
    );
  }
  if (json) return;
  await print(
    out === undefined ? '\nAdd --out DIR for a plot and a clean CSV.\n' : `\nWrote ${FILES.join(', ')} in ${out}\n`,
  );
}
