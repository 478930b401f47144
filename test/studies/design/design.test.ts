import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { refuseBareDesign } from '../../../src/cli/commands/run/cycle';
import { designReport } from '../../../src/report/design/report';
import { winnerTexts } from '../../../src/report/design/winner';
import { parseScenario, scenarioFromSource } from '../../../src/scenario/parse';
import { localRunner } from '../../../src/simulation/batch/local-runner';
import { simulate } from '../../../src/simulation/simulate';
import { runDesign } from '../../../src/studies/design/design';
import { design, ONE, read } from './ask';

test('winner.yaml, on the usual grid and for twice as long, meets the demand that was claimed, with no warning', async () => {
  const answer = await design(read({ soil: 'loamy sand' }, { ...ONE, depths: ['0 cm', '10 cm'], spacings: '20 cm' }));
  const { best, bestSurface, bestBuried, burial } = answer.result;
  expect([bestSurface?.depthCm, bestBuried?.depthCm]).toEqual([0, 10]);
  // Both meet the same demand, so by the water balance burial saves what the surface layout loses besides.
  const [above, below] = [bestSurface, bestBuried].map(
    ({ mmPerDay }) => mmPerDay.evaporated + mmPerDay.drained + mmPerDay.runoff,
  );
  expect(bestSurface.mmPerDay.evaporated).toBeGreaterThan(bestBuried.mmPerDay.evaporated + 0.1);
  expect(Math.abs(burial.savesMmPerDay - (above - below))).toBeLessThan(0.03);
  expect(Math.abs(above - below)).toBeGreaterThan(0.1);
  const set = ['emitters.0.schedule.0.times=42', 'report.times=[80 d, 84 d]'];
  const { result } = await simulate(parseScenario(String(winnerTexts(answer).row), { set }), { backend: 'cpu' });
  const [before, after] = result.snapshots.map(({ water }) => water.transpired);
  // 6.6 mm/d for 4 days on 1.5 m by 0.2 m.
  expect(Math.abs((after - before) / (6.6 * 4 * 0.3) - Number(best?.demandMet))).toBeLessThan(0.015);
  expect(result.warnings.filter((warning) => !warning.startsWith('soil:'))).toEqual([]);
});

test('winner.yaml, run as it stands, meets the claim over its whole length, and ends on the wetted strip', async () => {
  const answer = await design(read({ soil: 'sandy loam', crop: 'maize' }, { ...ONE, et: '7.2 mm/d' }));
  const { season, snapshots } = (await simulate(parseScenario(String(winnerTexts(answer).row)), { backend: 'cpu' }))
    .result;
  expect(Math.abs(Number(season?.demandMet) - Number(answer.result.best?.demandMet))).toBeLessThan(0.01);
  expect(snapshots.at(-1).hours % 48).toBeCloseTo(answer.result.best.hours, 6);
  expect(snapshots.at(-1).front.midwayRadiusCm).toBeGreaterThan(15);
});

test('a design that fails asks for no more runs', async () => {
  const local = await localRunner('cpu');
  let batches = 0;
  const runner: typeof local = {
    ...local,
    async *run(jobs, signal) {
      let isSpoilt = ++batches === 1;
      for await (const outcome of local.run(jobs, signal)) {
        yield isSpoilt && outcome.ok ? { ...outcome, fields: [] } : outcome;
        isSpoilt = false;
      }
    },
  };
  await expect(runDesign(read({}, { ...ONE, depths: ['0 cm', '10 cm'] }), { runner })).rejects.toThrow();
  await new Promise((resume) => setTimeout(resume, 300));
  expect(batches).toBe(1);
});

test('weekly water cannot serve tomatoes on sand, and the change that is advised does', async () => {
  const asked = read(
    { soil: 'sand' },
    { ...ONE, depths: '0 cm', spacings: '10 cm', intervals: '7 d', discharges: '2 L/h' },
  );
  const answer = await design(asked);
  const { best, bestBuried, relax, remedies } = answer.result;
  expect(designReport(answer)).toMatch(/Water (daily|every \d+ \w+)\. Then/);
  expect([best, bestBuried]).toEqual([null, null]);
  expect(relax[0]).toMatch(/^Water (daily|every)/);
  const changed = await design(scenarioFromSource(asked.source, { set: remedies[0].set }));
  expect(changed.result.best?.demandMet).toBeGreaterThanOrEqual(0.95);
  expect(changed.result.best).toMatchObject(remedies[0].candidate);
  expect(relax[0]).toMatch(/\[design\.intervals: [^,]*\]/);
});

test("a station's thirstiest week sets the peak, and its rain saves water in the season", async () => {
  const records = (rain) =>
    range(80).map((day) => ({
      until: `${day + 1} d`,
      et: day >= 52 && day < 59 ? '7 mm/d' : '4 mm/d',
      rain: day % 10 === 5 ? rain : '0 mm/d',
    }));
  const inWeather = (rain) =>
    design(
      read(
        { crop: { name: 'lettuce', planted: '0 d' }, weather: { records: records(rain) } },
        { ...ONE, depths: '10 cm', et: null, lateralSpacing: '60 cm' },
      ),
    );
  const [dry, wet] = [await inWeather('0 mm/d'), await inWeather('15 mm/d')];
  // Lettuce is in full growth from day 50 to 65, with a Kcb of 0.9.
  expect(dry.result.best?.mmPerDay?.demand).toBeCloseTo(0.9 * 7, 6);
  const [without, withRain] = [dry, wet].map(({ result }) => result.best?.season);
  expect(withRain?.mm.rain).toBeCloseTo(7 * 15, 0);
  expect(withRain?.mm.irrigation).toBeLessThan(Number(without?.mm.irrigation) - 20);
  expect(without?.stages.map(({ firstDay, lastDay }) => [firstDay, lastDay])).toEqual([
    [1, 20],
    [21, 50],
    [51, 65],
    [66, 75],
  ]);
  expect(without?.stages[0].hours).toBeLessThan(Number(without?.stages[2].hours) / 2);
});

