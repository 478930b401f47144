import { randomLcg, randomNormal } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { fit, type FitOptions, parseScenario, simulate } from '../../../src';
import { confidenceOf } from '../../../src/studies/fit/sensors/intervals';

const TRUE_SOIL = '{ thetaR: 0.065, thetaS: 0.41, alpha: 0.04 1/cm, n: 1.6, ks: 40 cm/d }';
const GUESS = '{ thetaR: 0.065, thetaS: 0.41, alpha: 0.075 1/cm, n: 1.89, ks: 106 cm/d }';
const PLACES = [
  [5, 20],
  [20, 20],
  [5, 40],
  [30, 30],
];

const field = (soil: string, transpiration = 5, more = '') => `
geometry: planar
domain: { width: 50 cm, depth: 70 cm, cell: 5 cm }
soil: ${soil}
initial: { head: -200 cm }
roots: { depth: 50 cm, transpiration: ${transpiration} mm/d }
emitters: [{ depth: 15 cm, discharge: 3 L/h/m, schedule: [{ start: 6 h, duration: 4 h, every: 2 d, times: 4 }] }]
${more}`;

/** Noise of this size, with a memory of about ten readings. */
function drift(seed: number, size: number) {
  const normal = randomNormal.source(randomLcg(seed))(0, size);
  let last = normal();
  return () => (last = 0.9 * last + Math.sqrt(1 - 0.81) * normal());
}

async function madeUp(
  places = PLACES,
  spoil: (value: number, hours: number) => number = (value) => value,
  heading = 'VWC',
  size = 0.005,
) {
  const probes = places.map(([x, depth]) => `{ x: ${x} cm, depth: ${depth} cm }`);
  const report = `report: { times: [8 d], every: 1 h, probes: [${probes.join()}] }`;
  const { series } = (await simulate(parseScenario(field(TRUE_SOIL, 5, report)), { backend: 'cpu' })).result;
  const rows = series?.probes.flatMap(({ xCm, depthCm, waterContent, headCm }, index) => {
    const noise = drift(index + 1, size);
    const read = (hours: number) =>
      heading === 'VWC' ? waterContent[hours] + noise() : headCm[hours] * (1 + 20 * noise());
    return series.hours.map((hours) => [hours, xCm, depthCm, spoil(read(hours), hours)]);
  });
  return [`time (h),x (cm),depth (cm),${heading}`, ...(rows ?? [])].join('\n');
}

async function fitted(log: string, scenario = field(GUESS), options: FitOptions = {}) {
  const result = await fit(log, { scenario: parseScenario(scenario), backend: 'cpu', workers: 1, ...options });
  if (result.kind !== 'sensors') throw new Error(`fitted as ${result.kind}`);
  return result;
}

function expectHolds({ intervals }: Awaited<ReturnType<typeof fitted>>, truth: Record<string, number>) {
  for (const [name, value] of Object.entries(truth)) {
    const [low, high] = intervals[name]?.map((end) => parseFloat(String(end))) ?? [];
    expect([name, low < value && value < high]).toEqual([name, true]);
  }
}

test("a known soil and the crop's use are recovered from noisy water contents", async () => {
  const result = await fitted(await madeUp(), field(GUESS, 4), { cropUse: true });
  expect(result).toMatchObject({ usable: true, settled: true, pinnedDown: ['ks', 'alpha', 'n', 'cropUse'] });
  expectHolds(result, { ks: 40, alpha: 0.04, n: 1.6, cropUse: 1.25 });
  expect(result.runs).toBeGreaterThan(10);
  expect(result.changes).toEqual({
    roots: { transpiration: expect.stringMatching(/^(?:4\.[5-9]|5\.[0-4])\d* mm\/d$/) },
  });
  expect(result.heldOutAfterHours).toBe(143);
  const [{ fitted: own, unfitted }] = result.scores;
  expect(own.heldOut.rmse).toBeLessThan(0.008);
  expect(unfitted.heldOut.rmse).toBeGreaterThan(0.03);
});

