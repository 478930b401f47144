import type { Fit } from '../../studies/fit/fit-table';
import type { Estimate } from '../../studies/fit/least-squares';
import { significant } from '../text/numbers';
import { showDigits, UNITS, type Units } from '../text/units';
import { flowYaml } from '../text/words';

const KINDS: Partial<Record<Estimate['name'], keyof typeof UNITS.metric>> = {
  alpha: 'inverseLength',
  airEntry: 'length',
  ks: 'conductivity',
};

/** As in a scenario file: a plain number, or text with a unit. */
export function written(name: Estimate['name'], value: number, units: Units = 'metric', digits = 4): number | string {
  const kind = KINDS[name];
  // The curve depends on n − 1, which is small in a clay.
  return kind
    ? showDigits(value, UNITS[units][kind], digits)
    : Number(significant(value, name === 'n' ? digits + 1 : digits));
}

/** The soil as a scenario takes it, without an unknown Ks or the keys that are at their defaults. */
export function writtenSoil({ soil }: Fit, units: Units = 'metric'): Record<string, number | string> {
  const usual = soil.model === 'Brooks-Corey' ? 'Burdine' : 'Mualem';
  return {
    model: soil.model,
    thetaR: written('thetaR', soil.thetaR),
    thetaS: written('thetaS', soil.thetaS),
    ...('alpha' in soil && { alpha: written('alpha', soil.alpha, units) }),
    ...('n' in soil && { n: written('n', soil.n) }),
    ...('airEntry' in soil && soil.airEntry !== 0 && { airEntry: written('airEntry', soil.airEntry, units) }),
    ...('lambda' in soil && { lambda: written('lambda', soil.lambda) }),
    ...(!Number.isNaN(soil.ks) && { ks: written('ks', soil.ks, units) }),
    ...('l' in soil && soil.conductivity !== usual && { conductivity: soil.conductivity }),
    ...('l' in soil && soil.l !== (soil.conductivity === 'Mualem' ? 0.5 : 2) && { l: soil.l }),
    ...(soil.anisotropy !== undefined && { anisotropy: soil.anisotropy }),
  };
}

/** One line of YAML. */
export function soilBlock(fit: Fit, units: Units = 'metric'): string {
  return `soil: ${flowYaml(writtenSoil(fit, units))}`;
}
