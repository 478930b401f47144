import type { Field, Snapshot } from '../../measures/snapshot';
import { concentrationOf, SALINITY } from '../../report/bulb/concentrations';
import type { NodeValues } from '../../report/bulb/cuts';
import { hasGroundwater } from '../../report/bulb/marks';
import { paintFor, quantityOf, type Paint, type Palette } from '../../report/bulb/paint';
import type { Theme } from '../../report/draw/svg';
import { bulbView } from '../../report/bulb/view';
import type { View } from '../../report/bulb/sample-field';
import type { Pulse } from '../../scenario/scenario';
import { intervalOf } from '../../numerics/interpolate';
import type { Units } from '../../report/text/units';
import { soluteFor, type Quantity, type Scene } from '../scene';
import type { Look } from '../state/arrangement';
import type { Recording } from './messages';
import { wateringsOf } from './waterings';

export function frameTimes({ frames }: Recording): number[] {
  return frames.map(({ snapshot }) => snapshot.hours);
}

export function endOf({ frames }: Recording): number {
  return frames[frames.length - 1].snapshot.hours;
}

const knownWaterings = new WeakMap<Recording, (readonly Pulse[])[]>();

export function waterings(recording: Recording): (readonly Pulse[])[] {
  const known =
    knownWaterings.get(recording) ??
    wateringsOf(
      recording.scenario,
      recording.frames.map(({ snapshot }) => snapshot),
    );
  knownWaterings.set(recording, known);
  return known;
}

const TRACE = 0.02;

/** One scale for all the runs, through all their times. */
export function paintOver(recordings: readonly Recording[], name: Quantity, units: Units, palette: Palette): Paint {
  const solute = soluteFor(
    name,
    recordings.map(({ scenario }) => scenario),
  );
  const isWater = name === 'waterContent' || name === 'gain' || name === 'head';
  const quantity = isWater ? quantityOf(name, units) : solute ? concentrationOf(solute, true) : SALINITY;
  const ranges = recordings.map((recording) => rangeOf(recording, quantity.title, quantity.of));
  const [low, high] = [Math.min(...ranges.map(([least]) => least)), Math.max(...ranges.map(([, most]) => most))];
  // A trace below zero would open a band of its own, and draw a contour round all the soil that nothing has reached.
  return paintFor(quantity, [low < 0 && low > -TRACE * high ? 0 : low, high], isWater ? palette : 'solute');
}

/** Layers hold different amounts when equally dry, so there it is the gain that darkens the soil. */
function soilPaintOf(recording: Recording, units: Units): Paint {
  const { scenario } = recording;
  const isLayered = scenario.layers.length > 1 && !hasGroundwater(scenario);
  return paintOver([recording], isLayered ? 'gain' : 'waterContent', units, 'soil');
}

/** The runs at one time, in one view. A run that has ended stays at its end. */
export function scenesAt(
  recordings: readonly Recording[],
  hours: number,
  colours: Look['colours'],
  units: Units,
  theme: Theme,
): Scene[] {
  const scale = colours === 'soil' ? undefined : paintOver(recordings, colours, units, 'scientific');
  const views = recordings.map(viewOf);
  const view = {
    halfWidth: Math.max(...views.map(({ halfWidth }) => halfWidth)),
    depth: Math.max(...views.map(({ depth }) => depth)),
  };
  return recordings.map((recording) => {
    const { scenario, domain } = recording;
    const soilPaint = soilPaintOf(recording, units);
    return {
      scenario,
      domain,
      field: fieldAt(recording, hours),
      snapshot: snapshotAt(recording, hours),
      waterings: waterings(recording),
      soilPaint,
      paint: scale ?? soilPaint,
      view,
      company: recordings.map((each) => each.scenario),
      units,
      theme,
    };
  });
}

export function snapshotAt(recording: Recording, hours: number): Snapshot {
  const [before, after, share] = around(recording, hours);
  return blend(before.snapshot, after.snapshot, share);
}

