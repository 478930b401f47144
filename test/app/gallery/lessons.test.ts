import { expect, test } from 'vitest';
import { arrangementOf } from '../../../src/app/gallery/lesson';
import { LESSONS } from '../../../src/app/gallery/lessons';
import type { Field } from '../../../src/measures/snapshot';
import { rootsAt } from '../../../src/report/bulb/plants';
import { parseScenario } from '../../../src/scenario/parse';
import { simulate } from '../../../src/simulation/simulate';

function textsOf(id: string, units: 'metric' | 'us' = 'metric') {
  const { pinned, text } = arrangementOf(LESSONS.filter((lesson) => lesson.id === id)[0], units).work;
  return [pinned ?? [], text].flat();
}

/** Each run where the lesson's clock stops, at its own time or as the last watering ends, and at any earlier times. */
function played(id: string, ...earlier: number[]) {
  const ends = textsOf(id).flatMap((text) =>
    parseScenario(text).emitters.flatMap(({ pulses }) => pulses.map(({ end }) => end)),
  );
  const stop = LESSONS.find((lesson) => lesson.id === id)?.hours ?? Math.max(...ends);
  const set = [`report.times=[${[...earlier, stop].map((hours) => `${hours} h`)}]`];
  return Promise.all(
    textsOf(id).map((text) => {
      expect(parseScenario(text).report.times.at(-1)).toBeGreaterThanOrEqual(stop);
      return simulate(parseScenario(text, { set }), { backend: 'cpu' });
    }),
  );
}

const atStop = async (id: string) => (await played(id)).map(({ result }) => result.snapshots[0]);

/** A field's values down the column nearest the lateral, or another, each with its depth. */
const down = ({ xCm, depthCm }: Field, values: Float64Array, column = 0) =>
  Array.from(depthCm, (depth, row) => ({ depth, value: values[row * xCm.length + column] }));
const frontsOf = async (id: string) => (await atStop(id)).map(({ front }) => front ?? expect.unreachable());

test.each(LESSONS)('$title opens without a warning, and has no metric size in US units', ({ id }) => {
  for (const text of [...textsOf(id), ...textsOf(id, 'us')]) expect(parseScenario(text).warnings).toEqual([]);
  expect(textsOf(id, 'us').join()).not.toMatch(/\d (cm|mm|m|L)\b/);
});

test.each(['sand-clay', 'flow', 'barrier'])('in the lesson %s, B is wider and shallower than A', async (id) => {
  const [a, b] = await frontsOf(id);
  expect(b.radiusCm).toBeGreaterThan(1.15 * a.radiusCm);
  expect(b.bottomCm).toBeLessThan(0.85 * a.bottomCm);
});

test('the fast dripper stands in a pond, and the slow one in a wet spot', async () => {
  const [slow, fast] = await frontsOf('flow');
  expect(2 * slow.pondRadiusCm).toBeLessThan(10);
  expect(2 * fast.pondRadiusCm).toBeGreaterThan(30);
});

test('water that goes on down in loam stops where sand begins', async () => {
  const [loam, layered] = await frontsOf('layers');
  expect(loam.bottomCm).toBeGreaterThan(35);
  expect(layered.bottomCm).toBeLessThan(32);
});

test('the bulb of a buried dripper starts round, and ends much further below it than above', async () => {
  const [{ result }] = await played('bulb', 0.5);
  const [young, grown] = result.snapshots.map(({ front }) => front ?? expect.unreachable());
  expect((young.bottomCm - young.topCm) / (2 * young.radiusCm)).toBeCloseTo(1, 1);
  expect((young.bottomCm - 20) / (20 - young.topCm)).toBeLessThan(1.3);
  expect((grown.bottomCm - 20) / (20 - grown.topCm)).toBeGreaterThan(1.5);
});

test('neighbouring bulbs start apart, and make one strip by the time that the water stops', async () => {
  const [{ result }] = await played('merging', 2);
  const [apart, merged] = result.snapshots.map(({ front }) => 2 * (front?.midwayRadiusCm ?? NaN));
  expect(apart).toBe(0);
  expect(merged).toBeGreaterThan(15);
});

test('a double lateral wets the seedbed and the deep soil apart, and then all between', async () => {
  const [{ fields }] = await played('double', 3);
  const [early, late] = fields.map((field) =>
    down(field, field.gain).flatMap(({ depth, value }) => (depth < 50 && value < 0.02 ? depth : [])),
  );
  expect(early.length).toBeGreaterThan(0);
  expect([Math.min(...early) > 20, Math.max(...early) < 35]).toEqual([true, true]);
  expect(late).toEqual([]);
});

