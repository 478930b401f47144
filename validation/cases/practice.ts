import { design } from '../../src/library/design';
import { scenarioFromSource } from '../../src/scenario/parse';
import type { BackendChoice } from '../../src/simulation/result';
import { simulate } from '../../src/simulation/simulate';
import type { Design } from '../../src/studies/design/answer';
import { candidateSource } from '../../src/report/design/source';
import { worst, type Case, type Check } from '../case';

/** The least and the most, in cm. */
type Range = readonly [number, number];

interface Practice {
  readonly source: string;
  readonly crop: string;
  readonly soil: string;
  readonly laterals: number;
  readonly depth?: Range;
  readonly spacing?: Range;
}

// prettier-ignore
const PRACTICE: readonly Practice[] = [
  { source: 'Netafim; Kansas State University', crop: 'maize', soil: 'silt loam', laterals: 150, depth: [20, 36], spacing: [30, 60] },
  { source: 'University of California', crop: 'tomato', soil: 'loam', laterals: 150, depth: [20, 36] },
  { source: 'Enciso et al. 2005', crop: 'cotton', soil: 'clay loam', laterals: 100, depth: [30, 30] },
  { source: 'Texas A&M', crop: 'cotton', soil: 'loam', laterals: 200, depth: [30, 30], spacing: [61, 61] },
  { source: 'Rivulis', crop: 'onion', soil: 'sandy loam', laterals: 67, depth: [0, 10], spacing: [15, 15] },
  { source: 'Netafim USA', crop: 'turf', soil: 'clay', laterals: 50, depth: [0, 15], spacing: [46, 46] },
  { source: 'DripWorks', crop: 'lettuce', soil: 'sand', laterals: 75, spacing: [10, 20] },
  { source: 'DripWorks', crop: 'lettuce', soil: 'loam', laterals: 75, spacing: [15, 30] },
];

const LEGEND = `Sizes are in cm. Disagreements are in bold, and the range that works is in brackets. The default depths for field crops and turf
follow published practice, so those are no independent check.`;

/** Sizes are sold in inches too, so 60 cm is 61. */
const agrees = (size: number | undefined, [least, most]: Range): boolean =>
  size !== undefined && size >= least - 1 && size <= most + 1;
const shown = (range?: Range): string => (range ? [...new Set(range)].join('–') : '');

async function ask({ crop, soil, laterals }: Practice, backend: BackendChoice, more = {}): Promise<Design> {
  const scenario = scenarioFromSource({
    soil,
    crop,
    design: { et: '6 mm/d', lateralSpacing: `${laterals} cm`, ...more },
  });
  return (await design(scenario, { backend, detail: {} })).answer;
}

/** The winner's own file, on even cells of 1 cm and for twice as long. */
async function runAgain(
  answer: Design,
  backend: BackendChoice,
): Promise<{ met: number; claimed: number; warnings: number }[]> {
  const { best } = answer.result;
  if (!best) return [];
  const source = candidateSource(answer, best);
  const count = 2 * scenarioFromSource(source).emitters[0].pulses.length;
  const set = [
    'domain.cell=1 cm',
    `emitters.0.schedule.0.times=${count}`,
    `report.times=[${(count - 1) * best.intervalHours} h, ${count * best.intervalHours} h]`,
  ];
  const { snapshots, warnings } = (await simulate(scenarioFromSource(source, { set }), { backend })).result;
  const gained = (key: 'actual' | 'potential'): number =>
    (snapshots[1].transpiration?.[key] ?? NaN) - (snapshots[0].transpiration?.[key] ?? NaN);
  const unforeseen = best.cautions.includes('pressure') ? /runs off/ : /runs off|pressure|reaches the surface/;
  const faults = warnings.filter((warning) => unforeseen.test(warning));
  return [{ met: gained('actual') / gained('potential'), claimed: best.demandMet ?? NaN, warnings: faults.length }];
}

/**
 * The layouts are habits and trial results, not optima. Where the source is silent, the tomato's soil and beds, 2 m
 * for cotton's alternate furrows, lettuce at 75 cm for "row vegetables", and 0–10 cm for "shallow" are assumed.
 */
export const practice: Case = {
  name: 'practice',
  title: 'Designs against published practice',
  reference: 'approximate',
  setUp: `Eight published layouts, second-hand from abstracts and makers' guides, against a default [design](design.md) at a reference ET
of 6 mm/d. Each advised layout is then run again on 1 cm cells, for twice as long.`,
  cause: `For maize, cotton on loam and turf, the published size works but ranks lower. Yield is not modelled, and Enciso et al. (2005) found
cotton to yield more at 30 cm than at 20 cm. Tomato is advised shallower because the drip must start the crop, where those growers use sprinklers or transplant water. Turf gets closer, slower
drippers because the catalogue's clay has no cracks to take the water.`,
  async run(backend) {
    const rows: string[] = [];
    const again: Awaited<ReturnType<typeof runAgain>> = [];
    const rescued: string[] = [];
    const counts = { depth: 0, spacing: 0 };
    for (const row of PRACTICE) {
      const answer = await ask(row, backend);
      const { best, workable } = answer.result;
      const isDeep = (row.depth?.[0] ?? 0) > 0;
      const asGrown = { minDepth: `${row.depth?.[0]} cm`, establishment: 'other' };
      if (isDeep && !agrees(best?.depthCm, row.depth ?? [0, 0])) {
        if ((await ask(row, backend, asGrown)).result.best) rescued.push(row.crop);
      }
      const advised = (key: keyof typeof counts, size?: number, works?: Range): string => {
        const range = row[key];
        if (range && agrees(size, range)) counts[key]++;
        return `${range && !agrees(size, range) ? `**${size ?? 'none'}**` : (size ?? 'none')} (${shown(works)})`;
      };
      const cells = [
        `${row.crop}, ${row.soil} (${row.source})`,
        shown(row.depth),
        advised('depth', best?.depthCm, workable?.depthCm),
        shown(row.spacing),
        advised('spacing', best?.spacingCm, workable?.spacingCm),
      ];
      rows.push(`| ${cells.join(' | ')} |`);
      again.push(...(await runAgain(answer, backend)));
    }
    const checks: Check[] = [
      {
        what: 'Change in the demand met',
        unit: 'points',
        found: 100 * worst(again.map(({ met, claimed }) => met - claimed)),
        most: 2.5,
      },
      {
        what: 'Least demand met',
        found: 100 * Math.min(...again.map(({ met }) => met)),
        least: 95,
        unit: '%',
      },
      {
        what: 'Unforeseen warnings of runoff or pressure',
        found: again.reduce((total, { warnings }) => total + warnings, 0),
        most: 0,
      },
      { what: 'Depths matched, of 6', found: counts.depth, knownMiss: true },
      { what: 'Spacings matched, of 6', found: counts.spacing, knownMiss: true },
    ];
    const heading = '| Crop and soil | Published depth | Advised | Published spacing | Advised |';
    return {
      checks,
      charts: [],
      notes: `${[heading, `|${' --- |'.repeat(5)}`, ...rows].join('\n')}\n\n${LEGEND} With \`establishment: other\`, the published depth works for ${rescued.join(', ') || 'none'}.`,
    };
  },
};
