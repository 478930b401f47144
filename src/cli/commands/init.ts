import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { starterScenario } from '../../report/formats/starter';
import { InputError } from '../../input/input-error';
import { inPackage } from '../node/package-root';
import { describeSystemError } from '../node/system-error';

export function addInitCommand(program: Command): void {
  program
    .command('init')
    .description('write a commented scenario to start from')
    .argument('[file]', 'a new YAML file', 'scenario.yaml')
    .action(init);
}

function init(file: string): void {
  if (/\.json$/i.test(file))
    throw new InputError(`${file}: JSON cannot hold comments. Give a name that ends in .yaml.`);
  const descriptor = create(file);
  try {
    writeFileSync(descriptor, starterScenario(schemaAddress(file)));
  } catch (error) {
    rmSync(file);
    throw new Error(`cannot write ${file}: ${describeSystemError(error)}`, { cause: error });
  } finally {
    closeSync(descriptor);
  }
  const command = process.env.npm_command === 'exec' ? 'npx dripfront' : 'dripfront';
  process.stdout.write(`Wrote ${file}. Next: ${command} run ${/\s/.test(file) ? `"${file}"` : file} --out out\n`);
}

function create(file: string): number {
  try {
    mkdirSync(dirname(resolve(file)), { recursive: true });
    return openSync(file, 'wx');
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    const taken = code === 'EEXIST' && syscall === 'open';
    const reason = taken ? 'it exists already, and is left as it is' : `cannot write it: ${describeSystemError(error)}`;
    throw new InputError(`${file}: ${reason}. Give another name, as in "dripfront init field-2.yaml".`);
  }
}

/** Relative if Dripfront is installed below the file's folder, so that the two can move together. */
function schemaAddress(file: string): string {
  const schema = inPackage('dist', 'scenario.schema.json');
  const path = relative(dirname(resolve(file)), schema);
  const isBelow = !path.startsWith('..') && !isAbsolute(path) && !/\s/.test(path);
  return isBelow ? `./${path.replaceAll(sep, '/')}` : pathToFileURL(schema).href;
}
