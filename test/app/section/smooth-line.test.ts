import { expect, test } from 'vitest';
import { smoothLine } from '../../../src/app/section/smooth-line';

test('a scalloped front is drawn round, at its mean radius', () => {
  const ring = Array.from({ length: 201 }, (_, i) => {
    const angle = ((i % 200) * Math.PI) / 100;
    const radius = 20 + 0.5 * Math.sin(40 * angle);
    return { x: radius * Math.cos(angle), depth: radius * Math.sin(angle) };
  });
  for (const { x, depth } of smoothLine(ring, 4)) expect(Math.abs(Math.hypot(x, depth) - 20)).toBeLessThan(0.1);
});
