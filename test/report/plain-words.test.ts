import { expect, test } from 'vitest';
import { bulbPicture } from '../../src/report/bulb/picture';
import { comparePicture } from '../../src/report/compare/picture';
import { describeMeeting } from '../../src/report/run/bulb';
import { seasonVerdict } from '../../src/report/run/season';
import { runTable } from '../../src/report/run/table';
import { scenarioFromSource } from '../../src/scenario/parse';
import { localRunner } from '../../src/simulation/batch/local-runner';
import { commonBasis } from '../../src/studies/compare/basis';
import { runComparison } from '../../src/studies/compare/compare';
import { emitter, run, source } from '../support/run';
import { roundBulb } from './round-bulb';

const domain = { width: '50 cm', depth: '80 cm', cell: '5 cm' };
const evaporating = { domain, surface: { evaporation: '5 mm/d' } };
const text = (simulation) => [...runTable(simulation)].join('');
const wordsOf = (svg) => svg.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');

test('evaporation is said to be from all of the ground, which is 0.785 m² within 50 cm', async () => {
  expect(text(await run(evaporating))).toMatch(/whole domain, 0\.785 m² of ground.*soil's own water/);
  expect(text(await run({ domain }))).not.toContain('whole domain');
});

test('a missing front is explained, in the table and in the picture', () => {
  for (const words of [text, (bulb) => wordsOf(bulbPicture(bulb))]) {
    expect(words(roundBulb({ times: [0] }))).toMatch(/since the start\. In a field that starts moist/);
    expect(words(roundBulb({ times: [4] }))).not.toContain('starts moist');
  }
});

test('bulbs that met and then dried apart are said to have parted', () => {
  const at = (hours, midwayRadiusCm) => ({ hours, front: { midwayRadiusCm } });
  expect(describeMeeting({ bulbsMeetHours: 7.7 }, [at(2, 0), at(30, 0), at(50, 44.5)], 'metric', 2)).toBe(
    'The bulbs meet at about 7.7 h, but have parted again at 30 h. At 50 h, midway between drippers, the wet soil spans 89 cm from edge to edge.',
  );
});

test.each([
  [0, 0.124],
  [0.054, 0.124],
  [0.003, 0.12],
])('with %f lost to drought and %f to salt, the verdict adds up to 100 %', (drought, salt) => {
  const shortfall = { drought, waterlogging: 0, salt };
  const season = { demandMet: 1 - drought - salt, shortfall, stressDays: 1, mm: { demand: 50 }, days: [{ hours: 24 }] };
  const shares = [...seasonVerdict({}, season, 'metric').matchAll(/(\d+) %/g)];
  expect(shares.reduce((total, [, share]) => total + Number(share), 0)).toBe(100);
});

test('layers given by their parameters are told apart by their conductivity', async () => {
  const soil = (ks) => ({ thetaR: 0.078, thetaS: 0.43, alpha: '0.036 1/cm', n: 1.56, ks });
  const layered = await run({ domain, soil: [{ to: '25 cm', soil: soil('25 cm/d') }, { soil: soil('2.54 cm/h') }] });
  expect(text(layered)).toContain('soil of Ks 25 cm/d over soil of Ks 61 cm/d');
  expect(bulbPicture(layered, { units: 'us' })).toContain('>soil of Ks 1 in/h<');
});

test("a comparison's picture leads with evaporation where that is the larger loss", async () => {
  const roots = { crop: 'grass', depth: '60 cm', transpiration: '3 mm/d' };
  const layouts = ['0 cm', '20 cm'].map((depth) =>
    scenarioFromSource(source({ ...evaporating, roots, emitters: [emitter(depth, '1 L/h', '2 h')] })),
  );
  const terms = commonBasis(layouts.map((scenario, i) => ({ origin: `${i}.yaml`, scenario })));
  const picture = comparePicture(await runComparison(terms, await localRunner('cpu')));
  expect(wordsOf(picture)).toMatch(/In A, [\d.]+ % of the water evaporated, and no water passed below the roots/);
});
