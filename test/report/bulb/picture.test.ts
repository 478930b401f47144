import { expect, test } from 'vitest';
import { bulbPicture } from '../../../src/report/bulb/picture';
import { bulbView } from '../../../src/report/bulb/view';
import { paintFor, quantityOf } from '../../../src/report/bulb/paint';
import { roundBulb } from '../round-bulb';

const panelCount = (svg) => svg.match(/>Depth \(cm\)</g).length;

test('a round bulb is drawn round, and centred on the axis', () => {
  const svg = bulbPicture(roundBulb({ times: [4] }));
  const [left, panelWidth] = svg
    .match(/<rect x="([\d.]+)" y="[\d.]+" width="([\d.]+)"/)
    .slice(1)
    .map(Number);
  const outline = svg.match(/<path d="([^"]+)" fill="none"[^>]*stroke-width="2"/)[1];
  const points = [...outline.matchAll(/([\d.]+),([\d.]+)/g)];
  const [xs, ys] = [1, 2].map((axis) => points.map((point) => Number(point[axis])));
  expect((Math.max(...xs) - Math.min(...xs)) / (Math.max(...ys) - Math.min(...ys))).toBeCloseTo(1, 2);
  expect((Math.max(...xs) + Math.min(...xs)) / 2).toBeCloseTo(left + panelWidth / 2, 0);
});

test('each report time has a panel, and each earlier front a place in the legend', () => {
  const svg = bulbPicture(roundBulb({ times: [0.5, 2, 4] }));
  expect(panelCount(svg)).toBe(3);
  for (const time of ['30 min', '2 h']) expect(svg).toContain(`Front at ${time}`);
});

test('of many report times, the first and last are among the four shown, and the picture says so', () => {
  const svg = bulbPicture(roundBulb({ times: Array.from({ length: 20 }, (_, i) => i + 1) }));
  expect(panelCount(svg)).toBe(4);
  for (const words of ['>1 h<', '>20 h<', '4 of 20 report times']) expect(svg).toContain(words);
});

test('barrier and layers are named', () => {
  const layers = [
    { to: 25, label: 'silt', soil: {} },
    { to: Infinity, label: 'sand', soil: {} },
  ];
  const svg = bulbPicture(roundBulb({ scenario: { layers, barrier: { depth: 55, width: 40 } } }));
  for (const words of ['>silt<', '>sand<', '>Barrier<', '>Emitter<']) expect(svg).toContain(words);
});

test('soil that is still dry gets a picture that says so', () => {
  const svg = bulbPicture(roundBulb({ times: [0] }));
  expect(svg).toContain('no wetting front');
  expect(svg).not.toMatch(/NaN|Infinity|Front at/);
});

test('markup and control characters in a name stay out of the document', () => {
  const svg = bulbPicture(roundBulb({ scenario: { name: '<script>a & b\u0007</script>' } }));
  expect(svg).not.toContain('<script');
  expect(svg).not.toContain('\u0007');
  expect(svg).toContain('&#60;script&#62;a &#38; b');
});

test('a small bulb in a large domain fills the picture', () => {
  const { halfWidth, depth } = bulbView(roundBulb({ width: 500, depth: 500, cell: 2 }));
  expect(halfWidth).toBeGreaterThan(20);
  expect(halfWidth).toBeLessThan(40);
  expect(depth).toBeGreaterThan(50);
  expect(depth).toBeLessThan(70);
});

test('a million cells make a picture small enough to send', () => {
  expect(bulbPicture(roundBulb({ times: [4], cell: 1 / 16 })).length).toBeLessThan(500_000);
});

test.each(['soil', 'scientific'] as const)(
  'wetter soil is always darker on the %s scale, so it reads in grey',
  (palette) => {
    const { edges, colours } = paintFor(quantityOf('waterContent'), [0.083, 0.41], palette);
    expect([edges[0], edges.at(-1)]).toEqual([0.08, 0.42]);
    const luma = colours.map((colour) => {
      const [red, green, blue] = colour.match(/\d+/g).map(Number);
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    });
    expect(luma).toEqual(luma.toSorted((a, b) => b - a));
  },
);

test('a bulb 40 cm wide is 16 in wide in US units', () => {
  const svg = bulbPicture(roundBulb({ times: [4] }), { units: 'us' });
  for (const words of ['>16 in<', '>Depth (in)<', '0.528 gph at 11.8 in']) expect(svg).toContain(words);
  expect(svg).not.toContain('cm');
});
