import type { Point } from '../../scenario/scenario';

/** Averages each vertex with up to `reach` on either side, to take a grid's scallops out of a contour. Ends stay put. */
export function smoothLine(line: readonly Point[], reach: number): Point[] {
  const last = line.length - 1;
  const closed = line[0].x === line[last].x && line[0].depth === line[last].depth;
  // A small loop would shrink away.
  const most = Math.min(reach, Math.floor(last / 16));
  return line.map((vertex, index) => {
    const span = closed ? most : Math.min(most, index, last - index);
    if (span === 0) return vertex;
    let x = 0;
    let depth = 0;
    for (let offset = -span; offset <= span; offset++) {
      const other = line[closed ? (index + offset + last) % last : index + offset];
      const weight = (span + 1 - Math.abs(offset)) / (span + 1) ** 2;
      x += weight * other.x;
      depth += weight * other.depth;
    }
    return { x, depth };
  });
}
