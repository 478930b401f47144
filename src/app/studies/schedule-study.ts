import { InputError } from '../../input/input-error';
import { scheduleInDetail } from '../../library/schedule';
import { fitFigure } from '../../report/bulb/figure';
import { momentsOf, paintOver } from '../../report/bulb/picture';
import { bulbView } from '../../report/bulb/view';
import type { Stamp } from '../../report/formats/stamp';
import { wateringsCsv } from '../../report/formats/waterings-csv';
import { scheduledText, sensorPicture } from '../../report/schedule/files';
import { describeSensor, scheduleNotes, scheduleVerdict, weekColumns } from '../../report/schedule/table';
import { describeHydraulics } from '../../report/text/hydraulics';
import type { Units } from '../../report/text/units';
import { MOST_LISTED, wateringColumns } from '../../report/text/waterings';
import { parseScenario } from '../../scenario/parse';
import type { Schedule } from '../../studies/schedule/schedule';
import { ControlPanel } from '../controls/control-panel';
import { editText } from '../controls/edit-text';
import '../design/design.css';
import { action, make } from '../dom';
import { fileName } from '../exports';
import { remedyFor } from '../panels/remedies';
import { isWorthShowing, plainWords } from '../plain-words';
import { asking, SCHEDULE_FOLDERS } from '../schedule/folders';
import { answerOf, applyButton, buttons, picture, saveButton, tableOf } from './parts';
import type { Answer, Study, StudyBench } from './study';

const INTRODUCTION =
  'For a system that is in the ground. Say what grows, in what soil and weather, and load the log of what was given if you keep one. You get the run times that satisfy the crop with the least water, and the place for a sensor that would run it instead.';

/** Pixels. */
const SECTION = { width: 560, height: 440, margins: 24 };

export const study: Study<string> = (form, bench) => {
  const controls = new ControlPanel(form, SCHEDULE_FOLDERS, (text) => bench.edit(text));
  return {
    action: 'Plan the waterings',
    introduction: make(
      'div',
      { className: 'introduction' },
      make('h2', {}, 'How long should it run this week?'),
      make('p', {}, INTRODUCTION),
    ),
    question: () => asking(bench),
    refresh: () => controls.show({ text: bench.text, scenario: bench.scenario, units: bench.units }),
    async run(text, tools) {
      if (bench.mistake) throw new InputError(bench.mistake);
      controls.checkAnswered();
      if (!bench.scenario.roots) throw new InputError('Choose a crop first.');
      const found = await scheduleInDetail(parseScenario(text), tools);
      return (look, askAgain) => answer(found, bench, look, askAgain);
    },
  };
};

function answer(
  found: Schedule & { stamp: Stamp },
  bench: StudyBench,
  ...[{ units, dark }, askAgain]: Parameters<Answer>
): Node {
  const { scenario, stamp } = found;
  const { waterings, weeks, hydraulics, warnings } = found.answer;
  const say = (words: string): Node => make('p', {}, plainWords(words, units));
  const cautions = warnings.filter(isWorthShowing).map((warning) => {
    const remedy = remedyFor(warning, found.bulb.domain);
    const apply = remedy && applyButton(() => bench.edit(remedy(bench)), askAgain);
    return make('p', { className: 'caution' }, `${plainWords(warning, units)} `, apply ?? '');
  });
  const pipe =
    scenario.lateral && hydraulics
      ? `${describeHydraulics(scenario.lateral, hydraulics, units)} Run times serve the weakest quarter of the drippers.`
      : 'Run times are for drippers that all give their nominal flow. Fill in “The lateral” to allow for the weaker ones.';
  // The plan goes beside the user's scenario, which keeps its log.
  const watch = (): void => bench.show(bench.writing, editText(scheduledText(found), { name: 'With the plan' }));
  return answerOf(
    scheduleVerdict(found, units),
    ...cautions,
    ...(waterings.length > 0 && waterings.length <= MOST_LISTED
      ? [tableOf(wateringColumns(scenario, waterings, units), waterings)]
      : []),
    ...(weeks.length > 1 || waterings.length > MOST_LISTED ? [tableOf(weekColumns(found, units), weeks)] : []),
    ...[...scheduleNotes(found, units), pipe].map(say),
    buttons(
      saveButton(
        'Save the waterings',
        fileName([found], '-schedule.csv'),
        () => [wateringsCsv(scenario, waterings)],
        stamp,
      ),
      saveButton(
        'Save the sensor’s place',
        fileName([found], '-sensor.svg'),
        () => [sensorPicture(found, units)],
        stamp,
      ),
      action('Watch it beside the field without it', watch),
    ),
    say(describeSensor(found, units)),
    picture(sensorSection(found, units, dark), 'Where the sensor goes, on the section of the wetted soil'),
  );
}

/** The one cut that holds the sensor, as large as the window allows. The saved picture has the others too. */
function sensorSection({ bulb }: Schedule, units: Units, dark: boolean): string {
  const [moments, view] = [momentsOf(bulb, 1), bulbView(bulb)];
  const look = { paint: paintOver(moments, view, { units }), units, theme: dark ? 'dark' : 'light' } as const;
  const width = Math.min(SECTION.width, innerWidth - SECTION.margins);
  return fitFigure({ ...look, panels: [{ moment: moments[0], view, domain: bulb.domain }] }, width, SECTION.height).svg;
}
