// When the first fertiliser is given, and how much.
import { valueAt } from '../../../input/spelling';
import { UNITS } from '../../../report/text/units';
import { parseScenario } from '../../../scenario/parse';
import type { Pulse, Scenario, Solute } from '../../../scenario/scenario';
import { WEEK } from '../../../units/constants';
import { choice, type Control, type Slider } from '../control';
import { amountPerDose, doseChanges, doseOf, MG_PER_LITRE, typedAmountOf } from '../dose';
import { entriesAt, HOURS, writtenTime, type Draft } from '../draft';
import { editText, type Changes } from '../edit-text';
import { lastTime } from '../report-times';
import { revise } from '../revise';

const WEEKS_IN_A_YEAR = 52;
/** A run with more waterings than this is fed in all of them, unless the user says otherwise. */
const FEW_WATERINGS = 3;

const FEEDINGS = { once: 'Once', always: 'In every watering', weekly: 'Every week' };
type Feeding = keyof typeof FEEDINGS;
const USUAL_DOSES: Record<Feeding, string> = { once: '200 mg/L', always: '25 mg/L', weekly: '100 mg/L' };

/** Undefined for any other pattern, which is edited as text. */
function feedingOf({ source }: Scenario): Feeding | undefined {
  const [entry, ...others] = entriesAt(entriesAt(source, 'solutes')[0], 'injections');
  if (entry === undefined) return 'always';
  const every = valueAt(entry, 'every');
  return others.length > 0 ? undefined : every === undefined ? 'once' : every === '7 d' ? 'weekly' : undefined;
}

function wateringsOf(scenario: Scenario): readonly Pulse[] {
  return scenario.emitters.at(0)?.pulses.filter(({ start }) => start < lastTime(scenario)) ?? [];
}

/** Once is in the middle third of the first watering. A week's spell lasts from one watering to the next, so that it always holds one. */
function supply(scenario: Scenario, feeding: Feeding): Changes {
  const concentration = USUAL_DOSES[feeding];
  const pulses = wateringsOf(scenario);
  if (feeding === 'always' || pulses.length === 0) return { water: concentration, injections: undefined };
  const [{ start, end }] = pulses;
  const third = Number(((end - start) / 3).toPrecision(2));
  const gaps = pulses.slice(1).map((pulse, i) => pulse.start - pulses[i].start);
  const timing =
    feeding === 'once'
      ? { start: writtenTime(start + third), duration: writtenTime(third) }
      : {
          start: writtenTime(start),
          duration: writtenTime(Math.min(WEEK, gaps.length > 0 ? Math.min(...gaps) : end - start)),
          every: '7 d',
          times: Math.max(WEEKS_IN_A_YEAR, Math.floor((lastTime(scenario) - start) / WEEK)),
        };
  return { water: undefined, injections: [{ ...timing, concentration }] };
}

const underFirst = (keys: Changes): Changes =>
  Object.fromEntries(Object.entries(keys).map(([key, value]) => [`solutes.0.${key}`, value]));

/** The keys that give a new fertiliser. */
export function usualSupply(scenario: Scenario): Changes {
  const count = wateringsOf(scenario).length;
  return supply(scenario, count === 0 || count > FEW_WATERINGS ? 'always' : 'once');
}

/** One dose means nothing to a season, whose first watering is a few minutes long and falls at another time. */
export function fedThroughSeason({ scenario }: Draft): Changes {
  return scenario.solutes && feedingOf(scenario) === 'once' ? underFirst(supply(scenario, 'always')) : {};
}

/** The same amount is spread anew, where it is known. */
function withFeeding(draft: Draft, solute: Solute, feeding: Feeding): string {
  const { scenario } = draft;
  if (feeding === feedingOf(scenario)) return draft.text;
  const text = revise(draft, underFirst(supply(scenario, feeding)));
  const after = parseScenario(text);
  const [fed = solute] = after.solutes ?? [];
  const dose = (doseOf(solute) * amountPerDose(scenario, solute)) / amountPerDose(after, fed);
  // All of a season's fertiliser would not dissolve in a single dose.
  return feeding !== 'once' && dose > 0 && dose < Infinity
    ? editText(text, doseChanges(fed, dose, typedAmountOf(solute)))
    : text;
}

function timeSliders(draft: Draft, { injections: [{ start, end }] }: Solute): Slider[] {
  const watering = draft.scenario.emitters.at(0)?.pulses.find((pulse) => pulse.end > start);
  const longest = Math.ceil(Math.max(end, watering?.end ?? 0));
  const time = (label: string, key: string, value: number, least: number): Slider => ({
    kind: 'slider',
    label,
    unit: HOURS,
    range: [least, longest, 0.25],
    value,
    edit: (hours) => revise(draft, { [`solutes.0.injections.0.${key}`]: writtenTime(hours) }),
  });
  return [time('Inject at', 'start', start, 0), time('Inject for', 'duration', end - start, 0.25)];
}

export function feedingControls(draft: Draft, solute: Solute): Control[] {
  const { scenario, units } = draft;
  const feeding = feedingOf(scenario);
  const isOffered = {
    once: wateringsOf(scenario).length > 0,
    always: true,
    weekly: (wateringsOf(scenario).at(-1)?.start ?? 0) >= WEEK,
  };
  const offered = (Object.keys(FEEDINGS) as Feeding[]).filter((each) => isOffered[each] || each === feeding);
  const options = offered.map((each) => ({ label: FEEDINGS[each], edit: () => withFeeding(draft, solute, each) }));
  const given = choice('Given', options, feeding ? offered.indexOf(feeding) : -1, 'As written');
  if (!feeding) return [given];
  const perDose = amountPerDose(scenario, solute);
  const amount: Slider = {
    kind: 'slider',
    label: 'Amount',
    hint: `Over the whole run. When the water changes, the ${typedAmountOf(solute) ? 'amount' : 'dose'} stays: it is whichever you gave last.`,
    unit: UNITS[units].perArea,
    range: feeding === 'once' ? [0, 50, 0.5] : [0, 300, 5],
    value: perDose * doseOf(solute),
    edit: (kgPerHa) => editText(draft.text, doseChanges(solute, kgPerHa / perDose, kgPerHa)),
  };
  const dose: Slider = {
    kind: 'slider',
    label: 'Dose',
    hint: 'Count it as the element (N, P, K) or as the ion: the results are in the same terms.',
    unit: MG_PER_LITRE,
    range: [0, 1000, 10],
    value: doseOf(solute),
    edit: (concentration) => editText(draft.text, doseChanges(solute, concentration)),
  };
  return [given, ...(perDose > 0 ? [amount] : []), dose, ...(feeding === 'once' ? timeSliders(draft, solute) : [])];
}
