// The depths and times under `report`.
import { fourFigures } from '../../input/quote';
import { tidy } from '../../units/quantity';
import { solutesOf } from '../conditions';
import { MAX_SERIES_TIMES, MAX_SERIES_VALUES } from '../limits';
import type { Roots, RootZone, ScenarioBody } from '../scenario';
import type { KeyPath } from '../scenario-error';
import type { WrittenScenario } from '../schema/file';
import { Findings } from './findings';

/** A zone must have its bottom below its top, and inside the domain. `path` is that of the bottom. */
export function checkZone(zone: RootZone, { domain }: WrittenScenario, path: KeyPath, findings: Findings): RootZone {
  const [top, bottom, base] = [zone.top, zone.bottom, domain?.depth ?? Infinity].map(fourFigures);
  if (zone.bottom <= zone.top)
    findings.refuse(path, `${bottom} cm must be deeper than the top, ${top} cm. Depth is positive downward`);
  else if (zone.bottom > (domain?.depth ?? Infinity))
    findings.refuse(
      path,
      `${bottom} cm is below the domain, whose depth is ${base} cm. Reduce it, or enlarge domain.depth`,
    );
  return zone;
}

/** The zone that the report asks for, or else that of the roots. */
export function resolveRootZone(
  written: WrittenScenario,
  roots: Roots | undefined,
  findings: Findings,
): { rootZone?: RootZone } {
  if (!written.report?.rootZone) return roots ? { rootZone: { top: 0, bottom: roots.depth } } : {};
  const { top = 0, bottom } = written.report.rootZone;
  return { rootZone: checkZone({ top, bottom }, written, ['report', 'rootZone', 'bottom'], findings) };
}

/** The shares are differences between two snapshots, so their start must be a report time before the last. */
export function resolveSharesSince(written: WrittenScenario, findings: Findings): { sharesSince?: number } {
  const { sharesSince, times = [], rootZone } = written.report ?? {};
  if (sharesSince === undefined) return {};
  const path = ['report', 'sharesSince'];
  if (!rootZone && !written.roots && !written.crop) findings.refuse(path, 'needs a root zone. Add report.rootZone');
  if (written.roots?.radius !== undefined && written.domain?.width === undefined) {
    findings.refuse(path, 'needs the area that the roots draw from. Add domain.width');
  }
  if (sharesSince > 0 && !(times.includes(sharesSince) && sharesSince < Math.max(...times))) {
    findings.refuse(path, `${sharesSince} h must be 0 h, or one of report.times before the last`);
  }
  return { sharesSince };
}

export function resolveSeries(
  written: WrittenScenario,
  findings: Findings,
): Pick<ScenarioBody['report'], 'every' | 'layers'> {
  const { every, layers: given = [] } = written.report ?? {};
  if (every === undefined) {
    if (given.length > 0) findings.warn(['report', 'layers'], 'has no effect without report.every');
    return {};
  }
  const layers = given.map(({ top, bottom }, index) => {
    const zone = { top: top ?? given[index - 1]?.bottom ?? 0, bottom };
    return checkZone(zone, written, ['report', 'layers', index, 'bottom'], findings);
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
