import { expect, test } from 'vitest';
import * as z from 'zod';
import { parseScenario, scenarioFromSource } from '../../src/scenario/parse';
import { scenarioSchema } from '../../src/scenario/schema/file';
import { SAMPLE, VAN_GENUCHTEN, withSet } from './sample';

const clean = parseScenario(SAMPLE);

test.each([
  ['with a byte-order mark', Buffer.from(`\uFEFF${SAMPLE}`)],
  ['as UTF-16', Buffer.from(`\uFEFF${SAMPLE}`, 'utf16le')],
  ['as big-endian UTF-16 without a mark', Buffer.from(SAMPLE, 'utf16le').swap16()],
  ['as Latin-1', Buffer.from(SAMPLE, 'latin1')],
  ['with Windows line ends', SAMPLE.replaceAll('\n', '\r\n')],
  ['with no-break spaces', SAMPLE.replaceAll(' ', '\u00a0')],
  ['as JSON', JSON.stringify(clean.source, null, '\t')],
])('a file saved %s reads like a clean one', (_, input) => {
  expect(parseScenario(input)).toEqual(clean);
});

test('letter case changes nothing', () => {
  const shouted = parseScenario(`${SAMPLE}geometry: axisymmetric\nbottom: free_drainage\nside: no flow`.toUpperCase());
  expect({ ...shouted, name: clean.name, source: clean.source }).toEqual(clean);
});

test('plain data gives the scenario that its file does, and overrides leave it untouched', () => {
  const source = structuredClone(clean.source);
  expect(scenarioFromSource(source)).toEqual(clean);
  expect(scenarioFromSource(source, { set: ['emitters.0.depth=25 cm'] }).emitters[0].depth).toBe(25);
  expect(source).toEqual(clean.source);
});

test('overrides create and remove keys, and are recorded in the source', () => {
  const changed = withSet('barrier.depth=40 cm', 'Barrier.Width="0.5 m"', 'domain=null', 'name=Plot: #2');
  expect(changed).toMatchObject({ name: 'Plot: #2', barrier: { depth: 40, width: 50 } });
  expect(changed.domain).toStrictEqual({});
  expect(scenarioFromSource(changed.source)).toEqual(changed);
});

test('an override changes one emitter even when two share a schedule by alias', () => {
  const text = `${SAMPLE.replace('schedule:', 'schedule: &same')}  - { depth: 40 cm, discharge: 1 L/h, schedule: *same }`;
  const { emitters } = parseScenario(text, { set: ['emitters.1.schedule.0.duration=2 h'] });
  expect(emitters.map(({ pulses }) => pulses[0].end)).toEqual([6, 2]);
});

test('1.2 L/h every 30 cm is 4 L/h/m', () => {
  const spaced = withSet('geometry=planar', 'emitters.0.discharge=1.2 L/h', 'emitters.0.spacing=30 cm');
  expect(spaced.emitters[0]).toMatchObject({ discharge: 40, spacing: 30 });
  expect(withSet('geometry=planar', 'emitters.0.discharge=4 L/h/m').emitters[0].discharge).toBe(40);
});

test('repeats are written out, and reported at the end of watering and a day after its start', () => {
  const { emitters, report } = withSet('emitters.0.schedule={ start: 1 h, duration: 30 min, every: 1 d, times: 3 }');
  expect(emitters[0].pulses).toEqual([1, 25, 49].map((start) => ({ start, end: start + 0.5 })));
  expect(report.times).toEqual([25, 49.5]);
});

test('overlapping waterings are merged, with a warning', () => {
  const { emitters, warnings } = withSet('emitters.0.schedule.1={ start: 4 h, duration: 4 h }');
  expect(emitters[0].pulses).toEqual([{ start: 0, end: 8 }]);
  expect(warnings).toEqual([expect.stringContaining('overlap at 4 h')]);
});

test('soil can drain without an emitter, at sorted and distinct times', () => {
  const { emitters, report } = withSet('emitters=null', 'report.times=[1 d, 6 h, 1440 min]');
  expect([emitters, report.times]).toEqual([[], [6, 24]]);
});

test("sandy loam's parameters make the catalogue's sandy loam", () => {
  const { soil } = withSet(`soil=${VAN_GENUCHTEN}`).layers[0];
  expect(soil).toEqual({ ...clean.layers[0].soil, ks: expect.closeTo(4.420833, 6) });
});

test.each(['14.66 cm', '-14.66 cm'])(
  "an air entry of %s is a suction, with Brooks and Corey's conductivity",
  (entry) => {
    const soil = `{ model: brooks corey, theta_r: 4.1 %, theta_s: 0.412, airEntry: ${entry}, lambda: 0.322, Ks: 2.59 cm/h }`;
    expect(withSet(`soil=${soil}`).layers[0].soil).toMatchObject({
      thetaR: 0.041,
      airEntry: -14.66,
      conductivity: 'Burdine',
      l: 2,
    });
  },
);

test('the last layer reaches down for ever', () => {
  const gardner = '{ model: Gardner, thetaR: 0.05, thetaS: 0.45, alpha: 4 1/m, ks: 2 cm/h }';
  expect(withSet(`soil=[{ to: 0.3 m, soil: Loam }, { to: 1 m, soil: ${gardner} }]`).layers).toMatchObject([
    { to: 30, label: 'loam' },
    { to: Infinity, label: 'Gardner', soil: { alpha: 0.04, ks: 2 } },
  ]);
});

test('without a starting state, loam is halfway from field capacity to wilting, and the user is told', () => {
  // Loam holds 0.242 at -100 cm and 0.088 at -15,000 cm; their mean, 0.165, is held at -330 cm.
  const { initial, warnings } = withSet('initial=null', 'soil=loam');
  expect(initial).toEqual({ kind: 'head', head: -330 });
  expect(warnings).toEqual([expect.stringContaining('-330 cm')]);
  const headOf = (soil) => withSet('initial=null', `soil=${soil}`).initial.head;
  expect(headOf('sand')).toBeGreaterThan(-200);
  expect(headOf('clay (Rawls)')).toBeLessThan(-500);
});

test('the schema describes its keys to an editor', () => {
  const { properties } = z.toJSONSchema(scenarioSchema, { io: 'input' });
  expect(properties.barrier.properties.width).toMatchObject({
    type: 'string',
    description: 'Full width, or diameter.',
  });
  expect(JSON.stringify(properties.soil)).toContain('Residual water content');
});
