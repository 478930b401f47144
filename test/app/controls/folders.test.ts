import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applySetting, settingOf } from '../../../src/app/controls/control';
import { FOLDERS } from '../../../src/app/controls/folders';
import { PRESETS } from '../../../src/app/controls/presets';
import type { Units } from '../../../src/report/text/units';
import { soilModel, waterContentAt } from '../../../src/soil/model';
import { parseScenario } from '../../../src/scenario/parse';
import { simulate } from '../../../src/simulation/simulate';

const preset = (id: string) => PRESETS.filter((candidate) => candidate.id === id)[0].text;
const CUSTOM = `Name: My field
soil: { model: Gardner, thetaR: 0.01, thetaS: 0.45, alpha: 0.04 1/cm, ks: 2 cm/h }
initial: { water_content: 0.03 }
emitters: { depth: 5 cm, discharge: 1 L/h, schedule: { duration: 2 h, every: 12 h, times: 3 } }
`;
const BARE = 'soil: loam\ninitial: { waterTable: 1 m }\nreport: { times: 5 h }\n';

function controlsOf(text: string, units: Units = 'metric') {
  const draft = { text, scenario: parseScenario(text), units };
  return FOLDERS.flatMap((source) => source(draft)).flatMap(({ controls }) => controls);
}

const control = (text: string, label: string, units?: Units) =>
  controlsOf(text, units).filter((candidate) => candidate.label === label)[0];

function use(text: string, label: string, value?: number | string, units?: Units) {
  const it = control(text, label, units);
  return applySetting(it, it.kind === 'slider' ? Number(value) * it.unit.size : value) ?? '';
}

test.each(PRESETS)('each of the six layouts can be reached from $id', ({ text }) => {
  for (const placing of ['Surface', 'Buried', 'Double']) {
    for (const suffix of ['', ' with barrier']) {
      const { emitters, barrier } = parseScenario(use(text, 'Layout', placing + suffix));
      expect(emitters).toHaveLength(placing === 'Double' ? 2 : 1);
      expect(emitters.at(-1)?.depth === 0).toBe(placing === 'Surface');
      expect(emitters.every(({ depth }) => barrier && barrier.depth > depth)).toBe(suffix !== '');
    }
  }
});

test('the end of watering stays a report time, with as long a rest after it', () => {
  expect(parseScenario(use(preset('buried'), 'Run time', 9)).report.times).toEqual([9, 24]);
  expect(parseScenario(use(preset('buried'), 'Run time', 24)).report.times).toEqual([24, 42]);
  expect(parseScenario(use(preset('buried'), 'Follow it for', 48)).report.times).toEqual([6, 48]);
});

test('a given domain gives way to ten times the water, and not to a little more', () => {
  expect(parseScenario(use(preset('surface'), 'Flow', 10)).domain.width).toBeUndefined();
  expect(parseScenario(use(preset('surface'), 'Flow', 1.5)).domain).toEqual({ width: 60, depth: 100, cell: 1 });
});

test('a flow of 100 and then 1 leaves the grid as fine as it was, and the bulb as wide', async () => {
  const texts = [preset('buried'), use(use(preset('buried'), 'Flow', 100), 'Flow', 1)];
  const [before, after] = await Promise.all(texts.map((text) => simulate(parseScenario(text), { backend: 'cpu' })));
  expect(after.domain.cell).toBeLessThanOrEqual(before.domain.cell);
  const [was, is] = [before, after].map(({ result }) => result.snapshots[0].front?.radiusCm ?? NaN);
  expect(is / was).toBeCloseTo(1, 1);
});

test('1 L/h every 30 cm is 3.33 L/h/m, and the same dripper again', () => {
  const line = use(preset('buried'), 'Source', 'A line source (tape)');
  expect(parseScenario(line).emitters[0].discharge).toBeCloseTo(33.33, 2);
  const row = parseScenario(use(line, 'Source', 'A row of drippers'));
  expect(row).toMatchObject({ geometry: 'row', emitters: [{ discharge: 1000, spacing: 30 }] });
  expect(parseScenario(use(line, 'Source', 'One dripper')).emitters).toEqual(parseScenario(preset('buried')).emitters);
});

