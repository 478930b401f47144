import { around, type Ground } from '../../problem/ground/ground';

/** Cells of `size` cm, or finer, between two positions. */
export interface CellLimit {
  readonly from: number;
  readonly to: number;
  readonly size: number;
}

export interface CellLimits {
  readonly across: readonly CellLimit[];
  readonly down: readonly CellLimit[];
}

export function at(position: number, size: number): CellLimit {
  return { from: position, to: position, size };
}

/** From `near` to `far` of the drippers, as the ground measures distance, on both sides of every lateral. */
export function besideLaterals({ laterals }: Ground, near: number, far: number, size: number): CellLimit[] {
  return laterals.flatMap(({ distance }) => [
    ...(distance > 0 ? [{ from: distance - far, to: distance - near, size }] : []),
    { from: distance + near, to: distance + far, size },
  ]);
}

/** At the rims of the discs or strips of this radius about the drippers. */
export function atRims(ground: Ground, radius: number, size: number): CellLimit[] {
  return ground.laterals.flatMap((lateral) => {
    const { from, to } = around(ground, lateral, radius);
    return [...(from > 0 ? [at(from, size)] : []), at(to, size)];
  });
}

/** Over those discs or strips. */
export function withinRims(ground: Ground, radius: number, size: number): CellLimit[] {
  return ground.laterals.map((lateral) => ({ ...around(ground, lateral, radius), size }));
}
