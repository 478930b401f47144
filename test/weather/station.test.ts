import { expect, test, vi } from 'vitest';
import { briefOf } from '../../src/studies/design/design';
import { runSweep } from '../../src/studies/sweep/sweep';
import { parseAxes } from '../../src/studies/sweep/values';
import { parseScenario } from '../../src/scenario/parse';
import type { Scenario } from '../../src/scenario/scenario';
import { localRunner } from '../../src/simulation/batch/local-runner';

const BARE = `
soil: loam
initial: { head: -100 cm }
domain: { width: 10 cm, depth: 40 cm, cell: 2 cm }
report: { times: [2 d] }
weather: { file: station.csv }`;
const CROP = ['roots={ crop: maize, depth: 30 cm }', 'weather.cropCoefficient=0.75'];
const CLEAN = 'Date,ETo (mm),Rain (mm)\n2024-02-01,4,0\n2024-02-02,2,12\n2024-02-03,6,0\n';

const read = (table: string, ...set: string[]) => parseScenario(BARE, { set, readFile: () => table });
/** Rain, evaporation and transpiration in mm/d. */
const rates = ({ weather }: Scenario) =>
  weather?.map(({ rain, evaporation, transpiration }) =>
    [rain, evaporation, transpiration].map((rate) => +(240 * rate).toFixed(6)),
  );

test('without roots all of the ET goes to the surface', () => {
  expect(rates(read(CLEAN))).toEqual([
    [0, 4, 0],
    [12, 2, 0],
  ]);
  expect(read(CLEAN).warnings).toEqual([]);
});

test('the crop coefficient gives the roots their share from the start date, and the surface the rest', () => {
  expect(rates(read(CLEAN, ...CROP, 'weather.start=2024-02-02'))).toEqual([
    [12, 0.5, 1.5],
    [0, 1.5, 4.5],
  ]);
  expect(rates(read(CLEAN, ...CROP, 'weather.cropCoefficient=1.2'))?.[0]).toEqual([0, 0, 4.8]);
});

test.each([
  'Day\tMonth\tYear\tPrcp(mm)\tEt0(mm)\n1\t2\t2024\t0\t4\n2\t2\t2024\t12\t2',
  '****\nDaily weather data:\nYear-DOY Tdew  Rain ETref\n2024-032  NaN  0.00  4.00\n2024-033  NaN 12.00  2.00',
  'Stn,Date,Jul,ETo (mm),qc,Precip (mm),qc\n6,2/1/2024,32,4,,0,\n6,2/2/2024,33,2,Y,12,\n6,2/3/2024,34,--,M,0,',
  'DATUM;ET0;NIEDERSCHLAG\n;cm;mm\n02.02.2024;0,2;12\n01.02.2024;0,4;0',
  'year,doy,eto_mm,rain_cm\n2024,32,4,T\n2024,33,2,1.2',
])('the station file %j reads like a clean one', (table) => {
  expect(rates(read(table, 'weather.start=2024-02-01'))).toEqual([
    [0, 4, 0],
    [12, 2, 0],
  ]);
});

test('inches, the choice of grass, the lack of rain and a negative ET are each said', () => {
  const table = 'YEAR,MONTH,DAY,ETRS,ETOS\n2015,06,01,0.31,0.25\n2015,06,02,0.01,-0.01\n2015,06,03,NO RECORD,NO RECORD';
  expect(rates(read(table))).toEqual([
    [0, 6.35, 0],
    [0, 0, 0],
  ]);
  expect(read(table).warnings.join()).toMatch(/"ETOS" \(grass\).*no rain falls.*inches.*zero on 2015-06-02/);
  expect(rates(read(table, 'weather.unit=cm', 'weather.etColumn=etrs'))?.[0]).toEqual([0, 3.1, 0]);
});

test('dates that do not show their order need the key that settles it', () => {
  const table = 'Date,ETo (mm)\n01/02/2024,4';
  expect(() => read(table, 'report.times=[1 d]')).toThrow(/column "Date".*ambiguous.*dateOrder/);
  const set = ['report.times=[1 d]', 'weather.dateOrder=month first', 'weather.start=2024-01-02'];
  expect(rates(read(table, ...set))).toEqual([[0, 4, 0]]);
});

test.each([
  [CLEAN.replace('2024-02-02,2,12\n', ''), /no row for 2024-02-02/],
  [CLEAN.replace('2,12', '2,-999'), /no value of "Rain" for 2024-02-02 \(line 3\)/],
  [CLEAN.slice(0, CLEAN.indexOf('2024-02-02')), /to 2024-02-01, but the run needs 2024-02-01 to 2024-02-02/],
  [CLEAN.replace('02-03', '02-02'), /line 4: 2024-02-02 is also on line 3/],
  [CLEAN.replace('ETo (mm)', 'ETo (in)'), /101.6 mm in a day/],
  [CLEAN.replace('ETo', 'Wind'), /weather.etColumn/],
])('the fault in %j stops the run', (table, message) => {
  expect(() => read(table)).toThrow(message);
});

