// Laterals side by side, rows of plants and plastic. A field without a bed is shown as the bed that it amounts to.
import { valueAt } from '../../../input/spelling';
import { showSize } from '../../../report/text/units';
import { bothSides } from '../../../scenario/bed';
import { parseScenario } from '../../../scenario/parse';
import { MAX_LATERALS, MAX_PLANT_ROWS } from '../../../scenario/limits';
import type { Bed } from '../../../scenario/scenario';
import { lengthScale, type Control, type Folder, type Plan, type Slider } from '../control';
import { lengthStep, roundLength, writtenLength, type Draft } from '../draft';
import type { Changes } from '../edit-text';
import { revise } from '../revise';
import { lateralSliders } from './label';
import { LATERAL_SPACING, widthChanges, withGeometry } from './layout';

type Lines = 'laterals' | 'rows';

const COUNT = { name: '', size: 1 };
/** cm between two lines, a neighbouring bed's included. */
const CLOSEST = 4;
const USUAL_ROWS = 8;
const USUAL_PLANT_SPACING = 30;

function bedOf({ scenario: { bed, domain }, units }: Draft): Bed {
  return bed ?? { spacing: domain.width ? 2 * domain.width : LATERAL_SPACING[units], laterals: [0], rows: [0] };
}

/** Makes the changes, to the bed that the field is first made into if it is none. */
function withinBed(draft: Draft, changes: (bed: Bed) => Changes): string {
  const { scenario, units } = draft;
  if (scenario.bed) return revise(draft, changes(scenario.bed));
  const text = withGeometry(draft, scenario.geometry === 'planar' ? 'planar' : 'row');
  const row = { ...draft, text, scenario: parseScenario(text) };
  const bed = bedOf(row);
  const field = { ...widthChanges(row, bed.spacing / 2), 'domain.width': undefined, side: undefined };
  return revise(row, { ...field, 'bed.spacing': writtenLength(bed.spacing, units), ...changes(bed) });
}

const countOf = (bed: Bed, key: Lines): number => bothSides(bed[key]).length;
const outermost = (bed: Bed, key: Lines): number => bed[key].at(-1) ?? 0;
const apartOf = (bed: Bed, key: Lines): number => (2 * outermost(bed, key)) / (countOf(bed, key) - 1);

/** So many lines, evenly spaced, at a round distance as near the one wanted as the bed allows. */
function withLines(draft: Draft, key: Lines, count: number, wanted: number): string {
  const step = lengthStep(draft.units);
  return withinBed(draft, ({ spacing }) => {
    const most = step * Math.floor((spacing - CLOSEST) / (count - 1) / step);
    const apart = writtenLength(Math.min(most, roundLength(Math.max(wanted, CLOSEST), draft.units)), draft.units);
    return { [`bed.${key}`]: count > 1 ? { count, apart } : 1 };
  });
}

function lineSliders(draft: Draft, key: Lines, label: string, hint?: string): Slider[] {
  const bed = bedOf(draft);
  const count = countOf(bed, key);
  const counted: Slider = {
    kind: 'slider',
    label,
    hint,
    unit: COUNT,
    range: [1, key === 'laterals' ? MAX_LATERALS : USUAL_ROWS, 1],
    value: count,
    edit(value): string {
      const wanted = Math.max(1, Math.min(Math.round(value), key === 'laterals' ? MAX_LATERALS : MAX_PLANT_ROWS));
      return wanted === count
        ? draft.text
        : withLines(draft, key, wanted, Math.min(apartOf(bed, key) || Infinity, bed.spacing / (wanted + 1)));
    },
  };
  if (count === 1) return [counted];
  const apart: Slider = {
    ...lengthScale(draft.units, CLOSEST, Math.max(2 * CLOSEST, (bed.spacing - CLOSEST) / (count - 1))),
    label: key === 'laterals' ? 'Laterals apart' : 'Rows apart',
    limit: 'They must lie within the bed, and clear of one another.',
    value: apartOf(bed, key),
    edit: (cm) => withLines(draft, key, count, cm),
  };
  return [counted, apart];
}

function plan(draft: Draft): Plan {
  const { scenario, units } = draft;
  const bed = bedOf(draft);
  const value = [outermost(bed, 'laterals'), outermost(bed, 'rows')];
  return {
    kind: 'plan',
    label: 'From above',
    hint: [
      value[0] > 0 && 'Drag a blue knob to move the laterals.',
      scenario.roots ? value[1] > 0 && 'Drag a green knob to move the rows.' : 'Choose a crop for rows of plants.',
    ]
      .filter(Boolean)
      .join(' '),
    value,
    bed: scenario.roots ? bed : { ...bed, rows: [] },
    dripperSpacing: scenario.emitters[0].spacing,
    units,
    edit(moved): string {
      const index = moved.findIndex((x, i) => x !== value[i]);
      if (index < 0) return draft.text;
      const key = index === 0 ? 'laterals' : 'rows';
      return withLines(draft, key, countOf(bed, key), (2 * moved[index]) / (countOf(bed, key) - 1));
    },
  };
}

function plantControls(draft: Draft): Slider[] {
  const { scenario, units } = draft;
  if (!scenario.roots) return [];
  const follows = valueAt(valueAt(scenario.source, 'bed'), 'rows') === undefined;
  const { plantSpacing } = bedOf(draft);
  return [
    ...lineSliders(
      draft,
      'rows',
      'Rows of plants',
      follows ? 'One on each lateral, until you change them.' : undefined,
    ),
    {
      ...lengthScale(units, 5, 100),
      label: 'Plants every',
      hint: plantSpacing ? undefined : 'Not used until you give it. The figures then have the water for each plant.',
      value: plantSpacing ?? roundLength(USUAL_PLANT_SPACING, units),
      edit: (cm) => withinBed(draft, () => ({ 'bed.plantSpacing': writtenLength(cm, units) })),
    },
  ];
}

export function bedFolders(draft: Draft): Folder[] {
  const { scenario, units } = draft;
  if (scenario.emitters.length === 0) return [];
  const bed = bedOf(draft);
  const controls: Control[] = [
    plan(draft),
    ...lineSliders(draft, 'laterals', 'Laterals', 'Side by side. Each has the drip above.'),
    ...plantControls(draft),
    {
      ...lengthScale(units, 0, bed.spacing),
      label: 'Plastic',
      hint: 'The width under mulch; 0 is bare ground.',
      limit: 'That is the whole bed.',
      value: bed.mulch ?? 0,
      edit: (cm: number) =>
        withinBed(draft, ({ spacing }) => ({
          'bed.mulch': cm > 0 ? writtenLength(Math.min(cm, spacing), units) : undefined,
        })),
    },
    ...(scenario.bed ? lateralSliders(draft) : []),
  ];
  if (scenario.bed) {
    const field = {
      bed: undefined,
      geometry: scenario.geometry,
      'domain.width': writtenLength(bed.spacing / 2, units),
    };
    controls.push({ kind: 'button', label: 'Remove the bed', edit: () => revise(draft, field) });
  }
  const count = countOf(bed, 'laterals');
  const summary =
    scenario.bed && `${count > 1 ? `${count} laterals` : showSize(bed.spacing, units)}${bed.mulch ? ', plastic' : ''}`;
  return [{ id: 'bed', title: 'Bed and mulch', extra: { summary }, controls }];
}
