import type { ChartPoint, Series } from '../../src/report/draw/line-chart';
import { compareBulbs, parityChart } from '../bulbs';
import { percentOff, worst, type Case, type Check } from '../case';
import { columnOf, inHours, solve } from '../solve';
import { SWMS_EVAPORATION, SWMS_FIELD_CASES } from '../swms-field-results';

const TERMS = ['stored', 'drained', 'evaporated', 'transpired'] as const;

/**
 * Each figure is the worst of four report times. SWMS_2D's moments and budgets are extrapolated from its two finest
 * grids (0.5 and 1 cm, or 1 and 2 cm with evaporation), which overshoots by about 1 % in the water evaporated and 0.5
 * % in the water transpired. It was given a timed source at the emitter's nodes, and rows that close up towards the
 * surface. Over the closed water table its own balance is off by 0.45 L of 12 at 72 h, so the water stored then is
 * not compared.
 */
export const swmsField: Case = {
  name: 'swms-field',
  title: 'Four fields against SWMS_2D',
  reference: 'simulated',
  setUp: `Four [runs](../validation/swms-field-results.ts) of two to four days on 1 cm cells: with evaporation, with roots, over a held
water table, and over a closed base.`,
  async run(backend) {
    const checks: Check[] = [];
    const [lengths, budgets]: Series[][] = [[], []];
    for (const { label, scenario, snapshots } of SWMS_FIELD_CASES) {
      const report = { ...scenario.report, times: inHours(snapshots.map(({ hours }) => hours)) };
      const found = (await solve({ ...scenario, report }, backend)).result.snapshots;
      const bulbs = compareBulbs(label, found, snapshots);
      const shares = snapshots.flatMap(({ water }, i) => {
        const known: Partial<Record<(typeof TERMS)[number], number>> = water;
        const share = (volume: number): number => (100 * volume) / found[i].water.applied;
        return TERMS.flatMap((term): ChartPoint[] =>
          known[term] === undefined ? [] : [[share(known[term]), share(found[i].water[term])]],
        );
      });
      checks.push(...bulbs.checks, {
        what: 'Budget, as a share of the water applied',
        where: label,
        found: worst(shares.map(([a, b]) => b - a)),
        most: 2,
        unit: '%',
      });
      lengths.push(bulbs.lengths);
      budgets.push({ label, points: shares, style: 'points' });
    }
    return {
      checks,
      charts: [
        parityChart('Fronts and moments (cm)', 'SWMS_2D', lengths),
        parityChart('Terms of the budget (% of the water applied)', 'SWMS_2D', budgets),
      ],
    };
  },
};

const CELL = 1;
/** The column is two cells to each side of its axis, and its budget is in litres for each metre of length. */
const MM_PER_LITRE = 100 / (4 * CELL);

/**
 * SWMS_2D had rows that close up towards the surface. The dry crust is far thinner than a cell at first, so the first
 * hours are the hardest.
 */
export const swmsEvaporation: Case = {
  name: 'swms-evaporation',
  title: 'Column: a drying surface',
  reference: 'simulated',
  setUp: `Loam dries under 5 mm/d, on ${CELL} cm cells, against SWMS_2D.`,
  async run(backend) {
    const { result } = await solve(
      {
        ...columnOf(100, CELL),
        soil: 'loam',
        initial: { head: '-200 cm' },
        surface: { evaporation: '5 mm/d', minHead: '-15000 cm' },
        report: { times: inHours(SWMS_EVAPORATION.map(({ hours }) => hours)) },
      },
      backend,
    );
    const found = result.snapshots.map(({ hours, water }): ChartPoint => [hours, MM_PER_LITRE * water.evaporated]);
    return {
      checks: SWMS_EVAPORATION.map(({ hours, mm }, i) => ({
        what: 'Error in the water evaporated',
        where: `${hours} h`,
        found: percentOff(found[i][1], mm),
        unit: '%',
        most: 2,
      })),
      charts: [
        {
          title: 'Water evaporated',
          x: { title: 'Time (h)', include: [0] },
          y: { title: 'Water (mm)', include: [0] },
          series: [
            { label: 'Dripfront', points: found },
            { label: 'SWMS_2D', points: SWMS_EVAPORATION.map(({ hours, mm }) => [hours, mm]), style: 'points' },
          ],
        },
      ],
    };
  },
};
