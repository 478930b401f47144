import { fourFigures } from '../input/quote';
import { totalOf } from '../measures/budget';
import { findFront } from '../measures/front';
import type { Moisture } from '../measures/moisture';
import { pressureGauge } from '../measures/pressure';
import type { Front } from '../measures/snapshot';
import { ringsOf } from '../problem/cavity';
import { isSideBySide } from '../problem/grid/grid';
import { outermostLateral } from '../problem/ground/ground';
import type { Problem } from '../problem/problem';
import { soilOfRow } from '../problem/profile';
import { hasRain } from '../scenario/conditions';
import type { Scenario } from '../scenario/scenario';
import { lookUp } from '../soil/table';

/** Where the file gives no cavity, its size is a guess, so the pressure must exceed the overburden this many times. */
const CLEARLY_MORE = 1.5;

/** In radii of a dripper's column. */
const SMALLEST_BULB = 1.5;

/** Something that may go wrong in a run, and what to tell the user after "By 6 h". */
interface Concern {
  readonly applies: (moisture: Moisture) => boolean;
  readonly text: string | ((moisture: Moisture) => string);
}

/** What a user should know before trusting the numbers, each from the first report time at which it holds. */
export function findWarnings(scenario: Scenario, problem: Problem, moistures: readonly Moisture[]): string[] {
  const concerns = [
    ...edgeConcerns(scenario, problem),
    RUNOFF,
    ...pressureConcerns(scenario, problem),
    ...tooWetToShow(scenario, problem),
    ...withinDisc(scenario, problem),
  ];
  return concerns.flatMap(({ applies, text }) => {
    const first = moistures.find(applies);
    return first ? `By ${fourFigures(first.state.hours)} h ${typeof text === 'string' ? text : text(first)}` : [];
  });
}

const RUNOFF: Concern = {
  applies: (moisture) =>
    totalOf(moisture, 'applied') > 0 && totalOf(moisture, 'runoff') > 1e-6 * totalOf(moisture, 'applied'),
  text: 'the surface is flooded and water runs off: it arrives faster than this soil takes it in.',
};

function edgeConcerns(
  { emitters, geometry, domain: given, side, bottom, report, crop }: Scenario,
  { grid }: Problem,
): Concern[] {
  const { width, depth } = grid.domain;
  const fronts = new Map<Moisture, Front | null>();
  const frontOf = (moisture: Moisture): Front | null => {
    if (emitters.length > 0 && !fronts.has(moisture)) {
      fronts.set(moisture, findFront(moisture.withoutBackground(), report.frontThreshold));
    }
    return fronts.get(moisture) ?? null;
  };
  // The side of a crop's ground is the neighbour's, and meant; so is a lateral's, if the user gave the width.
  const sideIsMeant =
    side.kind !== 'no flow' || crop !== undefined || (geometry !== 'axisymmetric' && given.width !== undefined);
  return [
    {
      applies: (moisture) => !sideIsMeant && frontOf(moisture)?.radiusCm === width,
      text:
        `the bulb reaches the side of the domain, ${width} cm from the axis, which holds it in as a ` +
        `neighbouring bulb would. For a lone emitter, increase domain.width.`,
    },
    {
      applies: (moisture) =>
        emitters.length > 0 &&
        findFront(moisture, report.frontThreshold)?.radiusCm === width &&
        (side.kind !== 'no flow' || frontOf(moisture)?.radiusCm !== width),
      text:
        'soil far from the emitters has got wetter too, by rain, from an edge or as the starting moisture settles. ' +
        'The front and the moments include that water.',
    },
    {
      // Under a crop, water that reaches the base is drainage, and meant to be counted.
      applies: (moisture) => !crop && bottom.kind === 'free drainage' && frontOf(moisture)?.bottomCm === depth,
      text: `the bulb reaches the base of the domain at ${depth} cm. To see all of it, increase domain.depth.`,
    },
  ];
}