test('tape labelled 0.45 gpm per 100 ft, with drippers every 12 in, gives 0.27 gph from each', () => {
  const text = use(use(preset('buried'), 'Drippers every', 12, 'us'), 'or the tape gives', 0.45, 'us');
  expect(parseScenario(text).geometry).toBe('row');
  expect(parseScenario(text).emitters[0].discharge / 3785.411784).toBeCloseTo(0.27, 6);
});

test('a change of soil keeps the dryness, not the head', () => {
  // Carsel and Parrish's sandy loam holds 0.122, 0.096 and 0.066 at -100, -200 and -15,000 cm: 46 % is used.
  expect(parseScenario(use(preset('buried'), 'Soil', 'clay')).initial).toEqual({ kind: 'depletion', share: 0.46 });
});

test('a soil test is typed one figure at a time, and sand and clay cannot add up to over 100 %', () => {
  const tested = use(use(use(preset('buried'), 'Soil', 'My soil test…'), 'Sand', 20), 'Clay', 45);
  expect(parseScenario(tested).layers[0].label).toBe('clay (soil test)');
  expect(() => use(tested, 'Sand', 90)).toThrow('90 % sand and 45 % clay add up to over 100 %. Lower Clay first.');
  expect(use(tested, 'Sand', 55)).toMatch(/sand: 55 %, clay: 45 %/);
});

test('a growing crop is followed to its harvest, on water that gives back its use', () => {
  const row = use(preset('buried'), 'Source', 'A row of drippers');
  const { report, emitters } = parseScenario(use(use(row, 'Crop', 'tomato'), 'Growth', 'From planting to harvest'));
  // FAO-56's stages for tomato: 30, 40, 45 and 30 days.
  expect(report.times.at(-1)).toBe(145 * 24);
  expect(emitters[0].pulses).toHaveLength(144);
});

test('no two presets share a name', () => {
  const names = PRESETS.map(({ text }) => parseScenario(text).name);
  expect(PRESETS.map(({ name }) => name)).toEqual(names);
  expect(new Set(names).size).toBe(names.length);
});

test('US controls write US units', () => {
  expect(use(preset('buried'), 'Depth', 12, 'us')).toContain('depth: 12 in');
  expect(use(preset('buried'), 'Flow', 0.5, 'us')).toContain('discharge: 0.5 gph');
});

test("a preset's name follows the soil and layout, and the user's own stays", () => {
  const text = use(use(preset('buried'), 'Soil', 'clay'), 'Layout', 'Surface');
  expect(parseScenario(text).name).toBe('Surface dripper on clay');
  expect(parseScenario(use(CUSTOM, 'Soil', 'clay')).name).toBe('My field');
});

test('a soil given by parameters survives a layer added and removed', () => {
  const text = use(use(CUSTOM, 'Add a layer below'), 'Remove the lowest layer');
  expect(parseScenario(text).layers).toEqual(parseScenario(CUSTOM).layers);
});

test('no run of controls leads to a scenario that is refused', () => {
  const starts = fc.constantFrom(CUSTOM, BARE, ...PRESETS.map(({ text }) => text));
  const moves = fc.array(fc.tuple(fc.nat(99), fc.nat(20), fc.constantFrom<Units>('metric', 'us')), { minLength: 6 });
  fc.assert(
    fc.property(starts, moves, (start, steps) => {
      let text = start;
      for (const [which, notch, units] of steps) {
        const controls = controlsOf(text, units);
        const control = controls[which % controls.length];
        // Not every texture can hold every amount of water.
        if (/^(Texture|Field capacity|Wilting point)$/.test(control.label)) continue;
        if (control.kind === 'choice') text = control.options[notch % control.options.length].edit?.() ?? text;
        else if (control.kind === 'button') text = control.edit();
        else if (control.kind === 'slider') {
          const [least, most] = control.range;
          const isShare = control.label === 'Sand' || control.label === 'Clay';
          const top = isShare ? control.value / control.unit.size : most;
          text = control.edit((least + ((top - least) * notch) / 20) * control.unit.size);
        }
        expect(parseScenario(text).report.times.length).toBeGreaterThan(0);
      }
    }),
    { seed: 3, numRuns: 60 },
  );
}, 60_000);

test('the crop can be taken out of a scenario that asks for a design', () => {
  const asking = `${BARE}crop: tomato\ndesign: { et: 6 mm/d, lateralSpacing: 1.5 m }\n`;
  expect(parseScenario(use(asking, 'Crop', 'None')).crop).toBeUndefined();
});

