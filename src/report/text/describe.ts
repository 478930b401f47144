import { extent, sum } from 'd3-array';
import { valueAt } from '../../input/spelling';
import { countLines } from '../../scenario/bed';
import type { Emitter, Layer, Scenario } from '../../scenario/scenario';
import { SALT_PER_CONDUCTIVITY } from '../../solute/salt';
import { plainText, significant } from './numbers';
import { showDigits, UNITS, type Units } from './units';

/** More distances from a bed's middle than this are counted, not listed. */
const MOST_PLACES = 2;

export const FRONT_CAN_VANISH = 'In a field that starts moist, the front can vanish although the drip is working.';

/** A layer's name. Layers given by parameters would all bear their model's, so their Ks tells them apart. */
export function layerName({ label, soil }: Layer, units: Units): string {
  return label === soil.model ? `soil of Ks ${showDigits(soil.ks, UNITS[units].conductivity)}` : plainText(label);
}

/** The layout and soil in a line, such as "Dripper, 1 L/h at 20 cm; sandy loam". */
export function describeScenario(scenario: Scenario, units: Units = 'metric'): string {
  const { geometry, domain, bed, emitters, barrier, layers, surface, crop, roots, weather } = scenario;
  const length = (cm: number): string => showDigits(cm, UNITS[units].length, units === 'metric' ? 4 : 3);
  const daily = (rate: number): string => showDigits(rate, UNITS[units].rate);
  const source = ({ depth, discharge }: Emitter): string =>
    `${showDigits(discharge, UNITS[units][geometry === 'planar' ? 'lineDischarge' : 'discharge'])} ` +
    (depth === 0 ? 'on the surface' : `at ${length(depth)}`);

  const parts: string[] = [];
  const sources = emitters.map(source).join(' and ');
  if (bed) {
    const drippers = geometry === 'row' ? `drippers every ${length(emitters[0].spacing ?? 0)}, ` : '';
    const count = (lines: readonly number[], one: string): string => {
      const all = countLines(lines, bed.spacing);
      const places =
        lines.at(-1) === 0 ? 'in the middle' : `at ${lines.map((x) => (x > 0 ? '±' : '') + length(x)).join(' and ')}`;
      return `${all} ${one}${all > 1 ? 's' : ''}${lines.length > MOST_PLACES ? '' : ` ${places}`}`;
    };
    const items = [
      emitters.length > 0 && count(bed.laterals, 'lateral'),
      roots && count(bed.rows, 'plant row'),
      bed.mulch && `plastic ${length(bed.mulch)} wide`,
    ];
    parts.push([`Beds ${length(bed.spacing)} apart`, ...items.filter(Boolean)].join(', '));
    if (emitters.length > 0) parts.push(drippers + sources);
  } else if (emitters.length > 0 && geometry === 'row') {
    const laterals = `laterals ${length(2 * (domain.width ?? 0))} apart`;
    parts.push(`Row of drippers every ${length(emitters[0].spacing ?? 0)}, ${sources}, ${laterals}`);
  } else if (emitters.length > 0) {
    parts.push(`${geometry === 'planar' ? 'Lateral' : 'Dripper'}${emitters.length > 1 ? 's' : ''}, ${sources}`);
  }
  if (barrier !== undefined && barrier.width > 0)
    parts.push(`barrier ${length(barrier.width)} across at ${length(barrier.depth)}`);
  if (surface.held) parts.push(`${parts.length > 0 ? 'surface' : 'Surface'} held at ${length(surface.held.head)}`);
  parts.push(
    layers.length > 3 ? `${layers.length} layers` : layers.map((layer) => layerName(layer, units)).join(' over '),
  );
  if (crop) parts.push(plainText(crop.name) + (crop.planted === undefined ? ' in full growth' : ''));
  const et = weather?.[0]?.et;
  if (et !== undefined && weather?.every((spell) => spell.et === et && spell.rain === 0))
    parts.push(`reference ET ${daily(et)}`);
  else if (weather) {
    const kind = valueAt(valueAt(scenario.source, 'weather'), 'months') ? 'a climate by the month' : 'recorded weather';
    const total = (rate: 'et' | 'rain'): string =>
      showDigits(10 * sum(weather, (spell) => (spell[rate] ?? 0) * (spell.end - spell.start)), UNITS[units].depth);
    parts.push(et === undefined ? kind : `${kind}, with ${total('et')} of ET and ${total('rain')} of rain`);
  } else if (surface.evaporation > 0) parts.push(`evaporation ${daily(surface.evaporation)}`);
  if (surface.rain.length > 0) parts.push('rain');
  if (roots) parts.push(`roots to ${length(roots.depth)}${weather ? '' : `, asking ${daily(roots.transpiration)}`}`);
  if (scenario.salinity) {
    const { water, injections } = scenario.salinity;
    const waters = injections
      .map(({ concentration }) => concentration)
      .concat(injections[0]?.start === 0 && water === 0 ? [] : water);
    const range = new Set(extent(waters).map((mass = 0) => significant(mass / SALT_PER_CONDUCTIVITY, 3)));
    parts.push(`water of ${[...range].join(' to ')} dS/m`);
  }
  return parts.join('; ');
}

/** What horizontal distances are measured from. */
export function originName({ bed, geometry }: Scenario): string {
  return bed ? "bed's middle" : geometry === 'axisymmetric' ? 'axis' : 'lateral';
}
