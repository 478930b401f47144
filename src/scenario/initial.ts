import type { SoilParameters } from '../soil/parameters';
import type { Findings } from './findings';
import type { InitialState, Layer } from './scenario';

const FIELD_CAPACITY_SUCTION = 100;
const WILTING_SUCTION = 15_000;

/** The retention curve up to a factor, which does not move the midpoint, and its inverse. */
function curveOf(soil: SoilParameters): [(suction: number) => number, (saturation: number) => number] {
  if (soil.model === 'Brooks-Corey') {
    const entry = -soil.airEntry;
    return [(s) => Math.max(s / entry, 1) ** -soil.lambda, (se) => entry * se ** (-1 / soil.lambda)];
  }
  if (soil.model === 'Gardner') {
    const from = FIELD_CAPACITY_SUCTION;
    return [(s) => Math.exp(-soil.alpha * (s - from)), (se) => from - Math.log(se) / soil.alpha];
  }
  const { alpha, n, airEntry } = soil;
  const m = 1 - (soil.conductivity === 'Mualem' ? 1 : 2) / n;
  return [(s) => (1 + (alpha * Math.max(s, -airEntry)) ** n) ** -m, (se) => (se ** (-1 / m) - 1) ** (1 / n) / alpha];
}

/** The head at which half of the water between field capacity and wilting is gone: when growers commonly irrigate. */
function halfDepletedHead(soil: SoilParameters): number {
  const [saturationAt, suctionAt] = curveOf(soil);
  const suction = suctionAt((saturationAt(FIELD_CAPACITY_SUCTION) + saturationAt(WILTING_SUCTION)) / 2);
  return -Number(Math.min(Math.max(suction, FIELD_CAPACITY_SUCTION), WILTING_SUCTION).toPrecision(2));
}

export function resolveInitial(
  written: InitialState | undefined,
  layers: readonly Layer[],
  findings: Findings,
): InitialState {
  if (!written) {
    const head = layers.length > 0 ? halfDepletedHead(layers[0].soil) : 0;
    findings.warn(['initial'], `not given, so the soil starts at ${head} cm, with half of its available water used`);
    return { kind: 'head', head };
  }
  if (written.kind === 'waterContent') {
    const { waterContent } = written;
    const misfit = layers.find(({ soil }) => waterContent <= soil.thetaR || waterContent > soil.thetaS);
    if (misfit) {
      const { thetaR, thetaS } = misfit.soil;
      const which =
        layers.length > 1 ? `soil.${layers.indexOf(misfit)} (${misfit.label})` : `this soil (${misfit.label})`;
      findings.refuse(
        ['initial', 'waterContent'],
        `${waterContent} is outside what ${which} can hold. Give a value above ${thetaR} and at most ${thetaS}, or a head`,
      );
    }
  }
  return written;
}
