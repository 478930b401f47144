// What the schema notes about a key besides its meaning. Editors and the manual's page of keys both show it.
import type { QuantityKind } from '../../units/quantity';

/** What a value measures, and the range that is accepted, in cm, hours and grams. */
export interface Measure {
  readonly kind:
    QuantityKind | 'number' | 'percent' | 'waterContent' | 'suction' | 'demand' | 'date' | 'moment' | 'monthly';
  readonly least?: number;
  readonly most?: number;
}

/** A default is a value in the measure's own unit, one of the key's choices, or words. */
export type Default = number | boolean | string;

export function about(description: string, byDefault: Default): { description: string; byDefault: Default } {
  return { description, byDefault };
}
