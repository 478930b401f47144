import type { Problem } from '../../problem/problem';
import { SCHEME } from '../constants';
import { Account, kept, SolverError, type SoilState, type Solution } from '../solver';
import type { Workspace } from './wasm';
import { findDryGround, potentialEvaporation, type DryGround } from './boundary';
import { placeRoots } from './roots';
import { newState, type State, type Step } from './state';
import { attemptStep, commitStep, type Tolerances, type ErrorEstimate } from './step';
import { SoluteTransport } from './transport';
import { transportLengths } from './transport-arrays';
import { Triggers } from './trigger';
import { clearChange, findReach, keepMargin, resizeWindow } from './window';

/** One problem's way through time: it chooses the steps, and keeps the soil's state at each output. */
export class Run implements Solution {
  readonly states: SoilState[] = [];
  steps = 0;
  iterations = 0;
  sweptCells = 0;

  private readonly state: State;
  private readonly triggers: Triggers;
  private readonly transport?: SoluteTransport;
  private readonly peaks: Float64Array;
  private period = 0;
  private elapsed = 0;
  private wanted: number;
  /** 0 when the next step starts afresh. */
  private lastLength = 0;
  private retries = 0;
  private stepsInPeriod = 0;
  private displaced = 0;
  private nearlyDry = false;
  private dryGround: DryGround = { area: 0, evaporation: 0 };

  constructor(
    private readonly problem: Problem,
    workspace: Workspace,
  ) {
    this.state = newState(problem, workspace, transportLengths(problem));
    resizeWindow(this.state, problem.window.columns, problem.window.rows);
    placeRoots(this.state, 0);
    if (problem.transport) this.transport = new SoluteTransport(this.state);
    this.peaks = new Float64Array(1 + problem.outlets.length);
    this.triggers = new Triggers(this.state);
    this.wanted = problem.periods[0].firstStep;
    this.readSensors(0);
  }

  get triggered(): Solution['triggered'] {
    return this.triggers.started;
  }

  get finished(): boolean {
    return this.period === this.problem.periods.length;
  }

  get hours(): number {
    const { periods } = this.problem;
    const { start, duration } = periods[Math.min(this.period, periods.length - 1)];
    return start + (this.finished ? duration : this.elapsed);
  }

  /** Tries one step. */
  advance(): void {
    const { state } = this;
    if (this.stepsInPeriod++ > SCHEME.mostSteps) throw new SolverError(this.hours);
    const inPeriod = this.problem.periods[this.period].duration - this.elapsed;
    const remaining = Math.min(inPeriod, this.triggers.horizon);
    const lands = this.wanted >= remaining && remaining === inPeriod;
    // Two even steps up to the next switch, rather than a long one and a sliver.
    const step = this.stepOf(this.wanted >= remaining ? remaining : Math.min(this.wanted, remaining / 2));
    const { converged, iterations, sweeps } = attemptStep(state, step, this.tolerancesOf(step));
    this.iterations += iterations;
    this.sweptCells += sweeps * state.columns * state.rows;
    if (!converged) {
      if (++this.retries > SCHEME.mostRetries) throw new SolverError(this.hours);
      this.wanted = step.length * SCHEME.retryFactor;
      clearChange(state);
      return;
    }

    let reach = findReach(state);
    if (!reach.overrun) {
      const estimate = commitStep(state, step);
      this.steps++;
      this.retries = 0;
      this.dryGround = findDryGround(state, step);
      this.displaced = estimate.displaced;
      this.nearlyDry = estimate.negativeWater > SCHEME.reportTolerance * this.referenceVolume();
      this.wanted = step.length * this.growth(estimate, iterations);
      this.lastLength = step.length;
      this.elapsed = lands ? this.problem.periods[this.period].duration : this.elapsed + step.length;
      if (this.transport) {
        this.wanted = Math.min(this.wanted, this.longestForSolutes(step, this.transport.carry(step)));
        reach = this.transport.reachBeyond(reach);
      }
      this.notePeaks();
      this.keepOutputs(step);
      this.readSensors(step.length);
      if (this.elapsed >= this.problem.periods[this.period].duration) this.nextPeriod();
    }
    if (this.finished || !keepMargin(state, reach)) return;
    placeRoots(state, this.period);
    this.transport?.followWindow();
  }

  private stepOf(length: number): Step {
    const ratio = this.lastLength > 0 ? length / this.lastLength : 0;
    // Backward Euler never takes water that is not there.
    const order = this.nearlyDry ? 0 : ratio;
    const bdfWeight = (order * order) / (1 + 2 * order);
    const running = this.problem.periods[this.period].running | this.triggers.running;
    const bdfStep = (length * (1 + order)) / (1 + 2 * order);
    const evaporation = potentialEvaporation(this.problem, this.period, this.dryGround);
    return { period: this.period, running, evaporation, length, ratio, bdfWeight, bdfStep };
  }

  /** The volume against which errors are measured. */
  private referenceVolume(): number {
    const { periods, grid } = this.problem;
    const least = SCHEME.leastReferenceDepth * grid.area[0];
    // Back-pressure may let through only a little of a watering.
    const { totals } = this.state;
    const letThrough = totals[Account.nominal] > 0 ? totals[Account.delivered] / totals[Account.nominal] : 1;
    return Math.max(letThrough * periods[this.period].volume, SCHEME.displacedShare * this.displaced, least);
  }

  private tolerancesOf({ length, running }: Step): Tolerances {
    const { reported, duration, rain } = this.problem.periods[this.period];
    const nearReport = reported && duration - this.elapsed <= SCHEME.closingSteps * length;
    // A full pond spills every surplus for good, and with no supply nothing makes up the deficits.
    const spills = this.state.increments[Account.runoff] > 0 && running === 0 && rain === 0;
    return { referenceVolume: this.referenceVolume(), strict: nearReport || spills, retries: this.retries };
  }

  private growth({ largestChange, stepError }: ErrorEstimate, iterations: number): number {
    const byError = Math.sqrt(
      (SCHEME.stepErrorTolerance * this.problem.stepTolerance * this.referenceVolume()) / stepError,
    );
    const byIterations = iterations > SCHEME.easyIterations ? 1 : SCHEME.fastestGrowth;
    return Math.max(SCHEME.fastestShrink, Math.min(byError, SCHEME.saturationStep / largestChange, byIterations));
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
    this.wanted = Math.min(this.wanted, longest);
    if (switched) this.lastLength = this.stepsInPeriod = 0;
  }

  private notePeaks(): void {
    const { columns, settled } = this.state;
    this.problem.outlets.forEach(({ column, row }, emitter) => {
      this.peaks[0] = Math.max(this.peaks[0], settled[column]);
      this.peaks[1 + emitter] = Math.max(this.peaks[1 + emitter], settled[row * columns + column]);
    });
  }

  private keepOutputs(step: Step): void {
    const { outputs } = this.problem;
    const { columns, rows, settled, trend, totals, increments } = this.state;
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
        peaks: this.peaks.slice(),
        totals: totals.map((total, i) => total - back * increments[i]),
        solutes: this.transport?.statesAt(back, totalsOnly),
      };
      this.states.push(kept(this.problem, state));
    }
  }

  private nextPeriod(): void {
    this.period++;
    this.stepsInPeriod = 0;
    this.elapsed = 0;
    if (this.finished) return;
    const { periods } = this.problem;
    const { firstStep, rootStage } = periods[this.period];
    if (rootStage !== periods[this.period - 1].rootStage) placeRoots(this.state, this.period);
    if (firstStep > 0) {
      this.wanted = Math.min(this.wanted, firstStep);
      this.lastLength = 0;
    }
  }
}
