import { expect, test } from 'vitest';
import { parseAxes } from '../../../src/studies/sweep/values';
import { heatMap } from '../../../src/report/sweep/heat-map';
import { sweepChart } from '../../../src/report/sweep/chart';
import { parseScenario } from '../../../src/scenario/parse';
import { SCENARIO } from '../../cli/command';

function chart(...vary) {
  const read = [];
  const svg = sweepChart({ base: parseScenario(SCENARIO), axes: parseAxes(vary) }, (index) => {
    read.push(index);
    return { snapshots: [{ hours: 2, front: { radiusCm: 100 + index, bottomCm: 1 }, water: { unit: 'L' } }] } as never;
  });
  return { svg, read };
}

test('with three keys the map shows two, and says what the third is held at', () => {
  const { svg, read } = chart('a=1,2', 'b=1,2,3', 'soil=sand,loam');
  expect(read).toEqual([0, 2, 4, 6, 8, 10]);
  expect(svg).toContain('with soil = sand');
  expect(svg).toContain('>110<');
});

test('the chart of a long sweep reads only a few of its runs, the two ends among them', () => {
  const { read } = chart('a=1..50000 step 1');
  expect([read.length, read[0], read.at(-1)]).toEqual([200, 0, 49999]);
});

test("a heat map keeps users' words as text, and copes with equal and missing values", () => {
  const words = {
    title: '<b>',
    subtitle: '<b>',
    xLabel: '<b>',
    yLabel: '<b>',
    valueLabel: '<b>',
    xs: ['<b>', 'x'],
    ys: ['<b>'],
  };
  const svg = heatMap({ ...words, values: [[0, null]] });
  expect(svg).not.toMatch(/<b>|NaN/);
  expect(svg).toContain('>failed<');
});
