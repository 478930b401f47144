import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { dayProblem, problemOf, seasonScenario } from '../../../bench/webgpu/cases';
import { countedSolve, solved } from '../../../bench/webgpu/calls';
import { inEveryLoop, probe } from '../../../bench/webgpu/probe';
import { findDawnAdapter } from '../../../src/cli/node/dawn';
import { buildProblem } from '../../../src/problem/build';
import type { Problem } from '../../../src/problem/problem';
import { scenarioFromSource } from '../../../src/scenario/parse';
import { cpuSolver } from '../../../src/solver/cpu/cpu-solver';
import type { Solution } from '../../../src/solver/solver';
import { packBatch } from '../../../src/solver/webgpu/batch';
import { WebGpuSolver } from '../../../src/solver/webgpu/webgpu-solver';
import { wholeWindow } from '../../../validation/solve';
import { testAdapter } from '../../support/gpu';
import { emitter, source } from '../../support/run';

async function open(adapter: GPUAdapter | null) {
  if (!adapter) throw new Error('No WebGPU adapter.');
  return WebGpuSolver.open(adapter);
}
const solver = await open(await testAdapter());

function expectSameStates(reference: Solution, other: Solution) {
  expect(other.states.map(({ hours, columns, rows }) => [hours, columns, rows])).toEqual(
    reference.states.map(({ hours, columns, rows }) => [hours, columns, rows]),
  );
  reference.states.forEach(({ wetness, totals }, i) => {
    const gaps = wetness.map((value, node) => Math.abs(value - other.states[i].wetness[node]));
    expect(gaps.reduce((a, b) => Math.max(a, b))).toBeLessThan(2e-3);
    expect(other.states[i].totals[0] / totals[0]).toBeCloseTo(1, 4);
  });
}

it('a day needs at most 20 read-backs, whatever the clock says, and sweeps only part of the grid', async () => {
  const day = dayProblem(1);
  const { readBacks, solutions } = await countedSolve(solver, [day]);
  expect(readBacks).toBeLessThanOrEqual(20);
  expect(solutions[0].sweptCells / (2 * solutions[0].iterations)).toBeLessThan(0.5 * day.grid.columns * day.grid.rows);

  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 10_000));
  const slow = await countedSolve(solver, [day]).finally(() => clock.mockRestore());
  expect(slow.readBacks).toBe(readBacks);
});

it('a batch of 256 reads back, compiles and allocates no more than its slowest member', async () => {
  const [slow, quick] = [dayProblem(1), dayProblem(20, 0.01)];
  const [alone, brief] = [await countedSolve(solver, [slow]), await countedSolve(solver, [quick])];
  const batch = await countedSolve(solver, [...Array.from({ length: 255 }, () => quick), slow]);
  expect(alone.readBacks).toBeGreaterThan(brief.readBacks);
  expect(batch).toMatchObject({ readBacks: alone.readBacks, pipelines: 0, buffers: brief.buffers });
  // Those that finished early have done no more steps or sweeps while they waited.
  expect(batch.solutions[0]).toEqual(brief.solutions[0]);
});

it('a run with more snapshots than the device holds loses none', async () => {
  const scenario = scenarioFromSource(source({ initial: { head: '-5000 cm' }, report: { times: ['1 h'] } }));
  const times = Array.from({ length: 320 }, (_, i) => (i + 1) / 320);
  const problem = buildProblem(scenario, { width: 680, depth: 680, cell: 4 }, { times });
  expect(packBatch([problem], solver.gpu.lanes).outputs[0].fieldSlots).toBeLessThan(times.length / 2);
  expectSameStates(solved(await cpuSolver.solve([problem]))[0], solved(await solver.solve([problem]))[0]);
});

it('a run reports its progress and can be stopped', async () => {
  const stop = new AbortController();
  const onProgress = vi.fn(() => stop.abort());
  await expect(solver.solve([dayProblem(0.5)], { signal: stop.signal, onProgress })).rejects.toThrow(/abort/i);
  expect(onProgress).toHaveBeenCalledOnce();
});

it('SwiftShader gives the same bulb as the usual adapter, which is llvmpipe where Mesa is installed', async () => {
  const other = await open(await findDawnAdapter(true, 'swiftshader'));
  const problem = dayProblem(4);
  const [reference] = solved(await cpuSolver.solve([problem]));
  for (const each of [solver, other]) expectSameStates(reference, solved(await each.solve([problem]))[0]);
});

/** The whole grid, in a single step. */
const allAtOnce = (problem: Problem) =>
  wholeWindow({ ...problem, periods: problem.periods.map((period) => ({ ...period, firstStep: period.duration })) });

