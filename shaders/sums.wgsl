// What a task finds out about the window. Each invocation sums over its own nodes, and a tree joins them.

// The sums of LINEARISE follow the flows across the boundaries, which go by account.
const FLOWS = NOMINAL + 1u;
const NET_RESIDUAL = FLOWS;
const GROSS_RESIDUAL = FLOWS + 1u;
// The part of the residuals that comes of rounding the water.
const ROUNDED_RESIDUAL = FLOWS + 2u;
const UNBALANCED_NODES = FLOWS + 3u;
// The open ground that is too dry to evaporate at the potential rate.
const DRY_AREA = FLOWS + 4u;
// Of PREDICT and UPDATE: the area whose transpiration the roots would meet without compensation.
const SUPPLIED_AREA = 0u;
// Of COMMIT: see `commit` in src/solver/cpu/kernels/step.ts.
const STEP_ERROR = 0u;
const DISPLACED = 1u;
const NEGATIVE_WATER = 2u;
const GIVEN_BACK = 3u;
// The area whose transpiration the roots would meet by dryness alone; with waterlogging; and what salt takes of that.
const MOIST_AREA = 4u;
const AERATED_AREA = 5u;
const SALTED_AREA = 6u;

// The maxima of COMMIT, and of FIND_REACH.
const LARGEST_CHANGE = 0u;
const REACHED_COLUMNS = 1u;
const REACHED_ROWS = 2u;
const HAS_OVERRUN = 3u;

// Twelve sums and four maxima, under the names above.
struct Sums {
  added: mat3x4f,
  largest: vec4f,
}

var<private> sums: Sums;

// Where the invocations of a workgroup hand numbers to each other, here and in line.wgsl.
var<workgroup> exchange: array<vec4f, 2u * LANES>;

fn addTo(name: u32, value: f32) {
  sums.added[name / 4u][name % 4u] += value;
}

fn sumOf(name: u32) -> f32 {
  return sums.added[name / 4u][name % 4u];
}

fn raiseTo(name: u32, value: f32) {
  sums.largest[name] = max(sums.largest[name], value);
}

fn largestOf(name: u32) -> f32 {
  return sums.largest[name];
}

fn include(other: Sums) {
  sums = Sums(sums.added + other.added, max(sums.largest, other.largest));
}

const SUM_SLOTS = LANES / 2u;

fn offerSums(slot: u32) {
  exchange[slot] = sums.added[0];
  exchange[slot + SUM_SLOTS] = sums.added[1];
  exchange[slot + 2u * SUM_SLOTS] = sums.added[2];
  exchange[slot + 3u * SUM_SLOTS] = sums.largest;
}

fn includeOffered(slot: u32, offered: u32) {
  if (slot < offered) {
    let added = mat3x4f(exchange[slot], exchange[slot + SUM_SLOTS], exchange[slot + 2u * SUM_SLOTS]);
    include(Sums(added, exchange[slot + 3u * SUM_SLOTS]));
  }
}

// Leaves the workgroup's sums with its first invocation: they are joined in pairs, and then in fours.
fn sumOverWorkgroup(lane: u32) {
  if (lane >= SUM_SLOTS) {
    offerSums(lane - SUM_SLOTS);
  }
  workgroupBarrier();
  includeOffered(lane, SUM_SLOTS);
  for (var offered = SUM_SLOTS; offered > 1u; offered = divideUp(offered, 4u)) {
    let joined = divideUp(offered, 4u);
    if (lane >= joined && lane < offered) {
      offerSums(lane);
    }
    workgroupBarrier();
    if (lane < joined) {
      includeOffered(lane + joined, offered);
      includeOffered(lane + 2u * joined, offered);
      includeOffered(lane + 3u * joined, offered);
    }
  }
}

// A workgroup that shares a task leaves its sums for the next dispatch.
fn keepWorkgroupSums(workgroup: u32) {
  let first = problem.workgroupSums + SUMS_SIZE * workgroup;
  for (var i = 0u; i < 4u; i++) {
    system[first + i] = sums.added[0][i];
    system[first + i + 4u] = sums.added[1][i];
    system[first + i + 8u] = sums.added[2][i];
    system[first + i + 12u] = sums.largest[i];
  }
}

fn includeWorkgroupSums(lane: u32) {
  for (var workgroup = lane; workgroup < problem.workgroups; workgroup += LANES) {
    let first = problem.workgroupSums + SUMS_SIZE * workgroup;
    include(Sums(mat3x4f(fourAt(first), fourAt(first + 4u), fourAt(first + 8u)), fourAt(first + 12u)));
  }
}

fn fourAt(first: u32) -> vec4f {
  return vec4f(system[first], system[first + 1u], system[first + 2u], system[first + 3u]);
}
