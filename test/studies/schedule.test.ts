import { beforeAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { plainWords } from '../../src/app/plain-words';
import { schedule, scheduleInDetail } from '../../src/library/schedule';
import { scheduledText } from '../../src/report/schedule/files';
import { scheduleNotes, scheduleTable } from '../../src/report/schedule/table';
import { parseScenario, scenarioFromSource } from '../../src/scenario/parse';
import { simulate } from '../../src/simulation/simulate';
import { soilModel, waterContentAt } from '../../src/soil/model';
import { expectWithin } from '../support/run';

const TAPE = { depth: '10 cm', discharge: '3 L/h/m' };
const FIELD = {
  geometry: 'planar',
  domain: { width: '40 cm', depth: '80 cm', cell: '4 cm' },
  soil: 'sandy loam',
  initial: { depletion: '50 %' },
  crop: { name: 'pepper' },
  weather: { et: '6 mm/d', start: '2024-06-17' },
  emitters: [
    { ...TAPE, log: { records: [18, 21, 24, 27].map((day) => ({ start: `2024-06-${day}`, amount: '3 h' })) } },
  ],
  scheduling: { from: '2024-07-01' },
};
const CPU = { backend: 'cpu', workers: 1 } as const;
const ask = (changes = {}) => scheduleInDetail(scenarioFromSource({ ...FIELD, ...changes }), CPU);

/** Through `run`, over its last week. */
async function lastWeek(source: object) {
  const scenario = scenarioFromSource({ ...source, scheduling: undefined, report: { times: ['14 d', '21 d'] } });
  const [before, after] = (await simulate(scenario, CPU)).result.snapshots.map(({ transpiration }) => transpiration);
  return (after.actual - before.actual) / (after.potential - before.potential);
}

describe("a week's schedule", () => {
  let found: Awaited<ReturnType<typeof ask>>;
  beforeAll(async () => void (found = await ask()));

  it('starts today, from a soil that the log has left dry, with a longer run', () => {
    const { waterings, today, fromHours } = found.answer;
    expect(fromHours).toBe(14 * 24);
    expect(today.demandMet).toBeLessThan(0.9);
    expect(waterings.map(({ startHours }) => startHours / 24)).toEqual([14, 15, 16, 17, 18, 19, 20]);
    expect(waterings[0].hours).toBeGreaterThan(1.2 * waterings[6].hours);
    // 3 L/h for each metre of a strip 0.8 m wide.
    for (const { hours, mm } of waterings) expectWithin(mm, (3 * hours) / 0.8, 1e-6);
    expect(scheduleTable(found, 'metric')).toMatch(/^Mon 1 Jul 2024 +\d h( \d+ min)? +\d+\.\d$/m);
  });

  it('says that a catalogue soil is a guess, in the words of a file and of the page', () => {
    const note = scheduleNotes(found, 'metric').at(-1);
    expect(note).toMatch(/what your soil holds.*name: sandy loam, fieldCapacity.*wiltingPoint/);
    expect(plainWords(note, 'metric')).toMatch(/holds, so choose “My field capacity…” as the soil\.$/);
  });

  it('meets the demand when it is replayed, and would not with a tenth less water', async () => {
    const replay = parse(scheduledText(found));
    const met = await lastWeek(replay);
    expect(met).toBeGreaterThanOrEqual(0.95);
    expectWithin(met, found.answer.demandMet, 0.002);
    const { waterings } = found.answer;
    const less = waterings.map(({ startHours, hours }) => ({ start: `${startHours} h`, duration: `${0.9 * hours} h` }));
    expect(await lastWeek({ ...FIELD, emitters: [{ ...FIELD.emitters[0], schedule: less }] })).toBeLessThan(0.94);
  });

  it.each([
    [0, 0, 'head'],
    [0, 0, 'waterContent'],
    [5, 0, 'head'],
    [-5, 0, 'head'],
    [0, 5, 'head'],
    [0, -5, 'head'],
  ])(
    'has a sensor that keeps the crop watered when it is %s cm out and %s cm down, by its %s',
    async (out, down, measure) => {
      const { xCm, depthCm, headCm, waterContent, hours } = found.answer.sensor;
      const threshold = measure === 'head' ? { head: `${headCm} cm` } : { waterContent };
      const trigger = {
        x: `${Math.abs(xCm + out)} cm`,
        depth: `${depthCm + down} cm`,
        duration: `${hours} h`,
        ...threshold,
      };
      expect(await lastWeek({ ...FIELD, emitters: [{ ...TAPE, trigger }] })).toBeGreaterThan(0.94);
    },
  );

  it('has a sensor that wastes little, with one threshold in both measures', () => {
    const { sensor, mm } = found.answer;
    expect(sensor.holds).toBe(true);
    expect(sensor.mostMm).toBeLessThan(1.5 * mm.demand);
    expect(sensor.waterContent).toBe(waterContentAt(soilModel(found.scenario.layers[0].soil), sensor.headCm));
  });
});

describe('in constant weather', () => {
  const daysOf = async (found) =>
    (await simulate(parseScenario(scheduledText(found)), CPU)).result.season.days
      .slice(found.answer.fromHours / 24)
      .map(({ mm }) => mm.transpired / mm.demand);

  it('a plan that follows a week of planned waterings has no day of stress, and settles to even runs', async () => {
    const hours = { '06-18': 5, '06-20': 5, '06-22': 6, '06-24': 6, '06-26': 6, '06-28': 6.5, '06-30': 3 };
    const planned = { '07-02': 1.2, '07-03': 2.8, '07-04': 3.3, '07-05': 3.3, '07-06': 3.2, '07-07': 3.2 };
    const records = Object.entries({ ...hours, ...planned }).map(([day, h]) => ({
      start: `2024-${day}`,
      amount: `${h} h`,
    }));
    const found = await ask({
      domain: { width: '75 cm', depth: '120 cm', cell: '5 cm' },
      initial: 'field capacity',
      crop: { name: 'tomato', planted: '2024-04-22' },
      weather: { et: '6.5 mm/d', start: '2024-06-17' },
      emitters: [{ depth: '20 cm', discharge: '3.33 L/h/m', log: { records } }],
      scheduling: { from: '2024-07-08' },
    });
    expect(Math.min(...(await daysOf(found)))).toBeGreaterThan(0.915);
    expect(found.answer.demandMet).toBeLessThan(0.97);
    expect(found.answer.worstDay).toBeNull();
    const later = found.answer.waterings.slice(1).map(({ mm }) => mm);
    expect(Math.max(...later)).toBeLessThan(1.25 * Math.min(...later));
  });

  it("a plan lives on a moist soil's store, and starts before the crop goes short", async () => {
    const found = await ask({
      soil: { name: 'loam', fieldCapacity: '25 %', wiltingPoint: '10 %' },
      initial: 'field capacity',
      emitters: [TAPE],
      scheduling: { from: '2024-06-17', days: 14 },
    });
    expect(found.answer.waterings[0].startHours).toBeGreaterThan(3 * 24);
    expect(Math.min(...(await daysOf(found)))).toBeGreaterThan(0.915);
    expect(scheduleTable(found, 'metric')).not.toMatch(/worst day|what your soil holds/);
  });

  it('a day of stress that a long interval leaves is named', async () => {
    const found = await ask({ scheduling: { from: '2024-07-01', every: '3 d', days: 9 } });
    const days = await daysOf(found);
    const { startHours, demandMet } = found.answer.worstDay;
    expectWithin(demandMet, Math.min(...days), 0.005);
    expect(startHours / 24 - 14).toBe(days.indexOf(Math.min(...days)));
    expect(scheduleTable(found, 'metric')).toMatch(
      /The worst day is \w+ \d+ Jul 2024, when the crop gets 8\d %.* more often/,
    );
  });
});

it('a system that cannot keep up runs without a break, and is told so', async () => {
  const found = await ask({ emitters: [{ ...TAPE, discharge: '0.1 L/h/m' }] });
  expect(found.answer.waterings.map(({ hours }) => hours)).toEqual(Array(7).fill(24));
  expect(found.answer.sensor.holds).toBe(false);
  expect(scheduleTable(found, 'metric')).toMatch(/cannot keep up[^]*No sensor was found/);
});

it('a season is planned by the week, with its deficit, its last day and no water after rain', async () => {
  const stages = ['7 d', '7 d', '14 d', '14 d'];
  const records = [{ until: '20 d' }, { until: '21 d', rain: '40 mm/d' }, { until: '42 d' }].map((record) => ({
    ...record,
    et: '5 mm/d',
  }));
  const { waterings, weeks } = await schedule(
    scenarioFromSource({
      ...FIELD,
      crop: { name: 'pepper', planted: '0 d', stages },
      weather: { records },
      emitters: [TAPE],
      scheduling: { demandMet: { late: '60 %' }, until: '39 d' },
    }),
    CPU,
  );
  expect(weeks.map(({ target }) => target)).toEqual(
    [0.95, 0.95, 0.95, 0.95, 0.6, 0.6].map((share) => expect.closeTo(share)),
  );
  for (const { demandMet, target } of [1, 2, 4].map((week) => weeks[week]))
    expectWithin(demandMet, target + 0.015, 0.02);
  // The rain meets five days' demand in full, and the other two do not pay for it.
  expect(weeks[3].demandMet).toBeGreaterThan((5 + 2 * 0.9) / 7);
  const days = waterings.map(({ startHours }) => startHours / 24);
  expect(days.at(-1)).toBe(38);
  expect(days).not.toContain(22);
});

it('shallow roots in sand are told that pulses would save water', async () => {
  const crop = { name: 'pepper', rootDepth: '24 cm' };
  const { pulses } = (
    await ask({
      soil: 'sand',
      crop,
      domain: { ...FIELD.domain, width: '20 cm', depth: '48 cm' },
      scheduling: { from: '14 d', every: '2 d', demandMet: '80 %' },
    })
  ).answer;
  expect(pulses).toBe(4);
});

it('salty soil is leached, and not left to dry', async () => {
  const emitters = [{ ...TAPE, refill: { every: '1 d' } }];
  const { answer } = await ask({ emitters, salinity: { water: '3 dS/m', initial: '2 dS/m' } });
  expect(answer.mm.irrigation).toBeGreaterThan(1.3 * answer.mm.demand);
  expect(answer.demandMet).toBeGreaterThan(answer.today.demandMet);
  expect(answer.weeks[0].limit).toBe('salt');
  expect(answer.warnings).toEqual([]);
});

it('a log that stops early and an uneven lateral are each warned of once', async () => {
  const found = await ask({
    emitters: [{ ...FIELD.emitters[0], discharge: '0.6 L/h', spacing: '20 cm' }],
    lateral: { length: '200 m', diameter: '16 mm', inletPressure: '0.7 bar' },
    scheduling: { from: '2024-07-08', days: 3 },
  });
  const { warnings, hydraulics } = found.answer;
  expect(warnings).toEqual([
    expect.stringContaining('log: ends 10 days before'),
    expect.stringContaining(`varies by ${Math.ceil(100 * hydraulics.flowVariation)} %`),
  ]);
});

it('with a lateral, scheduled.yaml says at which discharge it replays the plan', async () => {
  const emitters = [{ ...FIELD.emitters[0], discharge: '0.6 L/h', spacing: '20 cm' }];
  const found = await ask({ emitters, lateral: { length: '200 m' }, scheduling: { from: '2024-07-01', days: 3 } });
  const text = scheduledText(found);
  const factor = Number(/multiply each emitter's discharge by ([\d.]+)\./.exec(text)[1]);
  expect(factor).toBeLessThan(0.95);
  const replay = parseScenario(text, { set: [`emitters.0.discharge=${0.6 * factor} L/h`] });
  const { days } = (await simulate(replay, CPU)).result.season;
  const irrigation = days.slice(-3).reduce((total, { mm }) => total + mm.irrigation, 0);
  expect(irrigation / found.answer.mm.irrigation).toBeCloseTo(1, 2);
});

it('a field without a crop is refused', async () => {
  await expect(ask({ crop: undefined })).rejects.toThrow(/crop: is missing/);
});

it('says when the field is taken to have gone unwatered for weeks, though it has no log', async () => {
  const domain = { ...FIELD.domain, cell: '8 cm' };
  const { answer } = await ask({ domain, emitters: [{ ...TAPE, schedule: [{ duration: '6 h' }] }] });
  expect(answer.warnings).toEqual([expect.stringContaining('schedule: ends 13 days before')]);
});

it('says what a plan from a moist soil takes out of it', async () => {
  const domain = { ...FIELD.domain, cell: '8 cm' };
  const found = await ask({ domain, soil: 'loam', emitters: [TAPE], scheduling: { from: '2024-06-17' } });
  expect(scheduleTable(found, 'metric')).toMatch(/The plan draws \d\d\.\d mm from the root zone/);
});