test.each([
  [['report.times=9 d'], 'set report.times to 3 d', ['report.times=3 d']],
  [['weather.start=2024-02-03'], 'set report.times to 1 d', ['weather.start=2024-02-03', 'report.times=1 d']],
  [['weather.start=2024-01-01'], 'a date from 2024-02-01 to 2024-02-02', ['weather.start=2024-02-02']],
  [
    ['crop={ name: tomato, planted: 2024-01-01 }', 'report=null'],
    'Set weather.start to 2024-02-01, and report.times to 3 d or less',
    ['crop={ name: tomato, planted: 2024-01-01 }', 'weather.start=2024-02-01', 'report.times=3 d'],
  ],
])('a run that outlasts its file (%j) is told all that it must change, and that works', (set, advice, followed) => {
  expect(() => read(CLEAN, ...set)).toThrow(advice);
  expect(() => read(CLEAN, ...followed)).not.toThrow();
});

test('a date is not mistaken for a number with a unit', () => {
  expect(() => read(CLEAN, 'report.times=2024-02-03')).toThrow(/"2024-02-03" is a date.*such as 7 d/);
});

test('records follow one another, and must last as long as the run', () => {
  const records = 'weather={ records: [{ until: 6 h, rain: 2 mm/h }, { until: 3 d, evaporation: 2.4 mm/d }] }';
  expect(read('', records).weather).toEqual([
    { start: 0, end: 6, rain: 0.2, evaporation: 0, transpiration: 0 },
    { start: 6, end: 48, rain: 0, evaporation: 0.01, transpiration: 0 },
  ]);
  expect(() => read('', records, 'report.times=[4 d]')).toThrow('end at 3 d, but the run lasts 4 d');
  expect(() => read('', records, 'weather.records.1.until=5 h')).toThrow('later than the record before');
});

test('roots need a transpiration only without weather, and with it are told that it is unused', () => {
  expect(() => read(CLEAN, CROP[0], 'weather=null')).toThrow(/roots.transpiration: is missing/);
  expect(read(CLEAN, ...CROP, 'roots.transpiration=4 mm/d').warnings.join()).toMatch(/transpiration: is not used/);
});

test('without a way to open files, the message says how to give one', () => {
  expect(() => parseScenario(BARE)).toThrow(/Drop the file on the page.*readFile/);
});

test('a design refuses weather if it has no crop', () => {
  expect(() => briefOf({ ...read(CLEAN), design: {} as never })).toThrow(
    /weather: a design follows the weather only for a crop/,
  );
});

test('a sweep over start dates opens the file once, and each run has the demand of its own days', async () => {
  const readFile = vi.fn(() => CLEAN);
  const base = parseScenario(BARE, { set: CROP, readFile });
  const axes = parseAxes(['weather.start=2024-02-01,2024-02-02']);
  const demands: number[] = [];
  for await (const { snapshots } of runSweep({ base, axes }, await localRunner('cpu'))) {
    demands.push(snapshots[0].transpiration?.potential ?? NaN);
  }
  const litresPerMm = Math.PI * 0.1 ** 2;
  expect(demands.map((litres) => litres / litresPerMm)).toEqual([expect.closeTo(4.5), expect.closeTo(6)]);
  expect(readFile).toHaveBeenCalledTimes(1);
});

test.each(['45.72', '45.72 N', `"45°43'N"`])("a latitude of %s gives FAO-56's 5.0 mm for Lyon in July", (latitude) => {
  const table = 'Date,Tmax (C),Tmin (C)\n2023-07-15,26.6,14.8\n2023-07-16,26.6,14.8';
  expect(() => read(table)).toThrow(/weather.latitude: station.csv gives no latitude/);
  expect(rates(read(table, `weather.latitude=${latitude}`))?.[0]).toEqual([0, expect.closeTo(5, 1), 0]);
});

test.each([
  'weather.latitude=121.5',
  'weather.latitude=36.3 W',
  'weather.latitude=36 18',
  'weather.elevation=85',
  'weather.fillGaps=1 y',
])('%s is refused', (set) => {
  expect(() => read(CLEAN, set)).toThrow(`${set}: weather.`);
});

test('the rain may come from a second file, and the run starts when both have begun', () => {
  const gauge = 'Date,Rain (mm)\n2024-02-02,7\n2024-02-03,0';
  const readFile = (path: string) => (path === 'gauge.csv' ? gauge : CLEAN);
  expect(rates(parseScenario(BARE, { set: ['weather.rainFile=gauge.csv'], readFile }))).toEqual([
    [7, 2, 0],
    [0, 6, 0],
  ]);
});
