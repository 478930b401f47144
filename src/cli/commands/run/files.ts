import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../input/input-error';
import { bulbPicture } from '../../../report/bulb/picture';
import { fieldCsv } from '../../../report/formats/field-csv';
import type { Stamp } from '../../../report/formats/stamp';
import { VTK_SERIES, vtkGridNames, vtkSeries } from '../../../report/formats/vtk';
import { describeScenario } from '../../../report/text/describe';
import { wateringsCsv } from '../../../report/formats/waterings-csv';
import type { Units } from '../../../report/text/units';
import { VTK_BED, vtkBed } from '../../../report/formats/vtk-bed';
import type { Scenario } from '../../../scenario/scenario';
import type { CheckedSimulation } from '../../../simulation/check/check';
import type { Simulation } from '../../../simulation/result';
import type { Uncertainty } from '../../../studies/uncertainty/uncertainty';
import { renderPng } from '../../node/png';
import { checkOutputFolder, type ResultFile, writeWhole } from '../../output/folder';
import { isStamped } from '../../output/left-overs';

const FILES = ['result.json', 'field.csv', 'bulb.svg', 'bulb.png'];
const SEASON_FILES = ['season.csv', 'season.svg', 'season.png'];
const SERIES_FILES = ['probes.csv', 'probes.svg', 'probes.png'];
const SENSOR_FILES = ['residuals.csv', 'sensors.svg', 'sensors.png'];
/** Not waterings.csv, which is what a grower would call the log. */
const WATERINGS = 'applied.csv';

export interface FileFlags {
  readonly check?: boolean;
  readonly vtk?: boolean;
  readonly animate?: boolean;
  readonly scientific?: boolean;
}

interface Results {
  readonly simulation: Simulation;
  readonly checked?: CheckedSimulation;
  readonly uncertainty?: Uncertainty;
  readonly document: object;
  readonly stamp: Stamp;
  readonly units: Units;
}

/** Refuses a folder that would not do, before any time is spent. What it gives saves the results, and names the files. */
export function openFolder(
  folder: string,
  scenario: Scenario,
  flags: FileFlags,
  sampled: boolean,
): (results: Results) => Promise<string[]> {
  const records = [
    ...(scenario.roots ? SEASON_FILES : []),
    ...(scenario.report.every ? SERIES_FILES : []),
    ...(scenario.sensors ? SENSOR_FILES : []),
    ...(scenario.emitters.some(({ trigger, isRefilled }) => trigger ?? isRefilled) ? [WATERINGS] : []),
  ];
  const grids = vtkGridNames(flags.vtk ? scenario.report.times.length : 0);
  checkOutputFolder(folder, [
    ...FILES,
    ...records,
    ...(flags.check ? ['check.svg', 'check.png'] : []),
    ...(sampled ? ['chance.svg', 'chance.png', 'chance.csv', 'samples.csv'] : []),
    ...(flags.vtk ? [VTK_SERIES, ...grids] : []),
    ...(flags.vtk && scenario.bed ? [VTK_BED] : []),
    ...(flags.animate ? ['bulb.gif'] : []),
  ]);
  // A season's weather, or a logger's table, may well go by such a name.
  const own = records.find((name) => existsSync(join(folder, name)) && !isStamped(join(folder, name)));
  if (own)
    throw new InputError(
      `--out ${folder}: it holds a ${own} that Dripfront did not write, and would lose it. Give another folder.`,
    );
  return async (results) => {
    const files = await resultFiles(results, flags);
    await writeWhole(folder, files, results.stamp);
    return Object.keys(files).filter((name) => !grids.includes(name));
  };
}

async function resultFiles(
  { simulation, checked, uncertainty, document, units }: Results,
  flags: FileFlags,
): Promise<Record<string, ResultFile>> {
  const { fields, result } = simulation;
  const palette = flags.scientific ? 'scientific' : 'soil';
  const files: Record<string, ResultFile> = { 'result.json': { json: document }, 'field.csv': fieldCsv(fields) };
  const addPicture = (name: string, svg: string): void => {
    files[`${name}.svg`] = svg;
    files[`${name}.png`] = renderPng(svg);
  };
  addPicture('bulb', bulbPicture(simulation, { palette, units }));
  if (result.season) {
    const { seasonCsv, seasonPicture } = await import('../../../report/run/season-files');
    files['season.csv'] = seasonCsv(result.season, result.snapshots[0].water.unit);
    addPicture('season', seasonPicture(simulation, result.season, units));
  }
  if (result.series) {
    const { seriesCsv, seriesPicture } = await import('../../../report/run/series-files');
    files['probes.csv'] = seriesCsv(result.series, simulation.scenario);
    addPicture('probes', seriesPicture(result.series, simulation.scenario, units));
  }
  if (simulation.sensors) {
    const { residualsCsv } = await import('../../../report/sensors/csv');
    const { sensorsPicture } = await import('../../../report/sensors/picture');
    const { name: title, firstDay } = simulation.scenario;
    files['residuals.csv'] = residualsCsv(simulation.sensors);
    const lead = describeScenario(simulation.scenario, units);
    addPicture('sensors', sensorsPicture(simulation.sensors, { title, lead, firstDay }, units));
  }
  if (result.waterings) files[WATERINGS] = wateringsCsv(simulation.scenario, result.waterings);
  if (checked) addPicture('check', (await import('../../../report/check/picture')).checkPicture(checked, units));
  if (uncertainty) {
    const { chanceCsv, samplesCsv } = await import('../../../report/uncertainty/csv');
    addPicture(
      'chance',
      (await import('../../../report/uncertainty/picture')).uncertaintyPicture(uncertainty, simulation, { units }),
    );
    files['chance.csv'] = chanceCsv(uncertainty);
    files['samples.csv'] = samplesCsv(uncertainty);
  }
  if (flags.vtk) Object.assign(files, vtkSeries(fields));
  const { bed } = simulation.scenario;
  if (flags.vtk && bed) files[VTK_BED] = vtkBed(simulation.scenario, bed);
  if (flags.animate)
    files['bulb.gif'] = await (await import('./animation')).bulbAnimation(simulation, { palette, units });
  return files;
}
