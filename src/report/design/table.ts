import type { Candidate } from '../../studies/design/candidate';
import type { Design } from '../../studies/design/answer';
import { wrapText } from '../draw/text-layout';
import { fixed, plainText, significant } from '../text/numbers';
import { type Column, textTable } from '../text/table';
import { UNITS, type Units } from '../text/units';
import { atTimer, daily, depthOfWater, interval, runTime } from './amounts';
import { describeLeaching } from './leaching';
import { cautionsOn, labelsOf } from './cautions';
import {
  against,
  describeCatalogues,
  describeOdds,
  describeRange,
  limitsOfRange,
  reasonForPick,
  surfaceAgainstBuried,
} from './reasons';
import {
  describeFailure,
  describePipe,
  describeQuestion,
  outcome,
  recommendation,
  seasonNoun,
  startingNotes,
} from './words';

export interface CandidateTable {
  readonly title: string;
  readonly columns: readonly Column<Candidate>[];
  readonly rows: readonly Candidate[];
}

/** In ems: about 100 characters. */
const LINE = 54;
/** A figure stays on one line with its unit, by way of a character that `plainText` lets no text have. */
const [AMOUNT, TIE] = [/(\d) (?=%|mm|cm|in\b|h\b|min)/g, '\u0001'];
const KINDS = { single: 'alone', barrier: 'over a barrier', double: 'one above the other' };

const share = (value: number | null): string => (value === null ? '-' : fixed(100 * value, 0));

/** An amount's figure in the cells, and its unit in the heading. */
function amountColumn(
  heading: string,
  write: (value: number) => string,
  of: (candidate: Candidate) => number | undefined,
): Column<Candidate> {
  return {
    heading,
    unit: write(0).split(' ')[1],
    cell: (candidate) => (of(candidate) === undefined ? '-' : write(of(candidate) ?? 0).split(' ')[0]),
  };
}

function sizeColumns({ brief }: Design, units: Units): Column<Candidate>[] {
  const { length, discharge } = UNITS[units];
  const long = (heading: string, of: (candidate: Candidate) => number): Column<Candidate> => ({
    heading,
    unit: length.name,
    cell: (candidate) => significant(of(candidate) / length.size, 3),
  });
  return [
    ...(brief.layouts.length > 1
      ? [{ heading: 'Lateral', align: 'left', cell: ({ layout }: Candidate) => KINDS[layout] } as const]
      : []),
    ...(brief.lateralSpacings.length > 1 ? [long('Beds', ({ lateralSpacingCm }) => lateralSpacingCm)] : []),
    ...(brief.beds.length > brief.lateralSpacings.length
      ? [{ heading: 'Laterals', unit: 'a bed', cell: ({ laterals }: Candidate) => String(laterals?.count ?? 1) }]
      : []),
    long('Depth', ({ depthCm }) => depthCm),
    long('Spacing', ({ spacingCm }) => spacingCm),
    {
      heading: 'Emitter',
      unit: discharge.name,
      cell: ({ litresPerHour }) => significant((1000 * litresPerHour) / discharge.size, 3),
    },
    { heading: 'Every', cell: ({ intervalHours }) => interval(intervalHours) },
  ];
}

function waterColumns(units: Units): Column<Candidate>[] {
  return [
    { heading: 'Run time', cell: ({ timerHours }) => runTime(timerHours) },
    amountColumn(
      'Water',
      (mm) => daily(mm, units),
      ({ timerMmPerDay }) => timerMmPerDay,
    ),
    { heading: 'Met', unit: '%', cell: ({ demandMet }) => share(demandMet) },
  ];
}

