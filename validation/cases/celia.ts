import { interpolate } from '../../src/numerics/interpolate';
import { percentOff, type Case } from '../case';
import { COLUMN_CELL, probeCheck, probesAt, profileChart, vanGenuchten, waterIn } from '../column';
import { axisOf, columnOf, solve } from '../solve';

/** After 24 h, in cm. */
const TAKEN_IN = 4.113;
const FRONT = { head: -500, depth: 56.5 };
const REFERENCE = [[0.102 + (0.368 - 0.102) / Math.hypot(1, 0.0335 * FRONT.head), FRONT.depth]] as const;

export const celia: Case = {
  name: 'celia',
  title: 'Column: infiltration into dry soil',
  reference: 'simulated',
  setUp: `The problem of Celia et al. (1990).`,
  async run(backend) {
    const source = {
      ...columnOf(100, COLUMN_CELL),
      soil: vanGenuchten(0.102, 0.368, 0.0335, 2, '0.00922 cm/s'),
      initial: { head: '-1000 cm' },
      surface: { head: '-75 cm' },
      bottom: { head: '-1000 cm' },
      report: { times: ['24 h'], probes: probesAt(REFERENCE) },
    };
    const simulation = await solve(source, backend);
    const { fields } = simulation;
    const nodes = axisOf(fields[0]);
    const below = nodes.findIndex(({ head }) => head < FRONT.head);
    const pair = [nodes[below], nodes[below - 1]];
    const front = interpolate(
      Float64Array.from(pair, ({ head }) => head),
      Float64Array.from(pair, ({ depth }) => depth),
      FRONT.head,
    );
    return {
      checks: [
        probeCheck('Error in θ at the front', simulation, REFERENCE),
        {
          what: 'Error in the water taken in',
          found: percentOff(waterIn(fields[0], 'gain'), TAKEN_IN),
          most: 1,
          unit: '%',
        },
        { what: "Error in the front's depth", found: percentOff(front, FRONT.depth), most: 1, unit: '%' },
      ],
      charts: [profileChart(fields, REFERENCE)],
    };
  },
};
