import { cavityHead } from '../measures/emitters';
import { findFront } from '../measures/front';
import type { Moisture } from '../measures/moisture';
import type { Snapshot } from '../measures/snapshot';
import type { Problem } from '../problem/problem';
import { soilOfRow } from '../problem/profile';
import { hasRain } from '../scenario/conditions';
import type { Scenario } from '../scenario/scenario';
import { lookUp } from '../soil/table';

/** Of quartz, over that of water. */
const PARTICLE_DENSITY = 2.65;

/** What a user should know before trusting the numbers. */
export function findWarnings(
  scenario: Scenario,
  moistures: readonly Moisture[],
  snapshots: readonly Snapshot[],
): string[] {
  const { width, depth } = moistures[0].problem.grid.domain;
  const warnings: string[] = [];
  const warnAtFirst = (applies: (snapshot: Snapshot, i: number) => boolean, text: (when: string) => string): void => {
    const first = snapshots.find(applies);
    if (first) warnings.push(text(`By ${Number(first.hours.toPrecision(4))} h`));
  };
  const frontOf = (i: number): Snapshot['front'] =>
    scenario.emitters.length > 0 ? findFront(moistures[i].withoutBackground(), scenario.report.frontThreshold) : null;

  // A planar width that the user gave is half the lateral spacing: its edge is the neighbour's, and meant.
  const meant =
    scenario.side.kind !== 'no flow' || (scenario.geometry === 'planar' && scenario.domain.width !== undefined);
  if (!meant) {
    warnAtFirst(
      (_, i) => frontOf(i)?.radiusCm === width,
      (when) =>
        `${when} the bulb reaches the side of the domain, ${width} cm from the axis, which holds it in as a ` +
        `neighbouring bulb would. For a lone emitter, increase domain.width.`,
    );
  }
  warnAtFirst(
    (_, i) => scenario.bottom.kind === 'free drainage' && frontOf(i)?.bottomCm === depth,
    (when) =>
      `${when} the bulb reaches the base of the domain at ${depth} cm. To see all of it, increase domain.depth.`,
  );
  warnAtFirst(
    ({ water }) => water.applied > 0 && water.runoff > 1e-6 * water.applied,
    (when) => `${when} the surface is flooded and water runs off: it arrives faster than this soil takes it in.`,
  );

  const { problem } = moistures[0];
  const buriedOnly =
    scenario.emitters.every((emitter) => emitter.depth > 0) && !hasRain(scenario) && !scenario.surface.held;
  const top = soilOfRow(problem.profile, 0);
  const damp = lookUp(top.table, 'water', problem.initial[0]) + scenario.report.frontThreshold * top.thickness;
  const surfaced = (peak: number): boolean =>
    peak > Math.max(problem.initial[0], top.wetnessAt(0)) ||
    (scenario.emitters.some(({ cavity }) => cavity) && lookUp(top.table, 'water', peak) > damp);
  warnAtFirst(
    (_, i) => buriedOnly && scenario.emitters.length > 0 && surfaced(moistures[i].state.peaks[0]),
    (when) => `${when} water from a buried emitter reaches the surface. Bury it deeper, or use a smaller discharge.`,
  );
  scenario.emitters.forEach(({ cavity, depth: burial }, emitter) => {
    const outlet = problem.outlets[emitter];
    const peakHead = (i: number): number =>
      cavityHead(outlet, soilOfRow(problem.profile, outlet.row).headAt(moistures[i].state.peaks[1 + emitter]));
    const weight = overburden(problem, outlet.row);
    warnAtFirst(
      (_, i) => cavity !== undefined && peakHead(i) > weight,
      (when) =>
        `${when} the pressure at the emitter ${burial} cm down exceeds the overburden, about ${Math.round(weight)} cm of head. ` +
        `Water may lift the soil and escape up a chimney, which this model leaves out. Use a smaller discharge, or bury it deeper.`,
    );
  });
  return warnings;
}

/** The weight of saturated soil above a row, as cm of water. */
function overburden({ grid, profile }: Problem, row: number): number {
  return profile.soilBelow
    .slice(0, row)
    .reduce(
      (sum, { thetaS }, i) => sum + (PARTICLE_DENSITY * (1 - thetaS) + thetaS) * (grid.depth[i + 1] - grid.depth[i]),
      0,
    );
}
