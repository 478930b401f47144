// HYDRUS-1D's block F, as far as it describes solutes in equilibrium with linear sorption and first-order decay.
import { mean, range, sum } from 'd3-array';
import { fourFigures } from '../../input/quote';
import { MAX_SOLUTES } from '../../scenario/limits';
import type { Keys } from './boundaries';
import { wordsOf } from './input-file';
import type { Profile } from './profile';
import type { Project } from './project';
import type { Records } from './records';
import { recordedSpells, type Spell } from './supply';
import type { Span } from './times';

const REACTIONS = [
  'Ks',
  'Nu',
  'Beta',
  'Henry',
  'SnkL1',
  'SnkS1',
  'SnkG1',
  "SnkL1'",
  "SnkS1'",
  "SnkG1'",
  'SnkL0',
  'SnkS0',
  'SnkG0',
];
const MILLIGRAMS: Readonly<Record<string, number>> = { ug: 1e-3, mg: 1, g: 1e3, kg: 1e6 };
/** mg/L: a saturated brine, beyond which a scenario takes no concentration. */
const STRONGEST = 360_000;
/** g/cm³. Only its product with kd counts, so this stands for one in other units. */
const USUAL_DENSITY = 1.5;

interface Supply {
  readonly initial: number;
  readonly below?: number;
  readonly spells: readonly Spell[];
}

/** The project's solutes; undefined if it has none that can be carried over, which is then noted. */
export function solutesOf(
  project: Project,
  profile: Profile,
  span: Span,
  records: Records | undefined,
  underRain: boolean,
): Keys[] | undefined {
  const { selector, units, kat, leftOut } = project;
  if (!selector.flag('lChem')) return undefined;
  if (kat !== undefined || selector.find('DisperL\\.?') < 0) {
    leftOut.push(`Solute transport, since ${kat === undefined ? 'its block is missing' : 'the mesh is not read'}.`);
    return undefined;
  }
  const count = selector.count('No\\.Solutes', 1, 100);
  if (count > MAX_SOLUTES) leftOut.push(`Solutes after the first ${MAX_SOLUTES}.`);
  const supplies = range(Math.min(count, MAX_SOLUTES)).map((index) =>
    supplyOf(project, profile, span, records, index, count),
  );
  const greatest = (supply: Supply): number =>
    supply.spells.reduce(
      (most, { concentration }) => Math.max(most, concentration),
      Math.max(supply.initial, supply.below ?? 0),
    );
  if (supplies.every((supply) => greatest(supply) === 0)) {
    leftOut.push('Solute transport, since none is in the soil or enters it.');
    return undefined;
  }
  if (selector.number('iNonEqul', 0) !== 0)
    leftOut.push('Solutes out of equilibrium: all water is mobile, and sorption is instant.');
  if (!selector.flag('lTort')) leftOut.push("Diffusion without tortuosity: Millington and Quirk's is used.");

  const size = concentrationSize(project, Math.max(...supplies.map(greatest)));
  const written = (value: number): string => `${Number((value * size).toPrecision(10))} mg/L`;
  return supplies.map(({ initial, below, spells }, index) => ({
    name: `solute ${index + 1}`,
    ...(initial > 0 && { initial: written(initial) }),
    ...(below !== undefined && { groundwater: written(below) }),
    ...propertiesOf(project, profile, index, count),
    ...(spells.length > 0 && {
      [underRain ? 'rain' : 'injections']: spells.map(({ start, end, concentration }) => ({
        start: units.time(start),
        duration: units.time(end - start),
        concentration: written(concentration),
      })),
    }),
  }));
}

/** The mg/L in the project's unit of concentration. Transport is linear, so where that is unknown any size serves. */
function concentrationSize({ selector, units, assumed }: Project, greatest: number): number {
  const label = selector.require('LUnit');
  const mass = selector.lines.slice(label + 1, label + 4).flatMap(wordsOf)[2] ?? '';
  const size = Object.hasOwn(MILLIGRAMS, mass.toLowerCase())
    ? (1000 * MILLIGRAMS[mass.toLowerCase()]) / units.cm ** 3
    : NaN;
  if (size * greatest <= STRONGEST) return size;
  const stands = Math.min(1, 10 ** Math.floor(Math.log10(STRONGEST / greatest)));
  assumed.push(
    `A concentration of 1 in the project, whose unit of mass is "${mass.slice(0, 10)}", is written as ${stands} mg/L.`,
  );
  return stands;
}