function fieldAt(recording: Recording, hours: number): Field {
  const [{ field: before }, { field: after }, share] = around(recording, hours);
  if (share === 0 || share === 1) return share === 0 ? before : after;
  const mixed = <Values extends Pick<Field, 'waterContent' | 'gain' | 'headCm' | 'solutes' | 'eceDsPerM'>>(
    from: Values,
    to: Values,
  ): Values => {
    const mix = (first: Float64Array, second = first): Float64Array => {
      const values = new Float64Array(first.length);
      for (let i = 0; i < values.length; i++) values[i] = first[i] + share * (second[i] - first[i]);
      return values;
    };
    return {
      ...from,
      waterContent: mix(from.waterContent, to.waterContent),
      gain: mix(from.gain, to.gain),
      headCm: mix(from.headCm, to.headCm),
      solutes: from.solutes?.map(({ name, mgPerLitre }, i) => ({
        name,
        mgPerLitre: mix(mgPerLitre, to.solutes?.[i].mgPerLitre),
      })),
      eceDsPerM: from.eceDsPerM && mix(from.eceDsPerM, to.eceDsPerM),
    };
  };
  const bands = before.bands && after.bands && mixed(before.bands, after.bands);
  return { ...mixed(before, after), hours, ...(bands && { bands }) };
}

type Frame = Recording['frames'][number];

function around(recording: Recording, hours: number): [Frame, Frame, number] {
  const times = frameTimes(recording);
  const i = intervalOf(times, hours);
  const next = Math.min(i + 1, times.length - 1);
  const share = hours >= times[next] ? 1 : Math.max(0, (hours - times[i]) / (times[next] - times[i]));
  return [recording.frames[i], recording.frames[next], share];
}

/** Every number in between; anything else, such as a front that is not yet there, from the nearer of the two. */
function blend<T>(from: T, to: T, share: number): T {
  if (share === 0 || share === 1) return share === 0 ? from : to;
  if (typeof from === 'number' && typeof to === 'number') return (from + share * (to - from)) as T;
  if (!from || !to || typeof from !== 'object') return share < 0.5 ? from : to;
  const entries = (Object.keys(from) as (keyof T)[]).map((key) => [key, blend(from[key], to[key], share)] as const);
  return (Array.isArray(from) ? entries.map(([, value]) => value) : Object.fromEntries(entries)) as T;
}

const knownRanges = new WeakMap<Recording, Partial<Record<string, [number, number]>>>();

function rangeOf(recording: Recording, quantity: string, of: NodeValues): [number, number] {
  const known = knownRanges.get(recording) ?? {};
  knownRanges.set(recording, known);
  if (known[quantity]) return known[quantity];
  let [low, high] = [Infinity, -Infinity];
  for (const { field } of recording.frames) {
    for (const value of of(field.bands ?? field)) {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return (known[quantity] = [low, high]);
}

/** Of a crop's roots' depth: what drains further in a season is in the figures. */
const BELOW_ROOTS = 1.5;

/** In coarse steps, so that the picture does not twitch with every edit. */
function viewOf({ scenario, domain, result, frames }: Recording): View {
  const snapshots = frames.map(({ snapshot }) => snapshot);
  const { halfWidth, depth } = bulbView({ scenario, domain, result: { ...result, snapshots }, fields: [] });
  const step = 10 ** Math.floor(Math.log10(Math.max(halfWidth, depth) / 2.5));
  const roundUp = (length: number, most: number): number => Math.min(most, step * Math.ceil(length / step));
  const deepest = scenario.crop
    ? Math.max(BELOW_ROOTS * scenario.crop.rootDepth, ...scenario.emitters.map((each) => 2 * each.depth))
    : Infinity;
  return { halfWidth: roundUp(halfWidth, domain.width), depth: roundUp(Math.min(depth, deepest), domain.depth) };
}
