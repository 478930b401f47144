import { findSoil } from '../../src/soil/catalogue';
import { soilModel, waterContentAt } from '../../src/soil/model';

export const VAUCLIN = {
  model: 'Haverkamp',
  thetaR: 0,
  thetaS: 0.3,
  ks: '35 cm/h',
  a: 40000,
  beta: 2.9,
  b: 2.99e6,
  gamma: 5,
};

export const bandsOf = (thickness: string) => ({ bands: ['sandy loam', 'loam'].map((soil) => ({ thickness, soil })) });

export const point = (head, waterContent, conductivity) => ({
  head: `${head} cm`,
  waterContent,
  conductivity: `${conductivity} cm/h`,
});

export function named(name: string) {
  const entry = findSoil(name);
  if (!entry) throw new Error(`no soil is called ${name}`);
  return soilModel(entry.soil);
}

/** A named soil as a table, at saturation and at five heads a decade from −0.1 cm. */
export function sampled(name: string) {
  const model = named(name);
  const heads = [0, ...Array.from({ length: 27 }, (_, i) => -(10 ** (i / 5 - 1)))];
  return { model: 'table', points: heads.map((h) => point(h, waterContentAt(model, h), model.conductivity(h))) };
}
