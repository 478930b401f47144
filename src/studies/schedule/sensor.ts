// The place and the threshold of a sensor that keeps the crop watered with the least loss, even if it is set a little off.
import { greatest, greatestIndex, least, max, mean, min, range, sum } from 'd3-array';
import { demandMetIn } from '../../measures/season';
import { holdsWaterTable, soilAt } from '../../scenario/conditions';
import type { Point, Scenario, WeatherSpell } from '../../scenario/scenario';
import type { Simulation } from '../../simulation/result';
import { soilModel, waterContentAt } from '../../soil/model';
import { DAY, WEEK } from '../../units/constants';
import type { Run, Solved } from '../design/measure/queue';
import { timerSetting } from '../design/timer';
import { applicationRate, type Flows, flowsBetween, withEmitters } from './field';
import { deficitOf, NOTABLY_SHORT, planWaterings, type Question, shareAsked, LEAST_MARGINAL_USE } from './plan';
import { misplacements, type Place, promisingPlaces, READABLE, REST } from './sensor-places';

/** A run at peak demand lasts this long, or so many intervals. Its first part is spin-up, and is not scored. */
const PEAK_RUN = { hours: 3 * WEEK, intervals: 6, filling: 1 / 3 };
/** A sensor's run ends with a week at this share of the demand. A badly placed sensor then overwaters, as a timer would. */
const COOL_WEEK = 0.5;
/** Runs at peak demand take longer steps, since the sensor that they choose is run again. */
const STEP_TOLERANCE = 3;
/** cm. A dry start, since stored water would hide a sensor that waters too little. */
const DRY_START = -3000;
/** The first step from one threshold's suction to the next, as a ratio; and how many are tried after the first. */
const THRESHOLD = { step: 1.5, tries: 3 };
/** Shares of the demand: a deficit this small counts as met, and a wetter threshold must gain about this much. */
const TOLERANCE = 0.004;
/** If the field itself goes short, the threshold's suction is divided by each of these in turn. */
const WETTER = [1.25, 1.7, 3, 6];
/** A deficit above this share of a day's demand makes it a day of stress. */
const SHORT_DAY = 0.05;

export interface Sensor {
  /** The distance from the axis, or from a bed's middle. */
  readonly xCm: number;
  /** The distance along the lateral from a dripper. */
  readonly alongCm: number;
  readonly depthCm: number;
  /** The threshold, as a pressure head. */
  readonly headCm: number;
  /** The same threshold, as a water content. */
  readonly waterContent: number;
  /** The run time of each watering. */
  readonly hours: number;
  /** Whether it keeps the crop from drought and salt, also if it is 5 cm off. */
  readonly holds: boolean;
  /** The demand met over the planned days, had the sensor run the system from the start. */
  readonly demandMet: number | null;
  /** The least demand met, if the sensor is 5 cm off. */
  readonly leastDemandMet: number | null;
  /** The water applied over the planned days. */
  readonly mm: number;
  /** The most water applied, if the sensor is 5 cm off. */
  readonly mostMm: number;
  /** The days since the start on which it would have left the crop short, in its place or 5 cm off. */
  readonly daysShort: number;
  /** The end of the last such day. */
  readonly lastShortHours: number | null;
}

/** The field in its week of highest demand, without rain, for long enough to settle. It has had no waterings. */
function peakOf(
  field: Scenario,
  { from, until, end, every, target }: Question,
): { peak: Scenario; question: Question } {
  const hours = Math.max(PEAK_RUN.hours, PEAK_RUN.intervals * every);
  const within = (start: number, stop: number): WeatherSpell[] =>
    (field.weather ?? []).filter((spell) => spell.end > start && spell.start < stop);
  const rate = (start: number, key: 'transpiration' | 'evaporation' | 'wetEvaporation'): number => {
    const length = (spell: WeatherSpell): number =>
      Math.min(spell.end, start + WEEK, end) - Math.max(spell.start, start);
    const spells = within(start, Math.min(end, start + WEEK));
    return sum(spells, (spell) => length(spell) * (spell[key] ?? spell.evaporation)) / sum(spells, length);
  };
  const starts = range(from, Math.max(from, Math.min(until, end) - WEEK) + 1, DAY);
  const start = greatest(starts, (day) => target(day + WEEK / 2) * rate(day, 'transpiration')) ?? from;
  const weather = field.weather && [
    {
      start: 0,
      end: hours,
      rain: 0,
      transpiration: rate(start, 'transpiration'),
      evaporation: rate(start, 'evaporation'),
      wetEvaporation: rate(start, 'wetEvaporation'),
      rootGrowth: within(start, start + WEEK).at(-1)?.rootGrowth,
    },
  ];
  const peak: Scenario = {
    ...withEmitters(field, () => ({ pulses: [] })),
    initial: holdsWaterTable(field) ? field.initial : { kind: 'head', head: DRY_START },
    surface: { ...field.surface, rain: [] },
    salinity: undefined,
    weather,
    report: { ...field.report, times: [hours] },
  };
  const share = target(Math.min(start + WEEK / 2, (start + end) / 2));
  return { peak, question: { from: 0, until: hours, end: hours, every, target: () => share } };
}

