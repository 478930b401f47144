import { spawnSync } from 'node:child_process';

const BIN = 'dist/node/dripfront.js';
/** On Linux a child inherits its parent's `maxRSS`, so its own peak is read from /proc. */
const PRINT_PEAK = `
  import { existsSync, readFileSync } from 'node:fs';
  const status = '/proc/self/status';
  process.on('exit', () => {
    const own = existsSync(status) && /VmHWM:\\s*(\\d+)/.exec(readFileSync(status, 'utf8'))?.[1];
    console.error('peak', Number(own || process.resourceUsage().maxRSS));
  });`;

/** Where it can be had, the prefix that keeps a process on one core, with its compiler and collector threads. */
export const ON_ONE_CORE = spawnSync('taskset', ['-c', '0', 'true']).status === 0 ? ['taskset', '-c', '0'] : [];

export interface Finished {
  readonly seconds: number;
  /** The most resident memory at any time. */
  readonly megabytes: number;
  readonly stdout: string;
}

/** Runs the built command from the root, in a fresh process. */
export function dripfront(words: readonly string[], prefix: readonly string[] = []): Finished {
  const hook = `data:text/javascript,${encodeURIComponent(PRINT_PEAK)}`;
  const [program, ...rest] = [...prefix, process.execPath, '--import', hook, BIN, ...words];
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(program, rest, {
    env: { ...process.env, FORCE_COLOR: '0' },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`dripfront ${words[0]} failed: ${stderr}`);
  const peaks = [...stderr.matchAll(/^peak (\d+)$/gm)].map(([, kibibytes]) => (1024 * Number(kibibytes)) / 1e6);
  return { seconds, megabytes: Math.max(...peaks), stdout };
}

export function memoryRatio({ megabytes }: Finished, against: Finished): string {
  return `${(megabytes / against.megabytes).toFixed(2)}× (${megabytes.toFixed(0)} MB against ${against.megabytes.toFixed(0)} MB)`;
}
