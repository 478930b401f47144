import { cpuSolver } from '../../solver/cpu/cpu-solver';
import type { BatchRunner, Job, Outcome } from './batch';
import { failure } from './job';

/** A thread that answers each job in turn with `runJob`. Node and the browser start theirs in their own ways. */
export type StartWorker = (
  onOutcome: (outcome: Outcome) => void,
  onCrash: (error: unknown) => void,
) => { send(job: Job): void; stop(): void };

/** Jobs taken ahead for each worker, so that one slow run does not leave the others idle. */
const AHEAD = 16;

interface Ticket {
  readonly job: Job;
  readonly settle: (outcome: Outcome) => void;
}

interface Member {
  readonly worker: ReturnType<StartWorker>;
  /** The job in hand, and the next, so that it never waits for a message. */
  readonly tickets: Ticket[];
}

/** Runs batches on the CPU, on up to `size` workers that start as they are needed. */
export function poolRunner(start: StartWorker, size: number): BatchRunner {
  const waiting: Ticket[] = [];
  const members = new Set<Member>();
  /** Of the batches in hand. Those that share a signal share one listener, since Node warns of more than ten. */
  const signals: (AbortSignal | undefined)[] = [];

  function enlist(): Member {
    const finish = (outcome: Outcome): void => {
      member.tickets.shift()?.settle(outcome);
      handOut();
    };
    const crash = (error: unknown): void => {
      if (!members.delete(member)) return;
      member.worker.stop();
      waiting.unshift(...member.tickets.splice(1));
      finish(failure(error));
    };
    const member: Member = { worker: start(finish, crash), tickets: [] };
    members.add(member);
    return member;
  }

  function handOut(): void {
    while (waiting.length > 0) {
      const holding = (count: number): Member | undefined =>
        [...members].find(({ tickets }) => tickets.length === count);
      const member = holding(0) ?? (members.size < size ? enlist() : holding(1));
      if (!member) return;
      const [ticket] = waiting.splice(0, 1);
      member.tickets.push(ticket);
      member.worker.send(ticket.job);
    }
  }

  function close(): void {
    const unfinished = [...waiting.splice(0), ...[...members].flatMap(({ tickets }) => tickets)];
    for (const { worker } of members) worker.stop();
    members.clear();
    for (const { settle } of unfinished) settle(failure('The batch was stopped.'));
  }

  return {
    backend: { name: cpuSolver.name, adapter: cpuSolver.adapter },
    threads: size,
    takesManyAtOnce: false,
    async *run(jobs, signal) {
      const ahead: Promise<Outcome>[] = [];
      const oldest = async (): Promise<Outcome> => {
        const outcome = await ahead.splice(0, 1)[0];
        signal?.throwIfAborted();
        return outcome;
      };
      signal?.addEventListener('abort', close);
      signals.push(signal);
      try {
        for (const job of jobs) {
          signal?.throwIfAborted();
          ahead.push(new Promise((settle) => ('ok' in job ? settle(job) : waiting.push({ job, settle }))));
          handOut();
          if (ahead.length >= AHEAD * size) yield await oldest();
        }
        while (ahead.length > 0) yield await oldest();
      } finally {
        signals.splice(signals.indexOf(signal), 1);
        if (!signals.includes(signal)) signal?.removeEventListener('abort', close);
      }
    },
    close,
  };
}
