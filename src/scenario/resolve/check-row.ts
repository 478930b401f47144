import { closestLaterals, lateralCount } from '../bed';
import type { ScenarioBody } from '../scenario';
import type { Findings } from './findings';

/** With a greater ratio between the two spacings, a line source or a lone dripper is the same thing. */
const MOST_ELONGATED = 1000;

/** In spacings of the drippers. The edge of a narrower barrier cuts across a row's bands, which then leak. */
const WIDE_BARRIER = 1.5;

/** In spacings of the drippers, too. Water crosses closer laterals by short cuts that the bands do not have. */
const CROWDED_LATERALS = 0.5;

/** What a row of drippers needs, and what only a row has. */
export function checkRow(
  { geometry, domain, bed, emitters, barrier, side, report, sensors = [] }: ScenarioBody,
  findings: Findings,
): void {
  if (side.kind !== 'no flow' && (geometry === 'row' || bed)) {
    const midline = bed
      ? 'a bed, whose side is the midline between two beds'
      : 'a row, whose side is the midline between two laterals';
    findings.refuse(['side'], `cannot be open in ${midline}. Hold groundwater with bottom instead`);
  }
  if (geometry !== 'row') {
    const points = [
      ...report.probes.map(({ along }, index) => ({ along, path: ['report', 'probes', index, 'along'] })),
      ...emitters.map(({ trigger }, index) => ({
        along: trigger?.along,
        path: ['emitters', index, 'trigger', 'along'],
      })),
    ];
    const logged = sensors.map(({ along, name }) => ({ along, path: ['sensors', 'columns', name, 'along'] }));
    const placed = [...points, ...logged].find(({ along }) => along);
    if (placed) findings.warn(placed.path, 'has no effect without "geometry: row"');
    return;
  }
  if (domain.width === undefined) {
    findings.refuse(
      ['domain', 'width'],
      'is missing. A row needs half the distance between laterals, as in "domain: { width: 75 cm }"',
    );
  }
  if (emitters.length === 0) findings.refuse(['emitters'], 'is missing. A row needs a dripper, with its spacing');
  const first = emitters[0]?.spacing;
  const isNarrow =
    barrier && barrier.width > 0 && barrier.width < Math.min(WIDE_BARRIER * (first ?? 0), 2 * (domain.width ?? 0));
  if (isNarrow) {
    const message = `a barrier this narrow holds back more than the result shows: against a 3D solver, a row let 5 % more of its water past one as wide as the drippers are apart, and 9 % more past one a third as wide. "geometry: planar" has no such error, but treats the drippers as a line`;
    findings.warn(['barrier', 'width'], message);
  }
  if (bed && lateralCount({ bed }) > 1 && closestLaterals(bed) <= CROWDED_LATERALS * (first ?? 0)) {
    const message = `lie no more than half as far apart as their drippers, where a row's bands are less true: against a 3D solver, the demand met was off by up to 11 points, and the front up to 15 cm too deep`;
    findings.warn(['bed', 'laterals'], message);
  }
  emitters.forEach(({ spacing }, index) => {
    const path = ['emitters', index, 'spacing'];
    const ratio = (spacing ?? 0) / (2 * (domain.width ?? NaN));
    if (spacing === undefined) {
      findings.refuse(path, 'is missing. A row needs the distance between its drippers, as in "spacing: 30 cm"');
    } else if (first !== undefined && spacing !== first) {
      findings.refuse(
        path,
        `${spacing} cm differs from the first emitter's ${first} cm. All emitters of a row share one spacing`,
      );
    } else if (ratio > MOST_ELONGATED || ratio < 1 / MOST_ELONGATED) {
      const message = `${spacing} cm and the distance between laterals differ by more than the limit of ${MOST_ELONGATED} times. Check the units, or use another geometry`;
      findings.refuse(path, message);
    }
  });
}
