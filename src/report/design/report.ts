// The page that goes to a client.
import type { Candidate, SeasonPlan } from '../../studies/design/candidate';
import { timerSetting } from '../../studies/design/timer';
import type { Design } from '../../studies/design/answer';
import { escapeXml } from '../draw/svg';
import type { Column } from '../text/table';
import type { Units } from '../text/units';
import { atTimer, daily, depthOfWater, interval, materials, percent, rating, runTime } from './amounts';
import { describeLeaching } from './leaching';
import { certainty, schedulingNotes, spadeCheck } from './checks';
import { designDrawing } from './drawing';
import { candidateTables, headingOf } from './table';
import { cautionsOn } from './cautions';
import { describeCatalogues, describeRange, limitsOfRange, reasonForPick, surfaceAgainstBuried } from './reasons';
import {
  describeFailure,
  describePipe,
  describeQuestion,
  describeRuleOfThumb,
  outcome,
  recommendation,
  seasonNoun,
  startingNotes,
} from './words';

interface ReportOptions {
  /** The brief's by default. */
  readonly units?: Units;
  /** Of the report; today by default. */
  readonly date?: Date;
  /** The field's name; the scenario's by default. */
  readonly site?: string;
}

const STYLE = `
body { font: 15px/1.4 system-ui, sans-serif; color: #1f2933; max-width: 52rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.55em; margin: 0; }
h2 { font-size: 1.08em; margin: 1.1em 0 0.3em; break-after: avoid; }
p, ul, ol { margin: 0.4em 0; }
ul, ol { padding-left: 1.3em; }
header p, figcaption, footer { color: #52606d; }
figcaption, footer { font-size: 0.85em; }
footer { margin-top: 1.2em; }
.answer { font-size: 1.2em; font-weight: 600; border-left: 4px solid #d9480f; padding: 0.3em 0.8em; margin: 0.8em 0; }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(17rem, 1fr)); gap: 0 2em; }
figure { margin: 0.6em 0; }
figure, table, li, .pair { break-inside: avoid; }
svg { max-width: 100%; height: auto; }
table { border-collapse: collapse; width: 100%; font-size: 0.9em; font-variant-numeric: tabular-nums; }
th, td { padding: 0.15em 0.45em; border-bottom: 1px solid #d9dee3; text-align: right; }
th { vertical-align: bottom; }
td, .answer span { white-space: nowrap; }
.left { text-align: left; }
.left:last-child, .pair td:first-child { white-space: normal; }
@page { margin: 15mm; }
@media print { body { margin: 0; padding: 0; max-width: none; font-size: 9.5pt; } }`;

/** A figure with its unit, or a run time: not to be broken between lines. */
const AMOUNT = /[\d.]+ (h \d+ min|L\/h|[a-z]+)/g;

/** The keys that a remedy sets, which mean nothing to a client. */
const KEYS = / \[[^\]]*\]/;

const escape = (words: string): string => escapeXml(words).replaceAll(' %', '\u00a0%');
const tag = (name: string, words: string, className?: string): string =>
  words ? `<${name}${className ? ` class="${className}"` : ''}>${escape(words)}</${name}>` : '';
const paragraphs = (...texts: string[]): string => texts.map((words) => tag('p', words)).join('');
const list = (name: string, items: readonly string[]): string =>
  `<${name}>${items.map((item) => tag('li', item)).join('')}</${name}>`;

function table<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string {
  const head = columns.map((column) => tag('th', headingOf(column), column.align) || '<td></td>').join('');
  const body = rows.map((row) => `<tr>${columns.map(({ cell, align }) => tag('td', cell(row), align)).join('')}</tr>`);
  return `<table><thead><tr>${head}</tr></thead><tbody>\n${body.join('\n')}\n</tbody></table>`;
}

function schedule(best: Candidate, units: Units, longest = Infinity): string {
  const onTimer = (hours: number): string =>
    hours > 0
      ? runTime(timerSetting((hours * best.timerHours) / best.hours, Math.min(longest, best.intervalHours)))
      : 'none';
  const columns: Column<SeasonPlan['stages'][number]>[] = [
    { heading: 'Stage', align: 'left', cell: ({ name }) => name },
    { heading: 'Days', cell: ({ firstDay, lastDay }) => `${firstDay} to ${lastDay}` },
    {
      heading: `Usual run, every ${interval(best.intervalHours)}`,
      cell: ({ hours }) => onTimer(hours),
    },
    { heading: 'Longest run', cell: ({ longestHours }) => onTimer(longestHours) },
    { heading: 'Water', cell: ({ appliedMmPerDay }) => daily(atTimer(best, appliedMmPerDay), units) },
    { heading: 'Demand met', cell: ({ demandMet }) => (demandMet === null ? '-' : percent(demandMet)) },
  ];
  return best.season ? table(columns, best.season.stages) : '';
}

