// What `dripfront schedule` prints.
import { mean, sum } from 'd3-array';
import { percentMet } from '../../measures/derived';
import { rootZoneGain } from '../../measures/season';
import type { Watering } from '../../measures/waterings';
import { lateralsOf } from '../../scenario/bed';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import type { Scenario } from '../../scenario/scenario';
import { runTime, writing } from '../../scenario/writing';
import { findSoil } from '../../soil/catalogue';
import { NOTABLY_SHORT } from '../../studies/schedule/plan';
import type { Schedule, ScheduledWeek } from '../../studies/schedule/schedule';
import { MISPLACEMENT } from '../../studies/schedule/sensor-places';
import { describeScenario } from '../text/describe';
import { describeHydraulics } from '../text/hydraulics';
import { fixed, plainText } from '../text/numbers';
import { type Column, textTable } from '../text/table';
import { figureColumn, PERCENT, show, showDigits, UNITS, type Units } from '../text/units';
import { dayName, MOST_LISTED, summariseWaterings, wateringColumns } from '../text/waterings';

type Scheduled = Pick<Schedule, 'scenario' | 'answer'>;

/** Deep percolation is mentioned if it exceeds this share of the irrigation and rain. */
const MUCH_LOST = 0.2;
/** cm: the most suction that a tensiometer holds. */
const TENSIOMETER = 800;
/** cm: the least that a granular matrix sensor reads (Irmak and Haman 2001). */
const GRANULAR_MATRIX = 100;
/** A plan of more weeks than this is a season's, which may well end with the soil dry. */
const COMING_WEEKS = 4;

const percent = (share: number | null): string => `${percentMet(share ?? 1)} %`;

function hasDeficit({ scenario, answer: { weeks } }: Scheduled): boolean {
  const most = Math.max(JUDGEMENT.demandMet, ...(scenario.scheduling?.demandMet ?? []));
  return weeks.some(({ target }) => target < most - NOTABLY_SHORT);
}

/** The answer in two sentences. */
export function scheduleVerdict({ scenario, answer }: Scheduled, units: Units): string {
  const { waterings, fromHours, endHours, demandMet, mm } = answer;
  const { depth } = UNITS[units];
  const { until = endHours } = scenario.scheduling ?? {};
  const span = `From ${dayName(scenario, fromHours)} to ${dayName(scenario, endHours - 1e-6)}`;
  const outcome =
    demandMet === null
      ? 'The crop asks for no water.'
      : `The crop then gets ${percent(demandMet)} of the ${show(mm.demand, depth)} that it asks for${hasDeficit({ scenario, answer }) ? ', with the deficit that was set' : ''}.`;
  if (until <= fromHours) return `${span} there is no watering, since its last day has passed. ${outcome}`;
  if (waterings.length === 0) return `${span}, no watering is needed. ${outcome}`;
  const { runs, time, water } = summariseWaterings(waterings, units);
  if (waterings.length === 1) return `${span}, run the drip once, for ${runs}: ${water}. ${outcome}`;
  return `${span}, run the drip ${waterings.length} times, for ${runs}: a total of ${time} and ${water}. ${outcome}`;
}

function describeToday({ scenario, answer: { today, fromHours } }: Scheduled, units: Units): string[] {
  if (!today) return [];
  const { rootZoneGainMm: gain, demandMet } = today;
  const change = `${show(Math.abs(gain), UNITS[units].depth)} ${gain < 0 ? 'less' : 'more'}`;
  const met = demandMet === null ? '' : ` The day before, the crop got ${percent(demandMet)} of its demand.`;
  return [`On ${dayName(scenario, fromHours)} the root zone holds ${change} than at the start.${met}`];
}

function describeWorstDay({ scenario, answer: { worstDay, weeks, fromHours } }: Scheduled): string[] {
  if (!worstDay) return [];
  const { startHours, demandMet } = worstDay;
  const isLimited = weeks.some((week) => week.limit && week.startHours <= startHours && startHours < week.endHours);
  const hint =
    startHours === fromHours
      ? ' The soil starts dry.'
      : (scenario.scheduling?.every ?? 24) > 24
        ? ' Watering more often would help.'
        : '';
  return [
    `The worst day is ${dayName(scenario, startHours)}, when the crop gets ${percent(demandMet)} of its demand.${isLimited ? '' : hint}`,
  ];
}

