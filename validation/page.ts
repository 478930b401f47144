import { groups } from 'd3-array';
import { fixed, significant } from '../src/report/text/numbers';
import { passes, type Case, type Check } from './case';
import { CASES } from './cases';
import type { Finding, Findings } from './findings';
import { overview } from './overview';
import { GROUPS, HOW_TO_RUN, OTHER_CHECKS, TERMS } from './prose';

export function validationPage(findings: Findings): string {
  const cases = Object.entries(GROUPS).flatMap(([reference, heading]) => [
    heading,
    ...CASES.filter((one) => one.reference === reference).map((one) => section(one, findings[one.name])),
  ]);
  return ['# Validation', overview(findings), TERMS, HOW_TO_RUN, ...cases, OTHER_CHECKS].join('\n\n');
}

/** Relative to the page. */
export function plotPath({ name }: Case, chart: number): string {
  return `validation/${name}-${chart + 1}.svg`;
}

/** A line for each kind of check, as in "Front: 0.30 cm (buried), 0.08 cm (disc); tolerance 1.2 cm." */
export function describeChecks(checks: readonly Check[]): string[] {
  return groups(checks, (check) => check.what + toleranceOf(check)).map(
    ([, alike]) => `${alike[0].what}: ${alike.map(figureOf).join(', ')}${toleranceOf(alike[0])}.`,
  );
}

function section(one: Case, { checks, plots, notes }: Finding): string {
  return [
    `### ${one.title}`,
    one.setUp,
    describeChecks(checks)
      .map((line) => `- ${line}`)
      .join('\n'),
    ...(notes ? [notes] : []),
    ...(one.cause ? [one.cause] : []),
    plots.map((title, i) => `![${title}](${plotPath(one, i)})`).join('\n'),
  ].join('\n\n');
}

function figureOf(check: Check): string {
  const { found, most = Infinity, unit, where, knownMiss } = check;
  const isCount = !unit && Number.isInteger(found);
  const figure = withUnit(fixed(found, isCount ? 0 : most < 0.1 ? 4 : 2), check);
  const marked = !passes(check) ? `**${figure}, out of tolerance**` : knownMiss ? `**${figure}**` : figure;
  return where ? `${marked} (${where})` : marked;
}

function toleranceOf(check: Check): string {
  const [least, most] = [check.least, check.most].map((bound) => (bound === undefined ? '' : significant(bound, 3)));
  const allowed = least && most ? `${least} to ${most}` : least ? `at least ${least}` : most;
  return allowed && `; tolerance ${withUnit(allowed, check)}`;
}

function withUnit(figure: string, { unit }: Check): string {
  return unit ? `${figure} ${unit}` : figure;
}
