import { figureKey } from '../../report/bulb/key';
import type { Paint } from '../../report/bulb/paint';
import { svgDocument } from '../../report/draw/svg';
import { describeScenario } from '../../report/text/describe';
import type { Units } from '../../report/text/units';
import type { Scenario } from '../../scenario/scenario';
import type { BlockView } from '../block/block-view';
import { darkScheme, find, setText, tabs } from '../dom';
import type { Recording } from '../runs/messages';
import { paintOver, scenesAt } from '../runs/moment';
import { hasAnalyticFront, menuName, QUANTITIES, type Quantity, type Scene } from '../scene';
import type { SectionHandlers } from '../section/section-view';
import { USUAL_LOOK, VIEWS, type Look, type ViewName } from '../state/arrangement';
import { Pane, reading } from './pane';
import './stage.css';

/** Pixels: the colour bar and the front's entry, side by side. */
const KEY_WIDTH = 520;

/** The pictures, and the toolbar that chooses among them. */
export class Stage {
  look: Look = USUAL_LOOK;
  /** What was drawn last: A first, if there are two. */
  scenes: readonly Scene[] = [];
  /** The look's view, or the section if that cannot be had. */
  view: ViewName = USUAL_LOOK.view;
  /** The colour scale as an SVG document, where the panes have none of their own; else empty. */
  key = '';
  /** For a figure that has one key for both runs. */
  sharedPaint?: Paint;
  private readonly all: readonly Pane[];
  private readonly showView = tabs(find('#view'), VIEWS, (view) => this.change({ view }));
  private Block?: typeof BlockView | 'missing';
  private drawn: readonly unknown[] = [];

  /** `handlers` are those of the first pane and of the second. */
  constructor(
    handlers: readonly SectionHandlers[],
    private readonly onChange: () => void,
  ) {
    this.all = handlers.map((each) => new Pane(find('#panes'), each));
    const [colours, analytic] = [find<HTMLSelectElement>('#colours'), find<HTMLInputElement>('#analytic')];
    colours.append(
      ...Object.entries({ soil: 'Soil colours', ...QUANTITIES }).map(([key, name]) => new Option(name, key)),
    );
    colours.onchange = () => this.change({ colours: colours.value as Look['colours'] });
    analytic.onchange = () => this.change({ analytic: analytic.checked });
    find('#reset-view').onclick = () => this.change({ viewpoint: undefined });
    void import('../block/block-view')
      .then(
        (module) => (this.Block = module.BlockView),
        () => (this.Block = 'missing'),
      )
      .then(onChange);
  }

  get panes(): Pane[] {
    return this.all.filter(({ element }) => !element.hidden);
  }

  /** Whether the 3D view is asked for, and its code has yet to arrive. */
  get isLoading(): boolean {
    return this.Block === undefined && this.look.view === 'block';
  }

  show(recordings: readonly Recording[], hours: number, units: Units): void {
    const { look, Block } = this;
    const theme = darkScheme().matches ? 'dark' : 'light';
    // A run reports its progress many times a second, and none of that changes the picture.
    const inputs = [look, Block, hours, units, theme, innerWidth, recordings[0], recordings[1]];
    if (inputs.every((input, i) => input === this.drawn[i])) return;
    this.drawn = inputs;

    const pair = recordings.length === 2;
    const withdrawn = [Block === 'missing' && 'block', !pair && 'difference'] as const;
    const view = (this.view = withdrawn.includes(look.view as 'block') ? 'section' : look.view);
    const scenarios = recordings.map(({ scenario }) => scenario);
    const asked = look.colours !== 'soil' && menuName(look.colours, scenarios) ? look.colours : 'soil';
    const colours = view === 'difference' && asked === 'soil' ? 'gain' : asked;
    const scenes = (this.scenes = scenesAt(recordings, hours, colours, units, theme));
    this.sharedPaint = colours === 'soil' ? paintOver(recordings, 'gain', units, 'soil') : scenes[0].paint;
    this.showView(view, withdrawn);
    this.showToolbar(colours);
    const count = view === 'difference' ? 1 : scenes.length;
    find('#panes').classList.toggle('pair', count === 2);
    this.all.forEach(({ element }, i) => (element.hidden = i >= count));
    const names = namesOf(scenarios, units);
    if (view === 'difference') {
      this.all[0].label(
        'B − A',
        `Where B ${/^s/.test(colours) ? 'has more or less' : 'is wetter or drier'} than A`,
        names.map((name, i) => `${'AB'[i]}: ${name}`),
        scenes[1],
      );
      return this.all[0].showSection(scenes[1], { baseline: scenes[0] });
    }
    scenes.forEach((scene, i) =>
      this.all[i].label(pair ? 'AB'[i] : '', names[i], reading(scene, recordings[i]), scene),
    );
    scenes.forEach((scene, i) =>
      view === 'section'
        ? this.all[i].showSection(scene, { isAnalytic: look.analytic && hasAnalyticFront(scene) })
        : this.showBlock(this.all[i], scene),
    );
  }

  private change(changes: Partial<Look>): void {
    this.look = { ...this.look, ...changes };
    this.onChange();
  }

  private showBlock(pane: Pane, scene: Scene): void {
    if (typeof this.Block !== 'function') return;
    try {
      pane.showBlock(this.Block, scene, this.look.viewpoint, (viewpoint) => this.change({ viewpoint }));
    } catch (error) {
      if (pane.block) throw error;
      this.Block = 'missing';
      this.onChange();
    }
  }

  private showToolbar(colours: Look['colours']): void {
    const { view, look, scenes } = this;
    for (const quantity of Object.keys(QUANTITIES) as Quantity[]) {
      const option = find<HTMLOptionElement>(`#colours [value=${quantity}]`);
      const name = menuName(quantity, scenes[0].company);
      option.hidden = option.disabled = name === undefined;
      setText(option, name ?? QUANTITIES[quantity]);
    }
    find<HTMLSelectElement>('#colours').value = colours;
    find<HTMLOptionElement>('#colours [value=soil]').disabled = view === 'difference';
    find<HTMLInputElement>('#analytic').checked = look.analytic;
    find('#analytic-option').hidden = view !== 'section' || !scenes.some(hasAnalyticFront);
    find('#reset-view').hidden = view !== 'block';
    const isKeyless = view === 'block' || (view === 'section' && scenes.length > 1);
    const key = isKeyless && colours !== 'soil' ? keyOf(scenes[0], find('#panes').clientWidth) : '';
    find('#colour-bar').dataset.contours =
      view === 'section' && isKeyless ? `Contours: ${scenes[0].paint.title.toLowerCase()}` : '';
    if (key !== this.key) find('#colour-bar').innerHTML = this.key = key;
  }
}

/** Two runs of one name go by their set-ups, if those tell them apart. */
function namesOf(scenarios: readonly Scenario[], units: Units): string[] {
  const names = scenarios.map(({ name }) => name);
  if (names[0] !== names[1]) return names;
  const setUps = scenarios.map((scenario) => describeScenario(scenario, units));
  return setUps[0] === setUps[1] ? names : setUps;
}

/** Where there is room for the bar alone, the rest of the key is cut off. */
function keyOf(scene: Scene, room: number): string {
  const { markup, height } = figureKey([], scene, KEY_WIDTH);
  return svgDocument(scene.theme, room < KEY_WIDTH ? 300 : KEY_WIDTH, height, scene.paint.title, [markup]);
}