test('any texture can be given a field capacity, and the soil then holds what was typed', () => {
  for (const texture of ['sand', 'loamy sand', 'silt', 'silty clay', 'clay'])
    expect(parseScenario(use(use(preset('buried'), 'Soil', texture), 'Soil', 'My field capacity…')).name).toContain(
      texture,
    );
  const text = use(use(use(preset('buried'), 'Soil', 'My field capacity…'), 'Field capacity', 21), 'Wilting point', 11);
  const model = soilModel(parseScenario(text).layers[0].soil);
  expect([-100, -15_000].map((head) => waterContentAt(model, head).toFixed(3))).toEqual(['0.210', '0.110']);
});

test('a change of soil writes no start where none was given, and renames "Corn in silt loam"', () => {
  const text = use('name: Corn in silt loam\nsoil: silt loam\nreport: { times: [1 h] }\n', 'Soil', 'clay');
  expect(text).toBe('name: Corn in clay\nsoil: clay\nreport: { times: [1 h] }\n');
});

test('a typed climate gives May its ET and its rain', () => {
  let text = use(use(preset('buried'), 'Follow it for', 31 * 24), 'Type a climate by the month');
  for (const [label, figure] of [
    ['Reference ET', 4],
    ['Rain in the month', 60],
  ] as const) {
    const months = control(text, label);
    if (months.kind === 'months') text = months.edit(months.value.with(4, figure * months.unit.size));
  }
  const days = parseScenario(text).weather ?? [];
  const mm = (key: 'et' | 'rain') => days.reduce((sum, day) => sum + 10 * (day.end - day.start) * (day[key] ?? 0), 0);
  expect([mm('et').toFixed(0), mm('rain').toFixed(0)]).toEqual(['124', '60']);
});

test.each(['In every watering', 'Every week'])('a season gets the 120 kg/ha that is asked for: %s', async (given) => {
  const row = use(use(preset('buried'), 'Source', 'A line source (tape)'), 'Fertiliser', 'nitrate');
  const season = use(use(use(row, 'Crop', 'lettuce'), 'Growth', 'From planting to harvest'), 'Amount', 120);
  const scenario = parseScenario(use(use(season, 'Given', given), 'Give back', 130), { set: ['domain.cell=6 cm'] });
  expect(scenario.warnings.join()).not.toContain('solutes');
  const { result } = await simulate(scenario, { backend: 'cpu' });
  expect(result.snapshots.at(-1)?.solutes?.[0].perHectare?.applied).toBeCloseTo(120, 0);
});

test('a lateral makes a row of a lone dripper, and may run downhill', () => {
  const text = use(use(preset('buried'), 'Work out how evenly it waters'), 'Slope', -1.5);
  expect(parseScenario(text)).toMatchObject({ geometry: 'row', lateral: { length: 10_000, slope: -0.015 } });
});

test('of the amount and the dose of a fertiliser, the one typed last outlasts a change of the water', () => {
  const fed = use(use(use(preset('buried'), 'Source', 'A row of drippers'), 'Fertiliser', 'nitrate'), 'Amount', 20);
  const valueOf = (text: string, label: string) => Number(settingOf(control(text, label)));
  // On the way, the injection falls after the watering.
  const changed = use(use(use(use(fed, 'Inject for', 1), 'Flow', 2), 'Run time', 1), 'Run time', 5);
  expect(valueOf(changed, 'Amount')).toBeCloseTo(20, 2);
  expect(1e6 * valueOf(use(use(changed, 'Dose', 300), 'Flow', 1), 'Dose')).toBeCloseTo(300);
});

test('monthly totals of ET are taken once they are said to be such', () => {
  const climate = use(use(preset('buried'), 'Follow it for', 31 * 24), 'Type a climate by the month');
  const withMay = (text: string) => {
    const months = control(text, 'Reference ET');
    return months.kind === 'months' ? months.edit(months.value.with(4, 186 * months.unit.size)) : '';
  };
  expect(() => withMay(climate)).toThrow('As monthly totals');
  expect(
    240 * (parseScenario(withMay(use(climate, 'ET is given', 'As monthly totals'))).weather?.[9].et ?? 0),
  ).toBeCloseTo(6, 0);
});
