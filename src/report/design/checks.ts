// How to run a design, how far to trust it, and how to check it in the field.
import { isWoody } from '../../crop/crop';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import type { Design } from '../../studies/design/answer';
import type { Candidate } from '../../studies/design/candidate';
import { followsWeather } from '../../studies/design/measure/season';
import { wetSpan } from '../bulb/spans';
import type { Units } from '../text/units';
import { about, percent, runTime, size } from './amounts';
import { drawnMoment } from './drawing';
import { describeOdds } from './reasons';

export function schedulingNotes({ site }: Design, best: Candidate): string[] {
  const { plantingHours, germinationHours, season } = best;
  const shortest = Math.min(best.timerHours, ...(season?.stages ?? []).map(({ hours }) => hours || Infinity));
  return [
    season ? "A stage's water includes any run at planting, and is less where rain replaces waterings." : '',
    shortest < JUDGEMENT.shortestRun
      ? `A lateral takes minutes to fill: where a run is under ${runTime(JUDGEMENT.shortestRun)}, water less often and for longer.`
      : '',
    plantingHours && !germinationHours
      ? `At planting, run for ${runTime(plantingHours)} to fill the young roots' soil, and again whenever it dries between drippers.`
      : '',
    !season
      ? ''
      : followsWeather(site)
        ? 'The stages follow the weather, less rain.'
        : 'The stages are upper bounds, with every day as hot as the peak and no rain: shorten the runs in step with the reference ET.',
    season
      ? 'A stage may meet more of the demand than the peak does, since the crop also uses water stored in the soil.'
      : '',
  ].filter(Boolean);
}

export function certainty(design: Design, best: Candidate, units: Units): string[] {
  const { demandMetOnFinerGrid: finer } = design.result;
  const young = best.youngPlantMet === null ? '' : ` when grown, and ${percent(best.youngPlantMet)} when young`;
  return [
    `The plant furthest from a dripper gets ${percent(best.worstPlantMet ?? 0)} of what it needs${young}.` +
      (finer === null ? '' : ` Run again on a finer grid, the field meets ${percent(finer)} of the demand.`) +
      ' The soil is less certain than the calculation: soils of one name differ severalfold in how fast they take water, and the roots are typical ones. So dig before laying a whole field.',
    describeOdds(design, units),
  ];
}

/** The sizes are those of the drawing. */
function expectedStrip(
  { settled, brief }: Design,
  { intervalHours, hours, leaching }: Candidate,
  units: Units,
): string {
  const moment = settled && drawnMoment(settled);
  if (!moment?.snapshot.front) return '';
  const { hours: time, front } = moment.snapshot;
  const [[from, to], [start, end]] = [wetSpan(moment), wetSpan(moment, true)];
  const since = Math.round(((time - 1e-6) % intervalHours) - (leaching?.hours ?? hours));
  return (
    `In dry weather at the peak, dig across the row ${since < 1 ? 'as a watering ends' : `about ${since} h after a watering ends`}. ` +
    `As in the drawing, expect ${from > 0 ? "each lateral's" : 'the'} moist strip to be about ${about(to - from, units)} wide beside a dripper and to reach ${about(front.bottomCm, units)} down${front.bottomCm > brief.roots.depth ? ', and deeper as the weeks pass' : ''}. ` +
    `Midway to the next dripper it should be ${end > start ? `about ${about(end - start, units)} wide` : 'dry'}. Under the stronger drippers it will be larger.`
  );
}

export function spadeCheck(design: Design, best: Candidate, units: Units): string[] {
  const { plantingHours, spacingCm, depthCm, leaching } = best;
  const atFoot = leaching?.extraShare
    ? 'With the leaching it should stay moist there. If it dries, the salt is not being carried away.'
    : 'If it gets wetter there week by week, shorten the runs.';
  return [
    plantingHours && !best.cautions.includes('young plant')
      ? `Before buying, lay a short length ${depthCm > 0 ? `${size(depthCm, units)} deep in` : 'on'} dry soil, and give it the run for planting. ` +
        `Next day, dig ${size(spacingCm / 2, units)} along from a dripper, midway to the next. If the soil is dry within a hand's width of there, choose closer drippers.`
      : '',
    expectedStrip(design, best, units),
    `Dig down to ${about(design.brief.rootZone.bottom, units)}, the bottom of the root zone. ${atFoot} If plants wilt before the next watering, lengthen the runs, or water more often.`,
    `While it runs, look for ${depthCm > 0 ? 'water standing over the drippers' : `puddles that join across the ${isWoody(design.scenario.crop) ? 'row' : 'bed'}`}. That calls for a lower flow.`,
  ];
}
