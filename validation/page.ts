import { fixed, significant } from '../src/report/text/numbers';
import { passes, type Case, type Check, type Outcome } from './case';
import { COLUMN_CELL } from './column';

export type Finding = Case & Outcome;

const INTRODUCTION = `# Validation

Dripfront against exact solutions, other programs and measurements. The figures are from the CPU backend, with the solver's usual
settings except where an order of accuracy is measured. The **front** is the edge of the wetted soil, and the **moments** are the depth of the
centre of the water gained and its spreads across and down. The works cited are in the [references](references.md).

\`npm run validate\` writes this page and its plots, and fails if a tolerance is missed. \`npm run validate -- hydrus swms\` refreshes only those
cases; a case's name starts those of its plots.`;

const MEANING = `## What the references are worth

- **Exact** solutions show that the equation is solved correctly. All are for Gardner's soil, in which it is linear or piecewise
  linear, so they hardly test Newton's method. Wooding's formula is **approximate**.
- **Simulated** results come from other programs that solve the same equation. They test real soil curves, layers and ponds, but
  agreement is no evidence about nature. The columns' set-ups are from the papers named. Their sorptivities are published; their other
  values were computed for this project with a separate head-based solver on cells of 0.1–0.2 cm, and are good to 0.001 in θ.
  Dripfront runs them on cells of ${COLUMN_CELL} cm. van Genuchten soils are listed as (θr, θs, α per cm, n, Ks).
- **Measured** results are the only evidence about nature, and there are few: one laboratory experiment on a water table, one season of maize, and twelve bulbs
  in sands whose parameters are unknown. No measured bulb here has a complete set-up.

**In the field, the soil limits accuracy, not the solver.** The [catalogues](reference/soils.md) disagree widely on the same texture. One field
study of buried tape puts HYDRUS-2D's own error in the front at 7–8 cm (second-hand: the study was not traced). Run a range of soils, and check against a dug bulb.

## Any soil

\`npm run any-soil\` draws seeded random fields: up to four layers (n from 1.05 to 8, Ks from 0.1 to 3,000 cm/d), starts from saturated to
−50,000 cm, 0.1 to 20 L/h, one or two emitters in any geometry, a barrier, roots or a crop, and every boundary, on 2 cm cells. A third are beds,
with one to four laterals, any rows of plants and often mulch; with \`beds\` after the seed, all are. Each must keep θ
between θr and θs, balance within 0.02 % of the water moved, have no head drier than its start, its roots or the air could make it, and take at
most 20,000 iterations, about 100 times the median.

All of 5,000 fields on the CPU pass (seed 20261225), and all of 100 on WebGPU (software adapter). Over other seeds, one field in a few thousand
misses a check: it has taken 23,000 iterations, balanced only to 0.023 %, or left a few nodes drier than they could be after a long
step. The slowest usual fields have a water table that moves through soil with n under 1.1 and a high Ks.

\`npm run any-soil -- 500 20 1 solutes\` adds two solutes and often salt to each field. Each must keep its mass to 0.02 % and stay within the
concentrations that were given, so that an even one stays even.

\`npm run any-soil -- 100 0 1 looks\` checks that looking does not change the answer. Half of its fields are those above, and half are one to four weeks
of a crop on the default grid; half of each are salty. Twelve more report times, a deep probe, or a domain three times as deep must move no term
of the water's budget by over 1 % of the water moved. The default grid follows the report times, so a run of a single day over a water table can
shift by about that much.

## What the model leaves out

- Hysteresis: soil wets and dries along one curve.
- Cracks, wormholes, fingering and water repellency; swelling, crusting and clogging.
- Trapped air, vapour flow, temperature and frost; the effects of salt on the soil itself.
- Slopes, and soil that varies sideways. The merging of neighbouring bulbs is [approximated](method.md#a-row-of-drippers), not solved in three
  dimensions.
- Roots that grow towards the water, and a crop whose growth suffers from stress.

Rows, beds, barriers and double laterals are checked only against other programs, and evaporation and root uptake against one field's season
besides. No outside result covers an emitter's back-pressure or a mulch. The advice of a design is set beside published habits, and no field trial has tested it
or a schedule.`;

/** Relative to the page. */
export function plotPath({ name }: Case, chart: number): string {
  return `validation/${name}-${chart + 1}.svg`;
}

export function describeCheck(check: Check): string[] {
  const { what, found, least, most, unit } = check;
  const suffix = unit ? ` ${unit}` : '';
  const decimals = most !== undefined && most < 0.1 ? 4 : 2;
  const [low, high] = [least, most].map((bound) => (bound === undefined ? '' : significant(bound, 3)));
  const allowed = low && high ? `${low} to ${high}` : low ? `at least ${low}` : high;
  const figure = fixed(found, decimals) + suffix;
  if (allowed) return [what, figure, allowed + suffix, verdict([check])];
  return [what, figure, 'none', check.knownMiss ? '**known miss**' : 'reported'];
}

/** A case's share of the page, in Markdown: its lines of the summary, and its own section. */
export interface Entry {
  readonly summary: readonly string[];
  readonly section: string;
}

export function entryOf(finding: Finding): Entry {
  const { reference, checks } = finding;
  const bounded = checks.filter(({ least, most }) => least !== undefined || most !== undefined);
  const lines = [
    ...(bounded.length > 0 ? [[...describeCheck(tightest(bounded)).slice(0, -1), verdict(checks)]] : []),
    ...checks.filter(({ knownMiss }) => knownMiss).map(describeCheck),
  ];
  return {
    summary: lines.map((cells) => line([linkTo(finding), reference, ...cells])),
    section: section(finding).trimEnd(),
  };
}

/** What an earlier page says of a case, if it has it. */
export function entryIn(page: string, one: Case): Entry | undefined {
  const section = page.split(/^(?=## )/m).find((text) => text.startsWith(`## ${one.title}\n`));
  const summary = page.split('\n').filter((text) => text.startsWith(`| ${linkTo(one)}`));
  return section === undefined ? undefined : { summary, section: section.trimEnd() };
}

export function validationPage(entries: readonly Entry[]): string {
  const headings = ['Case', 'Reference', 'Check nearest its limit, or a known miss', 'Found', 'Tolerance', 'Result'];
  const summary = [table(headings, []), ...entries.flatMap((entry) => entry.summary)].join('\n');
  return [INTRODUCTION, summary, MEANING, ...entries.map((entry) => entry.section)].join('\n\n');
}

function section(finding: Finding): string {
  const { title, reference, setUp, checks, charts, notes } = finding;
  return [
    `## ${title}`,
    `Reference: **${reference}**. ${setUp}`,
    table(['Check', 'Found', 'Tolerance', 'Result'], checks.map(describeCheck)),
    ...(notes ? [notes] : []),
    charts.map((chart, i) => `![${chart.title}](${plotPath(finding, i)})`).join('\n'),
  ].join('\n\n');
}

function tightest(checks: readonly Check[]): Check {
  const strain = ({ found, least = 0, most = Infinity }: Check): number => Math.max(found / most, least / found || 0);
  return checks.reduce((a, b) => (strain(b) > strain(a) ? b : a));
}

function verdict(checks: readonly Check[]): string {
  return checks.every(passes) ? 'met' : '**missed**';
}

function linkTo({ title }: Case): string {
  const anchor = title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
  return `[${title}](#${anchor})`;
}

function line(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}