function supplyOf(
  project: Project,
  { concentrations = [] }: Profile,
  span: Span,
  records: Records | undefined,
  index: number,
  count: number,
): Supply {
  const { selector, assumed } = project;
  const names = ['kTopSolute', ...range(count).map(() => 'SolTop'), 'kBotSolute', ...range(count).map(() => 'SolBot')];
  const edges = selector.row(selector.require('kTopSolute') + 1, names, 'the solutes');
  const [atTop, atBase] = [edges[0], edges[count + 1]];
  if (index === 0 && atTop !== -1)
    assumed.push('Solute enters with the water; the surface is not held at a concentration.');

  const profile = concentrations.map(({ depth, values }) => ({ depth, value: Math.max(0, values[index] ?? 0) }));
  const halves = profile
    .slice(1)
    .map(({ depth, value }, i) => ((value + profile[i].value) / 2) * (depth - profile[i].depth));
  const initial = profile.length > 0 ? sum(halves) / profile[profile.length - 1].depth : 0;
  if (profile.some(({ value }) => value !== profile[0].value)) {
    assumed.push(`Solute ${index + 1} starts at the mean of its profile, ${fourFigures(initial)}, at every depth.`);
  }
  const pulse = {
    start: 0,
    end: Math.min(span.end, selector.number('tPulse', span.end)) - span.start,
    concentration: edges[1 + index],
  };
  const recorded =
    records && selector.flag('TopInf') && recordedSpells(project, records, span, index, Math.min(count, MAX_SOLUTES));
  return {
    initial,
    ...(atBase !== 0 && { below: Math.max(0, edges[count + 2 + index]) }),
    spells: recorded || (pulse.end > 0 && pulse.concentration > 0 ? [pulse] : []),
  };
}

/** A scenario has one value of each for all its layers. */
function propertiesOf(
  { selector, units, assumed, leftOut }: Project,
  { layers }: Profile,
  index: number,
  count: number,
): Keys {
  const materials = selector.count('NMat', 1, 1000);
  const soils = selector.require('DisperL\\.?') + 1;
  // Each solute has two lines of labels, its diffusion, and a line for each material.
  const own = soils + materials + index * (3 + materials);
  const of = `solute ${index + 1}`;
  const [diffusion] = selector.row(own + 1, ['DifW'], of);
  const values = range(materials).map((material) => {
    const [density, dispersivity] = selector.row(soils + material, ['Bulk.d.', 'DisperL.'], `material ${material + 1}`);
    const [kd, nu, beta, henry, inWater, onSolid, , chained, chainedOnSolid, , ...made] = selector.row(
      own + 3 + material,
      REACTIONS,
      of,
    );
    const isSimple = henry === 0 && made.every((rate) => rate === 0) && (kd === 0 || (nu === 0 && beta === 1));
    return {
      density,
      dispersivity,
      sorbed: density * kd,
      decay: inWater + chained,
      onSolid: onSolid + chainedOnSolid,
      chained,
      isSimple,
    };
  });
  const meanOf = (key: 'density' | 'dispersivity' | 'sorbed' | 'decay'): number => mean(values, (one) => one[key]) ?? 0;
  if (
    layers.length > 1 &&
    (['dispersivity', 'sorbed', 'decay'] as const).some((key) => values.some((one) => one[key] !== values[0][key]))
  ) {
    assumed.push(`The dispersivity, sorption and decay of ${of} are the means of the materials'.`);
  }
  if (values.some(({ isSimple }) => !isSimple))
    leftOut.push(`For ${of}: sorption that is not linear, gas, and production.`);
  const isChained = values.some(({ chained }) => chained > 0) && index + 1 < count;
  // A scenario's solute passes on all that decays, or none of it.
  const passesOn = isChained && index + 1 < MAX_SOLUTES && values.every(({ chained, decay }) => chained === decay);
  if (isChained && !passesOn) leftOut.push(`What ${of} decays into.`);
  if (values.some(({ sorbed, decay, onSolid }) => sorbed > 0 && decay !== onSolid)) {
    assumed.push(`The sorbed part of ${of} decays as fast as the dissolved part.`);
  }
  const density =
    units.cm === 1 && meanOf('density') >= 0.5 && meanOf('density') <= 2.65 ? meanOf('density') : USUAL_DENSITY;
  const figure = (value: number): number => Number(value.toPrecision(10));
  const label = selector.find('cRootMax');
  const inRoots =
    label < 0
      ? undefined
      : selector.row(label + 1, ['Model', ...range(index + 1).map(() => 'cRootMax')], 'the roots').at(-1);
  return {
    dispersivity: units.length(meanOf('dispersivity')),
    diffusion: `${figure((diffusion * units.cm ** 2) / units.hours)} cm2/h`,
    ...(meanOf('sorbed') > 0 && {
      kd: `${figure(meanOf('sorbed') / density)} cm3/g`,
      bulkDensity: `${figure(density)} g/cm3`,
    }),
    ...(meanOf('decay') > 0 && { decay: `${figure(meanOf('decay') / units.hours)} 1/h` }),
    ...(passesOn && { becomes: `solute ${index + 2}` }),
    ...(inRoots === 0 && { uptake: 'none' }),
  };
}
