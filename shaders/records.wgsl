// What a scenario is made of: see src/problem/problem.ts. The host packs these records into `data`, four fields to a
// vector, and writes for each a reader, such as `readPeriod(first, index)`.

struct Column {
  area: f32,
  // The conductances to the next column and from the one before.
  east: f32,
  west: f32,
  // The share of its face that a barrier leaves open.
  open: f32,
  // Its area and that of all further out.
  areaBeyond: f32,
}

// See src/problem/surface.ts. A pond passes to the next column and from the one before where these are 1.
struct Exposure {
  toRain: f32,
  toAir: f32,
  pondEast: f32,
  pondWest: f32,
}

struct Row {
  table: u32,
  // The wetness at which its table's last segment begins.
  pondStart: f32,
  pores: f32,
  initial: f32,
  firstSource: u32,
  endSource: u32,
  wiltingWetness: f32,
  wiltingWater: f32,
  leastAir: f32,
}

// Ks on a node's four faces, over its soil's.
struct FaceFactors {
  east: f32,
  west: f32,
  south: f32,
  north: f32,
}

// A straight piece of a row's table, laid out as in src/soil/table.ts.
struct Segment {
  water: f32,
  potential: f32,
  upperFlux: f32,
  lowerFlux: f32,
  waterSlope: f32,
  potentialSlope: f32,
  upperFluxSlope: f32,
  lowerFluxSlope: f32,
  start: f32,
  inverseSlope: f32,
  head: f32,
  headSlope: f32,
}

// Bounds on the wetness of a node on an edge.
struct Limits {
  lower: f32,
  upper: f32,
}

// The roots of one stage of growth, in the row and in the column of this index.
struct RootShares {
  ofRow: f32,
  ofColumn: f32,
}

struct Period {
  duration: f32,
  firstStep: f32,
  volume: f32,
  reported: u32,
  running: u32,
  rain: f32,
  evaporation: f32,
  wetEvaporation: f32,
  transpiration: f32,
  stressOnset: f32,
  rootStage: u32,
}

struct Output {
  period: u32,
  offset: f32,
  totalsOnly: u32,
}

struct Outlet {
  discharge: f32,
  inletHead: f32,
  exponent: f32,
  cavityLoss: f32,
  column: u32,
  row: u32,
  sensorColumn: u32,
  sensorRow: u32,
  sensorWetness: f32,
  duration: f32,
  rest: f32,
}

struct Source {
  emitter: u32,
  firstColumn: u32,
  endColumn: u32,
  density: f32,
  potentialAtZero: f32,
  headPerPotential: f32,
}

// What transport needs of the grid: see src/solver/cpu/transport.ts.
struct RowShape {
  thickness: f32,
  residualWater: f32,
  fieldCapacity: f32,
  gapBelow: f32,
}

struct ColumnShape {
  faceLength: f32,
  gapEast: f32,
}

// See src/problem/transport.ts.
struct Solute {
  dispersivity: f32,
  transverseDispersivity: f32,
  diffusion: f32,
  decay: f32,
  solubility: f32,
  uptake: f32,
  extraCourantRate: f32,
  courantFactor: f32,
  concentrates: u32,
  gains: u32,
  // 0 unless it becomes another.
  product: u32,
  toProduct: f32,
  // 0 but for salinity.
  extract: f32,
  threshold: f32,
  slope: f32,
}

// One for each solute and row.
struct SoluteRow {
  initial: f32,
  groundwater: f32,
  sorbing: f32,
}

// One for each solute and period.
struct Inflowing {
  drip: f32,
  rain: f32,
}
