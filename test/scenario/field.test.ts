import { expect, test } from 'vitest';
import { refusal, SAMPLE, withSet } from './sample';

const ROOTS = 'roots={ crop: maize, depth: 50 cm, transpiration: 4.8 mm/d }';
const TRIGGER = 'emitters.0.trigger={ x: 10 cm, depth: 20 cm, head: -300 cm, duration: 2 h }';

test('showers that overlap add up, and set the report times when there is no emitter', () => {
  const { surface, report } = withSet(
    'emitters=null',
    'surface.rain=[{ duration: 2 h, rate: 10 mm/h }, { start: 1 h, duration: 2 h, rate: 5 mm/h, every: 4 h, times: 2 }]',
  );
  expect(surface.rain.map(({ start, end, rate }) => [start, end, rate])).toEqual([
    [0, 1, 1],
    [1, 2, 1.5],
    [2, 3, 0.5],
    [5, 7, 0.5],
  ]);
  expect(report.times).toEqual([7, 24]);
});

test("stress heads replace the crop's one at a time", () => {
  const { roots } = withSet(ROOTS, 'roots.stress={ h3: -4 m, h3Low: -7 m }');
  expect(roots).toMatchObject({ transpiration: 0.02, stress: { h1: -15, h3High: -400, h3Low: -700, h4: -8000 } });
});

test('an inlet pressure gives a buried emitter a cavity, and a surface one none', () => {
  const cavityAt = (depth) => withSet('emitters.0.inletPressure=10 m', `emitters.0.depth=${depth}`).emitters[0].cavity;
  expect(cavityAt('20 cm')).toEqual({ radius: 1, inlet: { head: 1000, exponent: 0.5 } });
  expect(cavityAt('1 cm')?.radius).toBe(0.5);
  expect(cavityAt('0 cm')).toBeUndefined();
});

test('a trigger stands in for a schedule', () => {
  const { emitters } = withSet(TRIGGER, 'emitters.0.schedule=null', 'report.times=2 d');
  expect(emitters[0]).toMatchObject({ pulses: [], trigger: { head: -300, duration: 2, rest: 1 } });
});

test.each([
  [[ROOTS, 'roots.crop=maise'], 'roots.crop', /Did you mean "maize"/],
  [[ROOTS, 'roots.stress.h4=-1 m'], 'roots.stress.h4', /drier than maize's h3High/],
  [['surface.evaporation=-4 mm/d'], 'surface.evaporation', /written as positive/],
  [['surface.head=0 cm', 'emitters.0.depth=0 cm'], 'surface.head', /surface emitter/],
  [['surface.radius=5 cm'], 'surface.radius', /head/],
  [['bottom=seepage'], 'bottom', /Did you mean "seepage face"/],
  [['side={ head: 0 cm, waterTable: 1 m }'], 'side', /exactly one/],
  [['emitters.0.cavityRadius=20 cm'], 'emitters.0.cavityRadius', /surface/],
  [['emitters.0.schedule=null'], 'emitters.0.schedule', /or a trigger/],
  [[TRIGGER, 'emitters.0.schedule=null'], 'report.times', /no end/],
  [[TRIGGER, 'emitters.0.trigger.head=30 kPa'], 'emitters.0.trigger.head', /minus sign/],
  [[TRIGGER, 'emitters.0.trigger.x=2 m'], 'emitters.0.trigger.x', /not inside/],
])('%j is refused at %s', (set, key, message) => {
  expect(refusal(SAMPLE, set).problems).toMatchObject([{ key, message: expect.stringMatching(message) }]);
});

test.each([
  [['initial={ waterTable: 70 cm }'], /drains away.*head: 30 cm/],
  [['bottom=no flow', 'domain=null'], /Give domain.depth/],
  [['side.head=-1 m', 'domain=null'], /Give domain.width/],
  [[ROOTS, 'roots.radius=30 cm', 'domain=null'], /own area/],
  [[ROOTS, 'roots.depth=2 m'], /outside the domain/],
  [[ROOTS, 'roots.crop=null'], /grass/],
])('%j gets a warning', (set, message) => {
  expect(withSet(...set).warnings).toEqual([expect.stringMatching(message)]);
});

test("a soil's name may have its own model beside it, but no other", () => {
  const { layers } = withSet('soil={ name: loam, ks: 40 cm/d }');
  expect(withSet('soil={ name: loam, model: van Genuchten, ks: 40 cm/d }').layers).toEqual(layers);
  expect(() => withSet('soil={ name: loam, model: Gardner }')).toThrow(
    'loam is a van Genuchten soil. For a Gardner soil, leave out name',
  );
});
