import { soilOfRow } from '../../problem/profile';
import { LEAST_WATER_CONTENT, startingCapacity } from '../../problem/solutes';
import type { Carried } from '../../problem/transport';
import { SCHEME } from '../constants';
import { isRunning, throttle } from '../outlet';
import { SOLUTE_ACCOUNTS, SoluteAccount, type SoluteState } from '../solver';
import type { State, Step } from './state';
import { type Arrays, ownLengths, type sharedLengths } from './transport-arrays';
import { growArrays } from './window';

interface Moving extends Arrays<typeof ownLengths> {
  readonly solute: Carried;
  /** There is none in the soil or the groundwater. */
  readonly startsAbsent: boolean;
  /** By account: over the last step, and since the start. */
  readonly increments: Float64Array;
  readonly totals: Float64Array;
}

/** Moves the solutes with the water of each step: docs/method.md gives the scheme. */
export class SoluteTransport {
  private readonly shared: Arrays<typeof sharedLengths>;
  private readonly moving: Moving[];
  /** The rows that roots ever reach. */
  private readonly rootedRows: number;
  /** The window that the arrays are laid out for. */
  private columns = 0;
  private rows = 0;

  constructor(private readonly state: State) {
    const { problem, arrays } = state;
    const { grid, profile, roots, transport } = problem;
    const shared = (this.shared = arrays as typeof this.shared);
    grid.depth.forEach((depth, row) => {
      const { thickness, thetaR } = soilOfRow(profile, row);
      shared.thickness[row] = thickness;
      shared.residualWater[row] = thetaR * thickness;
      shared.gapBelow[row] = row + 1 < grid.rows ? grid.depth[row + 1] - depth : 1;
    });
    shared.fieldCapacity.set(transport?.fieldCapacity ?? []);
    shared.openShare.set(grid.open);
    this.rootedRows = roots.stages[roots.stages.length - 1].ofRow.findLastIndex((share) => share > 0) + 1;
    this.moving = (transport?.solutes ?? []).map((solute, index) => {
      const names = Object.keys(ownLengths(problem, solute));
      const own = Object.fromEntries(names.map((name) => [name, arrays[`${name}${index}`]])) as Arrays<
        typeof ownLengths
      >;
      own.sorbing.set(solute.sorbing);
      own.groundwater.set(solute.groundwater);
      return {
        ...own,
        solute,
        startsAbsent: [...solute.initial, ...solute.groundwater].every((value) => value === 0),
        increments: new Float64Array(SOLUTE_ACCOUNTS),
        totals: new Float64Array(SOLUTE_ACCOUNTS),
      };
    });
    this.followWindow();
  }

  /** New columns start as copies of the far column, and new rows as they were at the start. */
  followWindow(): void {
    const { shared, state } = this;
    const { columns, rows, problem } = state;
    const { grid } = problem;
    const concentrations = this.moving.map(({ concentration }) => concentration);
    growArrays(
      state,
      [shared.eastVolume, shared.sunk, shared.fed, ...concentrations],
      this.columns,
      columns,
      this.rows,
    );
    growArrays(
      state,
      this.moving.map(({ crust }) => crust),
      this.columns,
      columns,
      Math.min(1, this.rows),
    );
    for (let row = this.rows, first = row * columns; row < rows; row++, first += columns) {
      if (this.rows > 0) shared.sunk.copyWithin(first, first - columns, first);
      for (const { concentration, solute } of this.moving)
        concentration.fill(solute.initial[row], first, first + columns);
    }
    this.columns = columns;
    this.rows = rows;

    const joined = columns - (columns < grid.columns ? 2 : 1);
    for (let column = 0; column < columns; column++) {
      shared.gapEast[column] = column < joined ? grid.gapEast[column] : 1;
      shared.faceLength[column] = column < joined ? grid.east[column] * shared.gapEast[column] : 0;
      shared.perGapEast[column] = 1 / shared.gapEast[column];
      shared.perFaceLength[column] = shared.faceLength[column] > 0 ? 1 / shared.faceLength[column] : 0;
    }
    const narrowed = (wide: Float64Array): Float32Array => new Float32Array(wide.buffer, wide.byteOffset, columns);
    narrowed(shared.narrowGap).set(shared.gapEast.subarray(0, columns));
    narrowed(shared.narrowPerGap).set(shared.perGapEast.subarray(0, columns));
    for (const moving of this.moving) this.updateSaltStress(this.choose(moving));
  }

  /** Follows a committed step. Gives how many cells the fastest solute crossed in it, where it was changing, over its Courant factor. */
  carry(step: Step): number {
    const { kernels, problem, rows } = this.state;
    const { rain, transpiration } = problem.periods[step.period];
    kernels.passWater(step.bdfWeight, step.bdfStep, rows < problem.grid.rows ? problem.window.floorFlux : 0);
    const emittersDrain = this.feed(step);
    if (this.moving.every((moving) => this.isAbsent(moving, step))) return 0;
    kernels.describeFlow();
    kernels.closeEdges(rain * step.length, this.state.workspace.read('wetEvaporated'), Number(transpiration > 0));
    return this.moving.reduce((most, moving) => Math.max(most, this.move(moving, step, emittersDrain)), 0);
  }

  /** Whether none of it has come yet, nor can in this step. */
  private isAbsent({ solute, totals, startsAbsent }: Moving, { period }: Step): boolean {
    return startsAbsent && totals[SoluteAccount.applied] === 0 && solute.drip[period] + solute.rain[period] === 0;
  }

