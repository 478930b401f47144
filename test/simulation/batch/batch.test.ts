import { getEventListeners } from 'node:events';
import { expect, it } from 'vitest';
import { scenarioFromSource } from '../../../src/scenario/parse';
import type { BatchRunner, Job, Outcome } from '../../../src/simulation/batch/batch';
import { runJob } from '../../../src/simulation/batch/job';
import { localRunner } from '../../../src/simulation/batch/local-runner';
import { poolRunner, type StartWorker } from '../../../src/simulation/batch/pool-runner';
import { BACKENDS, emitter, run, source } from '../../support/run';

const domain = { width: '40 cm', depth: '60 cm', cell: '5 cm' };
const CHANGES = [
  { domain, soil: 'sand' },
  { domain: { cell: '0.02 cm' } },
  { domain, soil: 'clay', emitters: [emitter('0 cm', '1 L/h', '1 h')] },
];
const JOBS = CHANGES.map((changes) => ({ scenario: scenarioFromSource(source(changes)) }));

async function all(runner: BatchRunner, jobs: Iterable<Job>, signal?: AbortSignal) {
  const outcomes: Outcome[] = [];
  for await (const outcome of runner.run(jobs, signal)) outcomes.push(outcome);
  return outcomes;
}

const inThisThread: StartWorker = (onOutcome, onCrash) => {
  let turn = Promise.resolve();
  let stopped = false;
  const answer = async (job: Job) =>
    job.scenario.name === 'crash' ? onCrash('out of memory') : onOutcome(await runJob(job));
  return { send: (job) => (turn = turn.then(() => (stopped ? undefined : answer(job)))), stop: () => (stopped = true) };
};

it.each(BACKENDS)('a batch on the %s backend equals the single runs, and survives one that fails', async (backend) => {
  const [first, failed, third] = await all(await localRunner(backend), JOBS);
  expect(failed).toMatchObject({ ok: false, badInput: true });
  expect(first.ok && first.result.snapshots).toEqual((await run(CHANGES[0], backend)).result.snapshots);
  expect(third.ok && third.result.snapshots).toEqual((await run(CHANGES[2], backend)).result.snapshots);
});

it('a pool keeps the order, and replaces a worker that crashes', async () => {
  const crash = { scenario: { ...JOBS[0].scenario, name: 'crash' } };
  const outcomes = await all(poolRunner(inThisThread, 2), [crash, JOBS[0], crash, JOBS[2]]);
  expect(outcomes.map(({ ok }) => ok)).toEqual([false, true, false, true]);
});

it('batches side by side share one listener, which lasts until the last of them ends', async () => {
  const { signal } = new AbortController();
  const pool = poolRunner(inThisThread, 2);
  const batches = Array.from({ length: 12 }, () => all(pool, [JOBS[0]], signal));
  await batches[0];
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  await Promise.all(batches);
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
});

it('a pool takes jobs only a little ahead of its reader, and stops when told to', async () => {
  const stop = new AbortController();
  let taken = 0;
  function* endless() {
    for (;;) {
      if (++taken === 40) stop.abort(new Error('enough'));
      yield JOBS[0];
    }
  }
  await expect(all(poolRunner(inThisThread, 2), endless(), stop.signal)).rejects.toThrow('enough');
  expect(taken).toBe(40);
});
