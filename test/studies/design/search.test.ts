import { expect, test } from 'vitest';
import { ranked, search } from '../../../src/studies/design/search';
import { pick, read, tools } from './ask';

const FEW = { depths: ['0 cm', '10 cm'], spacings: ['20 cm', '30 cm', '40 cm'] };

test('sand gets closer drippers and shorter intervals than loam', async () => {
  const [light, heavy] = [await pick({ soil: 'sand' }, FEW), await pick({}, FEW)];
  expect(light.spacingCm).toBeLessThan(heavy.spacingCm);
  expect(light.intervalHours).toBeLessThan(heavy.intervalHours);
});

test("carrots on sand are watered before their roots' readily available water is gone", async () => {
  const brief = { depths: '0 cm', spacings: ['15 cm', '20 cm'], lateralSpacing: '50 cm' };
  const { intervalHours, reserveHours } = await pick({ soil: 'sand', crop: 'carrot' }, brief);
  expect(intervalHours).toBeLessThanOrEqual(Math.min(12, reserveHours));
});

test('taking flows and intervals by rule finds what trying them all finds, in under half the tries', async () => {
  const brief = {
    depths: ['0 cm', '15 cm'],
    spacings: ['30 cm', '40 cm', '50 cm'],
    discharges: ['0.6 L/h', '1 L/h', '2 L/h'],
    intervals: ['1 d', '2 d', '3 d'],
  };
  const [{ tried: few, ...found }, { tried: all, ...best }] = [await pick({}, brief), await pick({}, brief, true)];
  expect(found).toEqual(best);
  expect(few).toBeLessThan(all / 2);
});

test('a depth that loses water past the roots is not tried at spacings that could not win', async () => {
  const { site, run } = await tools({ soil: 'sandy loam' }, { depths: ['15 cm', '30 cm'] });
  const tried = await search(site, run);
  const spacingsAt = (depth) => [
    ...new Set(tried.filter(({ layout }) => layout.depth === depth).map(({ layout }) => layout.spacing)),
  ];
  expect(ranked(site, tried)[0].layout).toMatchObject({ depth: 15, spacing: 40 });
  expect(spacingsAt(15)).toHaveLength(site.brief.spacings.length);
  expect(spacingsAt(30)).toEqual([30, 40]);
});

test('in a tight clay, where low flows waterlog the roots, a high flow with a long pause is found', async () => {
  const best = await pick({ soil: 'sandy clay' }, { depths: '20 cm', spacings: ['40 cm', '50 cm', '60 cm'] });
  expect(best).toMatchObject({ feasible: true, intervalHours: 72 });
});

test('a longer interval is tried where the wider bulb that it makes may last', async () => {
  const brief = { depths: '10 cm', spacings: ['15 cm', '20 cm'], lateralSpacing: '50 cm' };
  const { intervalHours, reserveHours } = await pick({ soil: 'silt loam', crop: 'onion' }, brief);
  expect(intervalHours).toBe(48);
  expect(reserveHours).toBeGreaterThanOrEqual(48);
});

test('a long field gets a lower flow, which reaches its end', async () => {
  const brief = { depths: '10 cm', spacings: ['30 cm', '40 cm'] };
  const [short, long] = [
    await pick({ lateral: { length: '50 m' } }, brief),
    await pick({ lateral: { length: '220 m' } }, brief),
  ];
  expect(long.litresPerHour).toBeLessThan(short.litresPerHour);
  expect(long.hydraulics.longestM).toBeGreaterThanOrEqual(220);
});

test('on request, one lateral to a bed is set against two, which four rows of onions on loamy sand need', async () => {
  const field = { crop: 'onion', soil: 'loamy sand', bed: { spacing: '1 m', rows: { count: 4, apart: '18 cm' } } };
  const brief = { laterals: [1, 2], depths: '5 cm', spacings: '20 cm', discharges: '0.6 L/h', intervals: '12 h' };
  expect(await pick(field, brief)).toMatchObject({ tried: 2, laterals: { count: 2, apartCm: 36 } });
});

test.each([
  ['tomato', {}, [0, 5, 10, 15, 20, 30]],
  ['lettuce', {}, [0, 5, 10, 15]],
  ['alfalfa', {}, [30, 40]],
  ['turf', {}, [10, 15]],
  ['maize', {}, [20, 30, 40]],
  ['maize', { establishment: 'drip' }, [0, 5, 10, 15, 20, 30]],
  ['maize', { minDepth: '0 cm' }, [0, 5, 10, 15, 20, 30, 40]],
  ['almond', {}, [0, 20, 30, 40]],
])('the depths for %s %j follow how it is farmed', (crop, brief, depths) => {
  expect(read({ crop }, brief).design.depths).toEqual(depths);
});
