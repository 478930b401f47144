// The depths and spacings that were tried, as a map to click on.
import { daily, flow, percent, size } from '../../report/design/amounts';
import { labelsOf, LABELS } from '../../report/design/cautions';
import type { Units } from '../../report/text/units';
import { furtherCautions, type Design } from '../../studies/design/answer';
import type { Candidate } from '../../studies/design/candidate';
import { nearestOf, type Trial } from '../../studies/design/search';
import { make } from '../dom';
import { table } from '../studies/parts';

const KEY =
  'The best layout at each depth and dripper spacing. The pick is outlined, and the shaded ones are as safe for the crop. Click one to watch it.';

export function designMap(design: Design, units: Units, show: (candidate: Candidate) => void): Node[] {
  const {
    scenario,
    trials,
    ranking,
    result: { best },
  } = design;
  const sizesOf = (axis: 'depth' | 'spacing'): number[] =>
    [...new Set(trials.map(({ layout }) => layout[axis]))].sort((a, b) => a - b);

  function tile(group: readonly Trial[]): Node {
    const chosen = ranking.find((trial) => group.includes(trial))?.candidate;
    if (!chosen || !best)
      return make('span', {}, group.length > 0 ? labelsOf(nearestOf(group)?.candidate.faults ?? []) : 'not tried');
    const figure = scenario.crop ? daily(chosen.timerMmPerDay, units) : percent(chosen.demandMet ?? 0);
    const lines = [figure, flow(chosen.litresPerHour, units), ...chosen.cautions.map((caution) => LABELS[caution])];
    const className = chosen === best ? 'sound pick' : furtherCautions(chosen, best).length === 0 ? 'sound' : '';
    return make('button', { type: 'button', className, onclick: () => show(chosen) }, lines.join('\n'));
  }

  const spacings = sizesOf('spacing');
  const rows = sizesOf('depth').map((depth) => [
    depth === 0 ? 'Surface' : size(depth, units),
    ...spacings.map((spacing) =>
      tile(trials.filter(({ layout }) => layout.depth === depth && layout.spacing === spacing)),
    ),
  ]);
  const map = table(['Depth', ...spacings.map((spacing) => `every ${size(spacing, units)}`)], rows);
  map.classList.add('map');
  // On a phone the map scrolls sideways.
  requestAnimationFrame(() => {
    const [pick, whole] = [map.querySelector('.pick'), map].map((each) => each?.getBoundingClientRect());
    if (pick && whole) map.scrollLeft = pick.left - whole.left - (whole.width - pick.width) / 2;
  });
  return [make('p', {}, best ? KEY : 'What rules out each depth and dripper spacing:'), map];
}
