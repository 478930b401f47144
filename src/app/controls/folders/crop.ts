import { CROP_CATALOGUE } from '../../../crop/catalogue';
import { isWoody } from '../../../crop/crop';
import { isMapping, valueAt } from '../../../input/spelling';
import { UNITS } from '../../../report/text/units';
import type { Roots } from '../../../scenario/scenario';
import { choice, demandScale, lengthScale, type Control, type Folder, type Option, type Slider } from '../control';
import { refillOf, written, writtenLength, type Draft } from '../draft';
import type { Changes } from '../edit-text';
import { timesWritten } from '../report-times';
import { revise } from '../revise';
import { fedThroughSeason } from './feeding';
import { timingChanges } from './timing';
import { USUAL_ET } from './weather';

/** Each under its name, and under the commonest other one, as corn for maize. */
export function cropOptions(edit: (name: string) => string): Option[] {
  const options = CROP_CATALOGUE.flatMap(({ name, aliases: [other] }) =>
    [name, ...(other && !name.includes(other) && !name.includes('(') ? [`${other} (${name})`] : [])].map((label) => ({
      label,
      edit: () => edit(name),
    })),
  );
  return options.sort((a, b) => (a.label < b.label ? -1 : 1));
}

function withCrop(draft: Draft, name: string): string {
  const { scenario, units } = draft;
  const planted = valueAt(valueAt(scenario.source, 'crop'), 'planted');
  const hasRecords = valueAt(valueAt(scenario.source, 'weather'), 'records') !== undefined;
  return revise(draft, {
    ...(hasRecords && timesWritten(scenario)),
    crop: planted === undefined ? name : { name, planted },
    roots: undefined,
    'surface.evaporation': undefined,
    'weather.cropCoefficient': undefined,
    ...(valueAt(scenario.source, 'weather') === undefined && { weather: { et: USUAL_ET[units] } }),
  });
}

/** Nothing is left for a refill to give back, so it becomes a plain watering; nor is there anything to design or plan for. */
function withoutCrop(draft: Draft): string {
  const { scenario } = draft;
  const clocks = scenario.emitters.flatMap((_, index) =>
    refillOf(scenario, index) ? Object.entries(timingChanges(draft, index, 'clock')) : [],
  );
  const gone = { crop: undefined, roots: undefined, design: undefined, scheduling: undefined };
  return revise(draft, { ...timesWritten(scenario), ...gone, ...Object.fromEntries(clocks) });
}

/** A season runs to its harvest, or as far as a station's weather goes, and is watered by the crop's use. */
function withGrowth(draft: Draft, isGrowing: boolean): string {
  const { source, crop, emitters } = draft.scenario;
  if (isGrowing === (crop?.planted !== undefined)) return draft.text;
  if (!isGrowing) return revise(draft, { ...timesWritten(draft.scenario), 'crop.planted': undefined });
  const hasRecords = valueAt(valueAt(source, 'weather'), 'records') !== undefined;
  const changes: Changes = {
    ...(isMapping(valueAt(source, 'crop'))
      ? { 'crop.planted': '0 d' }
      : { crop: { name: crop?.name, planted: '0 d' } }),
    ...(hasRecords ? timesWritten(draft.scenario) : { 'report.times': undefined, 'report.sharesSince': undefined }),
  };
  emitters.forEach((_, index) => Object.assign(changes, timingChanges(draft, index, 'refill')));
  return revise(draft, { ...changes, ...fedThroughSeason(draft) });
}

function rootSliders(draft: Draft, { depth, radius, peakDepth, transpiration }: Roots): Slider[] {
  const { scenario, units } = draft;
  const use: Slider = {
    ...demandScale(units),
    label: 'Water use',
    hint: 'Transpiration when the crop is not short of water.',
    value: transpiration,
    edit: (rate) => revise(draft, { 'roots.transpiration': written(rate, UNITS[units].rate) }),
  };
  return [
    {
      ...lengthScale(units, 5, 150),
      label: 'Roots go down',
      value: depth,
      edit: (cm) =>
        revise(draft, {
          'roots.depth': writtenLength(cm, units),
          ...(peakDepth > 0.99 * cm && { 'roots.peakDepth': writtenLength(cm / 2, units) }),
        }),
    },
    {
      ...lengthScale(units, 5, isWoody(scenario.crop) ? 500 : 150),
      label: 'Roots reach out',
      hint: radius === undefined ? 'They now fill the whole width.' : undefined,
      value: radius ?? scenario.domain.width ?? depth,
      edit: (cm) => revise(draft, { 'roots.radius': writtenLength(cm, units) }),
    },
    ...(scenario.weather ? [] : [use]),
  ];
}

export function cropFolders(draft: Draft): Folder[] {
  const { crop, roots } = draft.scenario;
  const options = [{ label: 'None', edit: () => withoutCrop(draft) }, ...cropOptions((name) => withCrop(draft, name))];
  const chosen = options.findIndex(({ label }) => label === (crop?.name ?? (roots ? undefined : 'None')));
  const stages = [
    { label: 'In full growth', edit: () => withGrowth(draft, false) },
    { label: 'From planting to harvest', edit: () => withGrowth(draft, true) },
  ];
  const controls: Control[] = [
    choice('Crop', options, chosen, 'Roots as written'),
    ...(crop ? [choice('Growth', stages, crop.planted === undefined ? 0 : 1)] : []),
    ...(roots ? rootSliders(draft, roots) : []),
  ];
  return [{ id: 'crop', title: 'Crop', extra: { summary: crop?.name ?? (roots && 'roots') }, controls }];
}
