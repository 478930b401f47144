// Where the host has put its arrays: see src/solver/cpu/state.ts for what they hold. A node is named by its offset
// in bytes. Each array has a row of zeros before it, and room for a row after it.

/* eslint-disable prefer-const -- the host writes these. */
export let columns: usize = 0;
export let rows: usize = 0;
export let edgeCount: usize = 0;
/** The values of `change` that all the levels use. */
export let changeCount: usize = 0;
export let rootColumns: usize = 0;
export let rootRows: usize = 0;

export let tableOfRow: usize = 0;
export let pores: usize = 0;
export let startingWater: usize = 0;
export let startingWetness: usize = 0;
export let edges: usize = 0;
export let toRain: usize = 0;
export let toAir: usize = 0;
export let rootsOfRow: usize = 0;
export let rootsOfColumn: usize = 0;
export let wiltingWetness: usize = 0;
export let wiltingWater: usize = 0;
export let leastAir: usize = 0;
export let uptake: usize = 0;
export let taken: usize = 0;
/** 0 without salinity. */
export let saltFactor: usize = 0;
export let area: usize = 0;
export let south: usize = 0;
export let wetness: usize = 0;
export let settled: usize = 0;
export let trend: usize = 0;
export let stored: usize = 0;
export let increment: usize = 0;
export let entry: usize = 0;
export let water: usize = 0;
export let potential: usize = 0;
export let upperFlux: usize = 0;
export let lowerFlux: usize = 0;
export let inverseSlope: usize = 0;
export let storage: usize = 0;
export let down: usize = 0;
export let up: usize = 0;
export let east: usize = 0;
export let residual: usize = 0;
export let change: usize = 0;
export let factor: usize = 0;
export let carried: usize = 0;
export let sums: usize = 0;
export let rates: usize = 0;
export let increments: usize = 0;
export let totals: usize = 0;
export let sources: usize = 0;
export let outlets: usize = 0;
export let peaks: usize = 0;
