import { plantHeight } from '../../report/bulb/bed-plants';
import { concentrationOf, SALINITY, solutesAmong } from '../../report/bulb/concentrations';
import { Frame } from '../../report/bulb/frame';
import { paintFor, quantityOf, rangeOf } from '../../report/bulb/paint';
import { drawPanel, FRONT, frontOutline } from '../../report/bulb/panel';
import { bulbView } from '../../report/bulb/view';
import { svgDocument } from '../../report/draw/svg';
import { parseScenario } from '../../scenario/parse';
import type { Scenario } from '../../scenario/scenario';
import type { Simulation } from '../../simulation/result';
import { withRunner } from '../runs/batch-runner';
import { picture } from '../studies/parts';
import { arrangementOf, type Lesson } from './lesson';

/** Pixels. */
const SIZE = { width: 250, height: 150, sky: 12 };

/** Each run stops when its water does or, with a growing crop, once that is grown. */
function scenariosOf(lesson: Lesson): Scenario[] {
  const { pinned, text } = arrangementOf(lesson, 'metric').work;
  return [pinned ?? [], text].flat().map((each) => {
    const scenario = parseScenario(each);
    const { report, crop } = scenario;
    return { ...scenario, report: { ...report, times: [report.times[crop?.planted === undefined ? 0 : 1]] } };
  });
}

/** The section with no words on it: its axes fall outside the picture. */
function thumbnail(
  { scenario, fields: [field], result }: Simulation,
  depth: number,
  width: number,
  dark: boolean,
): string {
  const { roots, bed } = scenario;
  const sky = roots ? Math.min(plantHeight(scenario), SIZE.height / 2) : SIZE.sky;
  // A bed fills the width.
  const pixelsPerCm = bed ? width / bed.spacing : (SIZE.height - sky) / depth;
  const view = { halfWidth: width / 2 / pixelsPerCm, depth: (SIZE.height - sky) / pixelsPerCm };
  const moment = { scenario, field, snapshot: result.snapshots[0] };
  const carried = scenario.salinity ? SALINITY : scenario.solutes && concentrationOf(solutesAmong([scenario])[0]);
  const quantity = carried ?? quantityOf(scenario.layers.length > 1 ? 'gain' : 'waterContent');
  const [low, high] = rangeOf([{ view, columns: 0, rows: 0, values: quantity.of(field) }]);
  const paint = { ...paintFor(quantity, [Math.max(low, 0), high], carried ? 'solute' : 'soil'), labels: new Map() };
  // Without a front of its own, a panel has no dimension arrows.
  const bare = { ...moment, field, snapshot: { ...moment.snapshot, front: null } };
  const frame = new Frame(field.bands && !carried && !bed ? 'along' : 'across', view, pixelsPerCm, 0, sky);
  const theme = dark ? 'dark' : 'light';
  const panel = { moment: bare, view, outlines: [frontOutline(moment, FRONT)] };
  const drawn = drawPanel(panel, frame, { paint, units: 'metric', theme }, 2 * SIZE.height, width);
  return svgDocument(theme, width, SIZE.height, scenario.name, [drawn]);
}

/** Runs each lesson and puts its picture in its place, one after another. */
export function drawThumbnails(places: ReadonlyMap<Lesson, HTMLElement>, dark: boolean): Promise<void> {
  return withRunner(async (runner) => {
    const lessons = [...places].map(([lesson, place]) => ({
      place,
      scenarios: scenariosOf(lesson),
      runs: [] as Simulation[],
    }));
    const jobs = lessons.flatMap((lesson) => lesson.scenarios.map((scenario) => ({ scenario, lesson })));
    let next = 0;
    for await (const outcome of runner.run(jobs.map(({ scenario }) => ({ scenario, fields: true })))) {
      const { scenario, lesson } = jobs[next++];
      const { place, scenarios, runs } = lesson;
      if (outcome.ok) runs.push({ scenario, ...outcome });
      if (runs.length < scenarios.length) continue;
      const width = SIZE.width / runs.length;
      const depth = Math.max(
        ...runs.map(bulbView).map((view) => Math.max(view.depth, (1.7 * view.halfWidth * SIZE.height) / width)),
      );
      place.replaceChildren(...runs.map((run) => picture(thumbnail(run, depth, width, dark), '')));
    }
  }, 'cpu');
}
