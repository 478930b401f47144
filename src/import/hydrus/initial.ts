import { greatestIndex } from 'd3-array';
import { fourFigures } from '../../input/quote';
import { headAtWaterContent, soilModel } from '../../soil/model';
import type { Material } from './materials';
import { boundaryBetween, type ProfileNode } from './nodes';
import type { Project } from './project';

export type Initial = Record<string, string | number> | Record<string, string | number>[];

interface Point {
  readonly depth: number;
  readonly value: number;
}

/** cm. For a water content at or below the residual one, whose head is infinite. */
const RESIDUAL_HEAD = -100_000;
/** cm; oven-dry. */
export const DRIEST_HEAD = -1e7;
/** A point is left out if the line through its neighbours misses it by less than this share, as rounding does. */
const TOLERANCE = 1e-3;
/** cm. Near saturation, the share is of this head. */
const SMALL_HEAD = 10;
const MOST_POINTS = 1001;

/** In the project's unit. */
export function headOf({ state, material: { soil } }: ProfileNode, { selector, units }: Project): number {
  if (!holdsWaterContents(selector)) return Math.max(state, DRIEST_HEAD / units.cm);
  return headAtContent(state, soil) / units.cm;
}

function headAtContent(waterContent: number, soil: Material['soil']): number {
  if (waterContent >= soil.thetaS) return 0;
  if (waterContent <= soil.thetaR) return RESIDUAL_HEAD;
  return Math.max(headAtWaterContent(soilModel(soil), waterContent), RESIDUAL_HEAD);
}

export function holdsWaterContents(selector: Project['selector']): boolean {
  return selector.flag('InitCond|lInitW');
}

/** The corners of a polyline, by Douglas and Peucker's splitting. */
function corners(points: readonly Point[], floor: number, tolerance = TOLERANCE): Point[] {
  const kept = [0];
  const ends = [points.length - 1];
  for (let end = ends.at(-1); end !== undefined; end = ends.at(-1)) {
    const start = kept[kept.length - 1];
    const [a, b] = [points[start], points[end]];
    const misses = points.slice(start + 1, end).map(({ depth, value }) => {
      const onLine = a.value + ((b.value - a.value) * (depth - a.depth)) / (b.depth - a.depth);
      return Math.abs(onLine - value) / Math.max(floor, Math.abs(value));
    });
    const worst = greatestIndex(misses) ?? -1;
    if (misses[worst] > tolerance) ends.push(start + 1 + worst);
    else kept.push(...ends.splice(-1));
    if (kept.length + ends.length > MOST_POINTS) return corners(points, floor, 4 * tolerance);
  }
  return kept.map((index) => points[index]);
}

/** Water content jumps where the material changes: each side has its own node's, as in HYDRUS. */
function withJumps(nodes: readonly ProfileNode[]): ProfileNode[] {
  return nodes.flatMap((node, index) => {
    const upper = nodes[index - 1];
    if (!upper || upper.material === node.material) return node;
    const depth = boundaryBetween(upper, node);
    if (node.followsGap) return [{ ...node, material: upper.material }, node];
    return [{ ...upper, depth }, { ...node, depth }, node];
  });
}

function fromWaterContents(listed: readonly ProfileNode[], project: Project): Initial {
  const nodes = withJumps(listed);
  const isHeld = ({ state, material: { soil } }: ProfileNode): boolean =>
    [state, fourFigures(state)].every((value) => value > soil.thetaR && value <= soil.thetaS);
  if (!nodes.every(isHeld)) {
    const heads = nodes.map(({ depth, state, material }) => ({
      depth,
      value: headAtContent(state, material.soil) / project.units.cm,
    }));
    return fromHeads(heads, project);
  }
  if (nodes.every(({ state }) => state === nodes[0].state)) return { waterContent: nodes[0].state };
  const points = corners(
    nodes.map(({ depth, state }) => ({ depth, value: state })),
    0,
  );
  return points.map(({ depth, value }) => ({ depth: project.units.length(depth), waterContent: value }));
}

function fromHeads(points: readonly Point[], { units }: Project): Initial {
  const [{ value: head }] = points;
  if (head <= 0 && points.every(({ value }) => value === head)) return { head: units.length(head) };
  const tables = points.map(({ depth, value }) => depth - value);
  const slack = TOLERANCE * points[points.length - 1].depth;
  if (tables[0] >= 0 && tables.every((table) => Math.abs(table - tables[0]) <= slack)) {
    return { waterTable: units.length(tables[0]) };
  }
  return corners(points, SMALL_HEAD / units.cm).map(({ depth, value }) => ({
    depth: units.length(depth),
    head: units.length(value),
  }));
}

/** A held end's node has the boundary's head. If the soil is otherwise even, that node says nothing of the start. */
function withoutHeldEnds(
  nodes: readonly ProfileNode[],
  held: { top: boolean; bottom: boolean },
): readonly ProfileNode[] {
  const last = nodes.length - 1;
  const inner = nodes.slice(
    held.top && !nodes[1].followsGap ? 1 : 0,
    held.bottom && !nodes[last].followsGap ? last : undefined,
  );
  const isEven = inner.length > 1 && inner.every(({ state }) => state === inner[0].state);
  return isEven ? nodes.map((node) => ({ ...node, state: inner[0].state })) : nodes;
}

/** The start in its simplest exact form: even, at rest over a water table, or else as a profile. */
export function initialOf(listed: readonly ProfileNode[], project: Project): Initial {
  const { selector, units } = project;
  const nodes = withoutHeldEnds(listed, {
    top: !selector.flag('TopInf') && selector.number('KodTop', -1) > 0,
    bottom: !selector.flag('BotInf') && selector.number('KodBot', -1) > 0,
  });
  if (holdsWaterContents(selector)) return fromWaterContents(nodes, project);
  return fromHeads(
    nodes.map(({ depth, state }) => ({ depth, value: Math.max(state, DRIEST_HEAD / units.cm) })),
    project,
  );
}
