// What a batch of scenarios keeps on the device. The constants in capitals come from src/solver/webgpu/shader.ts.

// One scenario's sizes, and where its arrays begin in the buffers.
struct Problem {
  columns: u32,
  rows: u32,
  barrierRow: i32,
  periodCount: u32,
  outletCount: u32,
  outputCount: u32,
  soluteCount: u32,
  // No source lies beyond these columns.
  sourceColumns: u32,
  // What the sources add to the cost of linearising.
  sourceTurns: u32,
  // Workgroups that share a long task; 0 for a grid that one workgroup handles alone.
  workgroups: u32,
  // Fields that fit in `results` at once.
  fieldSlots: u32,
  // 0, which no compiler can know: see `rounded`.
  zero: u32,
  floorFlux: f32,
  stepTolerance: f32,
  leastPores: f32,
  cell: f32,
  // Feddes's heads.
  h1: f32,
  h2: f32,
  h4: f32,
  rootedArea: f32,
  criticalStress: f32,
  // See src/problem/surface.ts.
  fieldArea: f32,
  openArea: f32,
  runoffArea: f32,

  // In `data`.
  columnData: u32,
  exposures: u32,
  rowData: u32,
  rootStages: u32,
  // 0 where Ks does not vary within the soil.
  faceFactors: u32,
  limits: u32,
  periods: u32,
  outputs: u32,
  outlets: u32,
  sources: u32,
  rowShapes: u32,
  columnShapes: u32,
  solutes: u32,
  soluteRows: u32,
  inflows: u32,

  // In `nodes`, by `gridNode`. The wetness at the end of the last step, and its change during that step.
  settled: u32,
  trend: u32,
  // Float32 cannot add a short step's water to a node's, so `stored` is kept in two parts: the water that the
  // settled wetness holds, and what the fluxes left beyond that.
  settledWater: u32,
  leftover: u32,
  increment: u32,
  // What the roots took in the last step.
  taken: u32,
  // In `nodes`, by `windowNode`. The tables' values are looked up from it wherever they are needed.
  wetness: u32,

  // In `nodes`, by `gridNode`, and only with solutes: see src/solver/cpu/transport.ts and solutes/state.wgsl.
  concentration: u32,
  previous: u32,
  crust: u32,
  lastCrust: u32,
  gained: u32,
  eastVolume: u32,
  sunk: u32,
  fed: u32,
  saltFactor: u32,
  lost: u32,
  capacity: u32,
  mixed: u32,
  supply: u32,
  moved: u32,
  rowsMoved: u32,
  cross: u32,
  eastLink: u32,
  southLink: u32,
  eastFlux: u32,
  southFlux: u32,
  gainShare: u32,
  lossShare: u32,

  // In `system`, by `levelNode`: Newton's system on every level.
  storages: u32,
  down: u32,
  up: u32,
  east: u32,
  residual: u32,
  change: u32,
  // In `system`: what the pieces of long lines cannot keep to themselves, and each sharing workgroup's sums.
  substitutions: u32,
  workgroupSums: u32,

  // In `results`.
  headers: u32,
  fields: u32,
  // For each watering that a sensor starts: the emitter, the period and the hours into it. There is room for `mostStarts`.
  starts: u32,
  mostStarts: u32,
  soluteAccounts: u32,
  soluteHeaders: u32,
}

// The piece of work that all invocations do next.
struct Task {
  phase: u32,
  // The window.
  columns: u32,
  rows: u32,
  // Which lines are being solved, whether the coarse levels are shaped, and on which level.
  sweep: u32,
  shaped: u32,
  level: u32,
  levelStart: u32,
  levelColumns: u32,
}

// What the nodes need to know of the time step: increment = bdfWeight · the last increment + bdfStep · the net inflow.
struct Step {
  ratio: f32,
  bdfWeight: f32,
  bdfStep: f32,
  damping: f32,
  // The share of its water by which a node may miss its balance.
  slack: f32,
  // A bit for each emitter that runs.
  running: u32,
  rain: f32,
  // The potential rate on open ground, and the depth that wet ground evaporated in the last step.
  evaporation: f32,
  wetEvaporated: f32,
  transpiration: f32,
  stressOnset: f32,
  rootStage: u32,
  // What the roots in moist soil multiply their uptake by.
  compensation: f32,
  // The area of the window's last column, and the window before it grew.
  farArea: f32,
  oldColumns: u32,
  oldRows: u32,
  // An output: where its field goes in `results`, and the share of the step that lies after it.
  field: u32,
  afterOutput: f32,
  // The solute in hand, its concentration in the drip and in the rain, and the step's length.
  solute: u32,
  drip: f32,
  inRain: f32,
  length: f32,
  // What half a step of decay takes, of what was there and of what comes meanwhile.
  decayedShare: f32,
  decayedOfGain: f32,
}

// How far the water has disturbed the soil, and whether that has hit the window's edge.
struct Reach {
  columns: u32,
  rows: u32,
  overrun: u32,
}

// The progress of one scenario. One invocation alone reads and writes it.
struct Clock {
  status: u32,
  // Whether the task in hand is left to many workgroups.
  sharing: u32,
  period: u32,
  steps: u32,
  stepsInPeriod: u32,
  iterations: u32,
  sweptCells: f32,
  // In this attempt at a step.
  sweeps: u32,
  lastGross: f32,
  retries: u32,
  advectionPasses: u32,
  // Whether the step ends the period.
  lands: u32,
  nearlyDry: u32,
  // Outputs written; those of them with a field; and the fields that the host has taken.
  outputsKept: u32,
  fieldsKept: u32,
  fieldsCollected: u32,
  // Hours into the period: float32 could not tell seconds apart in years.
  elapsed: f32,
  wanted: f32,
  length: f32,
  lastLength: f32,
  displaced: f32,
  // The open ground that is too dry to evaporate at the potential rate: at convergence, and after the last step, with what it gave.
  convergedDryArea: f32,
  dryArea: f32,
  dryEvaporation: f32,
  reach: Reach,
  // A bit for each emitter that its sensor has turned on, and the hours until it stops or may start again.
  triggered: u32,
  startsKept: u32,
  timers: array<f32, MAX_EMITTERS>,
  // The greatest wetness so far at the innermost lateral.
  surfacePeak: f32,
  peaks: array<f32, MAX_EMITTERS>,
  // Flows across the boundaries, by account. A period is summed apart, so that small steps are not rounded away.
  rates: array<f32, ACCOUNTS>,
  increments: array<f32, ACCOUNTS>,
  inPeriod: array<f32, ACCOUNTS>,
  totals: array<f32, ACCOUNTS>,
}

struct Run {
  problem: Problem,
  task: Task,
  timeStep: Step,
  clock: Clock,
}

@group(0) @binding(0) var<storage, read> data: array<vec4f>;
@group(0) @binding(1) var<storage, read_write> runs: array<Run>;
@group(0) @binding(2) var<storage, read_write> nodes: array<f32>;
@group(0) @binding(3) var<storage, read_write> system: array<f32>;
@group(0) @binding(4) var<storage, read_write> results: array<f32>;

var<private> problem: Problem;
var<private> task: Task;
var<private> timeStep: Step;
