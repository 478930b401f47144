// Newton updates of whole lines, by the Thomas algorithm: one invocation for each line, neighbouring lines in
// neighbouring memory. A long line is cut into pieces at separator nodes. Each piece is solved for any value of its
// two separators, then the separators among themselves, and then the pieces are filled in.

// Every row, with the rows above and below held still.
const ROWS = 0u;
// The odd columns of a level: with the even ones held still, or with those taken from the next level.
const ODD_ALONE = 1u;
const ODD_AFTER_COARSE = 2u;
const EVEN = 3u;

fn lineCount() -> u32 {
  if (task.sweep == ROWS) {
    return task.rows;
  }
  return (task.levelColumns + u32(task.sweep == EVEN)) / 2u;
}

fn lineLength() -> u32 {
  return select(task.rows, task.columns, task.sweep == ROWS);
}

// The last piece has no separator after it, and may be empty.
fn pieceCount() -> u32 {
  return lineLength() / task.piece + 1u;
}

fn lineSlot(line: u32, k: u32) -> u32 {
  return problem.lines + k * lineCount() + line;
}

fn levelColumn(line: u32) -> u32 {
  return 2u * line + u32(task.sweep != EVEN);
}

// For each unit that node k rises: what it loses off the line, sends to k + 1 and sends to k - 1. Then its surplus.
fn equation(line: u32, k: u32) -> vec4f {
  if (task.sweep == ROWS) {
    return vectors[lineSlot(line, k)];
  }
  let column = levelColumn(line);
  let node = levelNode(column, k);
  let own = vectors[problem.system + node];
  let westNode = levelNode(column - 1u, k);
  var beside = vec2u(westNode, levelNode(column + 1u, k));
  if (task.sweep == ODD_AFTER_COARSE) {
    beside = vec2u(coarseNode(line, k), coarseNode(line + 1u, k));
  }
  var loss = own.x + DIAGONAL_LIFT * (own.y + own.z) + own.w;
  var surplus = scalars[problem.residual + node];
  if (column > 0u) {
    let west = vectors[problem.system + westNode].w;
    loss += west;
    if (task.sweep != ODD_ALONE) {
      surplus += west * scalars[problem.change + beside.x];
    }
  }
  if (column + 1u < task.levelColumns && task.sweep != ODD_ALONE) {
    surplus += own.w * scalars[problem.change + beside.y];
  }
  return vec4f(loss, own.y, own.z, surplus);
}

fn keepChange(line: u32, k: u32, change: f32) {
  if (task.sweep == ROWS) {
    vectors[lineSlot(line, k)].x = change;
  } else {
    scalars[problem.change + levelNode(levelColumn(line), k)] = change;
  }
}

// Leaves in each slot the node's change as x + y · (the flow from the separator before) + z · (that from the one
// after). In w, the first node leaves what it sends back, and the last what it sends on.
fn solvePiece(line: u32, piece: u32) {
  let first = piece * task.piece;
  let end = min(first + task.piece - 1u, lineLength());
  // A pivot is built from what the nodes before it let escape, with no subtraction, so it keeps its digits.
  var escape = 1.0;
  var sent = vec2f(0.0, 1.0);
  var forward = 0.0;
  for (var k = first; k < end; k++) {
    let own = equation(line, k);
    let loss = own.x + own.z * escape;
    let pivot = 1.0 / (loss + own.y);
    let partial = (sent + vec2f(own.w, 0.0)) * pivot;
    vectors[lineSlot(line, k)] = vec4f(partial, pivot, own.z);
    escape = loss * pivot;
    sent = own.y * partial;
    forward = own.y;
  }
  let whole = task.piece > lineLength();
  var returned = vec3f(0.0, 0.0, 1.0);
  for (var k = end; k > first; k--) {
    let own = vectors[lineSlot(line, k - 1u)];
    let change = vec3f(own.xy, 0.0) + own.z * returned;
    returned = own.w * change;
    if (whole) {
      keepChange(line, k - 1u, change.x);
    } else {
      vectors[lineSlot(line, k - 1u)] = vec4f(change, select(forward, own.w, k - 1u == first));
    }
  }
}

// Leaves in each separator's slot its change, and the flows that it sends on and back.
fn solveSeparators(line: u32) {
  let length = lineLength();
  var factor = 0.0;
  var partial = 0.0;
  var sentOn = 0.0;
  for (var k = task.piece - 1u; k < length; k += task.piece) {
    let own = equation(line, k);
    let before = vectors[lineSlot(line, k - 1u)];
    var after = vec4f();
    var nextBack = 0.0;
    if (k + 1u < length) {
      after = vectors[lineSlot(line, k + 1u)];
    }
    if (k + task.piece < length) {
      nextBack = equation(line, k + task.piece).z;
    }
    let lower = before.w * before.y * sentOn;
    let kept = own.z * max(0.0, 1.0 - before.w * before.z) + own.y * max(0.0, 1.0 - after.w * after.y);
    let diagonal = own.x + kept;
    let pivot = 1.0 / max(diagonal - lower * factor, ROUNDING * diagonal);
    partial = (own.w + before.w * before.x + after.w * after.x + lower * partial) * pivot;
    factor = after.w * after.z * nextBack * pivot;
    sentOn = own.y;
    vectors[lineSlot(line, k)] = vec4f(partial, own.y, own.z, factor);
  }
  var change = 0.0;
  for (var piece = pieceCount() - 1u; piece > 0u; piece--) {
    let k = piece * task.piece - 1u;
    let own = vectors[lineSlot(line, k)];
    change = own.x + own.w * change;
    vectors[lineSlot(line, k)] = vec4f(change, own.yz * change, 0.0);
    keepChange(line, k, change);
  }
}

fn fillPiece(line: u32, piece: u32) {
  let first = piece * task.piece;
  let end = min(first + task.piece - 1u, lineLength());
  var weights = vec3f(1.0, 0.0, 0.0);
  if (piece > 0u) {
    weights.y = vectors[lineSlot(line, first - 1u)].y;
  }
  if (end < lineLength()) {
    weights.z = vectors[lineSlot(line, end)].z;
  }
  for (var k = first; k < end; k++) {
    keepChange(line, k, dot(weights, vectors[lineSlot(line, k)].xyz));
  }
}
