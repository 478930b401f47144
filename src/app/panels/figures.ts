import { group } from 'd3-array';
import type { Snapshot } from '../../measures/snapshot';
import { lossesAmong } from '../../report/text/below-roots';
import { fixed, formatHours } from '../../report/text/numbers';
import { UNITS, type Unit, type Units } from '../../report/text/units';
import { make, setText } from '../dom';
import type { Recording } from '../runs/messages';
import { snapshotAt } from '../runs/moment';
import { bedFigures, driestRowReading, lateralFigures, type BedFigure } from './bed-figures';
import { carriedGroups } from './carried';
import { budgetOf, DEMAND_MET, demandsOf, sizesOf, stressDays, volumesFor, waterUnit } from './measures';
import { clockText } from './timeline';

const MOST_REPORT_COLUMNS = 12;

interface Row {
  readonly name: string;
  of(snapshot: Snapshot, run: number): number | null;
}

const written = (value: number, decimals: number): string => (Number.isNaN(value) ? '–' : fixed(value, decimals));

/** They hold for the whole run, so one run's span all its times. */
function wholeRunRows(title: string, figures: readonly BedFigure[], columns: number): HTMLElement[] {
  const rows = figures.map(({ name, decimals, values }) => {
    const shown = values.length === 2 ? [...values, values[1] - values[0]] : values;
    const cells = shown.map((value) => make('td', { colSpan: columns / shown.length }, written(value, decimals)));
    return make('tr', {}, make('th', { scope: 'row' }, name), ...cells);
  });
  const heading = make('th', { colSpan: columns + 1 }, title);
  return rows.length > 0 ? [make('tr', { className: 'heading' }, heading), ...rows] : [];
}

/** The table of figures: one run now and at its report times, or two runs now with their difference. */
export class Figures {
  private update: (hours: number) => void = () => undefined;

  constructor(
    private readonly container: HTMLElement,
    private readonly onPickTime: (hours: number) => void,
  ) {}

  show(recordings: readonly Recording[], units: Units): void {
    const pair = recordings.length === 2;
    const scenarios = recordings.map(({ scenario }) => scenario);
    const reported = pair ? [] : recordings[0].result.snapshots.slice(-MOST_REPORT_COLUMNS);
    const heads = pair ? ['A', 'B', 'B − A'] : ['Now', ...reported.map(({ hours }) => this.timeButton(hours))];
    const body = make('tbody');
    const updates: ((now: readonly Snapshot[]) => void)[] = [];
    const addRows = (
      title: string,
      measures: readonly Row[],
      unitOfRun: readonly Unit[],
      decimals: number,
      whose = '',
    ): void => {
      const names = [...new Set(unitOfRun.map(({ name }) => name))];
      const heading = make(
        'th',
        { colSpan: heads.length + 1 },
        [title, names.join(' and '), whose].filter(Boolean).join(', '),
      );
      body.append(make('tr', { className: 'heading' }, heading));
      for (const measure of measures) {
        const cells = heads.map(() => make('td'));
        body.append(make('tr', {}, make('th', { scope: 'row' }, measure.name), ...cells));
        updates.push((now) => {
          const values = [...now, ...reported].map(
            (snapshot, i) => (measure.of(snapshot, pair ? i : 0) ?? NaN) / unitOfRun[pair ? i : 0].size,
          );
          if (pair) values.push(names.length === 1 ? values[1] - values[0] : NaN);
          values.forEach((value, i) => setText(cells[i], written(value, decimals)));
        });
      }
    };
    const losses = lossesAmong(
      recordings.flatMap(({ result }) => result.snapshots.slice(-1)),
      units,
    );
    for (const alike of group(losses, ({ unit }) => unit.name).values()) {
      const [{ unit }] = alike;
      const measures = alike.map(({ name, of }) => ({ name: name[0].toUpperCase() + name.slice(1), of }));
      addRows(
        'Passed below the roots',
        measures,
        recordings.map(() => unit),
        unit.decimals ?? 1,
      );
    }
    const results = recordings.map(({ result }) => result);
    if (scenarios.some(({ roots }) => roots)) {
      const stress: Row = {
        name: 'Days of stress',
        of: ({ hours }, run) => (results[run].season ? stressDays(results[run].season, hours) : null),
      };
      const measures = results.some(({ season }) => season) ? [DEMAND_MET, stress] : [DEMAND_MET];
      const isPooled = results.some(({ bed }) => driestRowReading(bed, units));
      addRows(
        isPooled ? 'The crop, so far, if all rows shared their roots' : 'The crop, so far',
        measures,
        recordings.map(() => ({ name: '', size: 1 })),
        0,
      );
    }
    body.append(
      ...wholeRunRows(
        'The bed, over the whole run',
        bedFigures(
          results.map(({ bed }) => bed),
          units,
        ),
        heads.length,
      ),
      ...wholeRunRows(
        'The lateral',
        lateralFigures(
          results.map(({ hydraulics }) => hydraulics),
          units,
        ),
        heads.length,
      ),
    );
    addRows(
      'Wetted bulb',
      sizesOf(scenarios),
      recordings.map(() => UNITS[units].length),
      1,
    );
    addRows(
      'Water',
      [...budgetOf(scenarios), ...demandsOf(scenarios)],
      recordings.map(({ scenario }) => waterUnit(scenario, units)),
      2,
      [...new Set(scenarios.map(volumesFor))]
        .map((words, i, all) => (all.length > 1 ? `${'AB'[i]} ${words}` : words))
        .join('; '),
    );
    for (const carried of carriedGroups(recordings, units))
      addRows(carried.title, carried.measures, carried.units, carried.decimals);

    const head = make('tr', {}, make('td'), ...heads.map((content) => make('th', { scope: 'col' }, content)));
    this.container.replaceChildren(make('table', {}, make('thead', {}, head), body));
    this.update = (hours) => {
      const now = recordings.map((recording) => snapshotAt(recording, hours));
      for (const update of updates) update(now);
    };
  }

  showTime(hours: number): void {
    this.update(hours);
  }

  private timeButton(hours: number): HTMLElement {
    return make(
      'button',
      { title: 'Go to this time', onclick: () => this.onPickTime(hours) },
      hours > 96 && hours % 24 !== 0 ? clockText(hours, hours) : formatHours(hours),
    );
  }
}