function pressureConcerns(scenario: Scenario, problem: Problem): Concern[] {
  const { emitters, surface, report } = scenario;
  const fromBelowOnly =
    emitters.length > 0 && emitters.every(({ depth }) => depth > 0) && !hasRain(scenario) && !surface.held;
  const top = soilOfRow(problem.profile, 0);
  const flooded = Math.max(problem.initial[0], top.wetnessAt(0));
  // Most buried drippers dampen the surface, so that alone is said only to a user who has asked about pressure.
  const damp = emitters.some(({ cavity }) => cavity)
    ? lookUp(top.table, 'water', problem.initial[0]) + report.frontThreshold * top.thickness
    : Infinity;
  const surfacing: Concern = {
    applies: ({ state: { peaks } }) =>
      fromBelowOnly && (peaks[0] > flooded || lookUp(top.table, 'water', peaks[0]) > damp),
    text: 'water from a buried emitter reaches the surface. Bury it deeper, or use a smaller discharge.',
  };
  const lifting = emitters.map((emitter, index): Concern => {
    const pressureOf = pressureGauge(problem, emitter, index);
    const { depth, cavity } = emitter;
    return {
      applies: ({ state }) => {
        const { head, overburden } = pressureOf(state);
        return head > overburden * (cavity ? 1 : CLEARLY_MORE);
      },
      text: ({ state }) => {
        const { head, overburden, radius } = pressureOf(state);
        return cavity
          ? `the pressure at the emitter ${depth} cm down exceeds the overburden, about ${Math.round(overburden)} cm of head. ` +
              `Water may lift the soil and escape up a chimney, which this model leaves out. ` +
              `Use a smaller discharge, or bury it deeper.`
          : `the emitter ${depth} cm down needs far more pressure than the soil above it weighs: about ` +
              `${Number(head.toPrecision(2))} cm of head even ${radius} cm from its outlet, against an overburden of ` +
              `${Math.round(overburden)} cm. In the field the water would burst to the surface, or the discharge would ` +
              `fall; give inletPressure to simulate the fall. Use a smaller discharge, or a surface dripper.`;
      },
    };
  });
  return [surfacing, ...lifting];
}

/** Soil that starts nearly saturated has no room for the gain that marks the front. */
function tooWetToShow({ emitters, report: { frontThreshold } }: Scenario, problem: Problem): Concern[] {
  const roomIn = (row: number): number => {
    const { table, pores, thickness } = soilOfRow(problem.profile, row);
    return Math.max(0, pores - lookUp(table, 'water', problem.initial[row])) / thickness;
  };
  const room = Math.max(...(emitters.length > 0 ? problem.outlets.map(({ row }) => roomIn(row)) : [roomIn(0)]));
  if (room > 2 * frontThreshold) return [];
  const lower = Number((room / 5).toPrecision(1));
  const remedy = `Start it drier, as with "initial: { depletion: 50 % }"${lower > 0 ? `, or set report.frontThreshold to ${lower}` : ''}.`;
  return [
    {
      applies: (moisture) => totalOf(moisture, 'applied') > 0 && !findFront(moisture, frontThreshold),
      text:
        `there is no wetting front to show: the soil starts so wet that it can gain only ${Number(room.toPrecision(2))} ` +
        `cm³/cm³ before it is saturated, and the front is where it has gained ${frontThreshold}. ${remedy}`,
    },
  ];
}

/** Beside another lateral, a dripper's own column is a disc, and a bulb not much larger than that has no true shape. */
function withinDisc({ report }: Scenario, { grid }: Problem): Concern[] {
  if (grid.geometry !== 'row' || !isSideBySide(grid)) return [];
  const disc = ringsOf(grid).edges[1];
  const { x } = outermostLateral(grid.ground);
  const side = grid.domain.width - x;
  return [
    {
      applies: (moisture) => {
        const front = findFront(moisture, report.frontThreshold);
        // Under a crop, a front that small is what is left of a bulb, and no sign of a young one.
        const isYoung = totalOf(moisture, 'transpired') < totalOf(moisture, 'delivered') / 2;
        return front !== null && isYoung && front.radiusCm - x < Math.min(side, SMALLEST_BULB * disc);
      },
      text:
        `the bulbs are too small for their shape to be trusted: with laterals side by side, the soil within ${fourFigures(Math.round(disc))} cm ` +
        `of each dripper counts as one column. To see so young a bulb, run one lateral alone.`,
    },
  ];
}
