import type { Problem } from '../../problem/problem';
import { SCHEME } from '../constants';
import { kept, SolverError, type SoilState, type Solution } from '../solver';
import { listEmitters } from './emitter';
import { placeRoots } from './roots';
import { newState, type State, type Step } from './state';
import { SoluteTransport } from './transport';
import { transportLengths } from './transport-arrays';
import { Triggers } from './trigger';
import { Outcome, type Workspace } from './wasm';
import { resizeWindow } from './window';

/** The kernels step about this many cells in one call, which takes a few milliseconds. */
const CELLS_IN_A_CALL = 50_000;
/** See kernels/problem.ts. */
const OF_A_PERIOD = [
  'duration',
  'rain',
  'evaporation',
  'wetEvaporation',
  'transpiration',
  'stressOnset',
  'volume',
  'reported',
] as const;

/** One problem's way through its periods. The kernels take the steps, and stop for whatever needs the host. */
export class Run {
  private readonly states: SoilState[] = [];
  private readonly state: State;
  private readonly triggers: Triggers;
  private readonly transport?: SoluteTransport;
  /** Solutes and sensors follow every step. */
  private readonly stepsSingly: boolean;
  private period = 0;

  constructor(
    private readonly problem: Problem,
    private readonly workspace: Workspace,
  ) {
    this.state = newState(problem, workspace, transportLengths(problem));
    resizeWindow(this.state, problem.window.columns, problem.window.rows);
    listEmitters(this.state);
    if (problem.transport) this.transport = new SoluteTransport(this.state);
    this.triggers = new Triggers(this.state);
    this.stepsSingly = !!problem.transport || problem.outlets.some(({ duration }) => duration > 0);
    workspace.kernels.startRun();
    this.startPeriod();
    this.readSensors(0);
  }

  get solution(): Solution {
    const [steps, iterations, sweptCells] = ['steps', 'iterations', 'sweptCells'].map((count) =>
      this.workspace.read(count),
    );
    return { states: this.states, triggered: this.triggers.started, steps, iterations, sweptCells };
  }

  get finished(): boolean {
    return this.period === this.problem.periods.length;
  }

  get hours(): number {
    const { periods } = this.problem;
    return periods[Math.min(this.period, periods.length - 1)].start + this.elapsed;
  }

  /** Hours into the period. */
  private get elapsed(): number {
    return this.workspace.read('elapsed');
  }

  /** Goes on to the next output or the period's end, or less far. */
  advance(): void {
    const { state, workspace, period } = this;
    const { duration, running: scheduled } = this.problem.periods[period];
    const running = scheduled | this.triggers.running;
    const output = this.problem.outputs.at(this.states.length);
    const until = output?.period === period ? Math.min(output.offset, duration) : duration;
    const most = this.stepsSingly ? 1 : Math.ceil(CELLS_IN_A_CALL / (state.columns * state.rows));
    const outcome = workspace.kernels.takeSteps(running, until, this.triggers.horizon, most);
    if (outcome === Outcome.failed) throw new SolverError(this.hours);
    if (outcome === Outcome.undone) return;
    if (outcome === Outcome.kept) {
      const length = workspace.read('lastLength');
      const step = {
        period,
        running,
        length,
        bdfWeight: workspace.read('bdfWeight'),
        bdfStep: workspace.read('bdfStep'),
      };
      if (this.transport) {
        this.shortenTo(this.longestForSolutes(step, this.transport.carry(step)));
        this.transport.widenReach();
      }
      this.keepOutputs(step);
      if (this.stepsSingly) this.readSensors(length);
      if (this.elapsed >= duration && ++this.period < this.problem.periods.length) this.startPeriod();
    }
    if (this.finished || !workspace.kernels.needsMargin()) return;
    resizeWindow(state, workspace.read('nextColumns'), workspace.read('nextRows'));
    placeRoots(state, this.period);
    this.transport?.followWindow();
  }

  private startPeriod(): void {
    const { periods } = this.problem;
    const period = periods[this.period];
    for (const name of OF_A_PERIOD) this.workspace.write({ [name]: Number(period[name]) });
    this.workspace.kernels.startPeriod(period.firstStep);
    if (period.rootStage !== periods[this.period - 1]?.rootStage) placeRoots(this.state, this.period);
  }

  private shortenTo(longest: number): void {
    this.workspace.write({ wanted: Math.min(this.workspace.read('wanted'), longest) });
  }

  private longestForSolutes({ length, running }: Step, cellsCrossed: number): number {
    const { duration, reported, rain } = this.problem.periods[this.period];
    const perCell = (length * Math.sqrt(this.problem.stepTolerance)) / cellsCrossed;
    const remaining = duration - this.elapsed;
    const closing = reported && remaining > 0 && (running !== 0 || rain > 0);
    const nearReport = closing
      ? Math.max(SCHEME.closingShare * remaining, SCHEME.courantBeforeReport * perCell)
      : Infinity;
    const wanted = Math.min(SCHEME.courantStep * perCell, nearReport);
    return Math.max(wanted, SCHEME.fastestShrink * length, duration / SCHEME.mostSoluteSteps);
  }

  private readSensors(length: number): void {
    const { longest, switched } = this.triggers.advance(length, this.hours);
    if (switched) this.workspace.kernels.restart(longest);
    else this.shortenTo(longest);
  }

  private keepOutputs(step: Step): void {
    const { outputs } = this.problem;
    const { columns, rows, settled, trend, totals, increments, peaks } = this.state;
    while (this.states.length < outputs.length) {
      const { hours, period, offset, totalsOnly } = outputs[this.states.length];
      if (period > this.period || offset > this.elapsed) return;
      const back = (this.elapsed - offset) / step.length;
      const wetness = settled.slice(0, totalsOnly ? 0 : columns * rows);
      if (back > 0) for (let node = 0; node < wetness.length; node++) wetness[node] -= back * trend[node];
      const state = {
        hours,
        columns,
        rows,
        wetness,
        running: step.running,
        peaks: peaks.slice(),
        totals: totals.map((total, i) => total - back * increments[i]),
        solutes: this.transport?.statesAt(back, totalsOnly),
      };
      this.states.push(kept(this.problem, state));
    }
  }
}
