// What solutes and salinity have in common.
import { fourFigures } from '../../input/quote';
import { DEFAULTS } from '../defaults';
import type { Injection, Solute } from '../scenario';
import type { KeyPath } from '../scenario-error';
import type { WrittenInjection, WrittenSalinity, WrittenSolute } from '../schema/solutes';
import type { Findings } from './findings';
import { writeOutAll } from './schedule';

export function dispersionOf(
  { dispersivity = DEFAULTS.dispersivity.along, transverseDispersivity, diffusion }: WrittenSolute | WrittenSalinity,
  usualDiffusion: number = DEFAULTS.diffusion,
): Pick<Solute, 'dispersivity' | 'transverseDispersivity' | 'diffusion'> {
  return {
    dispersivity,
    transverseDispersivity: transverseDispersivity ?? DEFAULTS.dispersivity.acrossShare * dispersivity,
    diffusion: diffusion ?? usualDiffusion,
  };
}

export function resolveInjections(
  written: readonly WrittenInjection[],
  path: KeyPath,
  findings: Findings,
): Injection[] {
  const injections = writeOutAll(written, path, findings, 'injections')
    .map(([pulse, { concentration }]) => ({ ...pulse, concentration }))
    .sort((a, b) => a.start - b.start);
  const overlap = injections.find(({ start }, i) => i > 0 && start < injections[i - 1].end);
  if (overlap) {
    findings.refuse(
      path,
      `two overlap at ${fourFigures(overlap.start)} h. Give one concentration for each stretch of time`,
    );
  }
  return injections;
}
