import { type Checkout, libraryOf } from '../checkout';
import { budgetDifference } from '../difference';
import { comparedWith, percent, type Row, speedUp } from '../table';
import { type Cost, costOf, effortOf, warmCosts } from './cost';

const FINE = '0.5 cm';

/** Maize on buried tape, watered every morning. Written out, so that every checkout runs the same field. */
export function season(cell?: string): object {
  return {
    geometry: 'planar',
    domain: { width: '50 cm', depth: '100 cm', cell },
    soil: 'loam',
    initial: { head: '-300 cm' },
    emitters: [
      {
        depth: '20 cm',
        discharge: '3 L/h/m',
        schedule: [{ start: '6 h', duration: '1.5 h', every: '1 d', times: 120 }],
      },
    ],
    surface: { evaporation: '1 mm/d' },
    roots: { crop: 'maize', depth: '60 cm', radius: '45 cm', transpiration: '4 mm/d' },
    report: { times: ['120 d'] },
  };
}

/** The default grid against cells of 2 cm, and against the other checkout's default grid. */
export async function benchSeason(other?: Checkout): Promise<Row[]> {
  const onDefaultGrid = (): Promise<Cost> => costOf(season());
  const [chosen, even] = await warmCosts(onDefaultGrid, () => costOf(season('2 cm')));
  const fine = await costOf(season(FINE));
  const off = ({ result }: Cost): string => percent(budgetDifference(result.snapshots, fine.result.snapshots));
  const rows = [
    { what: '120 days on the default grid, against 2 cm', measured: speedUp(chosen.seconds, even.seconds) },
    {
      what: `Its budget's difference from ${FINE} cells, of the water applied`,
      measured: `${off(chosen)}; at 2 cm: ${off(even)}`,
    },
    { what: 'Its work', printOnly: true, measured: `${effortOf(chosen)}; at 2 cm: ${effortOf(even)}` },
  ];
  if (!other) return rows;
  const library = await libraryOf(other);
  const [ours, theirs] = await warmCosts(onDefaultGrid, () => costOf(season(), library));
  const measured = `${speedUp(ours.seconds, theirs.seconds)}; there: ${effortOf(theirs)}`;
  return [...rows, comparedWith(other, measured, '120 days, warm, each on its default grid')];
}