it('a grid that starts with more nodes than one dispatch can fill is filled by many workgroups', async () => {
  // 455 × 728 nodes are 41,000 for each of a software adapter's invocations.
  const scenario = scenarioFromSource(source({ report: { times: ['0.0001 s'] } }));
  const problem = allAtOnce(buildProblem(scenario, { width: 50, depth: 80, cell: 0.11 }));
  const { columns, rows } = problem.grid;
  const [{ states }] = solved(await solver.solve([problem]));
  expect(states[0].wetness).toHaveLength(columns * rows);
  // In so short a time the water wets a few nodes at most, and all the rest are as they started.
  const changed = states[0].wetness.filter(
    (u, node) => Math.abs(u - problem.initial[Math.floor(node / columns)]) > 1e-4,
  );
  expect(changed.length).toBeLessThan(1000);
});

describe('no invocation outlasts a dispatch, as counted in the shaders', async () => {
  const counting = probe(await testAdapter(), {
    rewrite: (code) =>
      `var<private> turns: u32;\n${inEveryLoop(code, 'turns++; if (turns % 256u == 0u) { atomicMax(&counts[0], turns); }')}`,
  });
  const counted = await WebGpuSolver.open(counting.adapter);

  it.each([
    { columns: 170, rows: 170, sources: 0 },
    { columns: 15_000, rows: 2, sources: 0 },
    { columns: 2, rows: 40_000, sources: 0 },
    // Too long a line for a software adapter's usual workgroup.
    { columns: 82_000, rows: 2, sources: 0 },
    { columns: 400, rows: 4, sources: 400 },
  ])('on $columns × $rows nodes with $sources more sources', async ({ columns, rows, sources }) => {
    const backPressure = { inletHead: 1000, exponent: 0.5, cavityLoss: 500 };
    const scenario = scenarioFromSource(
      source({ geometry: 'planar', emitters: [emitter('0 cm', '1 L/h/m', '1 h')], report: { times: ['0.001 s'] } }),
    );
    const built = allAtOnce(buildProblem(scenario, { width: columns, depth: rows - 1, cell: 1 }));
    const strips = Array.from({ length: sources }, () => ({ ...built.sources[0], endColumn: columns, density: 1e-6 }));
    const outlets = built.outlets.map((outlet) => ({ ...outlet, ...backPressure }));
    const problem = { ...built, outlets, sources: [...built.sources, ...strips] };
    const [onGpu] = solved(await counted.solve([problem]));
    const [mostTurns] = await counting.read();
    expect(mostTurns).toBeGreaterThan(0);
    expect(mostTurns).toBeLessThanOrEqual(40_000);
    expectSameStates(solved(await cpuSolver.solve([problem]))[0], onGpu);
  });
});

it("a trial season's daily totals need no fields on the device, and its batch holds each table once", async () => {
  const scenario = seasonScenario(30);
  const season = await problemOf({ ...scenario, report: { ...scenario.report, figuresOnly: true } });
  const [one, two] = [[season], [season, season]].map((batch) => packBatch(batch, solver.gpu.lanes));
  expect(season.outputs.length).toBeGreaterThanOrEqual(30);
  expect(one.outputs[0].fieldSlots).toBe(1);
  expect(two.data.length - one.data.length).toBeLessThan(season.profile.kinds[0].table.length);
});

it("where every wait takes 110 ms, as in Firefox, a small run waits once and a long one's slices grow", async () => {
  let now = 0;
  let waits = 0;
  const slowed = (target: object, method: string) => {
    const original = target[method].bind(target);
    const value = (...values: unknown[]) => original(...values).then(() => void ((now += 110), waits++));
    Object.defineProperty(target, method, { value });
  };
  const real = await testAdapter();
  const requestDevice = async (wanted: GPUDeviceDescriptor) => {
    const device = await real.requestDevice(wanted);
    const { queue, createBuffer } = device;
    slowed(queue, 'onSubmittedWorkDone');
    const create = (descriptor: GPUBufferDescriptor) => {
      const buffer = createBuffer.call(device, descriptor);
      slowed(buffer, 'mapAsync');
      return buffer;
    };
    return Object.defineProperties(device, { queue: { value: queue }, createBuffer: { value: create } });
  };
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const firefox = await open({ info: real.info, limits: real.limits, requestDevice } as GPUAdapter);
  const waitsFor = async (problem: Problem) => {
    waits = 0;
    solved(await firefox.solve([problem]));
    return waits;
  };
  expect(await waitsFor(dayProblem(4))).toBe(1);
  const long = dayProblem(0.4);
  const { readBacks } = await countedSolve(solver, [long]);
  expect(readBacks).toBeGreaterThan(5);
  expect(await waitsFor(long)).toBeLessThanOrEqual(readBacks + 1);
});
