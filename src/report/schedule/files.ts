// What `dripfront schedule --out` writes, besides its document.
import { valueAt } from '../../input/spelling';
import { selfContained } from '../../scenario/self-contained';
import { without, writing } from '../../scenario/writing';
import type { Schedule } from '../../studies/schedule/schedule';
import { figurePage } from '../bulb/figure';
import { momentsOf, paintOver, withCuts } from '../bulb/picture';
import { bulbView } from '../bulb/view';
import { scenarioText } from '../design/source';
import { fixed } from '../text/numbers';
import type { Units } from '../text/units';
import { describeScenario } from '../text/describe';
import { sensorSetting } from './table';

/** The field with what it was given and what is planned, which `run` replays. */
export function scheduledText({ scenario, pulses, relativeDischarge }: Schedule): string {
  const source = selfContained(scenario);
  const { time } = writing('metric');
  const emitters = [valueAt(source, 'emitters')].flat().map((emitter, index) => ({
    ...without(emitter, ['schedule', 'log', 'refill', 'trigger']),
    schedule: pulses[index].map(({ start, end }) => ({
      start: time(start),
      duration: time(Math.round(3.6e6 * (end - start)) / 3.6e6),
    })),
  }));
  const text = scenarioText({ source: { ...without(source, ['emitters', 'sensors']), emitters } });
  if (relativeDischarge === 1) return text;
  return (
    '# The run times were planned for the weaker drippers along the lateral, but this file has the nominal discharge.\n' +
    `# To get the schedule's figures from a run, multiply each emitter's discharge by ${fixed(relativeDischarge, 3)}.\n${text}`
  );
}

/** The sensor on the section of the bulb that it keeps at the peak, as a watering ends. */
export function sensorPicture(schedule: Schedule, units: Units): string {
  const [moment] = momentsOf(schedule.bulb, 1);
  const view = bulbView(schedule.bulb);
  const look = { paint: paintOver([moment], view, { units }), units };
  const { figure, otherCuts } = withCuts([{ moment, view, heading: [] }], look);
  return figurePage(figure, {
    title: `${schedule.scenario.name}: where the sensor goes`,
    setUp: describeScenario(schedule.scenario, units),
    lead: sensorSetting(schedule, units),
    under: otherCuts,
    notes: ["The soil as a watering ends, once the sensor has run the system for weeks at the crop's greatest demand."],
  });
}
