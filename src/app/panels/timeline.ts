import type { Pulse } from '../../scenario/scenario';
import { icon, make, setText } from '../dom';
import type { Recording } from '../runs/messages';
import { endOf, waterings } from '../runs/moment';
import { joined } from '../runs/waterings';
import './timeline.css';

/** A whole run takes this long at the usual speed. */
const PLAY_SECONDS = 16;
const SPEEDS = { '¼×': 0.25, '½×': 0.5, '1×': 1, '2×': 2, '4×': 4 };
/** Hours. A step is the first of these that cuts the run into no more than `MOST_STEPS`. */
const STEPS = [1 / 60, 1 / 12, 0.25, 0.5, 1, 2, 3, 6, 12, 24];
const MOST_STEPS = 60;
const MOST_MARKS = 300;
const ICONS = {
  play: 'M6 4v12l10-6z',
  pause: 'M6 4h2v12H6zm6 0h2v12h-2z',
  back: 'M5 5v10M15 5v10l-7-5z',
  forward: 'M15 5v10M5 5v10l7-5z',
};

/** The two named ones move with the run as it is edited. */
type Moment = number | 'watered' | 'end';

export function clockText(hours: number, end: number): string {
  if (end > 96 && hours >= 48) return `${(hours / 24).toFixed(1)} d`;
  return hours < 1 ? `${Math.round(hours * 60)} min` : `${hours.toFixed(1)} h`;
}

/** The clock that all views share. It runs evenly, whatever the soil is doing. */
export class Timeline {
  end = 0;
  private moment: Moment = 'watered';
  /** When the water last stops. */
  private watered = 0;
  /** Where playback will stop, while it runs. */
  private until?: Moment;
  private frame = 0;
  private readonly button = make('button', { className: 'icon play', onclick: () => this.toggle() });
  private readonly slider = make('input', { type: 'range', min: '0', step: 'any', ariaLabel: 'Time' });
  private readonly marks = make('div', { className: 'waterings' });
  private readonly readout = make('output', { ariaLive: 'off' });
  private readonly speed = make('select', { ariaLabel: 'Speed' });

  constructor(
    container: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.slider.oninput = () => this.goTo(this.slider.valueAsNumber);
    this.slider.onkeydown = (event) => {
      const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
      if (!way || event.altKey) return;
      event.preventDefault();
      this.step(way);
    };
    this.speed.append(
      ...Object.entries(SPEEDS).map(([name, speed]) => new Option(name, `${speed}`, false, speed === 1)),
    );
    const stepper = (ariaLabel: string, path: string, way: number): HTMLElement =>
      make('button', { className: 'icon', ariaLabel, title: ariaLabel, onclick: () => this.step(way) }, icon(path));
    container.append(
      stepper('Step back', ICONS.back, -1),
      this.button,
      stepper('Step forward', ICONS.forward, 1),
      make('div', { className: 'track' }, this.slider, this.marks),
      this.readout,
      this.speed,
    );
    this.draw();
  }

  get hours(): number {
    return this.hoursOf(this.moment);
  }

  /** For a link: nothing, if the clock stands where it would open anyway. */
  get chosenHours(): number | undefined {
    const moment = this.until === undefined || this.until === 'end' ? this.moment : this.until;
    return moment === 'watered' ? undefined : moment === 'end' ? this.end : moment;
  }

  show(recordings: readonly Recording[]): void {
    // Past the end of either, two runs cannot be compared.
    this.end = Math.min(...recordings.map(endOf));
    const pulses = joined(recordings.flatMap((run) => waterings(run).flat())).filter(({ start }) => start < this.end);
    this.watered = Math.min(pulses.at(-1)?.end ?? Infinity, this.end);
    const rains = recordings.flatMap(({ scenario: { surface, weather = [] } }) => [
      ...surface.rain,
      ...weather.filter(({ rain }) => rain > 0),
    ]);
    const showers = joined(rains).filter(({ start }) => start < this.end);
    this.marks.classList.toggle('rainy', showers.length > 0);
    this.marks.replaceChildren(...this.marksOf(pulses, 'watering'), ...this.marksOf(showers, 'rain'));
    this.slider.max = String(this.end);
    this.draw();
  }

  /** Stops the clock at a time; by default, when the water stops. */
  goTo(moment: Moment = 'watered'): void {
    this.until = undefined;
    this.moment = moment;
    this.draw();
    this.onChange();
  }

  /** Plays from the start up to where the clock stands, for those who do not mind motion. */
  introduce(): void {
    if (!matchMedia('(prefers-reduced-motion: reduce)').matches) this.play(0, this.moment);
  }

  /** Whether it is playing. */
  get isRunning(): boolean {
    return this.until !== undefined;
  }

  private marksOf(pulses: readonly Pulse[], name: string): HTMLElement[] {
    const every = Math.ceil(pulses.length / MOST_MARKS);
    return pulses
      .filter((_, i) => i % every === 0)
      .map(({ start, end }) => {
        const mark = make('span', { className: name, title: name }, make('small', {}, name));
        const [left, width] = [start, Math.min(end, this.end) - start].map((hours) => `${(100 * hours) / this.end}%`);
        Object.assign(mark.style, { left, width });
        return mark;
      });
  }

  private hoursOf(moment: Moment): number {
    return moment === 'watered' ? this.watered : moment === 'end' ? this.end : Math.min(moment, this.end);
  }

  private step(way: number): void {
    const step = STEPS.find((hours) => hours * MOST_STEPS >= this.end) ?? STEPS[STEPS.length - 1];
    const count = way > 0 ? Math.floor(this.hours / step + 1e-6) : Math.ceil(this.hours / step - 1e-6);
    this.goTo(Math.min(Math.max((count + way) * step, 0), this.end));
  }

  private toggle(): void {
    if (this.isRunning) this.goTo(this.hours);
    else this.play(this.moment === 'watered' || this.hours >= this.end ? 0 : this.hours, 'end');
  }

  private play(from: number, until: Moment): void {
    let last = performance.now();
    const tick = (): void => {
      if (this.until === undefined) return;
      const now = performance.now();
      this.moment = this.hours + ((now - last) / 1000 / PLAY_SECONDS) * Number(this.speed.value) * this.end;
      last = now;
      if (this.moment >= this.hoursOf(until)) return this.goTo(until);
      this.draw();
      this.onChange();
      this.frame = requestAnimationFrame(tick);
    };
    cancelAnimationFrame(this.frame);
    [this.moment, this.until] = [from, until];
    tick();
  }

  private draw(): void {
    const text = clockText(this.hours, this.end);
    const label = this.isRunning ? 'Pause' : 'Play';
    if (this.button.ariaLabel !== label) {
      this.button.ariaLabel = label;
      this.button.replaceChildren(icon(this.isRunning ? ICONS.pause : ICONS.play));
    }
    this.slider.value = String(this.hours);
    this.slider.ariaValueText = text;
    setText(this.readout, text);
  }
}
