import type { ScenarioBody } from '../scenario';
import type { Findings } from './findings';
import { fourFigures } from '../../input/quote';
import type { WrittenScenario } from '../schema/file';

/** Warns of edges that will not do what the user most likely meant. */
export function checkEdges(
  { domain, initial, bottom, side }: ScenarioBody,
  written: WrittenScenario,
  findings: Findings,
): void {
  for (const [key, state] of [
    ['initial', initial],
    ['side', side],
  ] as const) {
    if (written.bottom || state.kind !== 'waterTable' || state.depth >= (domain.depth ?? Infinity)) continue;
    const base = domain.depth ?? state.depth;
    const held = `"bottom: { head: ${fourFigures(base - state.depth)} cm }"${domain.depth ? '' : ` with domain.depth ${base} cm`}`;
    const message = `the water table at ${state.depth} cm drains away through the bottom, which is free drainage by default. To keep it, write "bottom: no flow", or ${held}`;
    findings.warn([key, 'waterTable'], message);
    break;
  }
  if (bottom.kind !== 'free drainage' && domain.depth === undefined) {
    findings.warn(['bottom'], 'acts at a depth that the program chooses. Give domain.depth to place it');
  }
  if (side.kind !== 'no flow' && domain.width === undefined) {
    findings.warn(['side'], 'acts at a distance that the program chooses. Give domain.width to place it');
  }
}
