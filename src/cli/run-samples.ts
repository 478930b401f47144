import type { Sampling } from '../design/draw-soils';
import type { Uncertainty } from '../design/uncertainty';
import type { Contents } from '../report/stamp-file';
import type { Scenario } from '../scenario/scenario';
import type { Simulation } from '../simulation/result';
import { InputError } from '../units/input-error';
import { type SampleFlags, samplingOf } from './options';
import { progressBar } from './progress';
import { type BatchFlags, withRunner } from './runner';

export const SAMPLE_FILES = { svg: 'chance.svg', png: 'chance.png', map: 'chance.csv', samples: 'samples.csv' };

/** Refuses samples that could not be drawn, before any time is spent. */
export async function readSampling(
  file: string,
  scenario: Scenario,
  flags: SampleFlags,
): Promise<Sampling | undefined> {
  const sampling = samplingOf(flags);
  if (!sampling) return undefined;
  const { checkSampling, drawSoils } = await import('../design/draw-soils');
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

export async function sampleFiles(uncertainty: Uncertainty, plain: Simulation): Promise<Record<string, Contents>> {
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
