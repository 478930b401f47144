import { fourFigures } from '../../input/quote';
import { atmosphereOf, type Atmosphere } from './atmosphere';
import { bottomOf, hasWeather, steadySurface, surfaceUnderWeather, type Keys } from './boundaries';
import type { ProjectFile } from './input-file';
import { readMaterials } from './materials';
import { assumeProfile, readProfile, type Profile } from './profile';
import type { Project } from './project';
import { readRecords, type Records, recordsWithin } from './records';
import { solutesOf } from './solutes';
import { readSpan, reportTimes, type Span } from './times';
import { rootsOf, steadyDemand } from './uptake';

export interface Companions {
  readonly atmosphere?: ProjectFile;
  readonly profile?: ProjectFile;
}

const PROCESSES = {
  lTemp: 'Heat transport.',
  'lRoot|lRootGr': 'Root growth.',
  'lWDep|lWTDep': "The soil's dependence on temperature.",
  'lInverse|lInv': 'The inverse problem: the soils are its starting guesses, not its result.',
  lSnow: 'Snow: all precipitation is rain.',
  'lHP1|lHP2|lUnsatCh': 'Geochemistry.',
  lMeteo: 'Evapotranspiration from METEO.IN: only the rates in ATMOSPH.IN are read.',
  lVapor: 'Vapour flow.',
  lIrrig: 'Triggered irrigation. An emitter takes a "trigger".',
};

const CELLS_DOWN = 100;
/** Without an emitter, every column of cells is alike, so a few will do. */
const CELLS_ACROSS = 4;
const EXAMPLE_HOURS = 4;

function noteProcesses({ selector, kat, assumed, leftOut }: Project): void {
  for (const [flag, what] of Object.entries(PROCESSES)) if (selector.flag(flag)) leftOut.push(what);
  if (selector.find('lWat') >= 0 && !selector.flag('lWat'))
    assumed.push('Water flows, though the project has lWat off.');
  if (kat === 0 || selector.number('CosAl(?:ph|f)a', 1) !== 1)
    leftOut.push('The tilt of the domain: here it is vertical.');
  if (kat === 3) leftOut.push('The third dimension: here the flow is axisymmetric.');
  if (kat !== undefined) {
    leftOut.push(
      'The mesh, with its materials, anisotropy, initial state, and flux and head boundaries (emitters too).',
    );
  }
}

function weatherOf({ units, leftOut }: Project, { records }: Atmosphere, { start }: Span, hasRoots: boolean): Keys {
  if (!hasRoots && records.some(({ transpiration }) => transpiration > 0)) {
    leftOut.push('Transpiration (rRoot), which the project does not use either: its root uptake is off.');
  }
  return {
    records: records.map(({ until, rain, evaporation, transpiration }) => ({
      until: units.time(until - start),
      rain: units.rate(rain),
      evaporation: units.rate(evaporation),
      ...(hasRoots && transpiration > 0 && { transpiration: units.rate(transpiration) }),
    })),
  };
}

/** ATMOSPH.IN's records, if HYDRUS would read them. */
function recordsOf(project: Project, file: ProjectFile | undefined): Records | undefined {
  const { selector, leftOut } = project;
  const isRead = hasWeather(project) || selector.flag('TopInf') || selector.flag('BotInf');
  if (file && isRead) return readRecords(file, project);
  if (file) leftOut.push(`${file.name}, since the project's surface is not open to the weather.`);
  else if (hasWeather(project)) leftOut.push('The weather, since there is no ATMOSPH.IN with SELECTOR.IN.');
  return undefined;
}

function exampleEmitter({ kat, units, assumed }: Project, { start, end }: Span): Keys {
  const discharge = kat === 2 ? '2 L/h/m' : '1 L/h';
  const duration = `${fourFigures(Math.min(EXAMPLE_HOURS, (end - start) * units.hours))} h`;
  assumed.push(
    `The emitter (${discharge} on the surface for ${duration}) is an example, not the project's. Replace it.`,
  );
  return { depth: '0 cm', discharge, schedule: [{ start: '0 h', duration }] };
}

function domainOf({ units, assumed }: Project, { depth }: Profile, hasEmitter: boolean): Keys {
  const cell = depth / CELLS_DOWN;
  if (hasEmitter) {
    assumed.push('The domain is half as wide as it is deep.');
    return { width: units.length(depth / 2), depth: units.length(depth), cell: units.length(2 * cell) };
  }
  assumed.push('No emitter is added, so this is a narrow column, as in HYDRUS-1D. Widen the domain before adding one.');
  return { width: units.length(CELLS_ACROSS * cell), depth: units.length(depth), cell: units.length(cell) };
}

function soilOf({ units }: Project, { layers }: Profile): unknown {
  if (layers.length === 1) return layers[0].material.written;
  return layers.map(({ to, material }, index) => ({
    ...(index < layers.length - 1 && { to: units.length(to) }),
    soil: material.written,
  }));
}

/** The project in the shape of a scenario file. What is assumed or left out is added to the project's lists. */
export function convert(project: Project, files: Companions): Keys {
  const { selector, units, kat, leftOut } = project;
  const materials = readMaterials(project);
  noteProcesses(project);
  const profile =
    files.profile && kat === undefined
      ? readProfile(files.profile, project, materials)
      : assumeProfile(project, materials);
  const all = recordsOf(project, files.atmosphere);
  let span = readSpan(project, all);
  const records = all && recordsWithin(all, span);
  const atmosphere = records && hasWeather(project, records) ? atmosphereOf(records, project, span) : undefined;
  const weatherEnd = records?.rows.at(-1)?.tAtm ?? span.end;
  if (weatherEnd < span.end) {
    leftOut.push(`The time after ${units.time(weatherEnd - span.start)}, where the weather ends.`);
    span = { ...span, end: weatherEnd };
  }
  const surface = atmosphere
    ? surfaceUnderWeather(project, atmosphere)
    : steadySurface(project, profile, span, records);
  const roots = rootsOf(project, profile, records);
  const hasEmitter = kat !== undefined || (!surface && selector.flag('TopInf'));
  const solutes = solutesOf(project, profile, span, all, !(surface && 'head' in surface) && !hasEmitter);
  return {
    version: 1,
    name: project.title ?? 'HYDRUS project',
    geometry: kat === 0 || kat === 2 ? 'planar' : 'axisymmetric',
    domain: domainOf(project, profile, hasEmitter),
    soil: soilOf(project, profile),
    initial: profile.initial,
    ...(hasEmitter && { emitters: [exampleEmitter(project, span)] }),
    ...(surface && { surface }),
    ...(roots && { roots: { ...roots, ...(!atmosphere && steadyDemand(project, span, records)) } }),
    ...(solutes && { solutes }),
    bottom: bottomOf(project, profile, records),
    report: { times: reportTimes(project, span) },
    ...(atmosphere && { weather: weatherOf(project, atmosphere, span, roots !== undefined) }),
  };
}
