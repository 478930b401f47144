// npm run validate [-- CASE...]: runs every case, or those named, and writes the page and their plots.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { lineChart } from '../src/report/draw/line-chart';
import { passes } from './case';
import { CASES } from './cases';
import { type Finding, FINDINGS_FILE, lastFindings } from './findings';
import { describeChecks, plotPath, validationPage } from './page';

const PAGE = 'docs/validation.md';
const PLOTS = 'docs/validation';

const asked = process.argv.slice(2);
const names = CASES.map(({ name }) => name);
const unknown = asked.find((name) => !names.includes(name));
if (unknown !== undefined) {
  console.error(`No case is called "${unknown}". The cases are ${names.join(', ')}.`);
  process.exit(2);
}

async function writeFormatted(filepath: string, text: string): Promise<void> {
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath, proseWrap: 'always' }));
}

const kept = asked.length > 0 ? lastFindings() : {};
const findings: Record<string, Finding> = {};
mkdirSync(PLOTS, { recursive: true });
for (const one of CASES) {
  if (one.name in kept && !asked.includes(one.name)) {
    findings[one.name] = kept[one.name];
    continue;
  }
  console.log(one.title);
  const { checks, charts, notes } = await one.run('cpu');
  for (const line of describeChecks(checks)) console.log(`  ${line}`);
  for (const [i, chart] of charts.entries()) writeFileSync(`docs/${plotPath(one, i)}`, lineChart(chart));
  findings[one.name] = { checks, plots: charts.map(({ title }) => title), notes };
}
await writeFormatted(FINDINGS_FILE, JSON.stringify(findings));

const page = validationPage(findings);
await writeFormatted(PAGE, page);
for (const plot of readdirSync(PLOTS)) if (!page.includes(`(validation/${plot})`)) rmSync(`${PLOTS}/${plot}`);

const missed = CASES.filter(({ name }) => !findings[name].checks.every(passes)).map(({ title }) => title);
console.log(`Wrote ${PAGE}. ${missed.length > 0 ? `Missed: ${missed.join('; ')}.` : 'Every tolerance is met.'}`);
if (missed.length > 0) process.exitCode = 1;