/** Catalogues differ widely in the water that a soil of one name holds, and the plan spends that water first. */
function describeCatalogueSoil({ layers }: Scenario): string[] {
  const named = layers.find(({ label }) => findSoil(label));
  if (!named) return [];
  return [
    `The first days' water depends on what your soil holds, so give its own figures: { name: ${named.label}, fieldCapacity: ... %, wiltingPoint: ... % }.`,
  ];
}

export function weekColumns(
  { scenario, answer: { weeks, waterings } }: Scheduled,
  units: Units,
): Column<ScheduledWeek>[] {
  const { depth } = UNITS[units];
  const own = ({ startHours, endHours }: ScheduledWeek): Watering[] =>
    waterings.filter((one) => one.startHours >= startHours && one.startHours < endHours);
  const time = (hours?: number): string => (hours ? runTime(hours) : '-');
  return [
    { heading: 'Week from', align: 'left', cell: ({ startHours }) => dayName(scenario, startHours) },
    { heading: 'Runs', cell: (week) => String(own(week).length) },
    { heading: 'Mean run', cell: (week) => time(mean(own(week), ({ hours }) => hours)) },
    { heading: 'In all', cell: (week) => time(sum(own(week), ({ hours }) => hours)) },
    figureColumn('Drip', depth, (week) => sum(own(week), ({ mm }) => mm)),
    ...(weeks.some(({ mm }) => mm.rain > 1e-3)
      ? [figureColumn('Rain', depth, ({ mm }: ScheduledWeek) => mm.rain)]
      : []),
    figureColumn('Demand', depth, ({ mm }) => mm.demand),
    figureColumn('Met', PERCENT, ({ demandMet }) => demandMet, 0),
    figureColumn('Below roots', depth, ({ mm }) => mm.belowRoots),
  ];
}

/** What the grower should know besides: the soil today, weeks that go short, pulses, and what the plan takes from the soil. */
export function scheduleNotes(scheduled: Scheduled, units: Units): string[] {
  const { scenario, answer } = scheduled;
  const { weeks, pulses, mm, fromHours, endHours, sensor } = answer;
  const { until = endHours, every = 24 } = scenario.scheduling ?? {};
  const short = (limit: ScheduledWeek['limit'], cause: string): string[] => {
    const own = weeks.filter((week) => week.limit === limit);
    if (own.length === 0) return [];
    const first = `from ${dayName(scenario, own[0].startHours)}`;
    const when = own.length === 1 ? `In the week ${first}` : `In ${own.length} weeks, the first ${first},`;
    const least = percent(Math.min(...own.map((week) => week.demandMet ?? 1)));
    return [`${when} the crop gets ${own.length === 1 ? 'only' : 'as little as'} ${least} of its demand: ${cause}`];
  };
  const drawn = -rootZoneGain(mm);
  return [
    ...describeToday(scheduled, units),
    ...short('time', 'the system cannot keep up, even if it runs without a break.'),
    ...short('reach', 'more water would not reach its roots.'),
    ...short('salt', 'salt holds it back, though it is given its full use and a share for leaching.'),
    ...short('air', 'its roots lack air.'),
    ...describeWorstDay(scheduled),
    ...(until > fromHours && until < endHours
      ? [
          `After ${dayName(scenario, until - 1e-6)} the crop lives on the soil's store. In the last week it gets ${percent(weeks[weeks.length - 1].demandMet)} of its demand.`,
        ]
      : []),
    ...(mm.irrigation > 0 && mm.belowRoots > MUCH_LOST * (mm.irrigation + mm.rain)
      ? [`${show(mm.belowRoots, UNITS[units].depth)} of water pass below the roots.`]
      : []),
    ...(pulses
      ? [`Splitting each run into ${pulses} evenly spaced pulses would meet the same demand with a tenth less water.`]
      : []),
    ...((fromHours > 0 || weeks.length <= COMING_WEEKS) && until >= endHours && drawn > 0.1 * mm.demand
      ? [
          `The plan draws ${show(drawn, UNITS[units].depth)} from the root zone's store, so the next must start from a drier soil. Once that is spent, weather like this takes ${runTime(sensor.hours)} every ${writing('metric').time(every)}.`,
        ]
      : []),
    ...describeCatalogueSoil(scenario),
  ];
}

