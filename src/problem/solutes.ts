import { solutesOf } from '../scenario/conditions';
import type { Injection, Scenario, Solute } from '../scenario/scenario';
import { FIELD_CAPACITY_HEAD } from '../soil/properties';
import type { RowSoil } from '../soil/row-soil';
import { lookUp } from '../soil/table';
import { EXTRACT_SHARE, extractShare, SALT_PER_CONDUCTIVITY, SOLUBILITY } from '../solute/salt';
import { pulseFinder } from './periods';
import type { Problem } from './problem';
import { soilOfRow } from './profile';
import type { Carried, Transport } from './transport';

/** g/cm³ of the soil's minerals. */
const PARTICLE_DENSITY = 2.65;
/** Millington and Quirk's tortuosity in moist soil. */
const USUAL_TORTUOSITY = 0.3;
/** Decay is split from the flow, which is good to 0.3 % of what a step brings if a quarter decays in it. */
const COURANT_PER_DECAY = 4;
const MOST_COURANT_FACTOR = 2.5;
/** g/cm³, for a solute of which there is none: too little to set the scale of the one that it becomes. */
const TRACE_SCALE = 1e-15;
/** Soil with no water at all still has this much for its solute to be in. */
export const LEAST_WATER_CONTENT = 1e-5;

type Flow = Pick<Problem, 'grid' | 'profile' | 'initial' | 'periods'>;

export function buildTransport(scenario: Scenario, flow: Flow): Transport | undefined {
  const solutes = solutesOf(scenario);
  if (solutes.length === 0) return undefined;
  const { profile, initial } = flow;
  const ofKind = profile.kinds.map((soil) => heldAt(soil, soil.wetnessAt(FIELD_CAPACITY_HEAD)));
  const fieldCapacity = Float64Array.from(profile.kindOfRow, (kind) => ofKind[kind]);
  const extractAtStart = (row: number): number =>
    extractShare(heldAt(soilOfRow(profile, row), initial[row]), fieldCapacity[row]);
  const stepsToEnd = ({ becomes }: Solute): number => (becomes === undefined ? 0 : 1 + stepsToEnd(solutes[becomes]));
  const ordered = solutes.toSorted((a, b) => stepsToEnd(b) - stepsToEnd(a));
  const built: Carried[] = [];
  for (const solute of ordered) {
    const place = solutes.indexOf(solute);
    const parentScales = built.filter((other) => solutes[other.place].becomes === place).map(({ scale }) => scale);
    const atStart = (row: number): number =>
      solute === scenario.salinity ? Math.min(SOLUBILITY, solute.initial / extractAtStart(row)) : solute.initial;
    built.push({ ...carried(solute, flow, atStart, parentScales), place });
  }
  return {
    fieldCapacity,
    solutes: built.map((own, index) => {
      const solute = ordered[index];
      if (solute === scenario.salinity) {
        const { saltThreshold = 0, saltSlope = 0 } = scenario.salinity.tolerance ?? {};
        const extract = (EXTRACT_SHARE * own.scale) / SALT_PER_CONDUCTIVITY;
        return { ...own, salt: { extract, threshold: saltThreshold, slope: saltSlope / 100 } };
      }
      const product = built.findIndex(({ place }) => place === solute.becomes);
      return product < 0 ? own : { ...own, becomes: { product, toProduct: own.scale / built[product].scale } };
    }),
  };
}

/** All of a row's water at a wetness, cm. */
function heldAt({ table, thickness, thetaR }: RowSoil, wetness: number, sorbing = 0): number {
  return Math.max(LEAST_WATER_CONTENT * thickness, lookUp(table, 'water', wetness) + (thetaR * thickness + sorbing));
}

function carried(
  solute: Solute,
  { grid, profile, periods }: Flow,
  atStart: (row: number) => number,
  parentScales: readonly number[],
): Omit<Carried, 'place'> {
  const { dispersivity, transverseDispersivity, diffusion, decay, kd, bulkDensity } = solute;
  const byPeriod = (spells: readonly Injection[], otherwise: number): Float64Array => {
    const find = pulseFinder(spells);
    return Float64Array.from(periods, ({ start, duration }) => find(start + duration / 2)?.concentration ?? otherwise);
  };
  const [drip, rain] = [byPeriod(solute.injections, solute.water), byPeriod(solute.showers, solute.rain)];
  const initial = grid.depth.map((_, row) => atStart(row));
  const greatest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value));
  const scale =
    Math.max(greatest(drip), greatest(initial), greatest(rain), solute.groundwater ?? 0, ...parentScales) ||
    TRACE_SCALE;
  // Rounded to float32, so that both backends start from the very same solute.
  const scaled = (concentration: number): number => Math.fround(concentration / scale);
  return {
    name: solute.name,
    scale,
    initial: initial.map(scaled),
    groundwater: initial.map((concentration) => scaled(solute.groundwater ?? concentration)),
    drip: drip.map((concentration) => concentration / scale),
    rain: rain.map((concentration) => concentration / scale),
    solubility: Math.min(1e20, SOLUBILITY / scale),
    sorbing: grid.depth.map((_, row) => {
      const { thickness, thetaS } = soilOfRow(profile, row);
      return (bulkDensity ?? PARTICLE_DENSITY * (1 - thetaS)) * kd * thickness;
    }),
    dispersivity,
    transverseDispersivity,
    diffusion,
    decay,
    gains: parentScales.length > 0,
    uptake: solute.uptake === 'passive' ? 1 : 0,
    concentrates: periods.some(
      ({ evaporation, transpiration }) => evaporation > 0 || (transpiration > 0 && solute.uptake === 'none'),
    ),
    courantFactor: Math.min(MOST_COURANT_FACTOR, Math.sqrt(1 + dispersivity / grid.domain.cell)),
    extraCourantRate: (USUAL_TORTUOSITY * diffusion) / grid.domain.cell ** 2 + COURANT_PER_DECAY * decay,
  };
}

/** The depth of water that would hold a row's solute at the start, sorbed too; cm. */
export function startingCapacity({ profile, initial }: Problem, { sorbing }: Carried, row: number): number {
  return heldAt(soilOfRow(profile, row), initial[row], sorbing[row]);
}
