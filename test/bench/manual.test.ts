import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { refill } from '../../bench/manual';

test('a new table replaces the old one and leaves the rest of the page', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'dripfront-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'page.md');
  const page = (figures: string) => `Before\n\n<!-- benchmark -->\n\n${figures}\n\n<!-- /benchmark -->\n\nAfter\n`;
  writeFileSync(file, page('Old'));
  await refill(file, 'New\n');
  expect(readFileSync(file, 'utf8')).toBe(page('New'));
});
