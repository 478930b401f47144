import { expect, test } from 'vitest';
import { scenarioFromSource } from '../../src/scenario/parse';
import { parseQuantity } from '../../src/units/quantity';
import { source } from '../support/run';

const read = (changes: object) => scenarioFromSource(source(changes));
const during = (start: string, more = {}) => ({ start, duration: '2 h', concentration: '1 g/L', ...more });

test.each([
  ['200 mg/L', 'concentration', 2e-4],
  ['200 MG/l', 'concentration', 2e-4],
  ['200 ppm', 'concentration', 2e-4],
  ['0.2 kg/m3', 'concentration', 2e-4],
  ['50 µg/L', 'concentration', 5e-8],
  ['1.4 Mg/m3', 'density', 1.4],
  ['2 dS/m', 'conductivity', 2],
  ['2 dS m-1', 'conductivity', 2],
  ['2 mS/cm', 'conductivity', 2],
  ['2 mmhos/cm', 'conductivity', 2],
  ['2000 µS/cm', 'conductivity', 2],
  ['200 mS/m', 'conductivity', 2],
  ['0.2 S/m', 'conductivity', 2],
  ['1e-9 m2/s', 'diffusivity', 0.036],
  ['3 L/kg', 'sorption', 3],
  ['0.48 1/d', 'inverseTime', 0.02],
] as const)('%s is read as its %s', (text, kind, value) => expect(parseQuantity(text, kind)).toBe(value));

test('a nutrient brings its own sorption, which the file may replace', () => {
  const { solutes } = read({ solutes: [{ name: 'Potassium' }, { name: 'NH4', kd: '1 cm3/g' }, { name: 'bromide' }] });
  expect(solutes.map(({ kd }) => kd)).toEqual([28.7, 1, 0]);
  expect(solutes[2]).toMatchObject({ dispersivity: 5, transverseDispersivity: 0.5, decay: 0, uptake: 'passive' });
});

test.each([
  [{ solutes: [{ water: '5 mg/L' }] }, /solutes\.0\.name: is missing/],
  [{ solutes: [{ name: 'a', water: 5 }] }, /solutes\.0\.water: 5 has no unit.*"5 mg\/L"/],
  [{ solutes: [{ name: 'a', water: '-5 mg/L' }] }, /must not be negative/],
  [{ solutes: [{ name: 'a', water: '2 dS/m' }] }, /is an electrical conductivity; expected a concentration/],
  [{ solutes: [{ name: 'a', water: '1 kg/L' }] }, /limit of 360 g\/L/],
  [{ solutes: [{ name: 'a', decay: '1 1/d', halfLife: '2 d' }] }, /halfLife: says the same as decay/],
  [{ solutes: [{ name: 'a', uptake: 'active' }] }, /"passive" or "none"/],
  [{ solutes: [{ name: 'a' }, { name: 'A' }] }, /solutes\.1\.name: "A" is given twice/],
  [{ solutes: [...'abcde'].map((name) => ({ name })) }, /has 5 solutes; the limit is 4/],
  [{ solutes: [{ name: 'a', injections: [during('0 h'), during('1 h')] }] }, /injections: two overlap at 1 h/],
  [{ solutes: [{ name: 'a', injections: [during('0 h', { every: '1 d' })] }] }, /how many injections/],
  [{ salinity: { water: '1200 mg/L' } }, /salinity\.water: .*such as 2 dS\/m/],
  [{ salinity: {} }, /salinity\.water: is missing/],
  [{ crop: { name: 'olive', rootDepth: '50 cm', saltThreshold: '4 dS/m' } }, /crop\.saltSlope: is missing/],
  [{ crop: { name: 'tomato', saltSlope: 0.099 } }, /"9\.9 %" or "0\.099 %"/],
])('%j is refused', (changes, message) => expect(() => read(changes)).toThrow(message));

test.each([
  [{ name: 'a', injections: [during('10 h')] }, /no emitter runs during the injection at 10 h/],
  [{ name: 'a' }, /none in the soil or the water/],
  [{ name: 'potasium', water: '5 mg/L' }, /no ready values.*potassium/],
])('%j gets a warning', (solute, warning) => expect(read({ solutes: [solute] }).warnings.join()).toMatch(warning));

const SEASON = {
  crop: { name: 'tomato', planted: '2024-04-15' },
  weather: { et: '5 mm/d' },
  report: { times: ['90 d'] },
};
const withWells = (injections: object[], more: object = SEASON) =>
  read({ ...more, salinity: { water: '0.5 dS/m', injections } });
const well = (start: string, more = {}) => ({ start, concentration: '3 dS/m', ...more });

test('another water starts on a date, and lasts until the next one or the end', () => {
  const { salinity, warnings } = withWells([well('60 d'), well('2024-05-15', { concentration: '2000 uS/cm' })]);
  const [first, second] = salinity.injections;
  expect(first).toEqual({ start: 30 * 24, end: 60 * 24, concentration: 2 * 640e-6 });
  expect(second.start).toBe(60 * 24);
  expect(second.end).toBeGreaterThan(90 * 24);
  expect(warnings).toEqual([]);
});

test.each([
  [[well('2024-04-01')], SEASON, /injections\.0\.start: must lie within 5 years after the run starts, on 2024-04-15/],
  [[well('2024-05-01')], {}, /injections\.0\.start: is a date, but the run has none/],
  [[well('5 d', { every: '7 d', times: 3 })], SEASON, /injections\.0\.duration: is missing/],
  [[well('5 d'), well('5 d')], SEASON, /two overlap at 120 h/],
  [[well('5 d', { concentration: '900 mg/L' })], SEASON, /concentration: .*expected an electrical conductivity/],
])('other waters %j are refused with their cause', (injections, more, message) =>
  expect(() => withWells(injections, more)).toThrow(message),
);

test('a water that comes too late gets a warning, and the time before the first needs a water too', () => {
  expect(withWells([well('2025-05-15')]).warnings.join()).toMatch(/395 d into a run of 90 d/);
  expect(() => read({ salinity: { initial: '1 dS/m', injections: [well('2 h')] } })).toThrow(
    /salinity\.water: is missing/,
  );
});

const decaying = (name: string, becomes: string) => ({ name, becomes, water: '5 mg/L', halfLife: '2 d' });

test('a solute becomes another by its name or formula, and that one needs no supply of its own', () => {
  const { solutes, warnings } = read({
    solutes: [{ name: 'Nitrate' }, decaying('urea', 'NH4'), decaying('ammonium', 'nitrate')],
  });
  expect(solutes.map(({ becomes }) => becomes)).toEqual([undefined, 2, 0]);
  expect(warnings).toEqual([]);
});

test.each([
  [[decaying('ammonium', 'nitrate')], /0\.becomes: "nitrate" is not one of the solutes.*\{ name: nitrate \}/],
  [[decaying('ammonium', 'nitrat'), { name: 'nitrate' }], /Did you mean "?nitrate/],
  [[decaying('a', 'a')], /0\.becomes: makes a circle: a → a/],
  [[decaying('a', 'b'), decaying('b', 'c'), decaying('c', 'b')], /1\.becomes: makes a circle: b → c → b/],
])('the chain %j is refused with its cause', (solutes, message) => expect(() => read({ solutes })).toThrow(message));

test('a solute that does not decay becomes nothing, with a warning', () => {
  const { warnings } = read({
    solutes: [{ name: 'ammonium', water: '5 mg/L', becomes: 'nitrate' }, { name: 'nitrate' }],
  });
  expect(warnings.join()).toMatch(/becomes: has no effect, since ammonium does not decay/);
});
