import { isWatering, type Scene } from '../scene';
import type { Frame } from './frame';
import { ACCENT, ANALYTIC, BOLD, disc, INK, type Pen, plate, segment, stroke, strokeHaloed, write } from './pen';

const WATER = '#56b4e9';

export function drawPond(pen: Pen, frame: Frame, { snapshot }: Scene): void {
  const radius = Math.min(snapshot.front?.pondRadiusCm ?? 0, frame.view.halfWidth);
  if (radius === 0) return;
  pen.beginPath();
  pen.roundRect(frame.x(-radius), frame.top - 6, 2 * radius * frame.pixelsPerCm, 6, [6, 6, 0, 0]);
  pen.fillStyle = WATER;
  pen.fill();
  stroke(pen, ACCENT, 1);
}

export function drawBarrier(pen: Pen, frame: Frame, { scenario: { barrier } }: Scene, movable: boolean): void {
  if (barrier === undefined || barrier.width === 0 || barrier.depth > frame.view.depth) return;
  const reach = Math.min(barrier.width / 2, frame.view.halfWidth);
  const y = frame.y(barrier.depth);
  segment(pen, frame.x(-reach), y, frame.x(reach), y);
  strokeHaloed(pen, INK, 5);
  for (const end of movable ? [-reach, reach] : []) {
    pen.beginPath();
    pen.roundRect(frame.x(end) - 3.5, y - 8, 7, 16, 3);
    pen.fillStyle = 'white';
    pen.fill();
    stroke(pen, INK, 1.5);
  }
}

/** A running emitter is blue and ringed. `tag` names its run where two share the picture. */
export function drawEmitters(pen: Pen, frame: Frame, scene: Scene, movable: boolean, tag?: 'A' | 'B'): void {
  scene.scenario.emitters.forEach(({ depth, radius = 0 }, index) => {
    if (depth > frame.view.depth) return;
    const [x, y] = [frame.x(0), frame.y(depth)];
    const running = isWatering(scene, index);
    if (radius > 0 && depth === 0) {
      const reach = Math.min(radius, frame.view.halfWidth);
      segment(pen, frame.x(-reach), y - 8, frame.x(reach), y - 8);
      stroke(pen, ACCENT, 2, [2, 3]);
    }
    if (running) {
      disc(pen, x, y, 12, 'rgb(86 180 233 / 45%)');
      stroke(pen, 'rgb(255 255 255 / 80%)', 1);
    }
    disc(pen, x, y, 7, 'white');
    stroke(pen, INK, 1.5);
    disc(pen, x, y, running ? 4.5 : 2, running ? '#1593d1' : INK);
    for (const way of [-1, 1].filter((way) => movable && (way > 0 || depth > 0))) {
      segment(pen, x - 4, y + way * 15, x, y + way * 19);
      pen.lineTo(x + 4, y + way * 15);
      strokeHaloed(pen, INK, 1.5);
    }
    if (tag) plate(pen, tag, x + (tag === 'A' ? -32 : 14), y, 40);
  });
}

/** The other drippers of the row that the analytic front belongs to. */
export function drawNeighbours(pen: Pen, frame: Frame, { scenario }: Scene, spacing: number): void {
  if (scenario.geometry === 'planar' || !(spacing * frame.pixelsPerCm > 4)) return;
  for (let x = spacing; x <= frame.view.halfWidth; x += spacing) {
    for (const { depth } of scenario.emitters) {
      for (const side of [-x, x]) {
        disc(pen, frame.x(side), frame.y(depth), 4, 'white');
        stroke(pen, ANALYTIC, 1.5);
      }
    }
  }
}

export function drawProbes(pen: Pen, frame: Frame, { scenario }: Scene): void {
  scenario.report.probes.forEach((probe, index) => {
    if (!frame.holds(probe)) return;
    const [x, y] = [frame.x(probe.x), frame.y(probe.depth)];
    disc(pen, x, y, 8, INK);
    stroke(pen, 'white', 1.25);
    write(pen, String(index + 1), x, y + 0.5, 'center', 'white', BOLD);
  });
}
