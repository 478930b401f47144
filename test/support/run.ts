import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Snapshot } from '../../src/measures/snapshot';
import { parseScenario, scenarioFromSource } from '../../src/scenario/parse';
import type { BackendChoice, Simulation } from '../../src/simulation/result';
import { simulate } from '../../src/simulation/simulate';

export const BACKENDS = ['cpu', 'webgpu'] as const;
export const LAYOUTS = ['surface', 'surface-barrier', 'buried', 'buried-barrier', 'double', 'double-barrier'];

export const emitter = (depth: string, discharge: string, duration: string, more = {}) => ({
  depth,
  discharge,
  schedule: [{ start: '0 h', duration }],
  ...more,
});

/** A small buried-dripper scenario, with any keys replaced. */
export const source = (changes: object = {}) => ({
  domain: { width: '50 cm', depth: '80 cm', cell: '2 cm' },
  soil: 'sandy loam',
  initial: { head: '-200 cm' },
  emitters: [emitter('20 cm', '1 L/h', '4 h')],
  report: { times: ['4 h', '24 h'] },
  ...changes,
});

export const run = (changes: object = {}, backend: BackendChoice = 'cpu') =>
  simulate(scenarioFromSource(source(changes)), { backend });

export const runFile = (name: string, backend: BackendChoice, set: string[] = []) =>
  simulate(parseScenario(readFileSync(`scenarios/${name}.yaml`), { set }), { backend });

export const last = ({ result }: Simulation): Snapshot => result.snapshots[result.snapshots.length - 1];

export function expectWithin(actual: number | undefined, expected: number, tolerance: number, what = '') {
  expect(Math.abs((actual ?? NaN) - expected), `${what}: ${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** The balance error is under 0.02 % of the water applied, or of that moved where none is applied. */
export function expectBalanced({ result }: Simulation) {
  for (const { water } of result.snapshots) {
    expect(Math.abs(water.error)).toBeLessThan(2e-4 * (water.applied || Math.abs(water.stored)));
  }
}

/** Moments within 0.2 %, and the water content within 0.002 root mean square wherever it has changed. */
export function expectSameBulb(reference: Simulation, other: Simulation) {
  reference.result.snapshots.forEach(({ moments }, i) => {
    for (const key of ['centroidDepthCm', 'sigmaXCm', 'sigmaZCm'] as const) {
      expectWithin(other.result.snapshots[i].moments[key], moments[key], 0.002 * moments[key], key);
    }
    const { gain } = reference.fields[i];
    const peak = gain.reduce((most, value) => Math.max(most, Math.abs(value)));
    const squares = [...gain.keys()]
      .filter((node) => Math.abs(gain[node]) > 0.05 * peak)
      .map((node) => (gain[node] - other.fields[i].gain[node]) ** 2);
    expect(Math.sqrt(squares.reduce((a, b) => a + b) / squares.length)).toBeLessThan(0.002);
  });
}
