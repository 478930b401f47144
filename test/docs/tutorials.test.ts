import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../cli/command';
import { blocksOf, TUTORIALS } from './pages';
import { follow } from './tutorial';

const REMAKE = import.meta.env.MODE === 'remake';
const STALE = '"npm run tutorials" remakes the output and the pictures';
const hasPython = spawnSync('python3', ['--version']).status === 0;

/** A picture's words and figures. Its curves may move by a hair without being wrong. */
const labelsOf = (svg) => [...svg.matchAll(/<text[^>]*>(.*?)<\/text>/gs)].map(([, label]) => label);

test.for(TUTORIALS)('%s shows what its commands print and draw', (name, { skip }) => {
  skip(!hasPython && blocksOf(name, 'python').length > 0, 'python3 is not installed');
  const file = join(ROOT, name);
  const { page, pictures } = follow(readFileSync(file, 'utf8'));
  expect(pictures.size).toBeGreaterThan(0);
  if (REMAKE) {
    writeFileSync(file, page);
    for (const [picture, svg] of pictures) writeFileSync(join(dirname(file), picture), svg);
  }
  expect(readFileSync(file, 'utf8'), STALE).toBe(page);
  for (const [picture, svg] of pictures)
    expect(labelsOf(readFileSync(join(dirname(file), picture), 'utf8')), STALE).toEqual(labelsOf(svg));
});

test.each(TUTORIALS)('each bold figure in %s is in the output above it', (name) => {
  for (const section of readFileSync(join(ROOT, name), 'utf8').split('```text\n').slice(1)) {
    const printed = section.slice(0, section.indexOf('```')).split(/\s+/);
    for (const [, figure] of section.matchAll(/\*\*([\d.]+)\*\*/g)) expect(printed).toContain(figure);
  }
});
