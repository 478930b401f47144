import { fourFigures } from '../../input/quote';
import { tidy } from '../../units/quantity';
import { solutesOf } from '../conditions';
import { MAX_SERIES_TIMES, MAX_SERIES_VALUES } from '../limits';
import type { ScenarioBody } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import type { Findings } from './findings';

export function resolveSeries(
  { report, domain }: WrittenScenario,
  findings: Findings,
): Pick<ScenarioBody['report'], 'every' | 'layers'> {
  const { every, layers: written = [] } = report ?? {};
  if (every === undefined) {
    if (written.length > 0) findings.warn(['report', 'layers'], 'has no effect without report.every');
    return {};
  }
  const layers = written.map(({ bottom, ...layer }, index) => {
    const { top = written[index - 1]?.bottom ?? 0 } = layer;
    const path = ['report', 'layers', index, 'bottom'];
    if (bottom <= top) findings.refuse(path, `must be deeper than the layer's top, ${top} cm`);
    else if (bottom > (domain?.depth ?? Infinity))
      findings.refuse(path, `${bottom} cm is below the domain, whose depth is ${domain?.depth} cm`);
    return { top, bottom };
  });
  return { every, ...(layers.length > 0 && { layers }) };
}

export function checkSeries(scenario: ScenarioBody, findings: Findings): void {
  const { every, times, probes, layers = scenario.layers } = scenario.report;
  const end = times.at(-1);
  if (every === undefined || end === undefined) return;
  const path = ['report', 'every'];
  const count = Math.floor(tidy(end / every)) + 1;
  const columns = probes.length * (2 + solutesOf(scenario).length + (scenario.salinity ? 1 : 0)) + layers.length;
  if (count > MAX_SERIES_TIMES) {
    findings.refuse(
      path,
      `makes ${count} times in ${fourFigures(end)} h; the limit is ${MAX_SERIES_TIMES}. Lengthen it`,
    );
  } else if (count * columns > MAX_SERIES_VALUES) {
    const message = `makes ${count} times of ${columns} values each; the limit is ${MAX_SERIES_VALUES / 1e6} million values. Lengthen it, or use fewer probes`;
    findings.refuse(path, message);
  } else if (count === 1) {
    findings.warn(path, `is longer than the run, ${fourFigures(end)} h, so the series has only the start`);
  }
}