test('the drip passes through the moist soil, and raises the water table as far as the next lateral', async () => {
  const [{ fields }] = await played('water-table');
  const [field] = fields;
  for (const column of [0, field.xCm.length - 1]) {
    const table = down(field, field.headCm, column).findLast(({ value }) => value < 0);
    // It started at 75 cm.
    expect(table?.depth).toBeLessThan(68);
  }
});

test("a crop's roots reach further as it grows, and the drip gives back what it has used", async () => {
  const [{ scenario, result }] = await played('season');
  const [{ hours, water, transpiration }] = result.snapshots;
  const [young, grown] = [240, hours].map((time) => rootsAt(scenario, time)?.depth ?? NaN);
  expect(grown).toBeGreaterThan(2 * young);
  expect(water.applied / (water.transpired + water.evaporated)).toBeCloseTo(1, 1);
  expect(transpiration?.actual).toBeGreaterThan(0.99 * (transpiration?.potential ?? NaN));
});

test('the saltiest soil lies beside a surface lateral, and straight above a buried one', async () => {
  const [surface, buried] = (await played('salt-ring')).map(({ fields: [field], result }) => {
    const ece = field.eceDsPerM ?? expect.unreachable();
    const [node, columns] = [ece.indexOf(Math.max(...ece)), field.xCm.length];
    const seedRow = result.snapshots[0].salinity?.seedRowEceDsPerM ?? NaN;
    return { x: field.xCm[node % columns], depth: field.depthCm[Math.floor(node / columns)], seedRow };
  });
  expect(surface.x).toBeGreaterThan(15);
  expect([buried.x < 5, buried.depth < 5]).toEqual([true, true]);
  expect(buried.seedRow).toBeGreaterThan(5 * surface.seedRow);
});

test('the buried dripper keeps the surface dry, and loses less to the sun', async () => {
  const [surface, buried] = await atStop('surface-buried');
  expect(buried.front?.surfaceRadiusCm).toBe(0);
  expect(buried.water.evaporated).toBeLessThan(surface.water.evaporated / 2);
});

test('nitrate that is given late stays shallower than that given early, and midway it sinks most', async () => {
  const [early, late] = (await atStop('fertigation')).map(({ solutes }) => solutes[0]);
  expect(late.mass.applied).toBeCloseTo(early.mass.applied, 6);
  expect(late.shares.leached).toBeLessThan(0.8 * early.shares.leached);
  const midway = parseScenario(textsOf('fertigation')[1], { set: ['solutes.0.injections.0.start=2.5 h'] });
  const { snapshots } = (await simulate(midway, { backend: 'cpu' })).result;
  expect(snapshots[1].solutes[0].shares.leached).toBeGreaterThan(1.1 * early.shares.leached);
});

async function bedsOf(id: string) {
  return (await played(id)).map(({ result: { bed, snapshots } }) => {
    const { rows, wettedShare } = bed ?? expect.unreachable();
    return { ...snapshots[0], met: rows.map(({ demandMet }) => demandMet), wettedShare };
  });
}

test('on the same water, one tape leaves the outer onions short and drains, where two reach every row', async () => {
  const [one, two] = await bedsOf('tapes');
  expect(one.water.applied).toBeCloseTo(two.water.applied, 6);
  expect(one.met[1]).toBeLessThan(0.9);
  for (const met of [one.met[0], ...two.met]) expect(met).toBeGreaterThan(0.98);
  expect(one.belowRootsMm).toBeGreaterThan(3 * (two.belowRootsMm ?? NaN));
});

test('corn between laterals is satisfied in silt loam, and short in sandy loam, where more water sinks', async () => {
  const [silt, sandy] = await bedsOf('corn');
  expect(silt.met[0]).toBeGreaterThan(0.99);
  expect(sandy.met[0]).toBeLessThan(0.9);
  expect(sandy.belowRootsMm).toBeGreaterThan(2 * (silt.belowRootsMm ?? NaN));
});

test('an orchard is satisfied by its drip, with under a third of its ground wetted', async () => {
  const [{ met, wettedShare, water }] = await bedsOf('orchard');
  expect(met[0]).toBeGreaterThan(0.99);
  expect(wettedShare).toBeLessThan(1 / 3);
  expect(water.applied).toBeGreaterThan(water.transpired + water.evaporated);
});

test('under plastic less evaporates, and the same drip wets more soil', async () => {
  const [bare, mulched] = await bedsOf('mulch');
  expect(mulched.water.evaporated).toBeLessThan(bare.water.evaporated / 3);
  expect(mulched.front?.radiusCm).toBeGreaterThan(1.1 * (bare.front?.radiusCm ?? NaN));
  expect(mulched.front?.bottomCm).toBeGreaterThan(bare.front?.bottomCm ?? NaN);
});
