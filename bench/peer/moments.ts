import type { Moments } from '../../src/measures/snapshot';
import type { Geometry } from '../../src/scenario/scenario';
import { type Mesh, nodeShares } from './mesh';

/** The centre and spread of the water gained at the peer's nodes (Lazarovitch et al. 2007). */
export function momentsOfGain({ x, depth }: Mesh, geometry: Geometry, gain: readonly number[]): Moments {
  const round = geometry === 'axisymmetric';
  const [area, thickness] = [nodeShares(x, round), nodeShares(depth, false)];
  const integral = (of: (x: number, z: number) => number): number =>
    gain.reduce((sum, gained, node) => {
      const [row, column] = [Math.floor(node / x.length), node % x.length];
      return sum + Math.max(0, gained) * area[column] * thickness[row] * of(x[column], depth[row]);
    }, 0);
  const volume = integral(() => 1);
  const centroidDepthCm = integral((_, z) => z) / volume;
  return {
    centroidDepthCm,
    sigmaXCm: Math.sqrt(integral((across) => across ** 2) / volume / (round ? 2 : 1)),
    sigmaZCm: Math.sqrt(integral((_, z) => (z - centroidDepthCm) ** 2) / volume),
  };
}
