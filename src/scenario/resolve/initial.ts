import { fourFigures } from '../../input/quote';
import { interpolate } from '../../numerics/interpolate';
import { soilModel } from '../../soil/model';
import { headAtDepletion } from '../../soil/properties';
import { DEFAULTS } from '../defaults';
import type { InitialState, Layer } from '../scenario';
import type { KeyPath } from '../scenario-error';
import type { Findings } from './findings';

/** cm. A profile may jump at a layer's boundary, so each layer is asked just inside it. */
const INSIDE = 1e-6;

/** The water contents that the file asks of a layer, with the key of each. */
function askedOf(initial: InitialState, top: number, bottom: number): { value: number; path: KeyPath }[] {
  if (initial.kind === 'waterContent') return [{ value: initial.waterContent, path: ['initial', 'waterContent'] }];
  if (initial.kind !== 'profile' || initial.of === 'head') return [];
  const { depths, values } = initial;
  const listed = depths.flatMap((depth, index) =>
    depth > top && depth < bottom ? { value: values[index], path: ['initial', index, 'waterContent'] } : [],
  );
  const atEnds = [top + INSIDE, bottom - INSIDE].map((depth) => ({
    value: fourFigures(interpolate([...depths, Infinity], [...values, values[values.length - 1]], depth)),
    path: ['initial'],
  }));
  return [...listed, ...atEnds];
}

export function resolveInitial(
  written: InitialState | undefined,
  layers: readonly Layer[],
  findings: Findings,
): InitialState {
  if (!written) {
    const exact = layers.length > 0 ? headAtDepletion(soilModel(layers[0].soil), DEFAULTS.depletion) : 0;
    const head = Number(exact.toPrecision(2));
    findings.warn(['initial'], `not given, so the soil starts at ${head} cm, with half of its available water used`);
    return { kind: 'head', head };
  }
  for (const [index, { to, label, soil }] of layers.entries()) {
    const { thetaR, thetaS } = soil;
    const misfit = askedOf(written, layers[index - 1]?.to ?? 0, to).find(
      ({ value }) => value <= thetaR || value > thetaS,
    );
    if (!misfit) continue;
    const which = layers.length > 1 ? `soil.${index} (${label})` : `this soil (${label})`;
    findings.refuse(
      misfit.path,
      `${misfit.value} is outside what ${which} can hold. Give a value above ${thetaR} and at most ${thetaS}, or a head`,
    );
    break;
  }
  return written;
}
