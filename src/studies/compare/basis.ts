import { MAX_REPORT_TIMES } from '../../scenario/limits';
import { originOf, scenarioFromSource } from '../../scenario/parse';
import type { RootZone, Scenario } from '../../scenario/scenario';
import { InputError } from '../../input/input-error';
import { parseQuantity } from '../../units/quantity';
import { quote } from '../../input/quote';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** cm: about the rooted depth of a vegetable crop. */
const DEFAULT_ROOT_DEPTH = 40;
/** cm. */
const DEEPEST_ROOT_ZONE = 10_000;

export interface Alternative {
  /** The file, or whatever else tells the user which scenario is meant. */
  readonly origin: string;
  readonly scenario: Scenario;
}

/** Scenarios made comparable: each has the same report times, front threshold and root zone. */
export interface Basis {
  readonly alternatives: readonly (Alternative & { readonly letter: string; readonly name: string })[];
  readonly times: readonly number[];
  readonly frontThreshold: number;
  readonly rootZone: RootZone;
  /** What was changed or assumed to get there. */
  readonly notes: readonly string[];
}

/** `45 cm`, from the surface down, or `10 cm..45 cm`. */
export function parseRootZone(text: string): RootZone {
  const ends = text.split('..').map((end) => end.trim());
  if (ends.length > 2 || ends.includes(''))
    throw new InputError(`found ${quote(text)}; expected a depth, such as "45 cm", or a range, such as "10 cm..45 cm"`);
  const [bottom, top = 0] = ends.map((end) => parseQuantity(end, 'length')).reverse();
  if (top < 0 || bottom <= top || bottom > DEEPEST_ROOT_ZONE) {
    throw new InputError(
      `found ${quote(text)}; expected a top at 0 cm or deeper, and a bottom below it and within ${DEEPEST_ROOT_ZONE / 100} m`,
    );
  }
  return { top, bottom };
}

export function checkScenarioCount(count: number): void {
  if (count < 2 || count > LETTERS.length)
    throw new InputError(`a comparison takes from 2 to ${LETTERS.length} scenarios; found ${count}.`);
}

/** Refuses what cannot be compared, before anything runs. */
export function commonBasis(given: readonly Alternative[], askedZone?: RootZone): Basis {
  checkScenarioCount(given.length);
  const notes: string[] = [];
  const scenarios = given.map(({ scenario }) => scenario);
  const rootZone = askedZone ?? chooseRootZone(scenarios, notes);
  for (const { origin, scenario } of given) {
    const { depth = Infinity } = scenario.domain;
    if (depth < rootZone.bottom) {
      throw new InputError(
        `${origin}: domain.depth: ${depth} cm does not hold the root zone, which goes down to ${rootZone.bottom} cm. ` +
          `Deepen the domain, or compare on a shallower root zone.`,
      );
    }
  }
  const times = chooseTimes(scenarios, notes);
  const { frontThreshold } = scenarios[0].report;
  if (scenarios.some(({ report }) => report.frontThreshold !== frontThreshold))
    notes.push(`The front thresholds differ, so that of A, ${frontThreshold}, is used for all.`);

  const alternatives = given.map(({ origin, scenario }, index) => ({
    origin,
    letter: LETTERS[index],
    name:
      scenarios.filter(({ name }) => name === scenario.name).length > 1
        ? `${scenario.name} (${origin})`
        : scenario.name,
    scenario: {
      ...extendedTo(scenario, times[times.length - 1], origin, notes),
      report: { ...scenario.report, times, frontThreshold, rootZone },
    },
  }));
  return { alternatives, times, frontThreshold, rootZone, notes };
}

/** Weather, a crop's growth and refills are written out only as far as a scenario's own last report. */
function extendedTo(scenario: Scenario, end: number, origin: string, notes: string[]): Scenario {
  const { source, report, weather, roots } = scenario;
  const own = report.times[report.times.length - 1];
  if (own === end || !(weather ?? roots)) return scenario;
  try {
    const longer = scenarioFromSource(source, {
      set: [`report.times=[${end} h]`],
      readFile: originOf(scenario).readFile,
    });
    return { ...scenario, weather: longer.weather, emitters: longer.emitters };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notes.push(`The weather and refills of ${origin} could not be carried past its own last report, at ${own} h.`);
    return scenario;
  }
}

function chooseRootZone(scenarios: readonly Scenario[], notes: string[]): RootZone {
  const zones = scenarios.flatMap(({ report }) => report.rootZone ?? []);
  if (zones.length === 0) {
    const bottom = Math.min(DEFAULT_ROOT_DEPTH, ...scenarios.map(({ domain }) => domain.depth ?? Infinity));
    notes.push(`No scenario gives a root zone, so the top ${bottom} cm is assumed.`);
    return { top: 0, bottom };
  }
  const top = Math.min(...zones.map((zone) => zone.top));
  const bottom = Math.max(...zones.map((zone) => zone.bottom));
  if (zones.some((zone) => zone.top !== top || zone.bottom !== bottom))
    notes.push(`The root zones differ, so one that spans them, ${top} to ${bottom} cm, is used for all.`);
  return { top, bottom };
}

function chooseTimes(scenarios: readonly Scenario[], notes: string[]): number[] {
  const times = [...new Set(scenarios.flatMap(({ report }) => report.times))].sort((a, b) => a - b);
  if (times.length > MAX_REPORT_TIMES) {
    throw new InputError(
      `report.times: the scenarios have ${times.length} different times between them; the limit is ${MAX_REPORT_TIMES}. Give them the same times.`,
    );
  }
  if (scenarios.some(({ report }) => report.times.length < times.length))
    notes.push(`The report times differ, so every scenario was run to all ${times.length} of them.`);
  return times;
}