function withCoolWeek(peak: Scenario): Scenario {
  const [end] = peak.report.times;
  const { transpiration = 0 } = peak.roots ?? {};
  const [hot = { start: 0, end, rain: 0, transpiration, evaporation: peak.surface.evaporation }] = peak.weather ?? [];
  const cool = {
    ...hot,
    start: end,
    end: end + WEEK,
    transpiration: COOL_WEEK * hot.transpiration,
    evaporation: COOL_WEEK * hot.evaporation,
    wetEvaporation: hot.wetEvaporation && COOL_WEEK * hot.wetEvaporation,
  };
  return { ...peak, weather: [hot, cool], report: { ...peak.report, times: [cool.end] } };
}

function triggered(field: Scenario, place: Point, suction: number, duration: number): Scenario {
  return withEmitters(field, () => ({ pulses: [], trigger: { ...place, head: -suction, duration, rest: REST } }));
}

/** Two digits, as a dial is set. */
function dialSetting(suction: number): number {
  return Number(Math.min(READABLE.most, Math.max(READABLE.least, suction)).toPrecision(2));
}

interface Setting extends Place {
  /** Shares of the demand, at the worst of the placements where the sensor may have been set. */
  readonly deficit: number;
  readonly loss: number;
}

/** The driest threshold at which the crop is watered wherever the sensor was set; or else the one that comes nearest. */
async function tuneThreshold(
  peak: Scenario,
  question: Question,
  place: Place,
  hours: number,
  run: Run,
): Promise<Setting> {
  const from = DAY * Math.ceil((PEAK_RUN.filling * question.end) / DAY);
  let placements = misplacements(peak, place);
  const tried: Setting[] = [];
  for (
    let suction = dialSetting(place.suction);
    !tried.some((one) => one.suction === suction) && tried.length <= THRESHOLD.tries;
  ) {
    const runs = await Promise.all(
      placements.map((placement) => run({ scenario: triggered(withCoolWeek(peak), placement, suction, hours) })),
    );
    const [hot, all] = [question.end, question.end + WEEK].map((end) =>
      runs.map((solved) => flowsBetween(solved, from, end)),
    );
    const deficits = hot.map((one) => deficitOf(one, question.target(from)) / one.demand);
    const losses = all.map(lossOf);
    tried.push({ ...place, suction, deficit: max(deficits) ?? 0, loss: max(losses) ?? 0 });
    // The placement that waters least, and the one that waters most, are the same at any threshold.
    placements = [...new Set([deficits, losses].map((values) => placements[Math.max(0, greatestIndex(values) ?? 0)]))];
    const met = max(tried, (one) => (one.deficit <= TOLERANCE ? one.suction : undefined));
    const short = min(tried, (one) => (one.deficit > TOLERANCE && one.suction > (met ?? 0) ? one.suction : undefined));
    const step = THRESHOLD.step ** tried.length;
    suction = dialSetting(met && short ? Math.sqrt(met * short) : met ? met * step : suction / step);
  }
  return bestOf(tried);
}

/** The deficit plus a small weight on the water lost, so that much more water is not chosen for a slight gain. */
function costOf({ deficit, loss }: Pick<Setting, 'deficit' | 'loss'>): number {
  return deficit + LEAST_MARGINAL_USE * loss;
}

function bestOf(settings: readonly Setting[]): Setting {
  const watering = settings.filter(({ deficit }) => deficit <= TOLERANCE);
  return least(watering, ({ loss }) => loss) ?? least(settings, costOf) ?? settings[0];
}

function lossOf({ evaporated, runoff, belowRoots, demand }: Flows): number {
  return (evaporated + runoff + Math.max(0, belowRoots)) / demand;
}

