// The schedule's question as controls. It is asked of the scenario on the stage, which is the system in the ground.
import { isMapping, valueAt } from '../../input/spelling';
import { JUDGEMENT } from '../../scenario/resolve/design/judgement';
import type { Scenario } from '../../scenario/scenario';
import { readTimeOrDate } from '../../scenario/schema/timing';
import { isoDate, MS_PER_DAY } from '../../table/calendar';
import { DAY } from '../../units/constants';
import { parseQuantity } from '../../units/quantity';
import type { Control, Day, Folder, FolderSource, Slider } from '../controls/control';
import { DAYS, endOfRecords, PER_CENT, refillOf, written, type Draft } from '../controls/draft';
import { editText, type Changes } from '../controls/edit-text';
import { bedFolders } from '../controls/folders/bed';
import { cropFolders } from '../controls/folders/crop';
import { dripFolders } from '../controls/folders/drip';
import { labelFolders } from '../controls/folders/label';
import { lateralFolders } from '../controls/folders/lateral';
import { soilFolders } from '../controls/folders/soil';
import { readDay } from '../controls/folders/station';
import { timingFolders } from '../controls/folders/timing';
import { weatherFolders } from '../controls/folders/weather';
import { timesWritten } from '../controls/report-times';

/** Until the user says otherwise: the week from the soil as it starts. */
const USUAL = { from: '0 h', days: 7 };
const STAGES = { initial: 'Initial stage', development: 'Canopy growth', mid: 'Mid-season', late: 'Late season' };

/** The scenario with a question, and these changes. */
export function asking({ text, scenario }: Pick<Draft, 'text' | 'scenario'>, changes: Changes = {}): string {
  return editText(text, { ...(!scenario.scheduling && { ...timesWritten(scenario), scheduling: USUAL }), ...changes });
}

const hasLog = ({ emitters }: Scenario): boolean => emitters.some(({ log }) => log);

const dateAt = ({ firstDay }: Scenario, hours?: number): string =>
  firstDay === undefined || hours === undefined ? '' : isoDate(firstDay + Math.floor(hours / DAY));

/** With neither a log nor a station's days, nothing is known of the past, so the run starts today. */
function today(draft: Draft): Day {
  const { scenario } = draft;
  const from = scenario.scheduling?.from ?? 0;
  const hasPast = hasLog(scenario) || endOfRecords(scenario) < Infinity;
  const past = hasLog(scenario) ? 'by its log' : 'as under Waterings so far';
  return {
    kind: 'day',
    label: 'Plan from',
    hint: from > 0 ? `Until then the field is watered ${past}.` : 'The soil is then as dry as Dryness says.',
    value: dateAt(scenario, from),
    edit(typed): string {
      const day = isoDate(readDay(typed));
      return asking(draft, { 'scheduling.from': day, ...(!hasPast && from === 0 && { 'weather.start': day }) });
    },
  };
}

/** A date means nothing until the run has one, so the run then starts today. */
function dated({ scenario }: Draft): Changes {
  const start = isoDate(scenario.firstDay ?? Math.floor(Date.now() / MS_PER_DAY));
  return scenario.weather && endOfRecords(scenario) === Infinity ? { 'weather.start': start } : {};
}

const demandToMeet = (share: number): string => written(Math.min(share, 1), PER_CENT);
const sharesOf = ({ scheduling }: Scenario): readonly number[] =>
  scheduling?.demandMet ?? Object.keys(STAGES).map(() => JUDGEMENT.demandMet);
const isStaged = ({ source }: Scenario): boolean => isMapping(valueAt(valueAt(source, 'scheduling'), 'demandMet'));

function planting(draft: Draft): Day {
  const { scenario } = draft;
  const { source, crop } = scenario;
  return {
    kind: 'day',
    label: 'Planted',
    hint: crop?.planted === undefined ? 'Without a date the crop is in full growth.' : undefined,
    value: dateAt(scenario, crop?.planted),
    edit(typed): string {
      const planted = typed === '' ? undefined : isoDate(readDay(typed));
      return asking(draft, {
        ...(isMapping(valueAt(source, 'crop')) ? { 'crop.planted': planted } : { crop: { name: crop?.name, planted } }),
        ...(planted && dated(draft)),
        // Full growth is mid-season.
        ...(!planted && isStaged(scenario) && { 'scheduling.demandMet': demandToMeet(sharesOf(scenario)[2]) }),
      });
    },
  };
}

