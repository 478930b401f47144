import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvLine } from '../../../src/report/formats/csv';
import { stampFile } from '../../../src/report/formats/stamp-file';

test('a long scenario is spread over cells that Excel can hold, and joins up again', () => {
  const scenario = { heads: Array.from({ length: 12_000 }, (_, index) => `-${index} cm`) };
  const text = [...stampFile('a.csv', ['a,b\n1,', '2\n3,4\n'], { dripfront: '1.2.3', scenario })].join('');
  const [head, first, second] = Papa.parse(text.trimEnd()).data;
  expect(head.slice(0, 5)).toEqual(['a', 'b', 'dripfront', 'scenario', 'scenario_2']);
  expect(Math.max(...first.map((cell) => cell.length))).toBeLessThanOrEqual(32_767);
  expect(JSON.parse(first.slice(3).join(''))).toEqual(scenario);
  expect(second).toEqual(['3', '4', ...head.slice(2).fill('')]);
});

test('later columns follow the stamp, in every row', () => {
  const lines = [csvLine(['a'], ['b', 'c']), csvLine(['x,\u001f'], [2, null]), csvLine([3], [null, '=4'])];
  expect([...stampFile('a.csv', lines, { dripfront: '1.2.3' })].join('')).toBe(
    'a,dripfront,b,c\n"x, ",1.2.3,2,\n3,,,"\'=4"\n',
  );
});

test('a scenario too long for one cell moves no other column', () => {
  const [scenario, settings] = [{ name: 'a'.repeat(70_000) }, { seed: 3 }];
  const lines = [csvLine(['a'], ['later']), csvLine([1], [2]), csvLine([3], [4])];
  const text = [...stampFile('a.csv', lines, { dripfront: '1.2.3', scenario, settings })].join('');
  const [head, first, second] = Papa.parse(text.trimEnd()).data;
  expect(head).toEqual(['a', 'dripfront', 'scenario', 'settings', 'later', 'scenario_2', 'scenario_3']);
  expect(first.slice(3, 5)).toEqual(['{"seed":3}', '2']);
  expect(JSON.parse(first[2] + first[5] + first[6])).toEqual(scenario);
  expect(second).toEqual(['3', '', '', '', '4', '', '']);
});

test('a file that cannot record its scenario is not written', () => {
  expect(() => stampFile('a.txt', '', { dripfront: '1.2.3' })).toThrow('a.txt');
});
