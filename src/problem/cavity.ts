import { bracket } from '../numerics/interpolate';
import { isSideBySide, nearestIndex, type Grid } from './grid/grid';
import { disc, outermostLateral, strip } from './ground/ground';

/** A cavity's wall as the grid sees it. */
export interface CavityWall {
  /** `ring` counts the columns from the emitter's own. */
  readonly nodes: readonly { readonly ring: number; readonly row: number; readonly share: number }[];
  /** The flux potential in the cavity less the mean at those nodes, for unit discharge. */
  readonly resistance: number;
}

const WALL_POINTS = 96;
/** Cells around the cavity beyond which the grid and the exact solution agree. */
const PATCH_MARGIN = 6;
/** A cavity more cells across than this needs no correction. */
const RESOLVED = 12;
const OVER_RELAXATION = 1.7;

/**
 * Spreads the discharge over the nodes around a cavity's wall. The potential there still depends on the grid, by an
 * amount that a Laplace problem of the same shape reveals: the resistance makes up for it, as a well index does in
 * reservoir models (Peaceman 1978).
 */
export function cavityWall(grid: Grid, centre: number, radius: number): CavityWall {
  const sphere = grid.geometry !== 'planar';
  const aboveBarrier = grid.barrierRow >= centre && grid.open[grid.fed[0]] < 1;
  const firstRow = Math.max(1, aboveBarrier || grid.barrierRow < 0 ? 0 : grid.barrierRow + 1);
  const lastRow = Math.max(firstRow, aboveBarrier ? grid.barrierRow : grid.rows - 1);
  const rings = ringsOf(grid);
  const shares = new Map<number, number>();
  for (let point = 0; point < WALL_POINTS; point++) {
    // Equal areas of the wall.
    const along = (point + 0.5) / WALL_POINTS;
    const angle = sphere ? Math.acos(1 - 2 * along) : Math.PI * along;
    for (const [ring, across] of neighbours(rings.x, radius * Math.sin(angle))) {
      for (const [row, down] of neighbours(grid.depth, grid.depth[centre] + radius * Math.cos(angle))) {
        const node = Math.min(lastRow, Math.max(firstRow, row)) * grid.columns + ring;
        if (across * down > 0) shares.set(node, (shares.get(node) ?? 0) + (across * down) / WALL_POINTS);
      }
    }
  }
  const nodes = [...shares].map(([node, share]) => ({
    ring: node % grid.columns,
    row: Math.floor(node / grid.columns),
    share,
  }));
  const cells = radius / rings.edges[1];
  const onGrid = cells > RESOLVED ? Infinity : potentialOnGrid(grid, centre, nodes, Math.ceil(cells) + PATCH_MARGIN);
  return { nodes, resistance: Math.max(0, exactPotential(grid, radius) - onGrid) };
}

/** The flux potential at a radius from an emitter that feeds one node, less that of the node, for unit discharge. */
export function pointResistance(grid: Grid, row: number, radius: number): number {
  return exactPotential(grid, radius) - potentialOnGrid(grid, row, [{ ring: 0, row, share: 1 }], PATCH_MARGIN / 2);
}

/** The columns from the outermost lateral outward, measured from it: their boundaries, and where their state holds. */
export function ringsOf({ ground, fed, edges, x, gapEast }: Grid): { edges: Float64Array; x: Float64Array } {
  const [{ distance }, first] = [outermostLateral(ground), fed[fed.length - 1]];
  const rings = {
    edges: edges.slice(first).map((edge) => Math.max(0, edge - distance)),
    x: x.slice(first).map((at) => at - distance),
  };
  if (first > 0) rings.x[0] = rings.x[1] - gapEast[first];
  return rings;
}

function exactPotential({ geometry }: Grid, distance: number): number {
  return geometry === 'planar' ? -Math.log(distance) / (2 * Math.PI) : 1 / (4 * Math.PI * distance);
}

function neighbours(nodes: Float64Array, position: number): [index: number, weight: number][] {
  const { index, share } = bracket(nodes, position);
  return [
    [index, 1 - share],
    [index + 1, share],
  ];
}

/** The mean potential at the wall's nodes in a patch of unbounded soil, with the exact potential on its rim. */
function potentialOnGrid(grid: Grid, centre: number, nodes: CavityWall['nodes'], reach: number): number {
  const rings = ringsOf(grid);
  const cell = rings.edges[1];
  const above = Math.max(reach, centre - nearestIndex(grid.depth, grid.depth[centre] - reach * cell));
  const below = Math.max(reach, nearestIndex(grid.depth, grid.depth[centre] + reach * cell) - centre);
  const columns = Math.max(reach, ...nodes.map(({ ring }) => ring + Math.min(reach, PATCH_MARGIN))) + 1;
  const z = Array.from({ length: above + below + 1 }, (_, j) => {
    const row = centre - above + j;
    const inside = Math.min(grid.rows - 1, Math.max(0, row));
    return grid.depth[inside] + (row - inside) * cell - grid.depth[centre];
  });
  // The last column may be a half cell, so the patch goes on from the one before.
  const last = rings.x.length - 1;
  const edges = Array.from({ length: columns + 1 }, (_, i) =>
    i <= last ? rings.edges[i] : rings.edges[last] + (i - last) * (rings.edges[last] - rings.edges[last - 1]),
  );
  const x = edges.slice(1).map((edge, i) => (i === 0 && isSideBySide(grid) ? rings.x[0] : (edges[i] + edge) / 2));
  const ground = (grid.geometry === 'planar' ? strip : disc)(Infinity);
  const areas = x.map((_, i) => ground.moment(edges[i], edges[i + 1], 0));
  const links = x.slice(1).map((outer, i) => ground.conductance(x[i], edges[i + 1], outer));
  const potential = new Float64Array(z.length * columns);
  const source = new Float64Array(z.length * columns);
  z.forEach((depth, j) =>
    x.forEach(
      (across, i) => (potential[j * columns + i] = exactPotential(grid, Math.max(cell / 2, Math.hypot(across, depth)))),
    ),
  );
  const placeOf = ({ ring, row }: CavityWall['nodes'][number]): number => (row - centre + above) * columns + ring;
  for (const node of nodes) source[placeOf(node)] += node.share;

  relax(potential, source, Float64Array.from(z), Float64Array.from(areas), Float64Array.from(links), 12 * reach);
  return nodes.reduce((mean, node) => mean + node.share * potential[placeOf(node)], 0);
}

/** Laplace's equation by successive over-relaxation, with the rim held. */
function relax(
  potential: Float64Array,
  source: Float64Array,
  z: Float64Array,
  areas: Float64Array,
  links: Float64Array,
  passes: number,
): void {
  const columns = areas.length;
  for (let pass = 0; pass < passes; pass++) {
    for (let j = 1; j < z.length - 1; j++) {
      const thickness = (z[j + 1] - z[j - 1]) / 2;
      for (let i = 0, at = j * columns; i < columns - 1; i++, at++) {
        const east = thickness * links[i];
        const west = i === 0 ? 0 : thickness * links[i - 1];
        const north = areas[i] / (z[j] - z[j - 1]);
        const south = areas[i] / (z[j + 1] - z[j]);
        const sideways = east * potential[at + 1] + west * potential[at - 1];
        const inflow = source[at] + sideways + north * potential[at - columns] + south * potential[at + columns];
        potential[at] += OVER_RELAXATION * (inflow / (east + west + north + south) - potential[at]);
      }
    }
  }
}
