// What has passed below the roots: the loss that every report of a crop leads with.
import type { Snapshot } from '../../measures/snapshot';
import { waterFate } from '../../measures/water-shares';
import type { Scenario } from '../../scenario/scenario';
import { formatHours, plainText } from './numbers';
import type { Column } from './table';
import { figure, figureColumn, PERCENT, show, showDigits, type Unit, unitFor, UNITS, type Units } from './units';
import { capital, listed } from './words';

export type Losses = Pick<Snapshot, 'belowRootsMm' | 'solutes'>;

export interface Loss {
  /** `water`, or a solute's. */
  readonly name: string;
  readonly unit: Unit;
  readonly of: (at: Losses) => number | null;
}

/** The water, and then each solute: for each hectare, where the ground is known. None without roots. */
export function lossesAmong(all: readonly Losses[], units: Units): Loss[] {
  const rooted = all.filter(({ belowRootsMm }) => belowRootsMm !== undefined);
  if (rooted.length === 0) return [];
  const losses = new Map<string, Loss>();
  for (const { name, mass, perHectare } of rooted.flatMap(({ solutes = [] }) => solutes)) {
    const { unit } = perHectare ?? mass;
    const of = ({ solutes }: Losses): number | null => {
      const solute = solutes?.find((one) => one.name === name);
      return [solute?.perHectare, solute?.mass].find((budget) => budget?.unit === unit)?.belowRoots ?? null;
    };
    losses.set(`${name} ${unit}`, { name: plainText(name), unit: unitFor(unit, units), of });
  }
  return [{ name: 'water', unit: UNITS[units].depth, of: (at) => at.belowRootsMm ?? null }, ...losses.values()];
}

export function lossColumns<Row extends Losses>(rows: readonly Row[], units: Units): Column<Row>[] {
  return lossesAmong(rows, units).map((loss) => figureColumn(`${capital(loss.name)} below roots`, loss.unit, loss.of));
}

/**
 * As in "32.1 mm of water and 12.6 kg/ha of nitrate below the roots"; empty without roots. `shares`, in the same order,
 * follow their amounts.
 */
export function lossPhrase(at: Losses, units: Units, shares: readonly (number | undefined)[] = []): string {
  const [lost, risen]: string[][] = [[], []];
  for (const [index, { name, unit, of }] of lossesAmong([at], units).entries()) {
    const [amount, share] = [Number(figure(of(at), unit)) * unit.size, shares[index]];
    const words = `${show(Math.abs(amount), unit)} of ${name}`;
    if (amount < 0) risen.push(words);
    else lost.push(amount === 0 ? `no ${name}` : words + (share ? ` (${show(share, PERCENT, 0)})` : ''));
  }
  return [
    ...(lost.length > 0 ? [`${listed(lost)} passed below the roots`] : []),
    ...(risen.length > 0 ? [`${listed(risen)} rose from below ${lost.length > 0 ? 'them' : 'the roots'}`] : []),
  ].join(', and ');
}

/** The same in a few words each, for a caption. Solutes of which none has passed are left out. */
export function lossClauses(at: Losses, units: Units): string[] {
  return lossesAmong([at], units).flatMap(({ name, unit, of }, index) => {
    const amount = Number(figure(of(at), unit)) * unit.size;
    if (index > 0) return amount > 0 ? `${show(amount, unit)} of ${name} leached` : [];
    return `${show(Math.abs(amount), unit)} ${amount < 0 ? 'rose to' : 'lost below'} the roots`;
  });
}

/** The same as a sentence, with the shares that the tables give; empty without roots. */
export function describeLosses({ report }: Scenario, snapshot: Snapshot, units: Units): string {
  const shares = [waterFate(snapshot)?.lostBelow, ...(snapshot.solutes ?? []).map(({ shares }) => shares?.leached)];
  const phrase = lossPhrase(snapshot, units, shares);
  if (!phrase || !report.rootZone) return '';
  const depth = showDigits(report.rootZone.bottom, UNITS[units].length);
  return `By ${formatHours(snapshot.hours)}, ${phrase}, counted at ${depth} down.`;
}