test('without noise it is recovered to 2 %, from a guess that is a clay', async () => {
  const clay = '{ thetaR: 0.065, thetaS: 0.41, alpha: 0.008 1/cm, n: 1.15, ks: 3 cm/d }';
  const { soil } = await fitted(await madeUp(PLACES, undefined, 'VWC', 0), field(clay));
  for (const [name, truth] of Object.entries({ ks: 40, alpha: 0.04, n: 1.6 }))
    expect(Math.abs(parseFloat(String(soil[name])) / truth - 1)).toBeLessThan(0.02);
});

test('a known soil is recovered from noisy heads', async () => {
  const result = await fitted(await madeUp(PLACES, undefined, 'head (cm)'));
  expect(result.usable).toBe(true);
  expectHolds(result, { ks: 40, alpha: 0.04, n: 1.6 });
});

test('the last quarter changes no fitted value, and a fit that misses it has failed', async () => {
  const near = field(TRUE_SOIL);
  const sound = await fitted(await madeUp(), near);
  const spoilt = await fitted(await madeUp(PLACES, (value, hours) => (hours > 143 ? value + 0.06 : value)), near);
  expect(spoilt.soil).toEqual(sound.soil);
  expect([sound.usable, spoilt.usable, spoilt.pinnedDown]).toEqual([true, false, []]);
  expect(spoilt.verdict.join()).toContain('not the last part of the record');
});

test('a sensor that the water never reaches cannot tell the parameters apart', async () => {
  const result = await fitted(await madeUp([[50, 68]]));
  expect(result.pinnedDown).toEqual([]);
  expect(result.verdict.join()).toContain('cannot tell ks, alpha and n apart');
});

test('readings that are only noise give no soil, though they are near the mean', async () => {
  const noise = drift(7, 0.01);
  const result = await fitted(await madeUp([[30, 50]], () => 0.18 + noise()), field(TRUE_SOIL));
  expect(result.rmse).toBeLessThan(0.03);
  expect(result.usable).toBe(false);
});

describe("a sensor's depth is not a wetting front's", () => {
  const log =
    'time (h),x (cm),depth (cm),VWC\n12,10,15,0.32\n12,25,15,0.19\n24,10,15,0.24\n24,25,15,0.2\n36,10,15,0.22\n36,25,15,0.19\n48,10,15,0.2\n48,25,15,0.18';

  test('the table is fitted as readings, and needs a scenario', async () => {
    expect((await fitted(log)).sensors.map(({ xCm, readings }) => [xCm, readings])).toEqual([
      [10, 4],
      [25, 4],
    ]);
    await expect(fit(log)).rejects.toThrow(/holds the readings of sensors.*scenario/);
  });

  test('forced to be fronts, it fails, since the best soil makes no bulb', async () => {
    const scenario = parseScenario(field(GUESS).replace('3 L/h/m', '0.2 L/h/m'));
    const result = await fit(log, { scenario, depthColumn: 'depth', backend: 'cpu', workers: 1 });
    expect(result).toMatchObject({ kind: 'fronts', usable: false });
  });
});

test('the intervals cover the truth when errors last for days, which a count of readings would not allow for', () => {
  const hours = Array.from({ length: 480 }, (_, hour) => hour);
  // A slope that averages to nothing, so that no offset is allowed for.
  const slope = hours.map((hour) => Math.sin((2 * Math.PI * hour) / 96));
  const squares = slope.reduce((sum, value) => sum + value * value, 0);
  let [covered, naive] = [0, 0];
  for (let seed = 1; seed <= 200; seed++) {
    const errors = hours.map(drift(seed / 201, 1));
    const estimate = errors.reduce((sum, error, hour) => sum + error * slope[hour], 0) / squares;
    const residuals = errors.map((error, hour) => estimate * slope[hour] - error);
    covered += Number(
      Math.abs(estimate) <
        confidenceOf(
          [slope],
          residuals,
          hours,
          hours.map(() => 0),
        ).halfWidths[0],
    );
    naive += Number(Math.abs(estimate) < 1.96 / Math.sqrt(squares));
  }
  expect(covered).toBeGreaterThanOrEqual(180);
  expect(naive).toBeLessThan(120);
});
