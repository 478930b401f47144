import { findFront } from '../measures/front';
import type { Moisture } from '../measures/moisture';
import type { Snapshot } from '../measures/snapshot';
import type { Scenario } from '../scenario/scenario';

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
  if (scenario.geometry === 'axisymmetric' || scenario.domain.width === undefined) {
    warnAtFirst(
      (_, i) => frontOf(i)?.radiusCm === width,
      (when) =>
        `${when} the bulb reaches the side of the domain, ${width} cm from the axis, which holds it in as a ` +
        `neighbouring bulb would. For a lone emitter, increase domain.width.`,
    );
  }
  warnAtFirst(
    (_, i) => frontOf(i)?.bottomCm === depth,
    (when) =>
      `${when} the bulb reaches the base of the domain at ${depth} cm. To see all of it, increase domain.depth.`,
  );
  warnAtFirst(
    ({ water }) => water.runoff > 1e-6 * water.applied,
    (when) => `${when} the surface is flooded and water runs off: it arrives faster than this soil takes it in.`,
  );
  return warnings;
}
