import { spawnSync } from 'node:child_process';

const BIN = 'dist/node/dripfront.js';
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export interface Finished {
  readonly seconds: number;
  /** The most resident memory at any time. */
  readonly megabytes: number;
  readonly stdout: string;
}

/** Runs the built command from the root, in a fresh process. */
export function dripfront(words: readonly string[]): Finished {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, BIN, ...words], {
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
