import type { Fit, GroupedFit } from '../../studies/fit/fit-table';
import type { FrontFit } from '../../studies/fit/fronts';
import type { Estimate } from '../../studies/fit/least-squares';
import type { SensorFit } from '../../studies/fit/sensors/sensors';
import { flowYaml } from '../text/words';
import { changesBeside, sensorsTables } from './sensors';
import { soilBlock, written } from './soil';
import { EXTENT_NAMES, headline, isUsable, NOT_OFFERED, verdict } from './words';
import { fixed, formatHours } from '../text/numbers';
import { textTable } from '../text/table';
import { figureColumn, showDigits, UNITS, type Units } from '../text/units';

export const ESTIMATE_HEADINGS = ['parameter', 'fitted', '95 % interval'];

export function estimateCells({ name, value, interval }: Estimate, units: Units): string[] {
  const ends = interval?.map((end) => written(name, end, units, 3)).join(' to ');
  return [name, String(written(name, value, units)), ends ?? 'on its bound'];
}

/** What the command prints. The soil comes last, to be copied. */
export function fitText(fit: Fit | GroupedFit, units: Units = 'metric'): string {
  if (fit.kind === 'groups') {
    const sections = [
      ...fit.groups.map((group) => [group.name, fitText(group.fit, units)]),
      ...fit.unfitted.map(({ name, reason }) => [name, `Not fitted: ${reason}\n`]),
    ];
    return [`${headline(fit, units)}\n`, ...sections.map(([name, text]) => `== ${name} ==\n${text}`)].join('\n');
  }
  const estimates = textTable<string[]>(
    ESTIMATE_HEADINGS.map((heading, i) => ({ heading, align: 'left', cell: (cells) => cells[i] })),
    fit.estimates.map((estimate) => estimateCells(estimate, units)),
  );
  const place = fit.kind !== 'retention' && fit.layers > 1 ? `layer ${fit.layer + 1} of the scenario` : 'a scenario';
  const parts = [
    headline(fit, units),
    ...(fit.kind === 'fronts' ? [measurements(fit, units)] : fit.kind === 'sensors' ? sensorsTables(fit, units) : []),
    fit.kind === 'retention' ? estimates : `${estimates}\n${searchLine(fit, units)}`,
    verdict(fit, units).join('\n'),
    isUsable(fit) ? `To paste into ${place}:\n${[soilBlock(fit, units), ...otherLines(fit)].join('\n')}` : NOT_OFFERED,
  ];
  return `${parts.filter((part) => part !== '').join('\n\n')}\n`;
}

function otherLines(fit: Fit): string[] {
  if (fit.kind !== 'sensors') return [];

  return Object.entries(changesBeside(fit)).map(
    ([key, value]) => `${key}: ${flowYaml(value)}${key === 'initial' ? '' : ' # beside its other keys'}`,
  );
}

function searchLine(fit: FrontFit | SensorFit, units: Units): string {
  const correlation = fit.kind === 'fronts' ? `Correlation of ln Ks and ln alpha: ${fixed(fit.correlation, 2)}. ` : '';
  return `${correlation}From ${fit.runs} runs on ${showDigits(fit.domain.cell, UNITS[units].length, 4)} cells.`;
}

function measurements({ points }: FrontFit, units: Units): string {
  return textTable<FrontFit['points'][number]>(
    [
      ...(points[0].test === undefined
        ? []
        : [{ heading: 'watering', align: 'left' as const, cell: ({ test = '' }) => test }]),
      { heading: 'time', cell: ({ hours }) => formatHours(hours) },
      { heading: 'extent', align: 'left', cell: ({ extent }) => EXTENT_NAMES[extent] },
      figureColumn('measured', UNITS[units].length, ({ cm }) => cm),
      figureColumn('fitted', UNITS[units].length, ({ fitted }) => fitted),
    ],
    points,
  );
}
