import type { Folder, Slider } from '../control';
import { HOURS, type Draft } from '../draft';
import { endOfWatering, lastTime, timesUntil } from '../report-times';
import { revise } from '../revise';

export function timeFolders(draft: Draft): Folder[] {
  const { scenario } = draft;
  const isCutShort = lastTime(scenario) < endOfWatering(scenario);
  const isLong = scenario.emitters.some(({ pulses, trigger }) => trigger || pulses.length > 1);
  const time: Slider = {
    kind: 'slider',
    label: 'Time to simulate',
    hint: isCutShort ? 'This ends before the watering does.' : 'Water keeps moving after it is turned off.',
    value: lastTime(scenario),
    unit: HOURS,
    range: [1, isLong ? 720 : 96, 1],
    edit: (hours) => revise(draft, timesUntil(scenario, hours)),
  };
  return [{ id: 'time', title: 'Time', controls: [time] }];
}
