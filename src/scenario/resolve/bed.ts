import { fourFigures } from '../../input/quote';
import { tidy } from '../../units/quantity';
import { closestLaterals, countLines } from '../bed';
import { MAX_PLANT_ROWS } from '../limits';
import type { Bed } from '../scenario';
import type { WrittenLines } from '../schema/bed';
import type { WrittenScenario } from '../schema/file';
import type { Findings } from './findings';

/** cm. Two laterals any closer would touch. */
const CLOSEST_LATERALS = 2;
/** Two lengths that differ by less than this share are one length in other units, as 60 in and 152.4 cm are. */
const SAME_LENGTH = 1e-3;

const NOUNS = { laterals: ['a lateral', 'laterals'], rows: ['a row', 'rows'] };

/** Distances from the bed's middle, ascending. */
function distancesOf(written: WrittenLines, key: keyof typeof NOUNS, spacing: number, findings: Findings): number[] {
  const [one, many] = NOUNS[key];
  const path = ['bed', key];
  let distances: number[];
  if ('count' in written) {
    const { count, apart = 0 } = written;
    if (count > 1 && apart === 0) {
      const example = `{ count: ${count}, apart: ${fourFigures(Math.round(spacing / (count + 1)))} cm }`;
      findings.refuse(path, `needs the distance between the ${count} ${many}, as in ${key}: ${example}`);
      return [0];
    }
    if (count === 1 && apart > 0) findings.warn([...path, 'apart'], `has no effect on ${one} alone`);
    distances = Array.from({ length: Math.ceil(count / 2) }, (_, i) => tidy((i + (count % 2 === 0 ? 0.5 : 0)) * apart));
  } else {
    distances = [...new Set(written)].sort((a, b) => a - b);
    if (distances.length < written.length)
      findings.refuse(path, "has a distance twice. Each is mirrored about the bed's middle, so give it once");
  }
  const furthest = distances.at(-1);
  if (furthest === undefined) {
    findings.refuse(path, `is empty. Give ${one} at least, or leave it out`);
    return [0];
  }
  const count = countLines(distances, spacing);
  if (furthest > spacing / 2) {
    const message = `${one} ${fourFigures(furthest)} cm from the middle lies outside the bed, whose edge is ${fourFigures(spacing / 2)} cm from it. Bring the ${many} closer, or enlarge bed.spacing`;
    findings.refuse(path, message);
  } else if (count > MAX_PLANT_ROWS) {
    findings.refuse(path, `makes ${count} ${many}, since each distance is mirrored; the limit is ${MAX_PLANT_ROWS}`);
  }
  return distances;
}

function checkGaps(laterals: readonly number[], spacing: number, findings: Findings): void {
  const closest = closestLaterals({ laterals, spacing });
  if (closest < 0 || closest >= CLOSEST_LATERALS) return;
  const which = closest === spacing - 2 * laterals[laterals.length - 1] ? "the outermost and the next bed's" : 'they';
  const message = `${which} are ${fourFigures(closest)} cm apart; the least is ${CLOSEST_LATERALS} cm. Check the unit, or give one lateral with the discharge of both`;
  findings.refuse(['bed', 'laterals'], message);
}

function spacingOf({ bed, domain, design }: WrittenScenario, findings: Findings): number | undefined {
  const ofDomain = domain?.width && 2 * domain.width;
  const ofDesign = design?.lateralSpacing ?? [];
  const spacing = bed?.spacing ?? (ofDesign.length > 0 ? Math.min(...ofDesign) : ofDomain);
  if (bed?.spacing !== undefined && ofDesign.some((other) => Math.abs(other / (spacing ?? NaN) - 1) > SAME_LENGTH))
    findings.refuse(['design', 'lateralSpacing'], 'contradicts bed.spacing, which stands for it. Keep one');
  if (spacing === undefined) {
    const message = 'is missing. Give the distance from the middle of one bed to the middle of the next, such as 1.5 m';
    findings.refuse(['bed', 'spacing'], message);
  } else if (ofDomain && Math.abs(ofDomain - spacing) > SAME_LENGTH * spacing) {
    const message = `${fourFigures(ofDomain / 2)} cm contradicts bed.spacing, half of which is ${fourFigures(spacing / 2)} cm. Leave domain.width out: the bed sets it`;
    findings.refuse(['domain', 'width'], message);
  }
  return spacing;
}

export function resolveBed(written: WrittenScenario, findings: Findings): Bed | undefined {
  if (!written.bed) return undefined;
  if (written.geometry === 'axisymmetric')
    findings.refuse(['geometry'], 'is one dripper, but a bed has laterals. Leave it out, or give "row" or "planar"');
  const spacing = spacingOf(written, findings);
  if (spacing === undefined) return undefined;
  const { plantSpacing, mulch } = written.bed;
  const laterals = distancesOf(written.bed.laterals ?? [0], 'laterals', spacing, findings);
  checkGaps(laterals, spacing, findings);
  const rows = written.bed.rows ? distancesOf(written.bed.rows, 'rows', spacing, findings) : laterals;
  if (written.bed.rows && !written.crop && !written.roots)
    findings.warn(['bed', 'rows'], 'take up no water without a crop or roots');
  if (mulch !== undefined && mulch > spacing * (1 + SAME_LENGTH)) {
    const message = `${fourFigures(mulch)} cm is wider than the bed, whose spacing is ${fourFigures(spacing)} cm. Give the width of ground that the plastic covers`;
    findings.refuse(['bed', 'mulch'], message);
  }
  return {
    spacing,
    laterals,
    rows,
    ...(plantSpacing !== undefined && { plantSpacing }),
    ...(mulch ? { mulch: Math.min(mulch, spacing) } : {}),
  };
}

/** The file with what its bed stands for: the domain's width, and a row of drippers unless it is planar. */
export function withBed(written: WrittenScenario, bed: Bed | undefined): WrittenScenario {
  if (!written.bed) return written;
  const geometry = written.geometry === 'planar' ? 'planar' : 'row';
  return { ...written, geometry, domain: { ...written.domain, width: bed && bed.spacing / 2 } };
}
