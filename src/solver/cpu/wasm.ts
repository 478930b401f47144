import base64 from 'virtual:kernels';
import { SATURATED, SEGMENTS } from '../../soil/table';
import { WINDOW_MARGIN } from '../../problem/window';
import { SCHEME } from '../constants';
import { Account, ACCOUNTS, SoluteAccount } from '../solver';

/** What kernels/index.ts exports. */
export interface Kernels {
  startRun(): void;
  startPeriod(firstStep: number): void;
  restart(longest: number): void;
  takeSteps(running: number, until: number, horizon: number, most: number): number;
  widenReach(columns: number, rows: number): void;
  needsMargin(): number;
  widen(address: number, before: number, columns: number, rows: number): void;

  passWater(bdfWeight: number, bdfStep: number, floorFlux: number): void;
  describeFlow(): void;
  closeEdges(rain: number, evaporation: number, transpires: number): void;
  chooseSolute(now: number, before: number, crust: number, sorbing: number, groundwater: number): void;
  gatherSupply(drip: number, excluded: number, concentrates: boolean, thinnest: number): void;
  supplyEdges(rain: number, inRain: number, drip: number, solubility: number): void;
  decay(afterFlow: boolean, left: number, leftOfGain: number, gained: number, passed: number, toProduct: number): void;
  advect(): void;
  countOutflows(uptake: number, emittersDrain: boolean): void;
  findLinks(along: number, across: number, diffused: number, barrierRow: number): void;
  disperse(): void;
  sharpen(): void;
  finishStep(solubility: number): void;
  updateSaltStress(extract: number, threshold: number, slope: number, rows: number): number;
  columnsWithSolute(): number;
  rowsWithSolute(atStart: number): number;
}

/** What became of a step. One that overran the window is taken again in a wider one. */
export const Outcome = { kept: 0, undone: 1, overran: 2, failed: 3 } as const;

const PAGE = 2 ** 16;
/** Bytes. A larger workspace is let go after its run, rather than kept for the next. */
const LARGEST_KEPT = 2 ** 25;

/** Values at the start of memory. With none there, the compiler may fold small offsets into its loads. */
const UNUSED = 128;

let compiled: WebAssembly.Module | undefined;
let spare: Workspace | undefined;

function bytesOf(encoded: string): Uint8Array<ArrayBuffer> {
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** The kernels with a memory of their own. One run uses it at a time. */
export class Workspace {
  readonly kernels: Kernels;
  /** The present run's: see kernels/constants.ts. */
  throttle: (emitter: number, head: number) => number = () => 1;
  private readonly memory = new WebAssembly.Memory({ initial: 1 });
  private readonly exports: WebAssembly.Exports;

  private constructor() {
    compiled ??= new WebAssembly.Module(bytesOf(base64));
    const { applied: APPLIED, drained: DRAINED, takenUp: TAKEN_UP, decayed: DECAYED, runoff: RUNOFF } = SoluteAccount;
    const constants = {
      ...{ ...SCHEME, ...Account, ...Outcome, ACCOUNTS, SATURATED, SEGMENTS, WINDOW_MARGIN },
      ...{ APPLIED, DRAINED, TAKEN_UP, DECAYED, RUNOFF },
      throttle: (emitter: number, head: number) => this.throttle(emitter, head),
    };
    const imports = { env: { memory: this.memory }, constants };
    this.exports = new WebAssembly.Instance(compiled, imports).exports;
    this.kernels = this.exports as unknown as Kernels;
  }

  static take(): Workspace {
    const workspace = spare ?? new Workspace();
    spare = undefined;
    return workspace;
  }

  release(): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- a pool of one.
    if (this.memory.buffer.byteLength <= LARGEST_KEPT) spare = this;
  }

  /**
   * Lays out arrays of these lengths, each with `guard` zeros before it and as much room after it, and tells the
   * kernels where they are. Unless `cleared`, what they hold is left over from earlier runs.
   */
  allocate<Name extends string>(
    lengths: Record<Name, number>,
    guard: number,
    cleared = false,
  ): Record<Name, Float64Array> {
    const entries = Object.entries<number>(lengths);
    const bytes = 8 * entries.reduce((total, [, length]) => total + length + 2 * guard, UNUSED);
    this.memory.grow(Math.max(0, Math.ceil((bytes - this.memory.buffer.byteLength) / PAGE)));
    const all = new Float64Array(this.memory.buffer);
    if (cleared) all.fill(0, 0, bytes / 8);
    let next = UNUSED;
    const arrays = entries.map(([name, length]) => {
      all.fill(0, next, next + guard);
      const array = all.subarray(next + guard, next + guard + length);
      if (name in this.exports) this.variable(name).value = array.byteOffset;
      next += length + 2 * guard;
      return [name, array];
    });
    return Object.fromEntries(arrays) as Record<Name, Float64Array>;
  }

  /** Writes some of the variables that the kernels export. */
  write(values: Readonly<Record<string, number>>): void {
    for (const name in values) this.variable(name).value = values[name];
  }

  read(name: string): number {
    return this.variable(name).value;
  }

  private variable(name: string): { value: number } {
    return this.exports[name] as WebAssembly.Global;
  }
}
