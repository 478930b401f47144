// npm run any-soil [-- CPU_RUNS WEBGPU_RUNS SEED [beds|solutes|looks]]: the property test at full size. It prints each field that fails.
// A third of the plain fields are beds; with `beds`, all are. `solutes` adds two solutes and often salt: each must keep its
// mass to 0.02 % and stay within the concentrations given. `looks` is described in random-looks.ts. The default grid follows
// the report times, so there a run of a single day over a water table can shift by about the 1 % allowed.
// The median field takes some 200 iterations. The slowest have a water table that moves through soil with n under 1.1 and
// a high Ks. The rare misses seen: 23,000 iterations, a balance of 0.023 %, a few nodes too dry after a long step.
import fc from 'fast-check';
import { findDawnAdapter } from '../src/cli/node/dawn';
import { setAdapterSource } from '../src/solver/webgpu/adapter';
import { checkField, randomBed, randomField } from './random-field';
import { checkLooks, randomLookedAtField } from './random-looks';
import { checkSolutes, randomSoluteField } from './random-solutes';

setAdapterSource(findDawnAdapter);
const [cpu = 2000, webgpu = 100, seed = 1] = process.argv.slice(2, 5).map(Number);
const KINDS = {
  beds: [randomBed, checkField],
  solutes: [randomSoluteField, checkSolutes],
  looks: [randomLookedAtField, checkLooks],
} as const;
const [fields, check] = KINDS[process.argv[5] as keyof typeof KINDS] ?? [randomField, checkField];

for (const [backend, numRuns] of [
  ['cpu', cpu],
  ['webgpu', webgpu],
] as const) {
  const iterations: number[] = [];
  for (const [i, field] of fc.sample(fields, { seed, numRuns }).entries()) {
    try {
      iterations.push(await check(field, backend, '2 cm'));
    } catch (error) {
      process.exitCode = 1;
      console.log(`${backend}, field ${i}: ${String(error)}\n${JSON.stringify(field)}`);
    }
  }
  iterations.sort((a, b) => a - b);
  const effort = `median ${iterations[iterations.length >> 1]} iterations, at most ${iterations.at(-1)}`;
  if (numRuns > 0) console.log(`${backend}: ${iterations.length} of ${numRuns} fields passed (${effort}).`);
}
