import type { Problem } from '../../problem/problem';
import type { Carried } from '../../problem/transport';
import { SOLUTE_ACCOUNTS } from '../solver';

/** The arrays that kernels/solutes/ share, laid out as the water's are. Volumes are those of the last step, in cm³. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- its keys are the type.
export function sharedLengths({ grid: { columns, rows } }: Problem) {
  const cells = columns * rows;
  const narrow = Math.ceil(cells / 2);
  return {
    /** Of each row, in cm; and the gap to the next row. */
    thickness: rows,
    residualWater: rows,
    fieldCapacity: rows,
    gapBelow: rows,
    /** The solute that a row has been sent since it was last solved. */
    unsettled: rows,
    /** Of each column: the face to the next and the gap to its middle, and the share that a barrier leaves open. */
    faceLength: columns,
    gapEast: columns,
    perFaceLength: columns,
    perGapEast: columns,
    openShare: columns,
    evaporatedWater: columns,
    lineValues: columns,

    /** Across each node's east face; and as depths, across its south face and from its emitters. Each includes its BDF2 share of the last step. */
    eastVolume: cells,
    sunk: cells,
    fed: cells,
    southVolume: cells,
    /** On the edges: what left the domain, evaporation apart. */
    lost: cells,
    /**
     * In float32, for kernels/solutes/tensor.ts: the water content midway through the step, and that times the
     * tortuosity; the depths that crossed the east and the south face within the soil; `gapEast`; and the tensor.
     */
    moisture: narrow,
    tortuous: narrow,
    shifted: narrow,
    lowered: narrow,
    narrowGap: columns,
    narrowPerGap: columns,
    xx: narrow,
    zz: narrow,
    xz: narrow,
    /** The volume of water that would hold a node's solute, sorbed too; and the inflow that counts for the next step. */
    capacity: cells,
    exchanged: cells,
    supply: cells,
    mixed: cells,
    /** The links: along a quad's diagonal, negative for that to the lower left, and across the faces. */
    cross: cells,
    eastLink: cells,
    southLink: cells,
    /** The solute that sharpening would move across the faces. */
    eastFlux: cells,
    southFlux: cells,
    soluteFlows: SOLUTE_ACCOUNTS,
  };
}

/** Each solute's own. Its crust is per unit of area, and is kept as it was before the last step too. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- its keys are the type.
export function ownLengths({ grid: { columns, rows } }: Problem, { gains }: Carried) {
  const cells = columns * rows;
  return {
    concentration: cells,
    previous: cells,
    crust: columns,
    lastCrust: columns,
    sorbing: rows,
    groundwater: rows,
    /** The mass that others pass on to it in a step, before the flow and after. Empty between steps. */
    gainedBefore: gains ? cells : 0,
    gainedAfter: gains ? cells : 0,
  };
}

export type Arrays<Lengths extends (problem: Problem, solute: Carried) => object> = Readonly<
  Record<keyof ReturnType<Lengths>, Float64Array>
>;

/** The lengths of all that a problem's transport adds to the workspace. */
export function transportLengths(problem: Problem): Record<string, number> {
  const own = problem.transport?.solutes.flatMap((solute, index) =>
    Object.entries(ownLengths(problem, solute)).map(([name, length]) => [`${name}${index}`, length] as const),
  );
  return own ? { ...sharedLengths(problem), ...Object.fromEntries(own) } : {};
}
