// The design's question is a scenario of its own, so that asking it never changes the one on the stage.
import { InputError } from '../../input/input-error';
import { valueAt } from '../../input/spelling';
import type { Units } from '../../report/text/units';
import { parseScenario } from '../../scenario/parse';
import type { Scenario } from '../../scenario/scenario';
import { readYaml } from '../../scenario/yaml-document';
import { entriesAt, writtenLength } from '../controls/draft';
import { editText, type Changes } from '../controls/edit-text';
import { hasOwnName } from '../controls/revise';

const USUAL = {
  metric: { et: '6 mm/d', lateralSpacing: '150 cm' },
  us: { et: '0.25 in/d', lateralSpacing: '60 in' },
};
const USUAL_CROP = 'tomato';

/** A question has no run of its own, but must not ask for more days than a station's weather has. */
function reportWithin(weather: unknown): unknown {
  const [first] = entriesAt(weather, 'records');
  return first && { times: [valueAt(first, 'until')] };
}

/** The scenario's own question; or else one about its soil, crop, weather and laterals. */
export function briefFrom(scenario: Scenario, units: Units): string {
  const { source, design, crop, bed, domain, bottom, initial, geometry } = scenario;
  const weather = valueAt(source, 'weather');
  const hasDays = (valueAt(weather, 'records') ?? valueAt(weather, 'months')) !== undefined;
  const kept = [
    hasOwnName(scenario) && 'name',
    ...['soil', 'ksVariation', 'uncertainty', 'bottom', 'salinity', 'lateral'],
    bed !== undefined && 'bed',
    initial.kind === 'waterTable' && 'initial',
    ...(design || crop ? ['crop', 'roots'] : []),
    ...(design ? ['surface', 'weather', 'design'] : []),
    hasDays && 'weather',
  ].filter((key) => key !== false);
  const changes: Changes = Object.fromEntries(kept.map((key) => [key, valueAt(source, key)]));
  // Any other bottom is a real one, at the depth given.
  if (bottom.kind !== 'free drainage' && domain.depth) changes.domain = { depth: writtenLength(domain.depth, units) };
  changes.report = reportWithin(weather);
  if (bed && !design) changes['bed.spacing'] = writtenLength(bed.spacing, units);
  if (design) return editText('', changes);
  const across = geometry !== 'axisymmetric' && domain.width ? writtenLength(2 * domain.width, units) : undefined;
  const question = {
    et: hasDays ? undefined : (valueAt(weather, 'et') ?? USUAL[units].et),
    lateralSpacing: bed ? undefined : (across ?? USUAL[units].lateralSpacing),
  };
  return editText('', { ...changes, crop: changes.crop ?? USUAL_CROP, design: question });
}

/** What the stage and the question have in common, by its key in the question. */
function sharedBy(text: string, et: 'weather' | 'design'): Changes {
  const { data } = readYaml(text);
  const weather = valueAt(data, 'weather');
  return {
    ...Object.fromEntries(['soil', 'crop', 'salinity', 'bed', 'lateral'].map((key) => [key, valueAt(data, key)])),
    weather: (valueAt(weather, 'records') ?? valueAt(weather, 'months')) ? weather : undefined,
    'design.et': valueAt(valueAt(data, et), 'et'),
  };
}

const isAlike = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/**
 * An edited question takes up a change on the stage, unless it has a value of its own there. What a file brings, it
 * always takes up. A scenario with a question of its own starts it anew.
 */
export function briefFollowing(
  brief: string | undefined,
  before: string,
  after: string,
  isFile = false,
): string | undefined {
  if (brief === undefined || before === after) return brief;
  const [oldQuestion, question] = [before, after].map((text) => valueAt(readYaml(text).data, 'design'));
  if (question && !isAlike(question, oldQuestion)) return undefined;
  const [was, is, own] = [sharedBy(before, 'weather'), sharedBy(after, 'weather'), sharedBy(brief, 'design')];
  was.crop ??= USUAL_CROP;
  const taken = Object.keys(is).filter(
    (key) => is[key] && (isAlike(own[key], was[key]) || isFile) && !isAlike(is[key], was[key]),
  );
  const hasOwnEt = ![was['design.et'], USUAL.metric.et, USUAL.us.et].includes(own['design.et']);
  try {
    const followed = editText(brief, {
      ...Object.fromEntries(taken.map((key) => [key, is[key]])),
      ...(taken.includes('bed') && { 'design.lateralSpacing': undefined }),
      ...(taken.includes('weather') && { report: reportWithin(is.weather) }),
      ...(taken.includes('weather') && (isFile || !hasOwnEt) && { 'design.et': undefined }),
    });
    parseScenario(followed);
    return followed;
  } catch (error) {
    if (error instanceof InputError) return brief;
    throw error;
  }
}

/** With a remedy's changes, each `KEY=VALUE`; a null takes the key out. */
export function withSettings(brief: string, set: readonly string[]): string {
  const changes = set.map((each) => {
    const [key, value] = each.split(/=(.*)/);
    return [key, readYaml(value).data ?? undefined];
  });
  return editText(brief, Object.fromEntries(changes));
}
