// The CPU backend's time steps and loops over all nodes, in AssemblyScript with 128-bit vectors. They mirror shaders/.
export * from './problem';
export * from './run';
export * from './state';
export { needsMargin, nextColumns, nextRows, widen, widenReach } from './window';

export { advect, countOutflows, gatherSupply, supplyEdges } from './solutes/advect';
export { decay } from './solutes/decay';
export { disperse } from './solutes/disperse';
export { columnsWithSolute, finishStep, rowsWithSolute, updateSaltStress } from './solutes/finish';
export { findLinks } from './solutes/links';
export { sharpen } from './solutes/sharpen';
export * from './solutes/state';
export { describeFlow } from './solutes/tensor';
export { closeEdges, passWater } from './solutes/volumes';
