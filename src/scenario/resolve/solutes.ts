import { fourFigures, quote } from '../../input/quote';
import { didYouMean, fold } from '../../input/spelling';
import { findNutrient, NUTRIENTS } from '../../solute/nutrients';
import { DEFAULTS } from '../defaults';
import type { ScenarioBody, Solute } from '../scenario';
import type { KeyPath } from '../scenario-error';
import type { WrittenScenario } from '../schema/file';
import type { WrittenSolute } from '../schema/solutes';
import { resolveInjections, dispersionOf } from './transport';
import { resolveProducts } from './chains';
import type { Findings } from './findings';
import { resolveSalinity } from './salinity';

export function resolveSolutes(
  file: WrittenScenario,
  scenario: ScenarioBody,
  findings: Findings,
): Pick<ScenarioBody, 'solutes' | 'salinity'> {
  const { solutes = [], salinity } = file;
  const products = resolveProducts(solutes, findings);
  const resolved = solutes.map((written, index) => {
    const path = ['solutes', index];
    if (solutes.slice(0, index).some(({ name }) => fold(name) === fold(written.name))) {
      findings.refuse([...path, 'name'], `${quote(written.name)} is given twice. Give each solute its own name`);
    }
    if (salinity && fold(written.name) === 'salinity') {
      findings.refuse([...path, 'name'], 'is taken by the salinity key. Give this solute another name');
    }
    const solute = resolveSolute(written, path, findings);
    if (isAbsent(solute) && !products.includes(index)) {
      findings.warn(path, 'there is none in the soil or the water. Give initial, water or injections');
    }
    checkInjections(solute, scenario, path, findings);
    const becomes = products.at(index);
    return { ...solute, ...(becomes !== undefined && { becomes }) };
  });
  return { ...(resolved.length > 0 && { solutes: resolved }), ...resolveSalinity(file, scenario, findings) };
}

function resolveSolute(written: WrittenSolute, path: KeyPath, findings: Findings): Solute {
  const { name, initial = 0, water = 0, rain = 0, groundwater, bulkDensity, decay, halfLife } = written;
  const nutrient = findNutrient(name);
  if (decay !== undefined && halfLife !== undefined) {
    findings.refuse([...path, 'halfLife'], 'says the same as decay. Keep one');
  }
  const hint = nutrient
    ? ''
    : didYouMean(
        name,
        NUTRIENTS.flatMap((known) => (known.kd > 0 ? known.name : [])),
      );
  if (hint && written.kd === undefined) {
    findings.warn(
      [...path, 'name'],
      `${quote(name)} has no ready values, so the soil does not hold it.${hint} Else give kd`,
    );
  }
  return {
    name,
    initial,
    water,
    rain: typeof rain === 'number' ? rain : 0,
    ...(groundwater !== undefined && { groundwater }),
    injections: resolveInjections(written.injections ?? [], [...path, 'injections'], findings),
    showers: typeof rain === 'number' ? [] : resolveInjections(rain, [...path, 'rain'], findings),
    ...dispersionOf(written, nutrient?.diffusion),
    kd: written.kd ?? nutrient?.kd ?? 0,
    ...(bulkDensity !== undefined && { bulkDensity }),
    decay: decay ?? (halfLife === undefined ? 0 : Math.LN2 / halfLife),
    uptake: written.uptake ?? DEFAULTS.uptake,
  };
}

function isAbsent({ initial, water, rain, groundwater = 0, injections, showers }: Solute): boolean {
  return Math.max(initial, water, rain, groundwater) === 0 && injections.length + showers.length === 0;
}

/** Solute comes only with water. */
function checkInjections(
  { injections }: Solute,
  { emitters, surface, report }: ScenarioBody,
  path: KeyPath,
  findings: Findings,
): void {
  if (surface.held || emitters.some(({ trigger }) => trigger)) return;
  const pulses = emitters.flatMap((emitter) => emitter.pulses).sort((a, b) => a.start - b.start);
  let [next, wateredUntil] = [0, 0];
  const dry = injections.find(({ start, end }) => {
    while (next < pulses.length && pulses[next].start < end) wateredUntil = Math.max(wateredUntil, pulses[next++].end);
    return wateredUntil <= start && start < report.times[report.times.length - 1];
  });
  if (dry) {
    findings.warn(
      [...path, 'injections'],
      `no emitter runs during the injection at ${fourFigures(dry.start)} h, so it adds nothing`,
    );
  }
}
