// The beds that a design tries. A field without one has a lateral in the middle of each, with a row of plants on it.
import { mean, range } from 'd3-array';
import { fourFigures } from '../../../input/quote';
import { tidy } from '../../../units/quantity';
import { countLines } from '../../bed';
import type { Bed, Roots, ScenarioBody } from '../../scenario';
import { CLOSEST_LATERALS, type WrittenDesign } from '../../schema/design';
import type { Findings } from '../findings';

type Field = Pick<ScenarioBody, 'bed' | 'crop'>;

/**
 * Evenly spaced. The outermost lies amid its own rows of plants, if they divide evenly among the laterals; if not, the
 * laterals share the roots' strip.
 */
function placeLaterals(count: number, { spacing, rows }: Bed, reach: number): number[] {
  const each = countLines(rows, spacing) / count;
  const rooted = Math.min(spacing, 2 * (rows[rows.length - 1] + reach));
  const outermost = Number.isInteger(each) ? (mean(rows.slice(-each)) ?? 0) : (rooted * (count - 1)) / count / 2;
  const apart = count > 1 ? Number(((2 * outermost) / (count - 1)).toPrecision(2)) : 0;
  return range(Math.ceil(count / 2)).map((i) => tidy((i + (count % 2 === 0 ? 0.5 : 0)) * apart));
}

/** As a file gives them: how many, and from one to the next. */
export function lateralsAsWritten({ laterals, spacing }: Bed): { count: number; apartCm: number } {
  const count = countLines(laterals, spacing);
  return { count, apartCm: count > 1 ? tidy((2 * laterals[laterals.length - 1]) / (count - 1)) : 0 };
}

function spacingsOf({ lateralSpacing }: WrittenDesign, { bed, crop }: Field, findings: Findings): number[] {
  const path = ['design', 'lateralSpacing'];
  const spacings = [...new Set(lateralSpacing ?? (bed ? [bed.spacing] : []))].sort((a, b) => a - b);
  if (!lateralSpacing && !bed) {
    findings.refuse(path, 'is missing. Give the distance between laterals, such as 1.5 m, or add a bed');
  } else if (spacings.length === 0) {
    findings.refuse(path, 'is empty. List one or more');
  } else if (spacings[0] < CLOSEST_LATERALS) {
    const message = `${fourFigures(spacings[0])} cm is closer than laterals are laid, which is ${CLOSEST_LATERALS} cm or more. Check the unit`;
    findings[crop ? 'refuse' : 'warn'](lateralSpacing ? path : ['bed', 'spacing'], message);
  }
  return spacings;
}

/** One for each spacing, with the file's own laterals. */
export function plainBeds(design: WrittenDesign, field: Field, findings: Findings): Bed[] {
  return spacingsOf(design, field, findings).map((spacing) => ({ laterals: [0], rows: [0], ...field.bed, spacing }));
}

export function withLaterals(bed: Bed, counts: readonly number[] | undefined, { radius = Infinity }: Roots): Bed[] {
  const own = countLines(bed.laterals, bed.spacing);
  return (counts ?? [own]).map((count) =>
    count === own ? bed : { ...bed, laterals: placeLaterals(count, bed, radius) },
  );
}
