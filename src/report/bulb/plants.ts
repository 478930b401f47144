import { range } from 'd3-array';
import { isWoody } from '../../crop/crop';
import type { Point, Scenario } from '../../scenario/scenario';
import { element, translate } from '../draw/svg';
import { dripperPlaces, type Moment } from './cuts';
import type { Frame } from './frame';
import { rootOutline } from './marks';
import { rootLine } from './symbols';

/** Pixels. Shoots are symbols that grow with the roots; only the roots are to scale. */
export const SHOOT_HEIGHT = 40;
const LEAST_APART = 44;
const LEAF = 'M0,0C3,-7 11,-9 17,-6C14,1 6,3 0,0';
/** Each main root's angle from the vertical, in radians, and its length as a share of the zone's. */
const MAIN_ROOTS = [
  [-1.3, 0.95],
  [-0.85, 0.9],
  [-0.42, 0.97],
  [0.03, 1],
  [0.47, 0.93],
  [0.9, 0.97],
  [1.33, 0.9],
];

/** Each part of a tree's crown: its middle from the trunk and from the ground, and its radius, as shares of the tree's. */
const CROWN = [
  [-0.6, 0.52, 0.4],
  [0.6, 0.52, 0.4],
  [-0.33, 0.72, 0.42],
  [0.35, 0.73, 0.42],
  [0, 0.55, 0.45],
  [0, 0.78, 0.38],
];
export const GREENS = ['#3d8540', '#4f9d4a'];

export interface GrownRoots {
  readonly depth: number;
  /** Absent when they fill the field. */
  readonly radius?: number;
  /** Their size as a share of that in full growth. */
  readonly growth: number;
}

/** The roots at their size at this time; none before planting. */
export function rootsAt({ roots, weather, crop }: Scenario, hours: number): GrownRoots | undefined {
  const growth = (weather?.find(({ end }) => hours <= end) ?? weather?.at(-1))?.rootGrowth ?? 1;
  if (!roots || growth === 0 || hours < (crop?.planted ?? 0)) return undefined;
  return { depth: roots.depth * growth, radius: roots.radius && roots.radius * growth, growth };
}

/** What lies in the soil, and what stands on it, where the plants are on the lateral or fill the ground. */
export function plants(
  frame: Frame,
  { scenario, field }: Moment,
  grown: GrownRoots,
): { roots: string; shoots: string } {
  if (frame.cut === 'plan') return { roots: '', shoots: '' };
  const { view, pixelsPerCm } = frame;
  // Trees and vines stand metres apart, so a cut along the lateral meets only one.
  const isTree = isWoody(scenario.crop);
  const alone = (frame.cut === 'across' || isTree) && grown.radius !== undefined;
  const least = LEAST_APART / pixelsPerCm;
  const spacing =
    frame.cut === 'along' ? (field.bands?.spacingCm ?? least) : Math.min(grown.depth, view.halfWidth / 1.5);
  const apart = spacing * Math.ceil(least / spacing);
  const places = alone ? [0] : dripperPlaces(apart, view.halfWidth - 12 / pixelsPerCm);
  const reach = alone ? Math.min(grown.radius ?? 0, view.halfWidth) : 0.6 * apart * grown.growth;
  const d = frame.path(places.flatMap((x) => rootSystem(x, reach, grown.depth)));
  const zone = rootOutline({ roots: alone && frame.cut === 'across' ? grown : { depth: grown.depth } }, view);
  return {
    roots: rootLines(d, 0.6) + rootLine(frame.path(zone)),
    shoots: places
      .map((x) => translate(frame.x(x), frame.top, isTree ? tree(SHOOT_HEIGHT, 33) : shoot(grown.growth)))
      .join(''),
  };
}

export function rootLines(d: string, opacity: number): string {
  return element('path', { d, fill: 'none', stroke: '#fff6df', 'stroke-opacity': opacity, 'stroke-linejoin': 'round' });
}

/** Main roots that fan out from a plant to the edge of its zone, each with its branches. */
export function rootSystem(x: number, reach: number, depth: number): Point[][] {
  return MAIN_ROOTS.flatMap(([angle, length], root) => {
    const at = (share: number, turn = 0): Point => {
      const heading = angle * (1.1 - 0.15 * share) + turn + 0.035 * Math.sin(13 * share + 2 * root);
      return {
        x: x + reach * length * share * Math.sin(heading),
        depth: depth * length * share * Math.abs(Math.cos(heading)),
      };
    };
    const branches = range(5).map((branch) => {
      const [from, side] = [0.25 + 0.13 * branch, (branch + root) % 2 === 0 ? 1 : -1];
      return [at(from), at(from + 0.06, 0.1 * side), at(from + 0.17, 0.16 * side)];
    });
    return [range(17).map((step) => at(step / 16)), ...branches];
  });
}

export function tree(height: number, crown: number): string {
  const radius = Math.min(crown, 1.05 * height);
  const [fork, spread] = [-0.25 * height, 0.35 * radius];
  const limbs = `M0,0V${fork}l${-spread},${fork}M0,${fork}l${spread},${fork}`;
  const parts = CROWN.map(([aside, up, size], i) =>
    element('ellipse', {
      cx: aside * radius,
      cy: -up * height,
      rx: size * radius,
      ry: 0.5 * size * height,
      fill: GREENS[i < 2 || i === 4 ? 0 : 1],
    }),
  );
  return element('path', { d: limbs, fill: 'none', stroke: '#7a5230', 'stroke-width': height / 14 }) + parts.join('');
}

export function shoot(growth: number): string {
  const height = SHOOT_HEIGHT * (0.15 + 0.65 * growth);
  const count = Math.round(2 + 4 * growth);
  const leaves = range(count).map((leaf) => {
    const up = height * (1 - (0.62 * Math.floor(leaf / 2)) / 2);
    const size = (0.5 + 0.4 * growth) * (1 + 0.1 * leaf);
    const transform = `translate(0 ${-up.toFixed(1)}) scale(${(leaf % 2 ? -size : size).toFixed(2)} ${size.toFixed(2)})`;
    return element('path', { d: LEAF, transform, fill: leaf % 3 ? '#4f9d4a' : '#3d8540' });
  });
  return element('path', { d: `M0,0V${-height.toFixed(1)}`, stroke: '#3d8540', 'stroke-width': 2 }) + leaves.join('');
}
