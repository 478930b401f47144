// The figures of the problem, and of its present period, that the host writes: see src/problem/problem.ts.

/* eslint-disable prefer-const -- the host writes these. */
export let gridColumns: i32 = 0;
export let gridRows: i32 = 0;
export let stepTolerance: f64 = 0;
export let leastPores: f64 = 0;
/** The least volume against which errors are measured. */
export let leastVolume: f64 = 0;
/** 0 once the window is as deep as the grid. */
export let floorFlux: f64 = 0;
export let openArea: f64 = 0;
export let fieldArea: f64 = 0;
export let runoffArea: f64 = 0;
export let rootedArea: f64 = 0;
export let criticalStress: f64 = 0;
export let h1: f64 = 0;
export let h2: f64 = 0;
export let h4: f64 = 0;
export let sourceCount: usize = 0;
export let outletCount: usize = 0;

export let duration: f64 = 0;
export let rain: f64 = 0;
export let evaporation: f64 = 0;
export let wetEvaporation: f64 = 0;
export let transpiration: f64 = 0;
export let stressOnset: f64 = 0;
export let volume: f64 = 0;
export let reported: bool = false;