/** The runs with the sensor in its place, and then in each that it may have instead. */
interface Replay extends Omit<Setting, keyof Point> {
  readonly runs: readonly Solved[];
}

/** The sensor in the field's own weather and salt. If the crop goes short, wetter thresholds are tried where it is shortest. */
async function replay(
  field: Scenario,
  { from, end, target }: Question,
  setting: Setting,
  hours: number,
  run: Run,
): Promise<Replay> {
  const tryAt = async (suction: number, placements: readonly Point[]): Promise<Replay & { worst: Point }> => {
    const runs = await Promise.all(
      placements.map((placement) => run({ scenario: triggered(field, placement, suction, hours) })),
    );
    const flows = runs.map((solved) => flowsBetween(solved, from, end));
    const share = shareAsked(runs[0], target, from, end);
    // Wetter soil dilutes the salt.
    const deficits = flows.map((one) => deficitOf({ ...one, drought: one.drought + one.salt }, share) / one.demand);
    const worst = Math.max(0, greatestIndex(deficits) ?? 0);
    return { suction, runs, deficit: deficits[worst] || 0, loss: lossOf(flows[worst]) || 0, worst: placements[worst] };
  };
  const placements = misplacements(field, setting);
  const first = await tryAt(setting.suction, placements);
  let best = first;
  for (const suction of new Set(WETTER.map((ratio) => dialSetting(first.suction / ratio)))) {
    if (best.deficit <= TOLERANCE) break;
    const wetter = await tryAt(suction, [first.worst]);
    if (costOf(wetter) < costOf(best) - TOLERANCE / 2) best = wetter;
  }
  return best === first ? first : tryAt(best.suction, placements);
}

/** The ends of the days on which drought takes notably more than was allowed, with the sensor in any of its places. */
function daysShortIn(runs: readonly Solved[], { end, target }: Question): number[] {
  return range(DAY, end + 1e-6, DAY).filter((hours) =>
    runs.some((solved) => {
      const flows = flowsBetween(solved, hours - DAY, hours);
      return deficitOf(flows, target(hours - DAY / 2)) > SHORT_DAY * flows.demand;
    }),
  );
}

/** The sensor's setting, and a run for the picture of the bulb that it maintains at peak demand. */
export async function placeSensor(
  field: Scenario,
  asked: Question,
  run: Run,
): Promise<{ sensor: Sensor; bulb: Simulation }> {
  const { peak, question } = peakOf(field, asked);
  const quickly: Run = (job) => run({ ...job, stepTolerance: STEP_TOLERANCE });
  const plan = await planWaterings(peak, question, quickly);
  const settled = plan.pulses.filter(({ start }) => start >= (plan.weeks.at(-1)?.start ?? 0));
  const use = flowsBetween(plan.solved, 0, question.every).demand / applicationRate(peak);
  const hours = timerSetting(Math.max(1 / 12, mean(settled, ({ start, end }) => end - start) ?? use));
  // One grid serves every place that is tried.
  const gridded = { ...peak, domain: plan.solved.domain };
  const places = await promisingPlaces(gridded, plan.pulses, quickly);
  const setting = bestOf(
    await Promise.all(places.map((place) => tuneThreshold(gridded, question, place, hours, quickly))),
  );
  const { suction, runs, deficit } = await replay(field, asked, setting, hours, run);

  const { x, depth } = setting;
  const flows = runs.map((solved) => flowsBetween(solved, asked.from, asked.end));
  const soil = soilAt(field.layers, depth) ?? field.layers[0].soil;
  const short = daysShortIn(runs, asked);
  const sensor = {
    xCm: x,
    alongCm: 0,
    depthCm: depth,
    headCm: -suction,
    waterContent: waterContentAt(soilModel(soil), -suction),
    hours,
    holds: deficit <= NOTABLY_SHORT,
    demandMet: demandMetIn(flows[0]),
    leastDemandMet: min(flows, demandMetIn) ?? null,
    mm: flows[0].irrigation,
    mostMm: max(flows, ({ irrigation }) => irrigation) ?? 0,
    daysShort: short.length,
    lastShortHours: short.at(-1) ?? null,
  };
  const scenario = triggered(gridded, { x, depth }, suction, hours);
  const last = (await quickly({ scenario })).result.waterings?.findLast((one) => one.startHours + hours < question.end);
  const shown = last ? { ...scenario, report: { ...scenario.report, times: [last.startHours + hours] } } : scenario;
  return { sensor, bulb: { ...(await quickly({ scenario: shown, fields: true })), scenario: shown } };
}
