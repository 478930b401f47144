import { expect, test } from 'vitest';
import { cutRaster } from '../../../src/report/bulb/cuts';
import { drippersIn } from '../../../src/report/bulb/fittings';
import { Frame } from '../../../src/report/bulb/frame';
import { bulbPicture, momentsOf } from '../../../src/report/bulb/picture';
import { plantStandOf } from '../../../src/report/bulb/plant-stand';
import { resample } from '../../../src/report/bulb/sample-field';
import { barrierSpans, pondSpans, wetSpan } from '../../../src/report/bulb/spans';
import { bulbView } from '../../../src/report/bulb/view';
import { vtkSeries } from '../../../src/report/formats/vtk';
import { vtkBed } from '../../../src/report/formats/vtk-bed';
import { parseScenario } from '../../../src/scenario/parse';
import { simulate } from '../../../src/simulation/simulate';

const scenario = parseScenario(`
bed: { spacing: 160 cm, laterals: { count: 2, apart: 80 cm }, rows: [20 cm, 60 cm], plantSpacing: 25 cm, mulch: 130 cm }
domain: { depth: 60 cm, cell: 2 cm }
soil: loam
initial: { depletion: 50 % }
roots: { depth: 30 cm, radius: 20 cm, transpiration: 1 mm/d }
barrier: { depth: 35 cm, width: 50 cm }
emitters: [{ depth: 0 cm, discharge: 1 L/h, spacing: 30 cm, schedule: { duration: 3 h } }]
report: { times: [3 h], probes: [{ x: 50 cm, along: 10 cm, depth: 0 cm }] }`);
const simulation = await simulate(scenario, { backend: 'cpu' });
const [moment] = momentsOf(simulation, 1);
const front = moment.snapshot.front ?? expect.unreachable();

test('a bed is shown whole, with a dripper, a pond and a barrier at each lateral', () => {
  const view = bulbView(simulation);
  expect(view.halfWidth).toBe(80);
  expect(drippersIn(new Frame('across', view, 3, 0, 0), moment)).toEqual([[-40, 40].map((x) => ({ x, depth: 0 }))]);
  expect(barrierSpans(scenario, 80)).toEqual([
    [-65, -15],
    [15, 65],
  ]);
  const [left, right, ...more] = pondSpans(moment, 80);
  expect([left, more]).toEqual([[-right[1], -right[0]], []]);
  expect(Math.abs(right[1] - 40 - front.pondRadiusCm)).toBeLessThan(1);
  expect(Math.abs(40 - right[0] - front.pondRadiusCm)).toBeLessThan(2);
  const words = bulbPicture(simulation).split(/<[^>]*>/);
  for (const label of ['Across the bed', 'Along the lateral at 40 cm', 'Plastic mulch']) expect(words).toContain(label);
});

test('strips that have not met are measured one at a time, about their lateral', () => {
  for (const isMidway of [false, true]) {
    const [from, to] = wetSpan(moment, isMidway);
    expect(to).toBe(isMidway ? front.midwayRadiusCm : front.radiusCm);
    expect(Math.abs((from + to) / 2 - 40)).toBeLessThan(1);
  }
});

test('the plan reads what a probe reads, and the cut along a lateral is wettest at its drippers', () => {
  const level = { ...moment, field: { ...moment.field, depthCm: moment.field.depthCm.slice(0, 1) } };
  const plan = cutRaster(
    level,
    new Frame('plan', { halfWidth: 80, depth: 40 }, 3, 0, 0),
    (nodes) => nodes.waterContent,
  );
  expect(plan.values[(20 + 10) * plan.columns + 80 + 50]).toBeCloseTo(moment.snapshot.probes[0].waterContent, 6);
  const along = cutRaster(moment, new Frame('along', { halfWidth: 30, depth: 30 }, 3, 0, 0), (nodes) => nodes.gain);
  const at = (x: number) => along.values[14 * along.columns + 30 + x];
  expect(at(30)).toBeCloseTo(at(0), 6);
  expect(at(0)).toBeGreaterThan(at(15) + 0.02);
});

test('water is not blended across the barrier under a lateral, but is between the barriers', () => {
  const grid = { ...scenario, xCm: Float64Array.of(0, 80), depthCm: Float64Array.of(30, 40) };
  const { values } = resample(grid, [1, 1, 0, 0], { halfWidth: 40, depth: 36 }, 3, 2);
  expect([...values.slice(3)]).toEqual([0, 0.4, 0]);
});

test('trees stand at their spacing, and their crowns cover their share of the ground', () => {
  const orchard = parseScenario(`
bed: { spacing: 6 m, laterals: { count: 2, apart: 2 m }, rows: 1, plantSpacing: 4 m }
soil: loam
initial: field capacity
crop: { name: almond, cover: 40 % }
weather: { et: 6 mm/d }
emitters: [{ depth: 0 cm, discharge: 2 L/h, spacing: 1 m, schedule: { duration: 3 h } }]`);
  const { form, rows, crown, along } = plantStandOf(orchard) ?? expect.unreachable();
  expect([form, rows, along(700)]).toEqual(['tree', [0], [-600, -200, 200, 600]]);
  expect((Math.PI * crown ** 2) / (600 * 400)).toBeCloseTo(0.4, 9);
});

test('ParaView gets the whole bed, and its laterals, plants, plastic and barriers on the same axes', () => {
  const arrayIn = (file: Iterable<string>, name: string) =>
    (new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec([...file].join(''))?.[1] ?? '').trim().split(/\s/).map(Number);
  const axis = (name: string) => arrayIn(vtkSeries(simulation.fields)['bulb-0001.vtr'], name);
  expect(axis('x_cm')).toEqual(expect.arrayContaining([-80, -40, 40, 80]));
  for (const name of ['x_cm', 'z_cm']) expect(axis(name).every((x, i, all) => i === 0 || x > all[i - 1])).toBe(true);
  const file = [...vtkBed(scenario, scenario.bed ?? expect.unreachable())];
  expect(arrayIn(file, 'part')).toEqual([1, 1, 2, 2, ...Array(8).fill(3), 4, 5, 5]);
  expect(arrayIn(file, 'points_cm').slice(6, 12)).toEqual([-40, 0, -15, -40, 0, 15]);
});
