import { expect, test } from 'vitest';
import { waterShares } from '../../src/measures/water-shares';
import { parseScenario } from '../../src/scenario/parse';
import { simulate } from '../../src/simulation/simulate';
import { SCENARIO } from '../cli/command';

async function snapshots(...set) {
  return (await simulate(parseScenario(SCENARIO, { set }), { backend: 'cpu' })).result.snapshots;
}

test('the water above, within and below the zone is all that is stored, pond included', async () => {
  const [ponded] = await snapshots(
    'emitters.0.depth=0 cm',
    'soil=loam',
    'report.rootZone={ top: 0 cm, bottom: 4.3 cm }',
  );
  const { above, within, below } = ponded.rootZone;
  expect(Math.min(above, within, below)).toBeGreaterThan(0);
  expect(above + within + below).toBeCloseTo(ponded.water.stored, 9);
  expect(Object.values(waterShares(ponded)).reduce((a, b) => a + b)).toBeCloseTo(1, 9);
});

test('an edge that cuts a cell shares its water by thickness', async () => {
  const within = async (cm) => (await snapshots(`report.rootZone.bottom=${cm} cm`))[0].rootZone.within;
  const [top, quarter, base] = [await within(19), await within(19.5), await within(21)];
  expect((quarter - top) / (base - top)).toBeCloseTo(0.25, 9);
});

test('the radius is that of the front where the zone holds its widest part, less off it, and 0 in dry soil', async () => {
  const first = async (zone) => (await snapshots(`report.rootZone=${zone}`))[0];
  const whole = await first('{ bottom: 50 cm }');
  expect(whole.rootZone.radiusCm).toBeCloseTo(whole.front.radiusCm, 9);
  const cap = (await first('{ bottom: 13 cm }')).rootZone.radiusCm;
  expect(cap).toBeGreaterThan(0);
  expect(cap).toBeLessThan(0.9 * whole.front.radiusCm);
  expect((await first('{ top: 50 cm, bottom: 60 cm }')).rootZone.radiusCm).toBe(0);
});

test('the zone is that of the roots unless given, and must be the right way up and inside the domain', () => {
  const zone = (...set) => parseScenario(SCENARIO, { set }).report.rootZone;
  expect(zone()).toBeUndefined();
  expect(zone('roots={ depth: 35 cm, transpiration: 4 mm/d }')).toEqual({ top: 0, bottom: 35 });
  expect(() => zone('report.rootZone={ top: 30 cm, bottom: 10 cm }')).toThrow(/deeper than the top/);
  expect(() => zone('report.rootZone.bottom=2 m')).toThrow(/below the domain/);
});
