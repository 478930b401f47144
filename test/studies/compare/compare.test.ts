import { expect, test } from 'vitest';
import { runComparison } from '../../../src/studies/compare/compare';
import { commonBasis, parseRootZone } from '../../../src/studies/compare/basis';
import { unwatered } from '../../../src/measures/baseline';
import { compareCsv } from '../../../src/report/compare/data';
import { comparePicture } from '../../../src/report/compare/picture';
import { parseScenario } from '../../../src/scenario/parse';
import { localRunner } from '../../../src/simulation/batch/local-runner';
import { simulate } from '../../../src/simulation/simulate';
import { SCENARIO } from '../../cli/command';

const DAY = ['emitters.0.schedule.0.duration=4 h', 'report.times=[24 h]'];

const alternatives = (variants) =>
  variants.map((set, index) => ({ origin: `${index}.yaml`, scenario: parseScenario(SCENARIO, { set }) }));
const compared = async (...variants) => runComparison(commonBasis(alternatives(variants)), await localRunner('cpu'));
const finalShares = ({ entries }) => entries.map(({ figures }) => figures.at(-1).shares);

test('burying deeper cuts evaporation and raises deep loss', async () => {
  const depths = [0, 15, 30].map((cm) => [...DAY, 'surface.evaporation=6 mm/d', `emitters.0.depth=${cm} cm`]);
  const comparison = await compared(...depths);
  const [surface, shallow, deep] = finalShares(comparison);
  expect(surface.evaporated).toBeGreaterThan(shallow.evaporated);
  expect(shallow.evaporated).toBeGreaterThan(deep.evaporated + 0.01);
  expect(shallow.lostBelow).toBeGreaterThan(surface.lostBelow);
  expect(deep.lostBelow).toBeGreaterThan(shallow.lostBelow + 0.1);
  expect(Object.values(shallow).reduce((a, b) => a + b)).toBeCloseTo(1, 9);
  expect(comparison.notes.join()).not.toMatch(/volumes/);
});

test('a barrier in sand raises the root-zone share', async () => {
  const sand = [...DAY, 'soil=sand'];
  const [open, lined] = finalShares(await compared(sand, [...sand, 'barrier={ depth: 35 cm, width: 60 cm }']));
  expect(lined.rootZone).toBeGreaterThan(open.rootZone + 0.2);
});

test('soil that would drain and dry anyway is not held against the drip', async () => {
  const moist = ['initial.head=-30 cm', 'surface.evaporation=5 mm/d', 'report.times=[1 h]'];
  const [{ simulation, figures }] = (await compared(moist, moist)).entries;
  expect(simulation.result.snapshots[0].water.evaporated).toBeGreaterThan(0.1);
  expect(figures[0].shares.evaporated).toBeCloseTo(0, 3);
  expect(figures[0].shares.rootZone).toBeGreaterThan(0.97);
});

test('the unwatered crop asks for as much water when the width was left open', async () => {
  const set = ['domain.width=null', 'roots={ crop: maize, depth: 30 cm, radius: 20 cm, transpiration: 12 mm/d }'];
  const { scenario, domain } = await simulate(parseScenario(SCENARIO, { set }), { backend: 'cpu' });
  const { result } = await simulate(unwatered(scenario, domain), { backend: 'cpu' });
  // 1 mm in two hours, over a circle of 20 cm radius.
  expect(result.snapshots[1].transpiration.potential).toBeCloseTo(Math.PI * 0.2 ** 2, 6);
  expect(result.snapshots[1].water.applied).toBe(0);
});

test('the wet surface is a disc for a dripper and a strip for a line, and the mix is pointed out', async () => {
  const spread = ['emitters.0.depth=0 cm', 'report.times=[1 h]'];
  const { entries, notes } = await compared(spread, [...spread, 'geometry=planar', 'emitters.0.discharge=3 L/h/m']);
  const [disc, strip] = entries.map(({ figures }) => figures[0]);
  // So soon after the start, a surface bulb is widest at the surface.
  expect(disc.wetSurface / (Math.PI * (disc.widthCm / 200) ** 2)).toBeCloseTo(1, 1);
  expect(strip.wetSurface / (strip.widthCm / 100)).toBeCloseTo(1, 1);
  expect(notes.join()).toMatch(/drippers \(A\).*lines \(B\)/);
});

test('different volumes and report times are pointed out, and all are reported at every time', async () => {
  const { entries, notes } = await compared([], ['emitters.0.discharge=2 L/h', 'report.times=[3 h]']);
  for (const { figures } of entries) expect(figures.map(({ hours }) => hours)).toEqual([1, 2, 3]);
  expect(notes.join()).toMatch(/different volumes \(A 1 L, B 2 L\).*report times differ/);
});

test('equal names are told apart by their files, and stay text in the picture and the CSV', async () => {
  const comparison = await compared(['name==<b>'], ['name==<b>']);
  expect(comparison.entries.map(({ name }) => name)).toEqual(['=<b> (0.yaml)', '=<b> (1.yaml)']);
  expect(comparePicture(comparison)).not.toContain('<b>');
  expect(compareCsv(comparison)).toContain("'=<b>");
});

test("one root zone serves all: the one asked for, else the span of the files' own, else the top 40 cm", () => {
  const own = alternatives([
    ['report.rootZone={ top: 5 cm, bottom: 30 cm }'],
    ['report.rootZone={ top: 10 cm, bottom: 50 cm }'],
  ]);
  expect(commonBasis(own, parseRootZone('0.1 m..10 in')).rootZone).toEqual({ top: 10, bottom: 25.4 });
  expect(commonBasis(own).rootZone).toEqual({ top: 5, bottom: 50 });
  expect(commonBasis(alternatives([[], []])).rootZone).toEqual({ top: 0, bottom: 40 });
  expect(() => commonBasis(own, parseRootZone('1 m'))).toThrow(/0\.yaml: domain\.depth/);
});
