import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseScenario } from '../../src/scenario/parse';

const folder = new URL('../../scenarios/', import.meta.url);
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.yaml'));

test.each(files)('%s reads without a warning', (file) => {
  const url = new URL(file, folder);
  const readFile = (path: string) => readFileSync(new URL(path, url));
  expect(parseScenario(readFileSync(url), { file, readFile }).warnings).toEqual([]);
});

test('the buried example means 1000 cm³/h for six hours, 20 cm down in sandy loam', () => {
  expect(parseScenario(readFileSync(new URL('buried.yaml', folder)))).toMatchObject({
    name: 'Buried dripper in sandy loam',
    geometry: 'axisymmetric',
    domain: { width: 60, depth: 100, cell: 1 },
    layers: [{ to: Infinity, label: 'sandy loam', soil: { alpha: 0.075, n: 1.89 } }],
    initial: { kind: 'head', head: -200 },
    emitters: [{ depth: 20, discharge: 1000, pulses: [{ start: 0, end: 6 }] }],
    report: { times: [6, 24], frontThreshold: 0.02, probes: [{ x: 10, depth: 20 }] },
  });
});
