import type { Simulation } from '../../src/simulation/result';

const DRY = 0.1;

/**
 * A made-up run whose gain falls linearly with distance from a point on the axis, so that the
 * front at t hours is a circle of radius 10·√t cm. Rows alternate between two spacings.
 */
export function roundBulb({ times = [1, 4], centre = 30, width = 60, depth = 80, cell = 1, scenario = {} } = {}) {
  const xCm = Float64Array.from({ length: width / cell }, (_, i) => (i + 0.5) * cell);
  const depthCm = Float64Array.from({ length: depth / cell + 1 }, (_, i) => (i + (i % 2) * 0.3) * cell);
  const fields = times.map((hours) => {
    const gain = Float64Array.from({ length: xCm.length * depthCm.length }, (_, i) => {
      const distance = Math.hypot(xCm[i % xCm.length], depthCm[Math.floor(i / xCm.length)] - centre);
      return hours === 0 ? 0 : Math.min(0.3, Math.max(0, 0.02 + 0.01 * (10 * Math.sqrt(hours) - distance)));
    });
    return {
      hours,
      xCm,
      depthCm,
      gain,
      waterContent: gain.map((g) => DRY + g),
      headCm: gain.map((g) => 1000 * g - 300),
    };
  });
  const snapshots = times.map((hours) => {
    const radiusCm = 10 * Math.sqrt(hours);
    return {
      hours,
      front:
        hours === 0
          ? null
          : {
              radiusCm,
              topCm: Math.max(0, centre - radiusCm),
              bottomCm: centre + radiusCm,
              pondRadiusCm: centre === 0 ? 4 : 0,
            },
      moments: { centroidDepthCm: centre, sigmaXCm: 0, sigmaZCm: 0 },
      water: {
        unit: 'L',
        applied: 2 * hours,
        stored: 1.5 * hours,
        drained: 0.5 * hours,
        evaporated: 0,
        transpired: 0,
        runoff: 0,
        error: 0,
      },
      emitters: [],
      probes: [{ xCm: 10, depthCm: 20, waterContent: 0.25, headCm: -42.5 }],
    };
  });
  return {
    scenario: {
      name: 'A round bulb',
      geometry: 'axisymmetric',
      layers: [{ to: Infinity, label: 'loam', soil: {} }],
      emitters: [{ depth: centre, discharge: 2000, pulses: [] }],
      initial: { kind: 'head', head: -300 },
      surface: { evaporation: 0, rain: [] },
      bottom: { kind: 'free drainage' },
      side: { kind: 'no flow' },
      report: { times, frontThreshold: 0.02, probes: [{ x: 10, depth: 20 }] },
      ...scenario,
    },
    domain: { width, depth, cell },
    fields,
    result: {
      version: 1,
      backend: { name: 'cpu', adapter: '' },
      solver: { seconds: 0.1, steps: 10, iterations: 20, cells: xCm.length * depthCm.length },
      domain: { widthCm: width, depthCm: depth, cellCm: cell },
      warnings: [],
      snapshots,
    },
  } as unknown as Simulation;
}
