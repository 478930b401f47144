import { brief, type Findings } from './findings';
import type { Layer } from './scenario';
import type { WrittenLayer } from './schema/soil';

/** Coarser than gravel: most often an α per metre that was typed per centimetre. */
const SUSPECT_ALPHA = 1;

export function resolveLayers(written: readonly WrittenLayer[], findings: Findings): Layer[] {
  if (written.length === 0) findings.refuse(['soil'], 'has no layers. Give a texture such as "sandy loam"');
  let above = 0;
  return written.map(({ to, soil: { label, soil } }, index) => {
    const isLast = index === written.length - 1;
    if (to === undefined && !isLast) {
      findings.refuse(['soil', index, 'to'], 'is missing. Every layer but the last needs the depth of its base');
    } else if (to !== undefined && to <= above) {
      findings.refuse(
        ['soil', index, 'to'],
        `${to} cm is not below the layer before, which ends at ${above} cm. List layers from the top down, each with the depth of its base, not its thickness`,
      );
    }
    above = to ?? above;
    if ('alpha' in soil && soil.alpha > SUSPECT_ALPHA) {
      findings.warn(
        ['soil'],
        `alpha is ${brief(soil.alpha)} 1/cm, far above any sand's; check that it was not meant in 1/m`,
      );
    }
    return { to: isLast ? Infinity : (to ?? above), label, soil };
  });
}
