import { isMap, isNode, isScalar } from 'yaml';
import { scenarioDocument } from '../../scenario/yaml-document';
import type { Design } from '../../studies/design/answer';
import { wrapText } from '../draw/text-layout';
import { plainText } from '../text/numbers';
import { percent, size } from './amounts';
import { describeLeaching } from './leaching';
import { candidateSource, loneSource, scenarioText } from './source';
import { recommendation } from './words';

/** In ems. */
const LINE = 60;
const CAVEAT =
  "This file simulates peak demand only, under one of the weaker drippers. A weaker dripper gives as much in the timer's run as a nominal one does in the shorter duration below.";

/** The best layout as a row, with comments: the file that checks the advice. */
function rowText(design: Design, best: NonNullable<Design['result']['best']>): string {
  const document = scenarioDocument(candidateSource(design, best));
  const notes: Record<string, string> = {
    domain: document.has('bed') ? '' : `laterals are ${size(best.lateralSpacingCm, design.brief.units)} apart`,
    initial: 'holds as much water as the settled bulb, so that storage hardly changes',
    weather: 'the peak',
    report: best.leaching
      ? 'salt reduces uptake; the yield above is for a whole season'
      : `as the last two waterings end; about ${percent(best.demandMet ?? 0)} of the demand is met`,
  };
  for (const { key, value } of isMap(document.contents) ? document.contents.items : []) {
    const note = isScalar(key) ? notes[String(key.value)] : undefined;
    if (!note || !isNode(value)) continue;
    value.comment = ` ${note}`;
    if (isMap(value)) value.flow = true;
  }
  const heading = [plainText(recommendation(design)), describeLeaching(design), CAVEAT]
    .filter(Boolean)
    .flatMap((words) => wrapText(words, 1, LINE, Infinity))
    .map((line) => `# ${line}\n`);
  return heading.join('') + document.toString({ lineWidth: 120 });
}

/** The winner as scenarios: a row and, without a crop, the lone dripper and the line source too. */
export function winnerTexts(design: Design): { row?: string; dripper?: string; lateral?: string } {
  const { best } = design.result;
  if (!best) return {};
  const row = rowText(design, best);
  if (design.scenario.crop) return { row };
  const [dripper, lateral] = (['axisymmetric', 'planar'] as const).map((geometry) =>
    scenarioText({ source: loneSource(design, best, geometry) }),
  );
  return { row, dripper, lateral };
}
