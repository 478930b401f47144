import type { Findings } from './findings';
import { fourFigures } from '../../input/quote';
import type { Roots, RootZone } from '../scenario';
import type { WrittenScenario } from '../schema/file';

/** The zone that the report asks for, or else that of the roots. */
export function resolveRootZone(
  { report, domain }: WrittenScenario,
  roots: Roots | undefined,
  findings: Findings,
): { rootZone?: RootZone } {
  if (!report?.rootZone) return roots ? { rootZone: { top: 0, bottom: roots.depth } } : {};
  const { top = 0, bottom } = report.rootZone;
  const path = ['report', 'rootZone', 'bottom'];
  if (bottom <= top) {
    findings.refuse(
      path,
      `${fourFigures(bottom)} cm must be deeper than the top, ${fourFigures(top)} cm. Depth is positive downward`,
    );
  } else if (domain?.depth !== undefined && bottom > domain.depth) {
    const message = `${fourFigures(bottom)} cm is below the domain, whose depth is ${fourFigures(domain.depth)} cm. Reduce it, or enlarge domain.depth`;
    findings.refuse(path, message);
  }
  return { rootZone: { top, bottom } };
}
