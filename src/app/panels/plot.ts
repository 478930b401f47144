import './valid-language';
import UPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { significant } from '../../report/text/numbers';
import { make, pageColour, setText } from '../dom';

export interface Series {
  readonly label: string;
  readonly colour: string;
  readonly dashed: boolean;
  readonly wide?: boolean;
  readonly values: (number | null)[];
}

const HEIGHT = 170;
const AXIS = {
  stroke: () => pageColour('faint'),
  font: '11px system-ui, sans-serif',
  grid: { stroke: () => pageColour('rule'), width: 1 },
  ticks: { show: false },
};

/** Lines against time, with a mark at the time shown. */
export class Plot {
  readonly heading = make('h2');
  private readonly title = make('span');
  private readonly body = make('div');
  private readonly hint = make('p');
  private readonly now = make('div', { className: 'now' });
  private chart?: UPlot;
  private layout = '';

  constructor(container: HTMLElement, hint = '') {
    this.heading.append(this.title);
    this.hint.textContent = hint;
    container.append(make('div', { className: 'plot' }, this.heading, this.body, this.hint));
    new ResizeObserver(() =>
      requestAnimationFrame(() => this.chart?.setSize({ width: this.body.clientWidth, height: HEIGHT })),
    ).observe(this.body);
  }

  show(title: string, times: number[], series: readonly Series[]): void {
    setText(this.title, title);
    this.hint.hidden = series.length > 0;
    const inDays = times[times.length - 1] > 96;
    const data: UPlot.AlignedData = [
      times.map((hours) => (inDays ? hours / 24 : hours)),
      ...series.map(({ values }) => values),
    ];
    const layout = JSON.stringify([inDays, series.map(({ label, colour }) => [label, colour])]);
    if (layout === this.layout) {
      this.chart?.setData(data);
      return;
    }
    this.layout = layout;
    this.chart?.destroy();
    this.chart = undefined;
    if (series.length === 0) return;
    const lines = series.map(({ label, colour, dashed, wide }) => ({
      label,
      stroke: colour,
      width: wide ? 5 : 2,
      dash: dashed ? [5, 4] : [],
      points: { show: false },
    }));
    this.chart = new UPlot(
      {
        width: this.body.clientWidth,
        height: HEIGHT,
        pxAlign: false,
        scales: { x: { time: false } },
        axes: [
          { ...AXIS, size: 24, values: (_, ticks) => ticks.map((tick) => `${tick} ${inDays ? 'd' : 'h'}`) },
          { ...AXIS, size: 42, values: (_, ticks) => ticks.map((tick) => significant(tick, 6)) },
        ],
        series: [{}, ...lines],
        legend: { live: false, markers: { dash: (_, i) => (series[i - 1]?.dashed ? 'dashed' : 'solid') } },
        cursor: { show: false },
      },
      data,
      this.body,
    );
    this.chart.over.append(this.now);
  }

  /** From 0 at the start to 1 at the end. */
  markTime(share: number): void {
    this.now.style.left = `${100 * share}%`;
  }
}
