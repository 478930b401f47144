import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type LoggerSettings, readLogger } from '../../src/loggers/readings';
import { isoTime } from '../../src/table/calendar';
import { workbook } from '../table/workbooks';

const KPA = 10.19716;
const ISMN = 'DEMO_DEMO_Hillside_sm_0.200000_0.200000_Probe-X_20220603_20220604.stm';

const sample = (name: string, settings?: LoggerSettings) =>
  readLogger(readFileSync(`test/loggers/files/${name}`), name, settings);
const read = (text: string, settings?: LoggerSettings) => readLogger(text, 'logger.csv', settings);
const clocks = (hours: readonly number[]) => hours.map((time) => isoTime(time).slice(5));
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 3));

test("ZENTRA's ports give a potential and a water content, and its barometer gives neither", () => {
  const { sensors, notes } = sample('zentra-utility.csv');
  expect(sensors).toMatchObject([
    {
      name: 'Port 1 Matric Potential',
      measures: 'head',
      values: near([-11.2, -48.6, -31.5, -17.9].map((kPa) => KPA * kPa)),
    },
    { name: 'Port 2 Water Content', measures: 'waterContent', values: [0.184, 0.226, 0.271] },
  ]);
  expect(clocks(sensors[0].hours)).toEqual(['06-03 22:00', '06-03 23:00', '06-04 00:00', '06-04 01:00']);
  expect(notes.join()).toMatch(/month first.*not yet buried/);
  expect(sample('zentra-utility.csv', { sensors: [{ name: 'port 2' }] }).sensors[0].values).toEqual(sensors[1].values);
});

test("of ZENTRA's workbook, the processed sheet is read and not the raw one", () => {
  const sheet = (value: number) => [
    ['z6-00000', 'Port1'],
    ['Records: 1', 'TEROS 12'],
    ['Timestamps', ' m3/m3 Water Content'],
    [44715.75, value],
  ];
  const bytes = workbook({ 'Raw Data Configuration 1': sheet(2400), 'Processed Data Configuration 1': sheet(0.25) });
  const [{ name, hours, values }] = readLogger(bytes, 'z6.xlsx').sensors;
  expect([name, clocks(hours), values]).toEqual(['Port 1 Water Content', ['06-03 18:00'], [0.25]]);
});

test("TOA5's zeros before burial and its NAN are no readings", () => {
  const { sensors } = sample('campbell-toa5.dat');
  expect(sensors).toMatchObject([
    { name: 'VWC_1_Avg', values: [0.1912, 0.2268, 0.2741] },
    { name: 'VWC_2_Avg', values: [0.2433, 0.2441] },
  ]);
  expect(clocks(sensors[1].hours)).toEqual(['06-03 23:45', '06-04 00:15']);
});

test("TOA5's daily mean is of the day before its stamp", () => {
  const head = '"TOA5","Bed"\n"TIMESTAMP","VWC_Avg"\n"TS","m^3/m^3"\n"","Avg"\n';
  const [sensor] = read(`${head}"2022-06-03 00:00:00",0.21\n"2022-06-04 00:00:00",0.22`).sensors;
  expect([clocks(sensor.hours), sensor.meanOver]).toEqual([['06-03 00:00', '06-04 00:00'], 24]);
});

test("IrriMAX's brackets hold depths, its values are per cent, and -1 is none", () => {
  expect(sample('sentek-irrimax.csv').sensors).toMatchObject([
    { name: 'A1(5)', place: { depth: 5 }, values: near([0.1482, 0.194, 0.2577, 0.2704]) },
    { name: 'A2(15)', place: { depth: 15 }, values: near([0.2411, 0.2412, 0.256]) },
  ]);
  expect(sample('sentek-irrimax.csv', { sensors: [{ name: 'A2' }] }).sensors[0].place).toEqual({ depth: 15 });
});

test.each([ISMN, 'ismn-ceop.stm'])("ISMN's depths are in metres, and a dubious reading is noted: %s", (name) => {
  const { sensors, notes } = sample(name);
  expect(sensors).toMatchObject([{ place: { depth: 20 }, values: [0.187, 0.186, 0.2525, 0.249] }]);
  expect(clocks(sensors[0].hours)).toEqual(['06-03 22:00', '06-03 23:00', '06-04 01:00', '06-04 02:00']);
  expect(notes.join()).toContain('dubious');
});

