import { expect, test } from 'vitest';
import { readTyped, shownNumber } from '../../../src/app/controls/numbers';
import { inUnits, UNITS } from '../../../src/report/text/units';

const { length, discharge, rate } = UNITS.us;

test('a converted size is rounded as a label would be, and a typed one is not', () => {
  expect([shownNumber(20, length), shownNumber(1000, discharge)]).toEqual([7.9, 0.26]);
  expect(shownNumber(0.225 * discharge.size, discharge)).toBe(0.225);
});

test('a bare number is in the unit beside its field, and any other unit is converted', () => {
  expect(240 * readTyped('6', UNITS.metric.rate)).toBeCloseTo(6);
  expect(readTyped('0,25', rate) * 24).toBeCloseTo(0.635);
  expect(readTyped('1.5 ft', UNITS.metric.length)).toBeCloseTo(45.72);
  expect(readTyped('2 L/h', discharge)).toBeCloseTo(2000);
  expect(() => readTyped('2 kg', length)).toThrow(/"2 kg" cannot be read here/);
});

test('messages follow the units, but not in what they quote or in units that only look alike', () => {
  expect(inUnits('25.4 mm of rain at 254 cm. Write "20 cm"; alpha 0.07 1/cm, wind 9 m/s', 'us')).toBe(
    '1 in of rain at 100 in. Write "20 cm"; alpha 0.07 1/cm, wind 9 m/s',
  );
});

test('fractions, and hours with minutes, are read as they are written', () => {
  expect(['1/2', '1 1/2', '1½', '5/8 in'].map((text) => readTyped(text, length) / 2.54)).toEqual(
    [0.5, 1.5, 1.5, 0.625].map((inches) => expect.closeTo(inches)),
  );
  expect(['1:30', '2h30', '6 h 15 min'].map((text) => readTyped(text, { name: 'h', size: 1 }))).toEqual([
    1.5, 2.5, 6.25,
  ]);
  expect(() => readTyped('1:30', length)).toThrow('cannot be read here');
});
