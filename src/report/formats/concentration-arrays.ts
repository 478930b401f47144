import type { Bands, Field } from '../../measures/snapshot';

/** A field's solutes and salt, under the names that files give them. */
export function concentrationArrays({
  solutes = [],
  eceDsPerM,
}: Field | Bands): [name: string, values: Float64Array][] {
  // Letters and digits alone, so that a name can be neither a formula nor markup.
  const names = solutes.map(({ name }) => name.replace(/[^\p{L}\p{N}]+/gu, '_').replace(/^_|_$/g, ''));
  const isClear = names.every((name, index) => name !== '' && names.indexOf(name) === index);
  const arrays = solutes.map(({ mgPerLitre }, index): [string, Float64Array] => [
    `${isClear ? names[index] : `solute${index + 1}`}_mg_per_L`,
    mgPerLitre,
  ]);
  return eceDsPerM ? [...arrays, ['ece_dS_per_m', eceDsPerM]] : arrays;
}
