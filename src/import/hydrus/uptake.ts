import { sum } from 'd3-array';
import { fourFigures } from '../../input/quote';
import type { Keys } from './boundaries';
import { wordsOf } from './input-file';
import type { Profile } from './profile';
import type { Project } from './project';
import { type Records, steadyValue } from './records';
import type { Span } from './times';

/** cm. */
const ASSUMED_ROOT_DEPTH = 50;
const SLIGHT_MISFIT = 0.01;

function readStress({ selector, units, leftOut }: Project, { depth }: Profile): Keys | undefined {
  const label = selector.find('P2H');
  if (label < 0) {
    leftOut.push("The roots' response to stress, which is not Feddes's: they respond as grass.");
    return undefined;
  }
  const [p0, p2H, p2L, p3, r2H, r2L] = selector.row(label + 1, ['P0', 'P2H', 'P2L', 'P3', 'r2H', 'r2L'], 'the roots');
  const optimumLine = selector.require('POptm') + 1;
  const [optimum] = selector.row(optimumLine, ['POptm'], 'material 1');
  if (new Set(selector.lines[optimumLine].text.split(/\s+/)).size > 1) {
    leftOut.push('POptm of each material but the first, which holds for all.');
  }
  const [stops, wilts] = [-Math.abs(p0), -Math.abs(p3)];
  const onset = (head: number): string => units.length(Math.max(-Math.abs(head), wilts));
  // HYDRUS leaves POptm its sign and gives full uptake up to it; with both at zero, even in saturated soil.
  const [h1, h2] = stops === 0 && optimum === 0 ? [2 * depth, 2 * depth] : [Math.max(stops, optimum), optimum];
  return {
    ...{ h1: units.length(h1), h2: units.length(h2), h3High: onset(p2H), h3Low: onset(p2L), h4: units.length(wilts) },
    ...(r2H > r2L && { highDemand: units.rate(r2H), lowDemand: units.rate(r2L) }),
  };
}

/**
 * OmegaC follows the model and one cRootMax for each solute; 0 is full compensation, and 1 is none. phydrus writes a
 * cRootMax even without solutes, and HYDRUS then runs with that as OmegaC.
 */
function readCompensation({ selector, assumed }: Project, { solutes }: Profile): number {
  const label = selector.find('OmegaC|Critical');
  const line = selector.lines.at(label + 1);
  const words = label < 0 || !line ? [] : wordsOf(line);
  if (!line || words.length < 2) return 1;
  const [labelled, read] = [words.at(-1), solutes === 0 ? words[1] : words.at(-1)].map((word) =>
    Math.min(1, Math.max(0, selector.numberFrom(word, 'OmegaC', line))),
  );
  if (read === labelled) return labelled;
  const isPhydrus = selector.preamble.some(({ text }) => /\bph?ydrus\b/i.test(text));
  const taken = isPhydrus ? read : labelled;
  assumed.push(
    `roots.compensation is ${taken}. OmegaC is written as ${labelled}, but without solutes HYDRUS reads cRootMax in its place, which means ${read}.`,
  );
  return taken;
}

function shapeOf({ units, assumed }: Project, { roots, depth }: Profile): Keys {
  if (!roots) {
    const reach = units.length(Math.min(depth, ASSUMED_ROOT_DEPTH / units.cm));
    assumed.push(`Roots taper from the surface to ${reach}.`);
    return { depth: reach, shape: 'tapered' };
  }
  const { shape, misfit } = roots;
  if (misfit > SLIGHT_MISFIT) {
    assumed.push(
      `The roots are ${shape}, the nearest shape to Beta in PROFILE.DAT. The share of them above any depth is within ${Math.ceil(100 * misfit)} % of Beta's.`,
    );
  }
  const [reach, peakDepth] = [roots.depth, roots.peakDepth].map((value) =>
    units.length(Math.min(depth, fourFigures(value))),
  );
  return { depth: reach, shape, ...(roots.peakDepth > 0 && { peakDepth }) };
}

/** The roots, without their transpiration; undefined if the project has no uptake. */
export function rootsOf(project: Project, profile: Profile, records?: Records): Keys | undefined {
  if (!project.selector.flag('lSink|SinkF') && !records?.file.flag('SinkF')) return undefined;
  const shape = shapeOf(project, profile);
  const compensation = readCompensation(project, profile);
  const stress = readStress(project, profile);
  return { ...shape, ...(compensation < 1 && { compensation }), ...(stress ? { stress } : { crop: 'grass' }) };
}

/** Without weather, a scenario has one rate of transpiration. */
export function steadyDemand({ selector, units, assumed }: Project, { start, end }: Span, records?: Records): Keys {
  if (!records || !selector.flag('TopInf')) return { transpiration: units.rate(Math.abs(selector.number('rRoot', 0))) };
  const { rows } = records;
  const total = sum(rows, ({ tAtm, rRoot }, index) => Math.abs(rRoot) * (tAtm - (rows[index - 1]?.tAtm ?? start)));
  if (steadyValue(records, 'rRoot') === undefined) assumed.push('Transpiration is steady, at the mean of rRoot.');
  return { transpiration: units.rate(total / (end - start)) };
}
