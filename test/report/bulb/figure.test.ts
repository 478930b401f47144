import { expect, test } from 'vitest';
import { fitFigure } from '../../../src/report/bulb/figure';
import { paintFor, quantityOf } from '../../../src/report/bulb/paint';
import { rootsAt } from '../../../src/report/bulb/plants';
import { roundBulb } from '../round-bulb';

const { scenario, fields, result, domain } = roundBulb({ times: [4] });
const panel = {
  moment: { scenario, field: fields[0], snapshot: result.snapshots[0] },
  view: { halfWidth: 30, depth: 60 },
  domain,
};

test.each([
  [900, 400],
  [360, 500],
])('a figure fits %i by %i pixels, and its frame finds the dripper where it is drawn', (width, height) => {
  const {
    svg,
    frames: [frame],
  } = fitFigure({ panels: [panel], paint: paintFor(quantityOf('head'), [-300, 0], 'soil') }, width, height);
  expect(frame.left > 0 && frame.right < width && frame.bottom < height).toBe(true);
  const [x, y] = svg
    .match(/translate\(([\d.]+) ([\d.]+)\)"><circle/)
    .slice(1)
    .map(Number);
  expect(frame.soilAt(x, y)).toEqual({ x: expect.closeTo(0, 1), depth: expect.closeTo(30, 1) });
});

test('any quantity is drawn under its own name, with contours of round values', () => {
  const nitrate = { title: 'Nitrate (mg/L)', of: ({ gain }) => gain.map((value) => 1000 * value) };
  const { svg } = fitFigure({ panels: [panel], paint: paintFor(nitrate, [0, 220], 'scientific') }, 700, 600);
  expect(svg).toContain('>Nitrate (mg/L)<');
  expect(svg.match(/>100</g)).toHaveLength(2);
});

test('roots are drawn at their size at the time', () => {
  const weather = [{ end: 24, rootGrowth: 0.25 }, { end: 48 }];
  const growing = { ...scenario, roots: { depth: 80, radius: 40 }, weather };
  expect(rootsAt(growing, 12)).toMatchObject({ depth: 20, radius: 10 });
  expect(rootsAt(growing, 48)).toMatchObject({ depth: 80, radius: 40 });
});

test("a contour's label moves aside for a sensor", () => {
  const paint = paintFor(quantityOf('waterContent'), [0.1, 0.32], 'soil');
  const drawn = (sensors: object[]) => {
    const moment = { ...panel.moment, scenario: { ...scenario, sensors } };
    const { svg, frames } = fitFigure({ panels: [{ ...panel, moment }], paint, keyless: true }, 600, 600);
    const [x, y] = /x="([\d.]+)" y="([\d.]+)"[^>]*>0\.2</.exec(svg).slice(1).map(Number);
    return { x, y, soil: frames[0].soilAt(x, y) };
  };
  const before = drawn([]);
  const after = drawn([before.soil]);
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeGreaterThan(10);
});
