import type { BatchRunner } from '../../src/simulation/batch/batch';
import { localRunner } from '../../src/simulation/batch/local-runner';
import type { Design } from '../../src/studies/design/answer';
import { runDesign } from '../../src/studies/design/design';
import { scenarioOf } from '../cases';
import { duration, type Row } from '../table';

export interface TimedDesign {
  readonly design: Design;
  readonly runs: number;
  readonly seconds: number;
}

/** The design of scenarios/tomatoes.yaml, in this process. */
export async function timeDesign(runner: BatchRunner): Promise<TimedDesign> {
  let runs = 0;
  const started = performance.now();
  const design = await runDesign(scenarioOf({ file: 'tomatoes' }), { runner, onRun: () => runs++ });
  return { design, runs, seconds: (performance.now() - started) / 1000 };
}

export async function warmDesign(): Promise<TimedDesign> {
  const runner = await localRunner('cpu');
  await timeDesign(runner);
  return timeDesign(runner);
}

export async function benchWarmDesign(): Promise<Row[]> {
  const { design, runs, seconds } = await warmDesign();
  const { candidates, layouts } = design.result;
  const measured = `${duration(seconds)}: ${runs} runs, for ${candidates.length} of ${layouts.toLocaleString('en-US')} layouts`;
  return [{ what: 'A whole design on one thread, warm', measured }];
}
