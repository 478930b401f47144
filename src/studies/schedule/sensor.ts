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
import { lackOf, NOTABLY_SHORT, planWaterings, type Question, shareAsked, USELESS } from './plan';
import { misplacements, type Place, promisingPlaces, READABLE, REST } from './sensor-places';

/** A trial of the peak lasts this long, or so many intervals, and its first part only fills the bulb. */
const TRIAL = { hours: 3 * WEEK, intervals: 6, filling: 1 / 3 };
/** A sensor's trial goes on for a week at this share of the demand, in which one that is no better than a timer wastes water. */
const COOL_WEEK = 0.5;
/** Trials of the peak take longer steps, since the sensor that they choose is run again. */
const STEP_TOLERANCE = 3;
/** cm. Soil this dry does not feed the crop for weeks, and so hide a sensor that waters too little. */
const DRY_START = -3000;
/** The first step from one threshold's suction to the next, as a ratio; and how many are tried after the first. */
const THRESHOLD = { step: 1.5, tries: 3 };
/** Of the demand: a lack that is this small is met, and a wetter threshold must gain this much to be worth its water. */
const TOLERANCE = 0.004;
/** If the field itself goes short, the threshold's suction is divided by each of these in turn. */
const WETTER = [1.25, 1.7, 3, 6];
/** Of a day's demand: a lack that makes it a day of stress. */
const SHORT_DAY = 0.05;

export interface Sensor {
  /** From the axis, or from a bed's middle; along the lateral from a dripper; and down. */
  readonly xCm: number;
  readonly alongCm: number;
  readonly depthCm: number;
  /** The threshold, in both measures. */
  readonly headCm: number;
  readonly waterContent: number;
  /** Each run. */
  readonly hours: number;
  /** Whether it keeps the crop from drought and salt, also if it is 5 cm off. */
  readonly holds: boolean;
  /** Over the days of the schedule, had the sensor run the system from the start: in its place, and at worst if 5 cm off. */
  readonly demandMet: number | null;
  readonly leastDemandMet: number | null;
  readonly mm: number;
  readonly mostMm: number;
  /** Since the start: the days on which it would have left the crop dry, in any of those places, and the end of the last. */
  readonly daysShort: number;
  readonly lastShortHours: number | null;
}

/** The field in its thirstiest week, without rain, for long enough to settle. It has had no waterings. */
function peakOf(
  field: Scenario,
  { from, until, end, every, target }: Question,
): { peak: Scenario; question: Question } {
  const hours = Math.max(TRIAL.hours, TRIAL.intervals * every);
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
function readable(suction: number): number {
  return Number(Math.min(READABLE.most, Math.max(READABLE.least, suction)).toPrecision(2));
}

interface Setting extends Place {
  /** Shares of the demand, at the worst of the spots where the sensor may have been set. */
  readonly lack: number;
  readonly loss: number;
}

/** The driest threshold at which the crop is watered wherever the sensor was set; or else the one that comes nearest. */
async function tune(peak: Scenario, question: Question, place: Place, hours: number, run: Run): Promise<Setting> {
  const from = DAY * Math.ceil((TRIAL.filling * question.end) / DAY);
  let spots = misplacements(peak, place);
  const tried: Setting[] = [];
  for (
    let suction = readable(place.suction);
    !tried.some((one) => one.suction === suction) && tried.length <= THRESHOLD.tries;
  ) {
    const runs = await Promise.all(
      spots.map((spot) => run({ scenario: triggered(withCoolWeek(peak), spot, suction, hours) })),
    );
    const [hot, all] = [question.end, question.end + WEEK].map((end) =>
      runs.map((solved) => flowsBetween(solved, from, end)),
    );
    const lacks = hot.map((one) => lackOf(one, question.target(from)) / one.demand);
    const losses = all.map(lossOf);
    tried.push({ ...place, suction, lack: max(lacks) ?? 0, loss: max(losses) ?? 0 });
    // The spot that waters least, and the one that waters most, are the same at any threshold.
    spots = [...new Set([lacks, losses].map((values) => spots[Math.max(0, greatestIndex(values) ?? 0)]))];
    const met = max(tried, (one) => (one.lack <= TOLERANCE ? one.suction : undefined));
    const short = min(tried, (one) => (one.lack > TOLERANCE && one.suction > (met ?? 0) ? one.suction : undefined));
    const step = THRESHOLD.step ** tried.length;
    suction = readable(met && short ? Math.sqrt(met * short) : met ? met * step : suction / step);
  }
  return bestOf(tried);
}

/** What a setting costs the crop. Water counts a little, so that a flood is not worth a slight gain. */
function harmOf({ lack, loss }: Pick<Setting, 'lack' | 'loss'>): number {
  return lack + USELESS * loss;
}

function bestOf(settings: readonly Setting[]): Setting {
  const watering = settings.filter(({ lack }) => lack <= TOLERANCE);
  return least(watering, ({ loss }) => loss) ?? least(settings, harmOf) ?? settings[0];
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
  const tryAt = async (suction: number, spots: readonly Point[]): Promise<Replay & { worst: Point }> => {
    const runs = await Promise.all(spots.map((spot) => run({ scenario: triggered(field, spot, suction, hours) })));
    const flows = runs.map((solved) => flowsBetween(solved, from, end));
    const share = shareAsked(runs[0], target, from, end);
    // Wetter soil dilutes the salt.
    const lacks = flows.map((one) => lackOf({ ...one, drought: one.drought + one.salt }, share) / one.demand);
    const worst = Math.max(0, greatestIndex(lacks) ?? 0);
    return { suction, runs, lack: lacks[worst] || 0, loss: lossOf(flows[worst]) || 0, worst: spots[worst] };
  };
  const spots = misplacements(field, setting);
  const first = await tryAt(setting.suction, spots);
  let best = first;
  for (const suction of new Set(WETTER.map((ratio) => readable(first.suction / ratio)))) {
    if (best.lack <= TOLERANCE) break;
    const wetter = await tryAt(suction, [first.worst]);
    if (harmOf(wetter) < harmOf(best) - TOLERANCE / 2) best = wetter;
  }
  return best === first ? first : tryAt(best.suction, spots);
}

/** The ends of the days on which drought takes notably more than was allowed, with the sensor in any of its places. */
function daysShortIn(runs: readonly Solved[], { end, target }: Question): number[] {
  return range(DAY, end + 1e-6, DAY).filter((hours) =>
    runs.some((solved) => {
      const flows = flowsBetween(solved, hours - DAY, hours);
      return lackOf(flows, target(hours - DAY / 2)) > SHORT_DAY * flows.demand;
    }),
  );
}

/** The sensor, and a picture's worth of the settled bulb that it keeps at the peak. */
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
  const setting = bestOf(await Promise.all(places.map((place) => tune(gridded, question, place, hours, quickly))));
  const { suction, runs, lack } = await replay(field, asked, setting, hours, run);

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
    holds: lack <= NOTABLY_SHORT,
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
