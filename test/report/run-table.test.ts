import { expect, test } from 'vitest';
import { runTable } from '../../src/report/run-table';
import { roundBulb } from './round-bulb';

test('the table gives full widths, the water budget and the probes', () => {
  const table = runTable(roundBulb({ centre: 0 }));
  expect(table).toMatch(/4 h +40\.0 +0\.0 +20\.0 +8\.0\n/);
  expect(table).toMatch(/4 h +8\.000 +6\.000 +2\.000 +0\.0000\n/);
  expect(table).toMatch(/4 h +10\.0 +20\.0 +0\.250 +-42\.5\n/);
});

test('a time before any watering has dashes, not zeros', () => {
  const table = runTable(roundBulb({ times: [0] }));
  expect(table).toMatch(/0 h +- +- +- +-\n/);
  expect(table).not.toContain('NaN');
});

test('a lateral is described per metre', () => {
  const scenario = { geometry: 'planar', emitters: [{ depth: 15, discharge: 40 }] };
  expect(runTable(roundBulb({ scenario }))).toContain('Lateral, 4 L/h/m at 15 cm');
});