function planControls(draft: Draft): Control[] {
  const { scheduling } = draft.scenario;
  return [
    today(draft),
    {
      kind: 'slider',
      label: 'Plan for',
      unit: DAYS,
      range: [2, 28, 1],
      value: scheduling ? scheduling.end - scheduling.from : USUAL.days * DAY,
      edit: (hours) => asking(draft, { 'scheduling.days': Math.max(1, Math.round(hours / DAY)) }),
    },
    {
      kind: 'slider',
      label: 'Run every',
      unit: DAYS,
      range: [0.5, 7, 0.5],
      value: scheduling?.every ?? parseQuantity(valueAt(refillOf(draft.scenario, 0), 'every') ?? '1 d', 'time'),
      edit: (hours) => asking(draft, { 'scheduling.every': written(hours, DAYS) }),
    },
    {
      kind: 'slider',
      label: 'Demand to meet',
      hint: isStaged(draft.scenario) ? 'It now differs by stage; this makes it the same in all.' : undefined,
      unit: PER_CENT,
      range: [50, 99, 1],
      value: Math.max(...sharesOf(draft.scenario)),
      edit: (share) => asking(draft, { 'scheduling.demandMet': demandToMeet(share) }),
    },
  ];
}

function questionFolders(draft: Draft): Folder[] {
  const { crop, roots } = draft.scenario;
  const [cropChoice] = cropFolders(draft)[0].controls;
  const load: Control = {
    kind: 'picker',
    label: 'Load a log or a logger’s file…',
    hint: 'A log is a table of dates, with run times, depths or volumes. A logger’s readings calibrate the soil.',
  };
  const controls = [cropChoice, ...(crop ? [planting(draft)] : []), ...(roots ? planControls(draft) : []), load];
  return [{ id: 'plan', title: 'The coming days', controls }];
}

function stageSliders(draft: Draft): Slider[] {
  const shares = sharesOf(draft.scenario);
  return Object.values(STAGES).map((label, stage) => ({
    kind: 'slider',
    label,
    hint: stage === shares.length - 1 ? 'The share of the demand to meet in each stage of growth.' : undefined,
    unit: PER_CENT,
    range: [30, 99, 1],
    value: shares[stage],
    edit(share): string {
      const staged = Object.keys(STAGES).map((key, i) => [key, demandToMeet(i === stage ? share : shares[i])]);
      return asking(draft, { 'scheduling.demandMet': Object.fromEntries(staged) });
    },
  }));
}

function deficitFolders(draft: Draft): Folder[] {
  const { scenario } = draft;
  if (!scenario.roots) return [];
  const hasStages = scenario.crop?.planted !== undefined;
  const given = valueAt(valueAt(scenario.source, 'scheduling'), 'until');
  const until = given === undefined ? undefined : readTimeOrDate(given);
  const last: Day = {
    kind: 'day',
    label: 'Last watering',
    hint: `To dry the soil off before harvest.${hasStages ? '' : ' Fill in Planted for a deficit by stage of growth.'}`,
    value: !until ? '' : 'day' in until ? isoDate(until.day) : dateAt(scenario, until.hours - 1e-6),
    edit: (typed) =>
      asking(draft, typed === '' ? { 'scheduling.until': undefined } : { ...dated(draft), 'scheduling.until': typed }),
  };
  const summary = [isStaged(scenario) && 'by stage', until && 'a last day'].filter(Boolean).join(', ');
  const controls = [...(hasStages ? stageSliders(draft) : []), last];
  return [{ id: 'deficit', title: 'Deficit and last day', extra: { summary }, controls }];
}

/** The run time is what is asked. */
function hardwareFolders(draft: Draft): Folder[] {
  return dripFolders(draft).map((folder) => ({
    ...folder,
    controls: folder.controls.filter(({ label }) => label !== 'Run time'),
  }));
}

function pastFolders(draft: Draft): Folder[] {
  if (!draft.scenario.scheduling?.from) return [];
  const [folder] = timingFolders(draft);
  return [{ ...folder, title: 'Waterings so far', controls: folder.controls.slice(1) }];
}

export const SCHEDULE_FOLDERS: readonly FolderSource[] = [
  questionFolders,
  deficitFolders,
  soilFolders,
  hardwareFolders,
  weatherFolders,
  pastFolders,
  labelFolders,
  bedFolders,
  lateralFolders,
];
