// Counts the work of the real shaders, as laid out for a hardware GPU.
// Serial steps are the turns of loops that the busiest invocation makes between two barriers, and one for each barrier.
// Bytes are of the nodes' values: a neighbour's second reading, the soil's small tables, and the eight nodes of a line that
// an invocation keeps in its own memory are taken as cached. Bytes for each swept cell include the tasks that come once a
// step, so a run with fewer sweeps to a step moves more in each.
import { findAdapter } from '../../src/solver/webgpu/adapter';
import { inEveryLoop, probe } from './probe';

/** Of runs that one workgroup does, one at a time. */
export interface Work {
  readonly serialSteps: number;
  readonly sweptCells: number;
  /** With each value counted once in a task for reading, and once for writing; and with every access counted. */
  readonly bytesMoved: number;
  readonly bytesAccessed: number;
}

/** The buffers that hold the nodes' values, with the floats in an element. Release 0.1.0 has the last two. */
const BUFFERS = { nodes: 1, system: 1, vectors: 4, scalars: 1 };
/** Elements of each that can be followed. */
const FOLLOWED = 2 ** 18;
const [STEPS, CELLS, MOVED, ACCESSED, TASK, OVERFLOW, STAMPS] = [0, 1, 2, 3, 4, 5, 16];

const COUNTING = `
var<workgroup> countedBusiest: array<atomic<u32>, 2>;
var<private> countedLane: u32;
var<private> countedTask: u32;
var<private> countedStretch: u32;
var<private> countedTurns: u32;
var<private> countedCells: u32;
var<private> countedMoved: u32;
var<private> countedAccessed: u32;

fn countedStart(lane: u32) {
  countedLane = lane;
  countedTask = atomicLoad(&counts[${TASK}]) + 1u;
}

fn countedBarrier(endsTask: bool) {
  atomicMax(&countedBusiest[countedStretch], countedTurns);
  workgroupBarrier();
  countedTask += u32(endsTask);
  if (countedLane == 0u) {
    atomicAdd(&counts[${STEPS}], atomicExchange(&countedBusiest[countedStretch], 0u) + 1u);
    atomicStore(&counts[${TASK}], countedTask);
  }
  if (countedAccessed > 0u) {
    atomicAdd(&counts[${CELLS}], countedCells);
    atomicAdd(&counts[${MOVED}], countedMoved);
    atomicAdd(&counts[${ACCESSED}], countedAccessed);
  }
  countedStretch = 1u - countedStretch;
  countedTurns = 0u;
  countedCells = 0u;
  countedMoved = 0u;
  countedAccessed = 0u;
}

fn counted(index: u32, stamps: u32, elementFloats: u32, accessedFloats: u32) -> u32 {
  countedAccessed += accessedFloats;
  let stamp = select(${OVERFLOW}u, ${STAMPS}u + stamps * ${FOLLOWED}u + index, index < ${FOLLOWED}u);
  countedMoved += select(0u, elementFloats, atomicExchange(&counts[stamp], countedTask) != countedTask);
  return index;
}`;

function instrumented(source: string): string {
  const names = Object.keys(BUFFERS);
  const access = new RegExp(String.raw`\b(${names.join('|')})\[([^\]]*)\](\.[xyzw]+)?( = )?`, 'g');
  // The shaders' second entry point shares tasks among workgroups, which these runs never do.
  const alone = source.slice(0, source.lastIndexOf('@compute'));
  const countAccess = (_: string, name: keyof typeof BUFFERS, index: string, lanes = '', assignment = ''): string => {
    const stamps = 2 * names.indexOf(name) + Number(assignment !== '');
    const floats = lanes ? lanes.length - 1 : BUFFERS[name];
    return `${name}[counted(${index}, ${stamps}u, ${BUFFERS[name]}u, ${floats}u)]${lanes}${assignment}`;
  };
  return (
    inEveryLoop(alone.replace(/\/\/.*/g, ''), 'countedTurns++;')
      .replace(access, countAccess)
      .replace(/storageBarrier\(\);(\s*workgroupBarrier\(\);)?/g, 'storageBarrier(); countedBarrier(true);')
      .replaceAll('workgroupBarrier();', 'countedBarrier(false);')
      .replace(/^.*workgroupUniformLoad/gm, 'countedBarrier(false); $&')
      .replace(/^fn applyChange\(.*\{$/m, '$& countedCells++;')
      .replace(/^@compute.*\n.*\{$/m, '$& countedStart(lane);') + COUNTING
  );
}

/** `open` is given the adapter. It returns what runs each case; the result is the work of each. */
export async function countWork(open: (adapter: GPUAdapter) => Promise<(() => Promise<unknown>)[]>): Promise<Work[]> {
  const real = await findAdapter(true);
  if (!real) throw new Error('No WebGPU adapter was found.');
  const words = STAMPS + 2 * Object.keys(BUFFERS).length * FOLLOWED;
  const probed = probe(real, { rewrite: instrumented, asHardware: true, words });
  try {
    const works: Work[] = [];
    let before: Uint32Array = new Uint32Array(STAMPS);
    for (const run of await open(probed.adapter)) {
      await run();
      const after = await probed.read();
      if (after[OVERFLOW] > 0) throw new Error('This grid is too large for its work to be counted.');
      const [serialSteps, sweptCells, moved, accessed] = [STEPS, CELLS, MOVED, ACCESSED].map(
        (count) => after[count] - before[count],
      );
      works.push({ serialSteps, sweptCells, bytesMoved: 4 * moved, bytesAccessed: 4 * accessed });
      before = after;
    }
    return works;
  } finally {
    probed.close();
  }
}
