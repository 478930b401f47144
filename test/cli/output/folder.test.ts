import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeWhole } from '../../../src/cli/output/folder';
import { renderPng } from '../../../src/cli/node/png';
import { progressBar } from '../../../src/cli/output/progress';
import { jsonPieces } from '../../../src/cli/output/terminal';
import { svgDocument, text } from '../../../src/report/draw/svg';
import { SCENARIO, workspace } from '../command';

test('a write that fails half way leaves the earlier files as they were', async () => {
  const { folder } = workspace();
  function* failing() {
    yield 'a first piece';
    throw new Error('no space left');
  }
  await expect(
    writeWhole(folder, { 'bulb.yaml': 'new', 'field.csv': failing() }, { dripfront: '1.2.3' }),
  ).rejects.toThrow('no space left');
  expect(readdirSync(folder)).toEqual(['bulb.yaml']);
  expect(readFileSync(join(folder, 'bulb.yaml'), 'utf8')).toBe(SCENARIO);
});

test('words appear in the PNG without any system font', async () => {
  const render = (words) => renderPng(svgDocument('light', 80, 20, '', [text(2, 15, words)]))();
  expect(await render('θ cm³')).not.toEqual(await render(''));
});

test.each([
  { isTTY: true, seconds: 5, shown: true },
  { isTTY: true, seconds: 0.1, shown: false },
  { isTTY: false, seconds: 5, shown: false },
])('the progress bar is only for long runs on a terminal: %j', ({ isTTY, seconds, shown }) => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const written = [];
  const bar = progressBar({ isTTY, columns: 80, write: (piece) => written.push(piece) });
  vi.advanceTimersByTime(1000 * seconds);
  bar.update(0.5);
  bar.clear();
  expect(written).toEqual(shown ? [expect.stringContaining('50 %'), '\r\x1b[K'] : []);
});

test("a rerun clears the last scenario's extra files, and leaves the user's", () => {
  const { folder, dripfront } = workspace();
  expect(dripfront('run', 'bulb.yaml', '--out', '.', '--vtk', '--check', '--samples', '2').status).toBe(0);
  const own = ['bulb-0009.vtr', 'bulb.gif', 'notes.txt'];
  for (const name of own) writeFileSync(join(folder, name), 'mine');
  const later = new Date(Date.now() + 60_000);
  utimesSync(join(folder, 'samples.csv'), later, later);
  const { stderr } = dripfront('run', 'bulb.yaml', '--set', 'soil=loam', '--out', '.');
  const results = ['bulb.png', 'bulb.svg', 'field.csv', 'result.json'];
  expect(readdirSync(folder).sort()).toEqual([...own, ...results, 'bulb.yaml', 'samples.csv'].sort());
  expect(stderr).toMatch(/samples\.csv .* changed since/);
}, 60_000);

test("a design without a winner takes away the last one's, and a run in its folder takes nothing", async () => {
  const { folder } = workspace();
  const stamp = { dripfront: '1.2.3' };
  await writeWhole(folder, { 'design.json': '{}', 'winner.yaml': 'soil: sand', 'chance.svg': '<svg></svg>' }, stamp);
  await writeWhole(folder, { 'result.json': '{}' }, stamp);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(['winner.yaml', 'chance.svg']));
  utimesSync(join(folder, 'result.json'), 0, 0);
  await writeWhole(folder, { 'design.json': '{}' }, stamp);
  expect(readdirSync(folder).sort()).toEqual(['bulb.yaml', 'design.json', 'result.json']);
});

test('JSON in pieces is the same text as JSON at once', () => {
  const document = {
    a: [1, { b: '\n' }],
    none: undefined,
    snapshots: [{ c: [] }, 2],
    check: { snapshots: [] },
    z: null,
  };
  expect([...jsonPieces(document)].join('')).toBe(`${JSON.stringify(document, null, 2)}\n`);
});
