import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SEED } from '../../library/sampling';
import { MOST_WORKERS } from '../../simulation/batch/threads';
import type { BackendChoice } from '../../simulation/result';

export interface SampleFlags {
  readonly samples?: number;
  readonly seed?: number;
}

/** Gathers the values of an option that may be repeated. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function addSampleOptions(command: Command, purpose: string): Command {
  return command
    .option('--samples <count>', purpose, wholeNumber)
    .option('--seed <number>', `which soils --samples draws (default: ${DEFAULT_SEED})`, wholeNumber);
}

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

export interface CommonFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly set?: readonly string[];
}

export interface BatchFlags extends CommonFlags {
  readonly backend: BackendChoice;
  readonly workers?: number;
}

export function addBatchOptions(command: Command): Command {
  return command
    .addOption(new Option('--backend <name>', 'where to compute').choices(['auto', 'webgpu', 'cpu']).default('auto'))
    .option('--workers <count>', 'CPU threads for a batch (default: one for each core)', parseWorkers);
}

function parseWorkers(text: string): number {
  if (!/^[1-9]\d*$/.test(text) || Number(text) > MOST_WORKERS) {
    throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_WORKERS}.`);
  }
  return Number(text);
}
