import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FOLDERS } from '../../../src/app/controls/folders';
import { PRESETS } from '../../../src/app/controls/presets';
import type { Units } from '../../../src/app/units';
import { parseScenario } from '../../../src/scenario/parse';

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

function use(text: string, label: string, value?: number | string, units?: Units) {
  const [control] = controlsOf(text, units).filter((candidate) => candidate.label === label);
  if (control.kind === 'choice') return control.options.find((option) => option.label === value)?.edit?.() ?? '';
  return control.kind === 'slider' ? control.edit(Number(value) * control.unit.size) : control.edit();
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
  expect(parseScenario(use(preset('buried'), 'Time to simulate', 48)).report.times).toEqual([6, 48]);
});

test('the domain widens for ten times the water, and not for a little more', () => {
  expect(parseScenario(use(preset('surface'), 'Discharge', 10)).domain.width).toBeGreaterThan(60);
  expect(parseScenario(use(preset('surface'), 'Discharge', 1.5)).domain.width).toBe(60);
});

test('1 L/h every 30 cm is 3.33 L/h/m, and the same dripper again', () => {
  const line = use(preset('buried'), 'Water source', 'Line source (drip tape)');
  expect(parseScenario(line).emitters[0].discharge).toBeCloseTo(33.33, 2);
  expect(use(line, 'Water source', 'Dripper (point source)')).toBe(preset('buried'));
});

test('US controls write US units', () => {
  expect(use(preset('buried'), 'Depth', 12, 'us')).toContain('depth: 12 in');
  expect(use(preset('buried'), 'Discharge', 0.5, 'us')).toContain('discharge: 0.5 gph');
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
        const controls = controlsOf(text, units).slice(1);
        const control = controls[which % controls.length];
        if (control.kind === 'choice') text = control.options[notch % control.options.length].edit?.() ?? text;
        else if (control.kind === 'button') text = control.edit();
        else {
          const [least, most] = control.range;
          text = control.edit((least + ((most - least) * notch) / 20) * control.unit.size);
        }
        expect(parseScenario(text).report.times.length).toBeGreaterThan(0);
      }
    }),
    { seed: 3, numRuns: 60 },
  );
}, 60_000);