function budget(design: Design, best: Candidate, units: Units): string {
  const { mmPerDay, appliedMmPerDay, timerMmPerDay, season } = best;
  const { transpired = 0, evaporated = 0, drained = 0, runoff = 0 } = mmPerDay ?? {};
  const mm = season?.mm;
  const below = mm && (mm.belowRoots ?? mm.drained);
  type Row = [name: string, atPeak?: number, inSeason?: number];
  const rows: Row[] = [
    ['Drip', timerMmPerDay, mm && atTimer(best, mm.irrigation)],
    ...(mm?.rain ? [['Rain', undefined, mm.rain] as Row] : []),
    [
      best.leaching?.extraShare ? 'Past the roots, before leaching' : 'Past the roots',
      drained + runoff,
      mm && (below ?? 0) + mm.runoff,
    ],
    ['To the crop', transpired, mm?.transpired],
    ['Evaporated', evaporated, mm?.evaporated],
    [
      best.leaching?.extraShare ? 'For leaching and uneven drippers' : 'For uneven drippers',
      timerMmPerDay - appliedMmPerDay,
      mm && atTimer(best, mm.irrigation) - mm.irrigation,
    ],
    ["Change in the roots' store", undefined, mm && mm.stored + mm.drained - (below ?? 0)],
  ];
  const columns: Column<Row>[] = [
    { heading: '', align: 'left', cell: ([name]) => name },
    { heading: 'At the peak', cell: ([, atPeak]) => (atPeak === undefined ? '-' : daily(atPeak, units)) },
    ...(mm ? [{ heading: seasonNoun(design), cell: ([, , inSeason = 0]: Row) => depthOfWater(inSeason, units) }] : []),
  ];
  return table(columns, mm ? rows : rows.slice(0, -1));
}

function plan(design: Design, best: Candidate, units: Units): string[] {
  const [{ title, columns, rows }] = candidateTables(design, units);
  const { area, items } = materials(best, units);
  const cautions = cautionsOn(design, best, units);
  const drawing = designDrawing(design, units);
  const needs: Column<[string, string]>[] = [
    { heading: 'Item', align: 'left', cell: ([name]) => name },
    { heading: 'Amount', cell: ([, amount]) => amount },
  ];
  return [
    paragraphs(
      outcome(design, units),
      describeLeaching(design, units),
      `${reasonForPick(design)} ${describeCatalogues(design)}`.trim(),
    ),
    cautions.length > 0 ? tag('h2', 'Cautions') + list('ul', cautions) : '',
    drawing
      ? `<figure>${drawing}${tag('figcaption', 'The wetted strip at its widest, and the roots: under the weaker drippers, after weeks of peak demand without rain.')}</figure>`
      : '',
    tag('h2', 'Schedule') +
      schedule(best, units, design.brief.longestRun) +
      paragraphs([...startingNotes(design), ...schedulingNotes(design, best)].join(' ')),
    best.hydraulics ? tag('h2', 'The lateral') + paragraphs(describePipe(design, units)) : '',
    '<div class="pair">',
    `<section>${tag('h2', 'Where the water goes')}${budget(design, best, units)}</section>`,
    `<section>${tag('h2', `For each ${area}`)}${table(needs, [...items, ["The lateral's rating", rating(best, units)]])}</section>`,
    '</div>',
    tag('h2', title) + table(columns, rows),
    list('ul', [surfaceAgainstBuried(design, units), ...limitsOfRange(design, units)]),
    tag('h2', 'How sure this is') + paragraphs(...certainty(design, best, units), describeRuleOfThumb(design, units)),
    tag('h2', 'Check it with a spade') + list('ol', spadeCheck(design, best, units)),
  ];
}

/** A page or two to print, which needs no other file. */
export function designReport(design: Design, options: ReportOptions = {}): string {
  const { scenario, brief, result } = design;
  const { units = brief.units, date = new Date(), site = scenario.name } = options;
  const dated = date.toLocaleDateString(units === 'us' ? 'en-US' : 'en-GB', { dateStyle: 'long' });
  return [
    '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `${tag('title', site)}\n<style>${STYLE}\n</style>\n</head>\n<body>`,
    `<header>${tag('h1', site)}${paragraphs(`Drip design, ${dated}. ${describeQuestion(design, units)}`)}</header>\n<main>`,
    paragraphs(describeRange(design, units)),
    tag('p', recommendation(design, units), 'answer').replace(AMOUNT, '<span>$&</span>'),
    ...(result.best
      ? plan(design, result.best, units)
      : [paragraphs(...describeFailure(design, units).map((words) => words.replace(KEYS, '')))]),
    result.warnings.length > 0 ? tag('h2', 'Bear in mind') + list('ul', result.warnings) : '',
    '</main>',
    tag(
      'footer',
      `Worked out by Dripfront, which simulated ${result.candidates.length} of ${result.layouts} layouts as rows of drippers with Richards' equation. ${scenario.lateral ? 'Mains' : 'Pipe sizes'}, filters${result.best?.leaching ? '' : ', salt'} and fertiliser are not covered.`,
    ),
    '</body>\n</html>\n',
  ].join('\n');
}
