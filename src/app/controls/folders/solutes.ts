import { valueAt } from '../../../input/spelling';
import { findNutrient, NUTRIENTS } from '../../../solute/nutrients';
import { SALT_PER_CONDUCTIVITY } from '../../../solute/salt';
import { choice, type Control, type Folder, type Slider } from '../control';
import { written, type Draft } from '../draft';
import { revise } from '../revise';
import { feedingControls, usualSupply } from './feeding';

const DS_PER_METRE = { name: 'dS/m', size: SALT_PER_CONDUCTIVITY };

const listed = (value: unknown): unknown[] => [value ?? []].flat();

/** The first solute becomes this nutrient. */
function withNutrient(draft: Draft, name: string): string {
  const { source } = draft.scenario;
  const [first, ...others] = listed(valueAt(source, 'solutes'));
  const kept = Object.entries(first ?? usualSupply(draft.scenario)).filter(
    ([key]) => !/^(name|kd|diffusion)$/i.test(key),
  );
  return revise(draft, { solutes: [{ name, ...Object.fromEntries(kept) }, ...others] });
}

function saltControls(draft: Draft): Control[] {
  const { salinity } = draft.scenario;
  const slider = (label: string, key: 'water' | 'initial', most: number, hint: string): Slider => ({
    kind: 'slider',
    label,
    hint,
    unit: DS_PER_METRE,
    range: [0, most, 0.1],
    value: salinity?.[key] ?? 0,
    edit: (value) => revise(draft, { [`salinity.${key}`]: written(value, DS_PER_METRE) }),
  });
  return [
    {
      kind: 'switch',
      label: 'Salty water or soil',
      value: salinity !== undefined,
      edit: (isOn) => revise(draft, { salinity: isOn ? { water: '2 dS/m', initial: '1 dS/m' } : undefined }),
    },
    ...(salinity
      ? [
          slider('Water EC', 'water', 8, 'From a test of the irrigation water.'),
          slider('Soil ECe', 'initial', 12, 'Of a saturation extract, at the start.'),
        ]
      : []),
  ];
}

export function soluteFolders(draft: Draft): Folder[] {
  const { solutes = [], salinity } = draft.scenario;
  const first = solutes.at(0);
  const others = solutes.slice(1).map(({ name }) => findNutrient(name));
  const offered = NUTRIENTS.filter((nutrient) => !others.includes(nutrient));
  const options = [
    { label: 'None', edit: () => revise(draft, { solutes: undefined }) },
    ...offered.map(({ name }) => ({ label: name, edit: () => withNutrient(draft, name) })),
  ];
  const chosen = options.findIndex(({ label }) => label === (first ? findNutrient(first.name)?.name : 'None'));
  const summary = [...solutes.map(({ name }) => name), ...(salinity ? ['salt'] : [])].join(', ') || undefined;
  const controls = [
    {
      ...choice('Fertiliser', options, chosen, 'As written'),
      hint: first && 'To see where it goes, choose it in the menu of colours.',
    },
    ...(first ? feedingControls(draft, first) : []),
    ...saltControls(draft),
  ];
  return [{ id: 'solutes', title: 'Fertiliser and salt', extra: { summary }, controls }];
}
