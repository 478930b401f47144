import { range } from 'd3-array';
import type { Series } from '../../src/report/draw/line-chart';
import { scenarioFromSource } from '../../src/scenario/parse';
import { soilModel } from '../../src/soil/model';
import { sorptivity } from '../../src/soil/properties';
import { percentOff, type Case, type Check } from '../case';

/** mm/√s. */
const PUBLISHED = [
  { soil: 'loam', value: 0.34 },
  { soil: 'silty clay', value: 0.0127 },
];
const SUCTION = 1000;

/** In mm/√s, from cm/√h. */
function sorptivityOf(soil: string, suction: number): number {
  const { layers } = scenarioFromSource({ soil, report: { times: ['1 h'] } });
  return (sorptivity(soilModel(layers[0].soil), -suction) * 10) / 60;
}

export const lassabatere: Case = {
  name: 'lassabatere',
  title: 'Sorptivity',
  reference: 'simulated',
  setUp: `The values published by Lassabatere et al. (2021) check the soil functions, not the solver.`,
  run() {
    const checks = PUBLISHED.map(({ soil, value }): Check => ({
      what: 'Error',
      where: soil,
      found: percentOff(sorptivityOf(soil, SUCTION), value),
      most: 1,
      unit: '%',
    }));
    const suctions = range(21).map((i) => 10 ** (1 + (3 * i) / 20));
    const series = PUBLISHED.flatMap(({ soil, value }, colour): Series[] => [
      {
        label: `Dripfront, ${soil}`,
        points: suctions.map((suction) => [suction, sorptivityOf(soil, suction)]),
        colour,
      },
      { label: `Published, ${soil}`, points: [[SUCTION, value]], style: 'points', colour },
    ]);
    const chart = {
      title: 'Sorptivity',
      x: { title: 'Suction at the start (cm)', log: true },
      y: { title: 'S (mm/√s)', log: true },
      series,
    };
    return Promise.resolve({ checks, charts: [chart] });
  },
};