/** The best, the best of the other kind, and the runners-up. */
function leaders(design: Design, units: Units): CandidateTable {
  const { best, bestBuried, bestSurface, burial, runnersUp, uncertainty } = design.result;
  const other = best === bestBuried ? (burial?.surface ?? bestSurface) : bestBuried;
  const alternatives = runnersUp.filter((candidate) => candidate !== other);
  const rows = [best, other, ...alternatives].filter((candidate) => candidate !== null);
  const label = (row: Candidate): string => {
    const kind = row.depthCm > 0 ? 'buried' : 'surface';
    if (row === best) return `Pick: ${kind}`;
    if (row !== other) return 'Alternative';
    return row === bestSurface || row === bestBuried ? `Best ${kind}` : row.feasible ? 'To compare' : 'Ruled out';
  };
  const chance = (row: Candidate): string => {
    const odds = uncertainty?.chances[[best, ...runnersUp].indexOf(row)];
    return share(odds?.feasibleChance ?? null);
  };
  const seasonal = amountColumn(
    seasonNoun(design),
    (mm) => depthOfWater(mm, units),
    (row) => row.season && atTimer(row, row.season.mm.irrigation),
  );
  const columns: Column<Candidate>[] = [
    { heading: '', align: 'left', cell: label },
    ...sizeColumns(design, units),
    ...waterColumns(units),
    ...(best?.season ? [seasonal] : []),
    ...(uncertainty ? [{ heading: 'Works in', unit: '% of soils', cell: chance }] : []),
    ...(rows.length > 1
      ? [{ heading: 'Against it', align: 'left', cell: (row: Candidate) => against(design, row) } as const]
      : []),
  ];
  return { title: 'The pick and its alternatives', columns, rows };
}

/** Every candidate once: the leaders, the others that work, and the rejected. */
export function candidateTables(design: Design, units: Units = design.brief.units): CandidateTable[] {
  const { candidates } = design.result;
  const first = leaders(design, units);
  const sizes = sizeColumns(design, units);
  const losses: Column<Candidate>[] = [
    { heading: 'Past roots', unit: '%', cell: ({ deepLossShare }) => share(deepLossShare) },
    { heading: 'Evaporated', unit: '%', cell: ({ evaporatedShare }) => share(evaporatedShare) },
    { heading: 'Cautions', align: 'left', cell: ({ cautions }) => labelsOf(cautions) },
  ];
  const why: Column<Candidate> = { heading: 'Why not', align: 'left', cell: ({ reason = '' }) => plainText(reason) };
  const others = candidates.filter((candidate) => candidate.feasible && !first.rows.includes(candidate));
  return [
    first,
    { title: 'Others that work', columns: [...sizes, ...waterColumns(units), ...losses], rows: others },
    { title: 'Ruled out', columns: [...sizes, why], rows: candidates.filter(({ feasible }) => !feasible) },
  ].filter(({ rows }) => rows.length > 0);
}

export const headingOf = ({ heading, unit }: Pick<Column<never>, 'heading' | 'unit'>): string =>
  unit ? `${heading} (${unit})` : heading;

/** For a terminal: one screen, with the answer first. With `all`, every other layout that was tried follows. */
export function designTable(design: Design, { all = false } = {}): string {
  const { result, brief } = design;
  const wrap = (...paragraphs: string[]): string =>
    paragraphs
      .filter(Boolean)
      .flatMap((words) => wrapText(plainText(words).replace(AMOUNT, `$1${TIE}`), 1, LINE, Infinity))
      .join('\n')
      .replaceAll(TIE, ' ');
  const { columns, rows } = leaders(design, brief.units);
  const rest = candidateTables(design).slice(result.best ? 1 : 0);
  const cautions = result.best ? cautionsOn(design, result.best, brief.units).map((words) => `Caution: ${words}`) : [];
  const parts = [
    [
      wrap(describeRange(design)),
      recommendation(design),
      wrap(reasonForPick(design), ...cautions, ...startingNotes(design)),
    ]
      .filter(Boolean)
      .join('\n'),
    wrap(
      outcome(design),
      describeLeaching(design),
      describePipe(design),
      describeCatalogues(design),
      describeOdds(design),
    ),
    wrap(...describeFailure(design)),
    result.best ? textTable(columns, rows) : '',
    wrap(surfaceAgainstBuried(design), ...limitsOfRange(design)),
    wrap(describeQuestion(design)),
    ...(all ? rest.map((table) => `${table.title}\n${textTable(table.columns, table.rows)}`) : []),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