test('the leaders are tried in drawn soils, and the pick is as sure as any', async () => {
  const asked = read(
    { soil: 'loamy sand', crop: 'lettuce' },
    { ...ONE, depths: ['0 cm', '10 cm'], spacings: '20 cm', intervals: '12 h', lateralSpacing: '60 cm' },
  );
  const { best, uncertainty } = (await design(asked, { sampling: { samples: 6, seed: 3 } })).result;
  const [first, other] = uncertainty.chances;
  expect(first.depthCm).toBe(best.depthCm);
  expect(first.feasibleChance).toBeGreaterThanOrEqual(other.feasibleChance);
  expect(uncertainty.wettedDiameterCm.p90).toBeGreaterThan(uncertainty.wettedDiameterCm.p10);
});

test('laterals given in feet get the sizes that are sold in inches and gallons', () => {
  const { spacings = [], discharges = [], depths = [] } = read({}, { lateralSpacing: '5 ft' }).design ?? {};
  expect(spacings.map((cm) => cm / 2.54)).toEqual(
    expect.arrayContaining([4, 8, 12, 18, 24].map((inches) => expect.closeTo(inches, 9))),
  );
  expect(depths.length).toBeGreaterThan(2);
  expect(depths.every((cm) => Math.abs(cm / 2.54 - Math.round(cm / 2.54)) < 1e-9)).toBe(true);
  expect(discharges).toContainEqual(expect.closeTo(3785.412, 2));
});

test("a run of a design's file has the design's weather, and one without emitters is pointed to design", () => {
  const scenario = read({ initial: 'field capacity' });
  expect([scenario.warnings, scenario.weather?.[0].et]).toEqual([[], expect.closeTo(0.6 / 24, 9)]);
  expect(() => refuseBareDesign(scenario, 'plot.yaml')).toThrow('dripfront design plot.yaml');
});

test.each([
  [{}, { et: 6 }, 'design.et'],
  [{}, { et: null }, 'design.et: is missing'],
  [{}, { need: '5 mm/d' }, 'cannot go with design.need'],
  [{ crop: null }, {}, 'needs a crop'],
  [{}, { lateralSpacing: null }, 'design.lateralSpacing: is missing'],
  [{}, { spacings: [] }, 'design.spacings: is empty'],
  [{}, { interval: '1 d', intervals: ['2 d'] }, 'Keep one'],
  [{}, { layouts: ['triple'] }, '"single" or "barrier" or "double"'],
  [{}, { demandMet: 95 }, 'looks like per cent'],
  [{}, { drySurface: 'maybe' }, 'true or false'],
  [{}, { lateralSpacing: 1.5 }, '"1.5 m"'],
  [{}, { lateralSpacing: '1.5 cm' }, 'closer than laterals are laid'],
  [{ et: '6 mm/d' }, {}, 'Put it under design'],
  [{}, { bedWidth: '1.5 m' }, 'between laterals as lateralSpacing'],
  [{ bed: { spacing: '1 m' } }, { lateralSpacing: '1.5 m' }, 'contradicts bed.spacing'],
  [{}, { laterals: [1, 5] }, 'from 1 to 4'],
  [{}, { establishment: 'other', germinate: true }, 'establishment is "other"'],
  [{}, { establishment: 'rain' }, '"drip" or "other"'],
  [{}, { et: '6 in/d' }, 'design.et: has the plants use'],
])('the mistake %j %j is named', (site, brief, message) => {
  expect(() => read(site, brief)).toThrow(message);
});

test('the range ends where a caution begins, the pick is tried in three catalogues, and no saving is claimed without weather', async () => {
  const brief = {
    ...ONE,
    depths: ['0 cm', '10 cm'],
    spacings: ['20 cm', '30 cm', '75 cm'],
    discharges: ['0.6 L/h', '1.6 L/h'],
  };
  const { best, workable, catalogues, burial } = (await design(read({}, brief))).result;
  expect([best.spacingCm, workable]).toEqual([30, { depthCm: [0, 10], spacingCm: [20, 30] }]);
  expect(catalogues.map(({ catalogue, holds }) => [catalogue, holds])).toEqual([
    ['Carsel and Parrish', true],
    ['Rawls', true],
    ['Rosetta', true],
  ]);
  expect(new Set(catalogues.map(({ demandMet }) => demandMet)).size).toBe(3);
  expect(burial.savesMmPerSeason).toBeNull();
});

test('a lateral that cannot reach the end gets remedies that do', async () => {
  const { best, remedies } = (
    await design(read({ lateral: { length: '250 m' } }, { ...ONE, discharges: '0.6 L/h', spacings: '10 cm' }))
  ).result;
  expect(best).toBeNull();
  expect(remedies.length).toBeGreaterThan(0);
  for (const { candidate } of remedies) expect(candidate.hydraulics.flowVariation).toBeLessThanOrEqual(0.1);
});
