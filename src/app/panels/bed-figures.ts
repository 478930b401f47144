// A bed's and a lateral's figures for the whole run, in the table and in a pane's caption.
import { least } from 'd3-array';
import { MOST_FLOW_VARIATION, type Hydraulics } from '../../hydraulics/hydraulics';
import { percentMet } from '../../measures/derived';
import type { BedResult } from '../../measures/bed';
import { PERCENT, showDigits, UNITS, type Unit, type Units } from '../../report/text/units';

export interface BedFigure {
  /** With its unit. */
  readonly name: string;
  readonly decimals: number;
  /** For each run, in that unit; NaN where a run lacks it. */
  readonly values: readonly number[];
}

/** Of the demand: rows that differ by less fare alike. */
const NOTABLE_GAP = 0.03;

function placeOf(xCm: number, units: Units): string {
  return xCm === 0 ? 'in the middle' : `at ±${showDigits(xCm, UNITS[units].length)}`;
}

export function bedFigures(beds: readonly (BedResult | undefined)[], units: Units): BedFigure[] {
  const { rainfall, water } = UNITS[units];
  const figure = (name: string, size: number, decimals: number, of: (bed: BedResult) => number | null): BedFigure => ({
    name,
    decimals,
    values: beds.map((bed) => ((bed && of(bed)) ?? NaN) / size),
  });
  const places = [...new Set(beds.flatMap((bed) => bed?.rows.map(({ xCm }) => xCm) ?? []))].sort((a, b) => a - b);
  return [
    ...places.map((x) =>
      figure(`Demand met ${placeOf(x, units)}, %`, 1, 0, ({ rows }) => {
        const met = rows.find(({ xCm }) => xCm === x)?.demandMet ?? null;
        return met === null ? null : percentMet(met);
      }),
    ),
    figure(`Drip for each plant, ${water.name}`, water.size, 2, (bed) => bed.litresPerPlant),
    figure(
      `Application rate, ${rainfall.name}`,
      rainfall.size,
      units === 'us' ? 3 : 2,
      (bed) => bed.applicationRateMmPerHour / 10,
    ),
    figure('Ground wetted at most, %', 0.01, 0, (bed) => bed.wettedShare),
  ].filter(({ values }) => !values.every(Number.isNaN));
}

export function lateralFigures(laterals: readonly (Hydraulics | undefined)[], units: Units): BedFigure[] {
  const { lateralFlow, pressure, distance } = UNITS[units];
  const figure = (name: string, unit: Unit, of: (lateral: Hydraulics) => number): BedFigure => ({
    name: `${name}, ${unit.name}`,
    decimals: unit.decimals ?? 1,
    values: laterals.map((lateral) => (lateral ? of(lateral) / unit.size : NaN)),
  });
  const whole = (cm: number): number => distance.size * Math.floor(cm / distance.size + 1e-6);
  return [
    figure('Flow varies by', PERCENT, ({ flowVariation }) => flowVariation),
    figure('Emission uniformity', { ...PERCENT, decimals: 0 }, ({ emissionUniformity }) => emissionUniformity),
    figure(`Longest within ${100 * MOST_FLOW_VARIATION} %`, distance, ({ longestM }) => whole(100 * longestM)),
    figure('Inflow', lateralFlow, ({ inflowLitresPerHour }) => 1000 * inflowLitresPerHour),
    figure('Pressure at the end', pressure, ({ endHeadCm }) => endHeadCm),
  ].filter(({ values }) => !values.every(Number.isNaN));
}

/** The worst-placed rows over the whole run, in a few words; empty if all fare alike. */
export function driestRowReading(bed: BedResult | undefined, units: Units): string {
  const rows = (bed?.rows ?? []).flatMap(({ xCm, demandMet }) => (demandMet === null ? [] : { xCm, demandMet }));
  const driest = least(rows, ({ demandMet }) => demandMet);
  if (!driest || rows.every(({ demandMet }) => demandMet - driest.demandMet < NOTABLE_GAP)) return '';
  return `plants ${placeOf(driest.xCm, units)} get ${percentMet(driest.demandMet)} % of their need`;
}