function describeSensorPlace(scenario: Scenario, x: number, depth: number, units: Units): string {
  const size = (cm: number): string => showDigits(cm, UNITS[units].length, 2);
  const lateral = lateralsOf(scenario).at(-1) ?? 0;
  const line = lateral > 0 ? 'an outermost lateral' : 'the lateral';
  const from = { axisymmetric: 'the dripper', planar: line, row: lateral > 0 ? `a dripper on ${line}` : 'a dripper' }[
    scenario.geometry
  ];
  if (x === lateral)
    return `${size(depth)} deep, straight ${scenario.emitters[0].depth > depth ? 'above' : 'below'} ${from}`;
  const side = lateral > 0 ? `, towards the bed's ${x < lateral ? 'middle' : 'edge'}` : '';
  return `${size(depth)} deep and ${size(Math.abs(x - lateral))} to the side of ${from}${side}`;
}

export function sensorSetting({ scenario, answer: { sensor } }: Scheduled, units: Units): string {
  const { xCm, depthCm, headCm, waterContent, hours } = sensor;
  const threshold = `${showDigits(-headCm, UNITS[units].tension, 2)} of suction, or a water content of ${fixed(100 * waterContent, 1)} %`;
  const kind =
    -headCm > TENSIOMETER
      ? ' That is too dry for a tensiometer.'
      : -headCm < GRANULAR_MATRIX
        ? ' That is too wet for a granular matrix sensor, such as a Watermark: measure the water content.'
        : '';
  return `Set it ${describeSensorPlace(scenario, xCm, depthCm, units)}, and run for ${runTime(hours)} whenever the soil there dries to ${threshold}.${kind}`;
}

export function describeSensor(scheduled: Scheduled, units: Units): string {
  const { scenario, answer } = scheduled;
  const { holds, demandMet, leastDemandMet, mm, mostMm, daysShort, lastShortHours } = answer.sensor;
  const { depth, length } = UNITS[units];
  const caveats = [
    holds &&
      lastShortHours !== null &&
      `It would have left the crop dry on ${daysShort === 1 ? '' : `${daysShort} days, up to `}${dayName(scenario, lastShortHours - 1e-6)}. Water by the clock until the roots have reached it and the bulb has filled.`,
    (hasDeficit(scheduled) || (scenario.scheduling?.until ?? Infinity) < answer.endHours) &&
      'It is set for the week of highest demand. It does not apply a deficit by stage or a last day of watering: do those yourself.',
    scenario.salinity?.tolerance && 'It does not sense salt.',
  ].filter(Boolean);
  return (
    `${holds ? 'Or let a sensor decide.' : 'No sensor was found that keeps this crop watered; this one comes nearest.'} ${sensorSetting(scheduled, units)}\n` +
    `With this sensor in use from the start, these days would take ${show(mm, depth)} and meet ${percent(demandMet)} of the demand. ` +
    `If it is ${showDigits(MISPLACEMENT, length, 1)} out of place, they take up to ${show(mostMm, depth)} and meet at least ${percent(leastDemandMet)}.` +
    caveats.map((caveat) => `\n${caveat}`).join('')
  );
}

export function scheduleTable(scheduled: Scheduled, units: Units): string {
  const { scenario, answer } = scheduled;
  const { waterings, weeks, hydraulics } = answer;
  const isListed = waterings.length > 0 && waterings.length <= MOST_LISTED;
  const rising = weeks.some(({ mm }) => mm.belowRoots < -0.05)
    ? '\nWhere "Below roots" is negative, water rose to them.'
    : '';
  const sections = [
    `${plainText(scenario.name)}\n${describeScenario(scenario, units)}`.trimStart(),
    [scheduleVerdict(scheduled, units), ...scheduleNotes(scheduled, units)].join('\n'),
    ...(isListed ? [textTable(wateringColumns(scenario, waterings, units), waterings)] : []),
    ...(weeks.length > 1 || waterings.length > MOST_LISTED
      ? [textTable(weekColumns(scheduled, units), weeks) + rising]
      : []),
    describeSensor(scheduled, units),
    scenario.lateral && hydraulics
      ? `${describeHydraulics(scenario.lateral, hydraulics, units)}\nRun times serve the weakest quarter of the drippers, and the demand met is that of their plants. The drip's depths are means along the lateral.`
      : 'Run times are for drippers that all give their nominal discharge. Give a lateral to allow for the weaker ones.',
  ];
  return `${sections.join('\n\n')}\n`;
}