  /** Adds what the emitters gave each node, and says whether any took water back. */
  private feed({ running, bdfStep }: Step): boolean {
    const { columns, potential, problem } = this.state;
    const { fed } = this.shared;
    let emittersDrain = false;
    for (const {
      emitter,
      row,
      firstColumn,
      endColumn,
      density,
      potentialAtZero,
      headPerPotential,
    } of problem.sources) {
      const outlet = problem.outlets[emitter];
      for (let node = row * columns + firstColumn; node < row * columns + endColumn; node++) {
        const head = (potential[node] - potentialAtZero) * headPerPotential;
        if (isRunning(running, emitter))
          fed[node] += bdfStep * outlet.discharge * density * throttle(outlet, head).share;
        emittersDrain ||= fed[node] < 0;
      }
    }
    return emittersDrain;
  }

  private choose(moving: Moving): Moving {
    const { concentration, previous, crust, sorbing, groundwater } = moving;
    this.state.kernels.chooseSolute(
      concentration.byteOffset,
      previous.byteOffset,
      crust.byteOffset,
      sorbing.byteOffset,
      groundwater.byteOffset,
    );
    return moving;
  }

  private move(moving: Moving, { period, length }: Step, emittersDrain: boolean): number {
    const { kernels, sums, columns, rows, problem } = this.state;
    const { solute, concentration, previous, crust, lastCrust, increments, totals } = this.choose(moving);
    const { rain, transpiration } = problem.periods[period];
    const { soluteFlows } = this.shared;
    const transpires = Number(transpiration > 0);
    previous.set(concentration.subarray(0, columns * rows));
    lastCrust.set(crust);
    soluteFlows.fill(0);

    kernels.gatherSupply(
      solute.drip[period],
      transpires * (1 - solute.uptake),
      solute.concentrates,
      SCHEME.thinRow * problem.grid.domain.cell,
    );
    this.decay(moving, length, 'gainedBefore');
    kernels.supplyEdges(rain * length, solute.rain[period], solute.drip[period], solute.solubility);
    kernels.advect();
    kernels.countOutflows(transpires * solute.uptake, emittersDrain);
    kernels.findLinks(
      solute.dispersivity,
      solute.transverseDispersivity,
      solute.diffusion * length,
      problem.grid.barrierRow,
    );
    kernels.disperse();
    kernels.sharpen();
    this.decay(moving, length, 'gainedAfter');
    kernels.finishStep(solute.solubility);
    soluteFlows[SoluteAccount.uptakeEce] = transpires * this.updateSaltStress(moving);

    increments.set(soluteFlows);
    for (let account = 0; account < SOLUTE_ACCOUNTS; account++) totals[account] += increments[account];
    const [changed, exchanged, held] = [sums[0], sums[1], sums[2]];
    return (
      (exchanged + solute.extraCourantRate * length * changed) /
      solute.courantFactor /
      (changed + SCHEME.stillShare * held + SCHEME.trace)
    );
  }

  /** Half of a step's decay, before the flow or after it. */
  private decay(moving: Moving, length: number, half: 'gainedBefore' | 'gainedAfter'): void {
    const { decay, gains, becomes } = moving.solute;
    if (decay === 0 && !gains) return;
    const exponent = (decay * length) / 2;
    this.state.kernels.decay(
      half === 'gainedAfter',
      Math.exp(-exponent),
      exponent > 0 ? -Math.expm1(-exponent) / exponent : 1,
      gains ? moving[half].byteOffset : 0,
      becomes ? this.moving[becomes.product][half].byteOffset : 0,
      becomes?.toProduct ?? 0,
    );
  }

  private updateSaltStress({ solute: { salt } }: Moving): number {
    return salt ? this.state.kernels.updateSaltStress(salt.extract, salt.threshold, salt.slope, this.rootedRows) : 0;
  }

  /** Adds to the water's reach that of any solute which has outrun it. */
  widenReach(): void {
    const { kernels, problem } = this.state;
    let [columns, rows] = [0, 0];
    for (const moving of this.moving) {
      this.choose(moving);
      if (this.columns < problem.grid.columns) columns = Math.max(columns, kernels.columnsWithSolute());
      if (this.rows < problem.grid.rows) rows = Math.max(rows, kernels.rowsWithSolute(moving.solute.initial[0]));
    }
    kernels.widenReach(columns, rows);
  }

  /** The solutes at a time that lies a share `back` of the last step before its end. */
  statesAt(back: number, totalsOnly: boolean): SoluteState[] {
    const { columns, rows, stored, increment, problem } = this.state;
    const { thickness, residualWater } = this.shared;
    const blend = (now: number, before: number): number => now + back * (before - now);
    return this.moving.map(({ solute, concentration: now, previous, crust, lastCrust, increments, totals }) => {
      const [concentration, gain] = [0, 1].map(() => new Float64Array(totalsOnly ? 0 : columns * rows));
      for (let row = 0, node = 0; row < rows && !totalsOnly; row++) {
        const immobile = residualWater[row] + solute.sorbing[row];
        const least = LEAST_WATER_CONTENT * thickness[row];
        const atStart = startingCapacity(problem, solute, row) * solute.initial[row];
        for (let column = 0; column < columns; column++, node++) {
          const held = Math.max(least, stored[node] + immobile) * now[node];
          const before = Math.max(least, stored[node] - increment[node] + immobile) * previous[node];
          concentration[node] = blend(now[node], previous[node]);
          gain[node] = blend(held, before) + (row === 0 ? blend(crust[column], lastCrust[column]) : 0) - atStart;
        }
      }
      return { concentration, gain, totals: totals.map((total, account) => total - back * increments[account]) };
    });
  }
}
