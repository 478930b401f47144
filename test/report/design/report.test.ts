import { expect, test } from 'vitest';
import { designChart } from '../../../src/report/design/chart';
import { against, reasonForPick } from '../../../src/report/design/reasons';
import { designReport } from '../../../src/report/design/report';
import { designTable } from '../../../src/report/design/table';
import { runTime } from '../../../src/scenario/writing';
import { comparator } from '../../../src/studies/design/rank';
import { design, ONE, read } from '../../studies/design/ask';

const brief = {
  ...ONE,
  depths: ['0 cm', '4 in'],
  spacings: ['12 in', '36 in'],
  discharges: '0.25 gph',
  lateralSpacing: '5 ft',
};
const answer = await design(read({ name: 'Beds <b>1</b> & 2', soil: 'sandy loam' }, brief));

test('the terminal starts with the range and the pick, and lists the other layouts only on request', () => {
  const lines = designTable(answer).trimEnd().split('\n');
  expect(lines.join(' ')).toMatch(/^Laterals from the surface to 4 in deep work with drippers 12 in apart\./);
  expect(lines.join(' ')).toMatch(/laterals .* with a 0\.25 gph emitter every 12 in, and run them for/);
  expect(lines.length).toBeLessThanOrEqual(30);
  expect(lines.join(' ')).toMatch(
    /at most .* an upper bound.*Burial (saves|costs).*drippers 36 in apart (get a caution|are ruled out): /,
  );
  expect(lines).not.toContain('Others that work');
});

test("the sentence, the table and the report give one run time, the timer's", () => {
  const [timer, net] = [runTime(answer.result.best.timerHours), runTime(answer.result.best.hours)];
  expect(designTable(answer)).toMatch(new RegExp(`run them for ${timer} every.*\\nPick[^\\n]* ${timer} `, 's'));
  for (const text of [designTable(answer), designReport(answer)])
    expect([text.includes(timer), text.includes(net)]).toEqual([true, false]);
});

test("the spade is told to expect the drawing's width", () => {
  const html = designReport(answer);
  const [, width] = /(\d+) in wide beside a dripper/.exec(html);
  const drawn = [...html.matchAll(/<text[^>]*>([\d.]+) in/g)].map(([, inches]) => Math.round(Number(inches)));
  expect(drawn).toContain(Number(width));
});

test('no run in a report passes longestRun, and a layout that the user ruled out is marked so', async () => {
  const limits = { longestRun: '5 h', minDepth: '10 cm', discharges: '1.6 L/h', establishment: 'drip' };
  const limited = await design(read({}, { ...ONE, ...limits }));
  const html = designReport(limited).replace(/<svg.*<\/svg>|about \d+ h after/gs, '');
  const runs = [...html.matchAll(/(\d+) h\b(?: (\d+) min)?/g)].map(
    ([, hours, minutes = 0]) => Number(hours) + minutes / 60,
  );
  expect(runs.length).toBeGreaterThan(8);
  expect(Math.max(...runs)).toBeLessThanOrEqual(5);
  expect(designTable(limited)).toMatch(/\nRuled out +0 .*too shallow/);
});

test('an acre of 5 ft beds takes 8,712 ft of lateral, as many drippers a foot apart, and 36.3 gpm', () => {
  const html = designReport(answer, { date: new Date(2030, 2, 4) });
  for (const words of ['March 4, 2030', 'For each acre', '8,710 ft', '>8,710<', '36.3 gpm'])
    expect(html).toContain(words);
  expect(html.replace(/<svg.*<\/svg>|<style>.*<\/style>/gs, '')).not.toMatch(/\d (cm|mm|L\/h)/);
});

test('a hectare of them takes 6,562 m', () => {
  expect(designReport(answer, { units: 'metric' })).toMatch(/For each hectare.*6,560 m/s);
});

test("the report and the chart need no other file, and the user's words stay text", () => {
  for (const page of [designReport(answer), designChart(answer)]) expect(page).not.toMatch(/<b>|src=|href="[^#d]/);
  expect(designReport(answer)).toContain('<svg');
});

test('that deep laterals cannot start the crop stands under the headline, and the schedule agrees', async () => {
  const deep = await design(read({ soil: 'silt loam', crop: 'maize' }, { ...ONE, depths: '30 cm', minDepth: '30 cm' }));
  expect(designTable(deep).split('\n\n')[0]).toMatch(/reach the roots from about day \d+/);
  expect(designReport(deep)).not.toContain('At planting');
});

test('where the drawn soils decide, the reason says so, and claims nothing of a layout that was not tried in them', async () => {
  const sizes = {
    depths: ['0 cm', '10 cm', '15 cm'],
    spacings: ['20 cm', '30 cm'],
    discharges: '1 L/h',
    intervals: '1 d',
  };
  const plain = await design(read({ soil: 'sandy loam' }, sizes));
  const at = (depth, spacing) =>
    plain.ranking.find(({ layout }) => layout.depth === depth && layout.spacing === spacing);
  const leaders = [at(15, 20), at(10, 30), at(15, 30)];
  const [best, ...runnersUp] = leaders.map(({ candidate }) => candidate);
  const drawn = (shares) => ({
    ...plain,
    ranking: [...new Set([...leaders, ...plain.ranking])],
    compare: comparator(
      plain.result.candidates,
      0.95,
      new Map([best, ...runnersUp].map((each, i) => [each, shares[i]])),
    ),
    result: { ...plain.result, best, runnersUp, uncertainty: {} },
  });
  const close = drawn([0.85, 0.9, 0.75]);
  expect(reasonForPick(close)).toMatch(
    /work in the most drawn soils, to within 5 points, this one takes the least water/,
  );
  expect(against(close, runnersUp[1])).toBe('works in fewer soils');
  expect(against(close, at(0, 30).candidate)).toMatch(/^\d+ % more water at the peak$/);
  expect(reasonForPick(drawn([0.95, 0.7, 0.75]))).toMatch(/^It works in more of the drawn soils/);
});
