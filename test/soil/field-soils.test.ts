import fc from 'fast-check';
import { expect, test } from 'vitest';
import { soilSource } from '../../src/report/catalogues/soils';
import { scenarioFromSource } from '../../src/scenario/parse';
import { soilModel, waterContentAt } from '../../src/soil/model';
import { source } from '../support/run';
import { bandsOf, point, VAUCLIN } from './field-soils';

const read = (soil) => scenarioFromSource(source({ soil }));
const parameters = (soil) => read(soil).layers[0].soil;
const modelOf = (soil) => soilModel(parameters(soil));
const table = (points, more = {}) => ({ model: 'table', points, ...more });
const POINTS = [point(0, 0.4, 1), point(-10, 0.38, 0.5), point(-100, 0.25, 0.01), point(-1000, 0.1, 1e-5)];

test("Vauclin's sand follows its published formulas", () => {
  const model = modelOf(VAUCLIN);
  expect(waterContentAt(model, -50)).toBeCloseTo((0.3 * 40000) / (40000 + 50 ** 2.9), 10);
  expect(model.conductivity(-50)).toBeCloseTo((35 * 2.99e6) / (2.99e6 + 50 ** 5), 10);
});

test('a table reads the same in any order, and as suctions', () => {
  const suctions = POINTS.map((p) => ({ ...p, head: p.head.replace('-', '') })).reverse();
  expect(parameters(table(suctions))).toEqual(parameters(table(POINTS)));
});

test('a measured soil passes through its points, and never gains water or conductivity as it dries', () => {
  const step = fc.tuple(fc.integer({ min: 2, max: 9 }), fc.integer({ min: 0, max: 5 }), fc.integer({ min: 0, max: 3 }));
  const property = fc.property(fc.array(step, { minLength: 2, maxLength: 5 }), fc.boolean(), (steps, fromZero) => {
    const rows = [[-0.5, 0.5, 1]];
    for (const [ratio, loss, decades] of [...steps, [2, 1, 1]]) {
      const [head, theta, k] = rows[rows.length - 1];
      rows.push([head * ratio, theta - loss / 100, k / 10 ** decades]);
    }
    if (fromZero) rows[0][0] = 0;
    const model = modelOf(table(rows.map(([head, theta, k]) => point(head, theta, k))));
    for (const [head, theta, k] of rows) {
      expect(waterContentAt(model, head)).toBeCloseTo(theta, 4);
      expect(model.conductivity(head) / k).toBeCloseTo(1, 6);
    }
    for (let wet = model.airEntry, dry = 1.2 * wet - 0.1; dry > -1e9; wet = dry, dry *= 1.2) {
      expect(model.saturation(dry)).toBeLessThan(model.saturation(wet));
      expect(model.conductivity(dry)).toBeLessThanOrEqual(model.conductivity(wet));
    }
    expect(model.saturation(-1e15)).toBeLessThan(1e-3);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a table that stops short of saturation gets a warning, unless thetaS and ks complete it', () => {
  expect(read(table(POINTS.slice(1))).warnings.join()).toContain('taken as saturated');
  const completed = table(POINTS.slice(1), { thetaS: 0.4, ks: '1 cm/h' });
  expect(parameters(completed)).toEqual(parameters(table(POINTS)));
});

test.each([
  [table([...POINTS, point(-50, 0.39, 0.1)]), /soil\.points\.4\.waterContent.*points\.1/],
  [table([...POINTS, point(-50, 0.3, 2)]), /soil\.points\.4\.conductivity.*must not rise/],
  [table([...POINTS, point(50, 0.3, 0.1)]), /soil\.points\.4\.head.*positive/],
  [table([...POINTS, point(-10, 0.38, 0.5)]), /soil\.points\.4\.head.*also the head/],
  [table(POINTS, { ks: '0.5 cm/h' }), /soil\.ks.*below/],
  [table([]), /at least 3/],
  [{ name: 'lome', anisotropy: 3 }, /Did you mean "loam"/],
  [{ name: 'loam', anisotropy: 0 }, /soil\.anisotropy.*above zero/],
  [{ bands: [] }, /soil\.bands.*empty/],
  [{ bands: [{ thickness: '1 cm', soil: bandsOf('1 cm') }] }, /cannot hold bands/],
])('a mistaken soil is refused at its key: %#', (soil, message) => {
  expect(() => read(soil)).toThrow(message);
});

test('bands conduct in series downward and in parallel sideways', () => {
  const gardner = (thetaS, ks) => ({ model: 'Gardner', thetaR: 0, thetaS, alpha: '0.1 1/cm', ks });
  const model = modelOf({
    bands: [
      { thickness: '1 cm', soil: gardner(0.3, '1 cm/h') },
      { thickness: '3 cm', soil: gardner(0.5, '3 cm/h') },
    ],
  });
  expect(model.conductivity(-10)).toBeCloseTo(2 / Math.E, 10);
  expect(model.sidewaysConductivity?.(-10)).toBeCloseTo(2.5 / Math.E, 10);
  expect(waterContentAt(model, -10)).toBeCloseTo(0.45 / Math.E, 10);
});

test('a printed soil reads back as the same soil', () => {
  const soil = parameters({
    bands: [VAUCLIN, table(POINTS)].map((soil) => ({ thickness: '1 cm', soil })),
    anisotropy: 2,
  });
  expect(modelOf(soilSource(soil)).sidewaysConductivity?.(-30)).toBeCloseTo(
    soilModel(soil).sidewaysConductivity?.(-30) ?? NaN,
    8,
  );
});
