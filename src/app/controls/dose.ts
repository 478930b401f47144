// The first fertiliser's dose, and the amount that it comes to over the run.
import { sum } from 'd3-array';
import { bedDischarge } from '../../scenario/bed';
import { groundArea, widthOfField } from '../../scenario/ground';
import { parseScenario } from '../../scenario/parse';
import type { Pulse, Scenario, Solute } from '../../scenario/scenario';
import { written } from './draft';
import { editText, type Changes } from './edit-text';
import { lastTime } from './report-times';

export const MG_PER_LITRE = { name: 'mg/L', size: 1e-6 };
/** In one g/cm². */
const KG_PER_HA = 1e5;
/** g/cm³. A stronger dose would hardly dissolve. */
const STRONGEST = 0.1;

/** A scenario holds only the dose. These are the doses that were worked out from a typed amount, with that amount. */
const typedAmounts = new Map<string, number>();

export const doseOf = ({ injections, water }: Solute): number => injections.at(0)?.concentration ?? water;

/** kg/ha over the run for each g/cm³ of the dose. It is 0 where the ground or the waterings are not known beforehand. */
export function amountPerDose(scenario: Scenario, { injections }: Solute): number {
  const [width, last] = [widthOfField(scenario), lastTime(scenario)];
  if (width === undefined || scenario.emitters.some(({ trigger }) => trigger)) return 0;
  const spells = injections.length > 0 ? injections : [{ start: 0, end: last }];
  const hoursFed = (pulse: Pulse): number =>
    sum(spells, ({ start, end }) => Math.max(0, Math.min(end, pulse.end, last) - Math.max(start, pulse.start)));
  const water = sum(scenario.emitters, (emitter) => bedDischarge(scenario, emitter) * sum(emitter.pulses, hoursFed));
  return (KG_PER_HA * water) / groundArea(scenario, width);
}

/** kg/ha, if the dose was set by its amount. */
export const typedAmountOf = (solute: Solute): number | undefined =>
  typedAmounts.get(written(doseOf(solute), MG_PER_LITRE));

/** Sets the dose, which with an amount is that which gives it. */
export function doseChanges({ injections }: Solute, dose: number, amount?: number): Changes {
  const text = written(dose, MG_PER_LITRE);
  if (amount === undefined) typedAmounts.delete(text);
  else typedAmounts.set(text, amount);
  return { [`solutes.0.${injections.length > 0 ? 'injections.0.concentration' : 'water'}`]: text };
}

/** A typed amount outlasts a change of the water that carries it. */
export function withAmountKept(before: Scenario, text: string): string {
  const amount = before.solutes?.[0] && typedAmountOf(before.solutes[0]);
  if (!amount) return text;
  const after = parseScenario(text);
  const solute = after.solutes?.at(0);
  if (!solute) return text;
  const dose = amount / amountPerDose(after, solute);
  return dose < STRONGEST && Math.abs(dose / doseOf(solute) - 1) > 1e-4
    ? editText(text, doseChanges(solute, dose, amount))
    : text;
}
