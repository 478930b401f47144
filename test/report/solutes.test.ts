import { expect, test } from 'vitest';
import { concentrationOf, solutesAmong } from '../../src/report/bulb/concentrations';
import { bulbPicture } from '../../src/report/bulb/picture';
import { compareCsv } from '../../src/report/compare/data';
import { comparePicture } from '../../src/report/compare/picture';
import { compareTable } from '../../src/report/compare/table';
import { fieldCsv } from '../../src/report/formats/field-csv';
import { vtkSeries } from '../../src/report/formats/vtk';
import { seasonCsv } from '../../src/report/run/season-files';
import { runTable } from '../../src/report/run/table';
import { sweepCsv } from '../../src/report/sweep/csv';
import { scenarioFromSource } from '../../src/scenario/parse';
import { localRunner } from '../../src/simulation/batch/local-runner';
import { runComparison } from '../../src/studies/compare/compare';
import { commonBasis } from '../../src/studies/compare/basis';
import { run, source } from '../support/run';
import { PULSE, SALTY_CROP, SMALL } from '../support/solutes';

const NAME = '=<b>N, "P"';
const changes = {
  domain: SMALL,
  solutes: [{ ...PULSE, name: NAME, initial: '7 mg/L' }],
  salinity: { water: '1 dS/m', initial: '3 dS/m' },
  report: { times: ['4 h'], probes: [{ x: '35 cm', depth: '55 cm' }] },
};
const simulation = await run(changes);
const whole = (pieces: Iterable<string>) => [...pieces].join('');

test('the table gives the budget in g and kg/ha, and each probe its concentration', () => {
  const table = whole(runTable(simulation));
  expect(table).toMatch(/4 h +kg\/ha +4\.912[^]*4 h +g +0\.2000 +0\.2000/);
  expect(table).toMatch(/ 7\.000 +3\.000\n/);
});

test('field.csv and VTK gain their columns after the released ones, under names that are only text', () => {
  const lines = whole(fieldCsv(simulation.fields)).trim().split('\n');
  expect(lines[0]).toBe('time_h,x_cm,depth_cm,water_content_cm3_per_cm3,head_cm,b_N_P_mg_per_L,ece_dS_per_m');
  expect(lines.at(-1)).toMatch(/,7,3$/);
  expect(whole(vtkSeries(simulation.fields)['bulb-0001.vtr'])).toMatch(/Name="b_N_P_mg_per_L"[^>]*>\n7 7 /);
});

test('the picture has a scale for the solute and one for salt', () => {
  const svg = bulbPicture(simulation);
  expect(svg).toMatch(/in the soil water \(mg\/L\)[^]*ECe \(dS\/m\)/);
  expect(svg).not.toContain('<b>');
});

test("a sweep's CSV has the budget and the probes", () => {
  const runs = () => [{ index: 0, values: {}, snapshots: simulation.result.snapshots, warnings: [] }];
  const [head, row] = whole(sweepCsv([], runs))
    .replace(`'${NAME.replaceAll('"', '""')}`, 'name')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(Number(row[head.indexOf('solute1Applied')])).toBeCloseTo(0.2, 8);
  expect(Number(row[head.indexOf('probe1EceDsPerM')])).toBeCloseTo(3, 3);
});

test('a comparison shows a solute that only one of its scenarios has', async () => {
  const scenarios = [changes, { domain: SMALL, report: changes.report }].map((each) =>
    scenarioFromSource(source(each)),
  );
  const terms = commonBasis(scenarios.map((scenario, i) => ({ origin: `${i}.yaml`, scenario })));
  const comparison = await runComparison(terms, await localRunner('cpu'));
  expect(compareTable(comparison)).toMatch(/A +0\.2 g +4\.91 kg\/ha.*\n +B +- +-/);
  expect(compareCsv(comparison)).toMatch(/demandMet,solute1Name,/);
  expect(comparePicture(comparison)).toContain('ECe (dS/m)');
});

test('the loss to salt is one figure in the verdict, the yield and season.csv', async () => {
  const salty = await run({
    ...SALTY_CROP,
    emitters: [],
    salinity: { initial: '6 dS/m' },
    report: { times: ['2 min'] },
  });
  // Maas and Hoffman's 9.9 % for each of 3.5 dS/m.
  expect(whole(runTable(salty))).toMatch(/It lost 35 % to salt\.[^]*Salt costs about 35 % of the yield/);
  expect(seasonCsv(salty.result.season, 'L/m')).toMatch(
    /,droughtShortfall,waterloggingShortfall,saltShortfall,.*\n.*,0,0,0\.346\d,/,
  );
});

test('a chain shows what one solute passed on and the other gained', async () => {
  const solutes = [{ name: 'nitrate' }, { name: 'ammonium', initial: '7 mg/L', halfLife: '4 h', becomes: 'nitrate' }];
  const table = whole(runTable(await run({ domain: SMALL, solutes, report: { times: ['4 h'] } })));
  const [, gained] = /Solute: nitrate\n.*Applied +Gained[^]*?4 h +g +0\.0+ +([\d.]+)/.exec(table);
  expect(table).toMatch(new RegExp(`ammonium, which decays into nitrate\\n.*Drained +Passed on[^]*? g .* ${gained} `));
});

test("a product's colour scale reaches the concentration that its parent was given", () => {
  const solutes = [{ name: 'nitrate' }, { name: 'ammonium', water: '40 mg/L', halfLife: '4 d', becomes: 'nitrate' }];
  const [nitrate] = solutesAmong([scenarioFromSource(source({ solutes }))]);
  expect(concentrationOf(nitrate).ceiling).toBeGreaterThan(40);
});
