import { fourFigures } from '../../input/quote';
import { MAX_LAYERS } from '../../scenario/limits';
import { headOf, holdsWaterContents, type Initial, initialOf } from './initial';
import { InputFile, type ProjectFile } from './input-file';
import type { Material } from './materials';
import { boundaryBetween, type ProfileNode, readNodes } from './nodes';
import type { Project } from './project';
import { type RootShape, rootShapeOf } from './root-shape';

/** The soil column. Lengths and heads are in the project's unit. */
export interface Profile {
  readonly depth: number;
  readonly layers: readonly { readonly to: number; readonly material: Material }[];
  readonly initial: Initial;
  /** Where HYDRUS holds an end at a constant head, it is that node's initial head. */
  readonly topHead?: number;
  readonly bottomHead?: number;
  readonly roots?: RootShape;
  readonly solutes?: number;
  /** At the start, one for each solute. */
  readonly concentrations?: readonly { readonly depth: number; readonly values: readonly number[] }[];
}

/** cm. */
const ASSUMED = { depth: 100, thinnestLayer: 10, head: -100 };

export function assumeProfile({ units, kat, assumed }: Project, materials: readonly Material[]): Profile {
  const depth = Math.max(ASSUMED.depth, ASSUMED.thinnestLayer * materials.length) / units.cm;
  const layers = materials.map((material, index) => ({
    to: fourFigures((depth * (index + 1)) / materials.length),
    material,
  }));
  const head = units.length(ASSUMED.head / units.cm);
  const why = kat === undefined ? 'there is no PROFILE.DAT' : 'the mesh is not read';
  assumed.push(`The soil is ${units.length(depth)} deep and starts at a head of ${head}, since ${why}.`);
  if (materials.length > 1) {
    assumed.push(
      `The ${materials.length} materials are layers of equal thickness, the first on top. Correct each "to".`,
    );
  }
  return { depth, layers, initial: { head } };
}

function layersOf(nodes: readonly ProfileNode[]): Profile['layers'] {
  const layers = nodes.flatMap((node, index) => {
    const next = nodes.at(index + 1);
    return next?.material === node.material
      ? []
      : [{ to: next ? boundaryBetween(node, next) : node.depth, material: node.material }];
  });
  // After skipped numbers, the last node's material has no thickness.
  return layers.filter(({ to }, index) => to !== layers[index - 1]?.to);
}

export function readProfile(source: ProjectFile, project: Project, materials: readonly Material[]): Profile {
  const { selector, leftOut } = project;
  const file = new InputFile(source);
  const { nodes, solutes } = readNodes(file, materials);
  const layers = layersOf(nodes);
  if (layers.length > MAX_LAYERS) file.refuse(`the profile has ${layers.length} layers; the limit is ${MAX_LAYERS}`);
  if (nodes.some(({ isScaled }) => isScaled)) leftOut.push('The scaling factors in PROFILE.DAT.');
  const unused = materials.flatMap((one, index) => (layers.some(({ material }) => material === one) ? [] : index + 1));
  if (unused.length > 0) leftOut.push(`Material ${unused.join(', ')}, which no node in PROFILE.DAT has.`);

  if (holdsWaterContents(selector) && nodes.some(({ state }) => state < 0 || state > 1)) {
    file.refuse(`${selector.name} says that h holds water contents, but it has values outside 0 to 1`);
  }
  const [top, bottom] = [nodes[0], nodes[nodes.length - 1]];
  return {
    depth: bottom.depth,
    layers,
    initial: initialOf(nodes, project),
    topHead: headOf(top, project),
    bottomHead: headOf(bottom, project),
    roots: rootShapeOf(nodes),
    solutes,
    concentrations: nodes.map(({ depth, concentrations }) => ({ depth, values: concentrations })),
  };
}
