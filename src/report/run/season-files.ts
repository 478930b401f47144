import { cumsum } from 'd3-array';
import { demandMetIn, rootZoneGain, STRESSED_BELOW, type Season, type WaterDepths } from '../../measures/season';
import { SHORTFALL_CAUSES } from '../../measures/shortfall';
import type { Simulation } from '../../simulation/result';
import { chartBlock, type ChartPoint, type LineChart, type Series } from '../draw/line-chart';
import { page, paragraph, titleBlocks, type Block } from '../draw/page';
import { FONT_SIZE } from '../draw/svg';
import { csvLine } from '../formats/csv';
import { describeLosses } from '../text/below-roots';
import { describeScenario } from '../text/describe';
import { UNITS, type Units } from '../text/units';
import { mainCauses, seasonVerdict } from './season';

const WIDTH = 820;
const TERMS = ['irrigation', 'rain', 'demand', 'transpired', 'evaporated', 'drained', 'runoff', 'stored'] as const;
const BUDGET: readonly (readonly [of: (mm: WaterDepths) => number, label: string, colour: number, always?: true])[] = [
  [(mm) => mm.belowRoots, 'Passed below the roots', 1, true],
  [(mm) => mm.irrigation, 'Irrigation', 0],
  [(mm) => mm.rain, 'Rain', 5],
  [(mm) => mm.transpired, 'Transpired', 2],
  [(mm) => mm.evaporated, 'Evaporated', 4],
  [(mm) => mm.runoff, 'Run off', 3],
  [rootZoneGain, 'Stored in the root zone', 6, true],
];

const CAUSE_COLOURS = { drought: 4, waterlogging: 0, salt: 3 };

const metOn = (mm: WaterDepths): number => demandMetIn(mm) ?? NaN;

/** A row for each day: its own flows in mm, then in litres, and the shares of its demand that it lost. */
export function seasonCsv({ days, groundM2 }: Season, waterUnit: string): string {
  const head = ['day', 'hours', 'demandMet', 'stressed', ...TERMS.map((term) => `${term}Mm`), 'waterUnit', ...TERMS];
  const rounded = (value: number): number => Number(value.toFixed(4));
  const rows = days.map(({ hours, mm }, index) => [
    ...[index + 1, hours, rounded(metOn(mm)), Number(metOn(mm) < STRESSED_BELOW)],
    ...TERMS.map((term) => rounded(mm[term])),
    waterUnit,
    ...TERMS.map((term) => rounded(mm[term] * groundM2)),
  ]);
  const later = [
    [...SHORTFALL_CAUSES.map((cause) => `${cause}Shortfall`), 'belowRootsMm'],
    ...days.map(({ shortfall, mm }) =>
      [...SHORTFALL_CAUSES.map((cause) => shortfall[cause]), mm.belowRoots].map(rounded),
    ),
  ];
  return [head, ...rows].map((row, index) => csvLine(row, later[index])).join('');
}

/** The crop's water day by day, and the running totals, as an SVG document. */
export function seasonPicture({ scenario, result }: Simulation, season: Season, units: Units): string {
  const { name, size } = UNITS[units].depth;
  const { days, mm } = season;
  const ends = days.map(({ hours }) => hours / 24);
  // Each day is a level step, so that a part of a day, or a single one, shows too.
  const steps = (of: (day: Season['days'][number], length: number) => number): ChartPoint[] =>
    days.flatMap((day, index) => [index, ends[index]].map((at): ChartPoint => [at, of(day, ends[index] - index)]));
  const totals = BUDGET.filter(([of, , , always]) => always ?? Math.abs(of(mm)) >= 0.05).map(
    ([of, label, colour]): Series => {
      const running = cumsum(days, (day) => of(day.mm) / size);
      return { label, colour, points: [[0, 0], ...ends.map((end, index): ChartPoint => [end, running[index]])] };
    },
  );
  const chart = (title: string, y: LineChart['y'], series: readonly Series[], height: number): Block =>
    chartBlock({ title, x: { title: 'Days from the start', include: [0] }, y, series }, WIDTH, height);
  const limit = [0, ends[ends.length - 1]].map((at): ChartPoint => [at, 100 * STRESSED_BELOW]);
  return page(WIDTH, scenario.name, [
    ...titleBlocks(scenario.name, describeScenario(scenario, units), WIDTH),
    paragraph(describeLosses(scenario, result.snapshots[result.snapshots.length - 1], units), WIDTH, FONT_SIZE + 1, {}),
    paragraph(seasonVerdict(scenario, season, units), WIDTH, FONT_SIZE + 1, {}),
    chart('Where the water went', { title: `Since the start (${name})`, include: [0] }, totals, 280),
    chart(
      "The crop's water",
      { title: `${name}/d`, include: [0] },
      [
        { label: 'Transpired', colour: 2, points: steps((day, length) => day.mm.transpired / size / length) },
        { label: 'Demand', colour: 6, style: 'dashed', points: steps((day, length) => day.mm.demand / size / length) },
      ],
      230,
    ),
    chart(
      'Demand met',
      { title: '%', include: [0, 100] },
      [
        { label: 'Each day', colour: 2, points: steps((day) => 100 * metOn(day.mm)) },
        ...mainCauses(season.shortfall).map((cause) => ({
          label: `Lost to ${cause}`,
          colour: CAUSE_COLOURS[cause],
          points: steps(({ shortfall }) => 100 * shortfall[cause]),
        })),
        { label: 'Stress below this', colour: 1, style: 'dashed', points: limit },
      ],
      190,
    ),
  ]);
}