test.each(['zentra-utility.csv', 'sentek-irrimax.csv'])(
  '%s reads alike with its columns reversed and spaced',
  (name) => {
    const lines = readFileSync(`test/loggers/files/${name}`, 'utf8').trim().split('\n');
    const { sensors } = read(lines.map((line) => line.split(',').reverse().join(' , ')).join('\n'));
    expect(sensors.toReversed()).toEqual(sample(name).sensors);
  },
);

test("TOMST's counts, and ISMN's temperatures, are refused", () => {
  expect(() => sample('data_90000001_0.csv')).toThrow(/TOMST.*raw counts.*calibration/);
  expect(() => readLogger(readFileSync(`test/loggers/files/${ISMN}`), ISMN.replace('_sm_', '_ts_'))).toThrow(/"ts"/);
});

test.each([
  'time (h),x (cm),depth (cm),VWC\n12,10,20,0.3\n12,25,20,0.1\n24,10,20,0.2',
  'time (d);x (mm);depth_m;theta (%)\n1;100;0,2;20\n0,5;100;0,2;30\n0,5;-250;0,2;10',
  'hours,sensor,x_cm,z_cm,variable,value,unit\n12,a,10,-20,water content,30,%\n12,a,10,-20,temperature,18,C\n12,b,25,-20,water content,10,%\n24,a,10,-20,water content,20,%',
])('a long table places its own sensors: %j', (text) => {
  expect(read(text).sensors).toMatchObject([
    { place: { x: 10, depth: 20 }, hours: [12, 24], values: [0.3, 0.2] },
    { place: { x: 25, depth: 20 }, hours: [12], values: [0.1] },
  ]);
});

test.each([
  ['tension (cbar)', 30, -30 * KPA],
  ['psi_kPa', -30, -30 * KPA],
  ['head_cm', -300, -300],
  ['suction (pF)', 2, -100],
  ['VWC_20cm', 25, 0.25],
  ['moisture (vol %)', 25, 0.25],
])('%s of %d is read as %d', (heading, value, expected) => {
  expect(read(`time (h),${heading}\n1,${value}`).sensors[0].values).toEqual(near([expected]));
});

test("a date without a time stands for its day's mean", () => {
  const [sensor] = read('date,VWC\n2024-06-01,0.2').sensors;
  expect([clocks(sensor.hours), sensor.meanOver]).toEqual([['06-02 00:00'], 24]);
});

test.each([
  ['moisture', 1840, /raw counts/],
  ['moisture (mV)', 0.8, /raw counts/],
  ['moisture_raw', 45, /raw counts/],
  ['s1', 45, /has no unit/],
  ['potential', -45, /no unit of pressure/],
  ['potential_20cm', -45, /no unit of pressure/],
  ['VWC (m3/m3)', 25, /more than any soil holds/],
  ['T (°C)', 25, /no water content and no head/],
])('%s of %d is refused', (heading, value, message) => {
  const name = heading.replace(/ \(.*/, '');
  expect(() => read(`time (h),${heading}\n1,${value}`, { sensors: [{ name }] })).toThrow(message);
});

test('a unit that the scenario gives settles an unnamed column, and a wrong name lists the right ones', () => {
  const text = 'timestamp,z20_x0\n1630450800,-48.9';
  expect(read(text, { sensors: [{ name: 'z20_x0' }], unit: 'kPa' }).sensors[0].values).toEqual(near([-48.9 * KPA]));
  expect(() => read(text, { sensors: [{ name: 'z30' }] })).toThrow(/no sensor "z30". It has "z20_x0"/);
});

test('more than a hundred sensors are refused', () => {
  const names = Array.from({ length: 101 }, (_, index) => `VWC ${index}`);
  expect(() => read(`time (h),${names.join()}\n1,${names.map(() => 0.2).join()}`)).toThrow(/the limit is 100/);
});
