import { expect, test } from 'vitest';
import { woestenSoil } from '../../src/soil/pedotransfer';
import { textureClass } from '../../src/soil/texture-class';

// θs, α (1/cm), n, l and Ks (mm/d) from the formulas of LWFBrook90R's hydpar_hypres, which are scaled to other units.
test.each([
  [12, 26, 1.5, 1.45, true, [0.413313642, 0.0471342231, 1.276999982, -1.930022939, 560.8232615]],
  [45, 30, 0.6, 1.35, false, [0.4772605348, 0.0280558156, 1.100630058, -2.943553394, 119.6925466]],
  [4, 6, 3, 1.55, true, [0.3633351734, 0.0589912094, 1.438890841, -1.001841913, 842.0863712]],
])(
  "%d %% clay with %d %% silt has Wösten's parameters",
  (clay, silt, organicMatter, bulkDensity, topsoil, expected) => {
    const { thetaS, alpha, n, l, ks } = woestenSoil({ clay, silt, organicMatter, bulkDensity, topsoil });
    [thetaS, alpha, n, l, 240 * ks].forEach((value, index) => expect(value / expected[index]).toBeCloseTo(1, 7));
  },
);

test.each([
  [92, 3, 'sand'],
  [82, 6, 'loamy sand'],
  [62, 12, 'sandy loam'],
  [46, 5, 'sandy loam'],
  [40, 20, 'loam'],
  [52, 7, 'loam'],
  [20, 15, 'silt loam'],
  [7, 5, 'silt'],
  [60, 27, 'sandy clay loam'],
  [32, 34, 'clay loam'],
  [45, 27, 'clay loam'],
  [10, 34, 'silty clay loam'],
  [52, 42, 'sandy clay'],
  [7, 47, 'silty clay'],
  [20, 60, 'clay'],
  [45, 40, 'clay'],
])('%d %% sand with %d %% clay is a %s', (sand, clay, name) => expect(textureClass(sand, clay)).toBe(name));
