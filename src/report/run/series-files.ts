import type { ProbeSeries, Series } from '../../measures/series';
import type { Scenario } from '../../scenario/scenario';
import { isoTime } from '../../table/calendar';
import { DAY } from '../../units/constants';
import type { LineChart } from '../draw/line-chart';
import { page, titleBlocks, type Block } from '../draw/page';
import { timeChart } from '../draw/time-chart';
import { csvLine } from '../formats/csv';
import { axisOf, describePlace } from '../sensors/words';
import { describeScenario } from '../text/describe';
import { plainText } from '../text/numbers';
import { showRange, UNITS, type Units } from '../text/units';

const [WIDTH, HEIGHT] = [820, 240];
/** As many as there are colours. */
const MOST_LINES = 7;

type Line = readonly [label: string, values: readonly number[]];

/** A row for each time. Probes and solutes are numbered, as in a sweep's table. */
export function* seriesCsv({ hours, probes, layers }: Series, { firstDay }: Scenario): Generator<string> {
  const columns: Line[] = [
    ...probes.flatMap(({ waterContent, headCm, solutes = [], soilWaterDsPerM, eceDsPerM }, index) => {
      const probe = `probe${index + 1}`;
      return [
        [`${probe}WaterContent`, waterContent],
        [`${probe}HeadCm`, headCm],
        ...solutes.map(({ mgPerLitre }, solute): Line => [
          `solute${solute + 1}Probe${index + 1}MgPerLitre`,
          mgPerLitre,
        ]),
        ...(soilWaterDsPerM ? [[`${probe}SoilWaterDsPerM`, soilWaterDsPerM] as const] : []),
        ...(eceDsPerM ? [[`${probe}EceDsPerM`, eceDsPerM] as const] : []),
      ] satisfies Line[];
    }),
    ...layers.map(({ topCm, bottomCm, waterContent }): Line => [`waterContent${topCm}To${bottomCm}Cm`, waterContent]),
  ];
  yield csvLine(['hours', ...(firstDay === undefined ? [] : ['date']), ...columns.map(([heading]) => heading)]);
  const rows = hours.map((time, row) => {
    const date = firstDay === undefined ? [] : [isoTime(DAY * firstDay + time)];
    return `${[time, ...date, ...columns.map(([, values]) => Number(values[row].toPrecision(6)))].join()}\n`;
  });
  yield rows.join('');
}

/** A chart for each thing that the probes read, and one for the layers, as an SVG document. */
export function seriesPicture({ hours, probes, layers }: Series, scenario: Scenario, units: Units): string {
  const { firstDay, solutes = [], salinity } = scenario;
  const chart = (
    title: string,
    y: LineChart['y'],
    lines: readonly Line[],
    drawn = (value: number) => value,
  ): Block[] => {
    const series = lines.slice(0, MOST_LINES).map(([label, values]) => ({
      label,
      points: values.map((value, row) => [hours[row], drawn(value)] as const),
    }));
    const which = lines.length > MOST_LINES ? ` (the first ${MOST_LINES} of ${lines.length})` : '';
    return lines.length === 0
      ? []
      : [timeChart({ title: title + which, y, series, end: hours[hours.length - 1], firstDay }, WIDTH, HEIGHT)];
  };
  const ofProbes = (of: (probe: ProbeSeries) => readonly number[] | undefined): Line[] =>
    probes.map((probe, index) => [`${index + 1}: ${describePlace(probe, units)}`, of(probe) ?? []]);
  const [content, suction] = [axisOf('waterContent', units), axisOf('head', units)];
  return page(WIDTH, scenario.name, [
    ...titleBlocks(scenario.name, describeScenario(scenario, units), WIDTH),
    ...chart(
      'Water content at the probes',
      content.y,
      ofProbes(({ waterContent }) => waterContent),
    ),
    ...chart(
      'Suction at the probes',
      suction.y,
      ofProbes(({ headCm }) => headCm),
      suction.drawn,
    ),
    ...solutes.flatMap(({ name }, index) =>
      chart(
        `${plainText(name)} in the soil water`,
        { title: 'mg/L', include: [0] },
        ofProbes((probe) => probe.solutes?.[index].mgPerLitre),
      ),
    ),
    ...(salinity
      ? chart(
          'Salinity at the probes',
          { title: 'ECe (dS/m)', include: [0] },
          ofProbes(({ eceDsPerM }) => eceDsPerM),
        )
      : []),
    ...chart(
      'Mean water content between two depths, over the whole width',
      content.y,
      layers.map(({ topCm, bottomCm, waterContent }) => [
        showRange(topCm, bottomCm, UNITS[units].length),
        waterContent,
      ]),
    ),
  ]);
}
