import { expect, test } from 'vitest';
import { applySetting } from '../../../src/app/controls/control';
import { editText } from '../../../src/app/controls/edit-text';
import { PRESETS } from '../../../src/app/controls/presets';
import { briefFollowing, briefFrom } from '../../../src/app/design/brief';
import { briefFolders } from '../../../src/app/design/folders';
import { parseScenario } from '../../../src/scenario/parse';

const FIELD = `geometry: row
domain: { width: 50 cm }
soil: { sand: 40 %, clay: 22 % }
crop: onion
weather: { records: [{ until: 1 d, et: 4 mm/d }, { until: 2 d, et: 6 mm/d }] }
emitters: [{ depth: 5 cm, discharge: 1 L/h, spacing: 20 cm, schedule: [{ duration: 1 h }] }]
`;
const briefOf = (text: string) => briefFrom(parseScenario(text), 'metric');

test("the question starts from the stage's soil, crop, laterals and weather", () => {
  const { design, crop, layers } = parseScenario(briefOf(FIELD));
  expect([crop?.name, layers[0].label, design?.lateralSpacings]).toEqual(['onion', 'loam (soil test)', [100]]);
  // The mean ET, times FAO-56's 0.95 for onions.
  expect(240 * (design?.need ?? 0)).toBeCloseTo(4.75);
});

test.each(PRESETS)('every control of the question can be used, starting from $id', ({ text: preset }) => {
  const text = briefOf(preset);
  const folders = briefFolders({ text, scenario: parseScenario(text), units: 'metric' });
  for (const control of folders.flatMap(({ controls }) => controls)) {
    const setting =
      control.kind === 'choice'
        ? control.options.at(-1)?.label
        : control.kind === 'slider'
          ? ((control.range[0] + control.range[1]) / 2) * control.unit.size
          : control.kind === 'chips'
            ? control.offered.slice(0, 2)
            : control.kind === 'words'
              ? 'A field'
              : true;
    expect(parseScenario(applySetting(control, setting) ?? '').design).toBeDefined();
  }
});

test('an edited question takes up a change of soil, and keeps the rest', () => {
  const brief = editText(briefOf(FIELD), { crop: 'pepper' });
  const followed = parseScenario(briefFollowing(brief, FIELD, editText(FIELD, { soil: 'clay' })) ?? '');
  expect([followed.layers[0].label, followed.crop?.name]).toEqual(['clay', 'pepper']);
});

test('a scenario with a question of its own takes the place of an edited one', () => {
  expect(briefFollowing(briefOf(FIELD), FIELD, `${FIELD}design: { lateralSpacing: 2 m }`)).toBeUndefined();
});

test('the longest run can be limited, and freed again with 0', () => {
  const limited = (text: string, hours: number) => {
    const controls = briefFolders({ text, scenario: parseScenario(text), units: 'metric' }).flatMap((f) => f.controls);
    return applySetting(controls.filter(({ label }) => label === 'Longest run')[0], hours) ?? '';
  };
  const text = limited(briefOf(FIELD), 8);
  expect(parseScenario(text).design?.longestRun).toBe(8);
  expect(parseScenario(limited(text, 0)).design?.longestRun).toBeUndefined();
});

test('a crop and a peak ET that were typed in the question outlast a crop chosen on the stage', () => {
  const bare = 'soil: loam\nreport: { times: [1 h] }\n';
  const brief = editText(briefOf(bare), { crop: 'almond', 'design.et': '8 mm/d' });
  expect(briefFollowing(brief, bare, `${bare}crop: onion\nweather: { et: 5 mm/d }`)).toBe(brief);
});

test("a station's days take the place of the peak ET, and the question's limits stay", () => {
  const steady = editText(FIELD, { weather: { et: '9 mm/d' } });
  const brief = editText(briefOf(steady), { 'design.drySurface': true });
  const { design } = parseScenario(briefFollowing(brief, steady, FIELD, true) ?? '');
  expect([design?.drySurface, 240 * (design?.et ?? 0)]).toEqual([true, expect.closeTo(5)]);
});
