import type { Point, ScenarioBody } from '../scenario';
import type { Findings } from './findings';
import { fourFigures } from '../../input/quote';
import { MAX_CELLS, MAX_REPORTED_VALUES } from '../limits';
import type { KeyPath } from '../scenario-error';

/** With fewer cells across or down, nothing can flow that way. */
const FEWEST_CELLS = 2;

const grouped = (count: number): string => count.toLocaleString('en-US');

function checkInside(scenario: ScenarioBody, findings: Findings): void {
  const { domain, emitters, barrier, layers, surface, report, sensors = [] } = scenario;
  const { width = Infinity, depth = Infinity } = domain;
  function outside(path: KeyPath, value: number, side: 'width' | 'depth'): void {
    const message = `${value} cm is not inside the domain, whose ${side} is ${domain[side]} cm. Reduce it, or enlarge domain.${side}`;
    findings.refuse(path, message);
  }
  function checkPoint(path: KeyPath, point: Point): void {
    if (point.x > width) outside([...path, 'x'], point.x, 'width');
    if (point.depth > depth) outside([...path, 'depth'], point.depth, 'depth');
  }
  emitters.forEach((emitter, index) => {
    if (emitter.depth >= depth) outside(['emitters', index, 'depth'], emitter.depth, 'depth');
    if (emitter.radius && emitter.radius > width) outside(['emitters', index, 'radius'], emitter.radius, 'width');
    const { trigger, cavity } = emitter;
    if (trigger) checkPoint(['emitters', index, 'trigger'], trigger);
    if (cavity && cavity.radius >= width) outside(['emitters', index, 'cavityRadius'], cavity.radius, 'width');
    if (barrier && barrier.width > 0 && barrier.depth === emitter.depth) {
      const message = `${emitter.depth} cm is also the barrier's depth. Move one of them, so that it is clear which side gets the water`;
      findings.refuse(['emitters', index, 'depth'], message);
    }
  });
  report.probes.forEach((probe, index) => checkPoint(['report', 'probes', index], probe));
  for (const sensor of sensors) checkPoint(['sensors', 'columns', sensor.name], sensor);
  if (surface.held?.radius && surface.held.radius > width) outside(['surface', 'radius'], surface.held.radius, 'width');
  if (barrier && barrier.depth >= depth) outside(['barrier', 'depth'], barrier.depth, 'depth');
  if (barrier && barrier.width > 2 * width) {
    findings.warn(
      ['barrier', 'width'],
      `${barrier.width} cm is wider than the domain (${2 * width} cm across), and seals it`,
    );
  }
  const lastInside = layers.findIndex(({ to }) => to >= depth);
  if (lastInside >= 0 && lastInside < layers.length - 1) {
    findings.warn(['soil', lastInside + 1], `lies below the domain, whose depth is ${depth} cm, and has no effect`);
  }
}

function checkCells(
  { geometry, domain: { width, depth, cell }, emitters, report }: ScenarioBody,
  findings: Findings,
): void {
  if (cell === undefined) return;
  const narrowest = Math.min(width ?? Infinity, depth ?? Infinity);
  if (cell * FEWEST_CELLS > narrowest) {
    const message = `${cell} cm is too coarse for a domain of ${narrowest} cm. Use ${fourFigures(narrowest / FEWEST_CELLS)} cm or less`;
    return findings.refuse(['domain', 'cell'], message);
  }
  const along = (extent?: number): number => (extent === undefined ? FEWEST_CELLS : Math.round(extent / cell));
  // A row's columns reach to the corner of its dripper's ground.
  const across = geometry === 'row' && width ? Math.hypot(width, (emitters[0]?.spacing ?? 0) / 2) : width;
  const cells = along(across) * along(depth);
  if (cells > MAX_CELLS) {
    const count = `${width === undefined || depth === undefined ? 'at least ' : ''}${grouped(cells)}`;
    const message = `${cell} cm makes ${count} cells; the limit is ${MAX_CELLS / 1e6} million. Use a larger cell or a smaller domain`;
    findings.refuse(['domain', 'cell'], message);
  } else if (cells * report.times.length > MAX_REPORTED_VALUES) {
    const message = `${report.times.length} fields of ${grouped(cells)} cells exceed the limit of ${MAX_REPORTED_VALUES / 1e6} million values. Report fewer times, or use a larger cell`;
    findings.refuse(['report', 'times'], message);
  }
}

/** Checks the layout and the limits against as much of the domain as the user fixed. */
export function checkDomain(scenario: ScenarioBody, findings: Findings): void {
  checkInside(scenario, findings);
  checkCells(scenario, findings);
}
