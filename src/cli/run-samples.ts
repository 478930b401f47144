import { type Command, InvalidArgumentError } from 'commander';
import type { Sampling } from '../design/draw-soils';
import type { Uncertainty } from '../design/uncertainty';
import type { Scenario } from '../scenario/scenario';
import type { Simulation } from '../simulation/result';
import { InputError } from '../units/input-error';
import { progressBar } from './progress';
import { type BatchFlags, withRunner } from './runner';

const DEFAULT_SEED = 1;

export const SAMPLE_FILES = { svg: 'chance.svg', png: 'chance.png', map: 'chance.csv', samples: 'samples.csv' };

export interface SampleFlags extends BatchFlags {
  readonly samples?: number;
  readonly seed?: number;
}

export function addSampleOptions(command: Command): Command {
  return command
    .option('--samples <count>', 'also run this many drawn soils, and report how sure the bulb is', wholeNumber)
    .option('--seed <number>', `which soils --samples draws (default: ${DEFAULT_SEED})`, wholeNumber);
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

/** Refuses samples that could not be drawn, before any time is spent. */
export async function readSampling(
  file: string,
  scenario: Scenario,
  { samples, seed }: SampleFlags,
): Promise<Sampling | undefined> {
  if (samples === undefined) {
    if (seed !== undefined) throw new InputError('--seed needs --samples, as in --samples 50.');
    return undefined;
  }
  const { checkSampling, drawSoils } = await import('../design/draw-soils');
  const sampling = { samples, seed: seed ?? DEFAULT_SEED };
  checkSampling(sampling);
  try {
    drawSoils(scenario, { ...sampling, samples: 1 });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
  return sampling;
}

export async function runSamples(scenario: Scenario, sampling: Sampling, flags: BatchFlags): Promise<Uncertainty> {
  const { runUncertainty } = await import('../design/uncertainty');
  const progress = progressBar();
  const onProgress = (done: number, total: number): void => {
    progress.update(done / total);
  };
  return withRunner(flags, sampling.samples, (runner) =>
    runUncertainty(scenario, sampling, runner, { onProgress }),
  ).finally(progress.clear);
}

export async function sampleFiles(
  uncertainty: Uncertainty,
  plain: Simulation,
): Promise<Record<string, string | Uint8Array | Iterable<string>>> {
  const [{ uncertaintyPicture }, { chanceCsv, samplesCsv }, { renderPng }] = await Promise.all([
    import('../report/uncertainty-picture'),
    import('../report/uncertainty-csv'),
    import('./png'),
  ]);
  const svg = uncertaintyPicture(uncertainty, plain);
  return {
    [SAMPLE_FILES.svg]: svg,
    [SAMPLE_FILES.png]: renderPng(svg),
    [SAMPLE_FILES.map]: chanceCsv(uncertainty),
    [SAMPLE_FILES.samples]: samplesCsv(uncertainty),
  };
}
