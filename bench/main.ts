import { accessSync, constants, statSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { findDawnAdapter } from '../src/cli/node/dawn';
import { setAdapterSource } from '../src/solver/webgpu/adapter';
import { benchAccuracy } from './accuracy';
import { benchApp } from './app';
import { builtCheckout, type Checkout } from './checkout';
import { benchDesign, benchDesignSoils } from './design';
import { benchLoggers } from './loggers';
import { report, writeHeadlines, writeTable } from './manual';
import { benchMemory, benchProbes } from './memory';
import { type Parts, PORTABLE_PARTS, runPart } from './parts';
import { benchParflow } from './peer/parflow/rows';
import { benchSwms } from './peer/swms/rows';
import { runSwms } from './peer/swms/run';
import { benchDay } from './solving/day';
import { benchDefaultGrid } from './solving/default-grid';
import { benchFields } from './solving/fields';
import { benchSeason } from './solving/season';
import { benchSolutes } from './solving/solutes';
import { benchCommand, benchFirstSolve } from './start';
import { benchSweep, benchSweepMemory } from './sweep';
import type { PartRow } from './table';
import { rivalOf } from './webgpu/against';
import { benchWebGpu } from './webgpu/rows';

const [MANUAL, README] = ['docs/performance.md', 'README.md'];

interface Options {
  readonly peer?: string;
  readonly parflow?: string;
  readonly against?: Checkout;
  readonly only?: readonly string[];
  readonly fields?: number;
  readonly write?: boolean;
}

/** The parts that mean nothing without an option. */
const NEEDS: Readonly<Record<string, keyof Options>> = {
  swms: 'peer',
  parflow: 'parflow',
  day: 'against',
  first: 'against',
};

/** These guard against slips, and tell a user little. */
const PRINT_ONLY = ['loggers', 'probes', 'sweep-memory'];

function allParts({ peer = '', parflow = '', against, fields }: Options): Parts {
  const { webgpu, ...onCpu } = PORTABLE_PARTS;
  return {
    swms: () => benchSwms(peer),
    parflow: () => benchParflow(parflow),
    command: () => benchCommand(against),
    day: async () => (against ? benchDay(against) : []),
    first: async () => (against ? benchFirstSolve(against) : []),
    season: () => benchSeason(against),
    solutes: benchSolutes,
    loggers: benchLoggers,
    'default-grid': benchDefaultGrid,
    fields: () => benchFields(fields),
    design: () => benchDesign(against),
    'design-soils': () => benchDesignSoils(),
    sweep: benchSweep,
    ...onCpu,
    accuracy: () => benchAccuracy(peer ? (scenario) => runSwms(peer, scenario) : undefined),
    memory: benchMemory,
    probes: () => benchProbes(against),
    'sweep-memory': benchSweepMemory,
    app: benchApp,
    // Last, since Dawn's threads stay in the process.
    webgpu: against ? () => benchWebGpu(rivalOf(against)) : webgpu,
  };
}

function executable(path: string): string {
  try {
    accessSync(path, constants.X_OK);
    if (statSync(path).isFile()) return resolve(path);
  } catch {
    // Missing and forbidden files get the same advice as folders.
  }
  throw new InvalidArgumentError('Give the path of an executable file.');
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

const NAMES = Object.keys(allParts({}));
const command = new Command('npm run bench --')
  .option('--peer <path>', 'also time this executable of SWMS_2D', executable)
  .option('--parflow <path>', 'also time this executable of ParFlow', executable)
  .option('--against <folder>', 'also time this built checkout of Dripfront', builtCheckout)
  .addOption(new Option('--only <parts...>', 'run these parts').choices(NAMES))
  .option('--fields <count>', 'time this many random fields, however long it takes', count)
  .option('--write', `put the figures in ${MANUAL} and ${README}`)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();
const options = command.opts<Options>();
const lacking = (name: string): boolean => name in NEEDS && !options[NEEDS[name]];
const refused = options.only?.find(lacking);
if (refused) command.error(`error: the part "${refused}" needs --${NEEDS[refused]}`);

setAdapterSource(findDawnAdapter);
const parts = allParts(options);
const table: PartRow[] = [];
const sound: PartRow[] = [];
for (const name of NAMES.filter((name) => options.only?.includes(name) ?? !lacking(name))) {
  const started = performance.now();
  const { rows, failed } = await runPart(parts, name);
  table.push(...rows);
  if (failed) process.exitCode = 1;
  else sound.push(...rows.map((row) => (PRINT_ONLY.includes(name) ? { ...row, printOnly: true } : row)));
  console.error(`${name}: ${failed ? 'failed after ' : ''}${((performance.now() - started) / 1000).toFixed(0)} s`);
}

const machine = `${cpus()[0]?.model.trim() ?? process.arch}, ${availableParallelism()} cores, Node ${process.versions.node}`;
process.stdout.write(report(machine, table));
if (options.write) {
  await writeTable(MANUAL, machine, NAMES, sound);
  await writeHeadlines(README, sound);
  if (process.exitCode) console.error(`The rows of the parts that failed are left as they were in ${MANUAL}.`);
}
