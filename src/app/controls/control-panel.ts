import { GUI } from 'lil-gui';
import { InputError } from '../../input/input-error';
import { parseScenario, ScenarioError } from '../../scenario/parse';
import { make } from '../dom';
import { refusal } from '../plain-words';
import { applySetting, settingOf, type Control, type Folder, type FolderSource, type Setting } from './control';
import './control-panel.css';
import { doubtAbout, type Doubt } from './doubts';
import type { Draft } from './draft';
import { shownNumber } from './numbers';
import { addWidget, type Reply, type Widget } from './widgets';

/** What the panel edits. A setting that the twin shares with the draft is changed in both. */
interface Subject {
  readonly draft: Draft;
  readonly twin?: Draft;
}

const keyOf = (folder: Folder, { kind, id, label }: Control): string => `${folder.id}/${kind}/${id ?? label}`;

function keyed(folders: readonly Folder[]): Map<string, Control> {
  return new Map(folders.flatMap((folder) => folder.controls.map((control) => [keyOf(folder, control), control])));
}

function putAt(parent: Element, child: Element, index: number): void {
  if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
}

function inWords(control: Control): string {
  if (control.kind !== 'slider') return String(settingOf(control));
  return `${shownNumber(control.value, control.unit)} ${control.unit.name}`.trim();
}

/** A head may be typed as a suction. A size below nought means nothing. */
function withinSense(control: Control, setting: Setting): Setting {
  if (control.kind !== 'slider' || typeof setting !== 'number') return setting;
  const [least, most] = control.range;
  if (least < 0 && most > 0) return setting;
  return most < 0 ? -Math.abs(setting) : setting > 0 ? setting : least * control.unit.size;
}

/** Of a value: the most that an edit may round it by without a word. */
const ROUNDING = 0.05;

/** Says so if a control did not take the value that it was given. */
function shortfall(control: Control | undefined, asked: Setting): string {
  if (control?.kind === 'day' && control.value !== asked) return `Limited to ${control.value}. ${control.limit ?? ''}`;
  if (control?.kind !== 'slider' || typeof asked !== 'number') return '';
  const wanted = control.range[1] < 0 ? -Math.abs(asked) : asked;
  const rounding = Math.min(0.51 * control.range[2] * control.unit.size, ROUNDING * Math.abs(wanted));
  if (Math.abs(control.value - wanted) <= rounding + 1e-12) return '';
  return `Limited to ${inWords(control)}. ${(wanted > 0 && control.limit) || ''}`;
}

/** The scenario as menus and sliders. Each edit is handed on as the scenario's whole new text, and may be refused with an InputError. */
export class ControlPanel {
  private readonly gui: GUI;
  private readonly folders = new Map<string, GUI>();
  private widgets = new Map<string, Widget>();
  private subject?: Subject;
  /** Every step of a drag edits the text as it was at the start, so dragging back undoes all that followed. */
  private pressed?: Subject;

  constructor(
    container: HTMLElement,
    private readonly sources: readonly FolderSource[],
    private readonly onEdit: (text: string, twinText?: string) => void,
  ) {
    this.gui = new GUI({ container, title: 'Controls' });
    this.gui.domElement.classList.add('control-panel');
    container.addEventListener('pointerdown', ({ target }) => {
      if ((target as Element).closest('.lil-slider, .bed-plan')) this.pressed = this.subject;
    });
    for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => (this.pressed = undefined));
  }

  show(draft: Draft, twin?: Draft): void {
    this.subject = { draft, twin };
    const folders = this.foldersOf(draft);
    const controls = keyed(folders);
    if ([...controls.keys()].join() !== [...this.widgets.keys()].join()) this.rebuild(folders, controls);
    for (const { id, title, extra } of folders) {
      const gui = this.folders.get(id);
      gui?.$title.replaceChildren(title, make('small', {}, extra?.summary ? ` ${extra.summary}` : ''));
      gui?.$children.setAttribute('aria-label', title);
    }
    const others = keyed(twin ? this.foldersOf(twin) : []);
    for (const [key, control] of controls) {
      const other = others.get(key);
      const differs = other && inWords(other) !== inWords(control);
      const hint = differs
        ? `This changes B alone. ${Array.isArray(settingOf(other)) ? 'A differs' : `A has: ${inWords(other)}`}.`
        : control.hint;
      this.widgets.get(key)?.update({ ...control, hint });
    }
  }

  /** Throws an InputError while a typed value still waits for an answer. */
  checkAnswered(): void {
    const asking = [...this.widgets.values()].find(({ isAsking }) => isAsking);
    if (asking) throw new InputError(`Answer the question under ${asking.controller._name} first.`);
  }

  private foldersOf(draft: Draft): Folder[] {
    return this.sources.flatMap((source) => source(draft));
  }

  /** Adds and removes only what differs, so that a drag, the focus and open folders all outlast an edit. */
  private rebuild(folders: readonly Folder[], wanted: ReadonlyMap<string, Control>): void {
    const [keys, old] = [[...this.widgets.keys()], this.widgets];
    const focused = keys.findIndex((key) => old.get(key)?.field === document.activeElement);
    // Closing a field that has the focus would hand on its value once more.
    const { subject } = this;
    this.subject = undefined;
    for (const key of keys.filter((each) => !wanted.has(each))) old.get(key)?.controller.destroy();
    for (const [id, gui] of this.folders) {
      if (!folders.some((folder) => folder.id === id) && this.folders.delete(id)) gui.destroy();
    }
    this.subject = subject;
    this.widgets = new Map();
    folders.forEach((folder, place) => {
      const gui = this.folders.get(folder.id) ?? this.addFolder(folder);
      putAt(this.gui.$children, gui.domElement, place);
      folder.controls.forEach((control, index) => {
        const key = keyOf(folder, control);
        const widget = old.get(key) ?? addWidget(gui, control, (setting) => this.submit(key, setting));
        putAt(gui.$children, widget.controller.domElement, index);
        this.widgets.set(key, widget);
      });
    });
    const heir = keys.slice(0, focused + 1).findLast((key) => wanted.has(key));
    if (heir) this.widgets.get(heir)?.field.focus({ preventScroll: true });
  }

  private addFolder({ id, title, extra }: Folder): GUI {
    const gui = this.gui.addFolder(title).open(!extra);
    // While a folder slides open, lil-gui lets no tap reach its controls.
    gui.openAnimated = gui.open;
    gui.$children.setAttribute('role', 'group');
    gui.domElement.classList.toggle('control-extra', !!extra);
    this.folders.set(id, gui);
    return gui;
  }

  /** An edit that the reader refuses is explained beside its control instead, and a doubtful one is asked about. */
  private submit(key: string, read: () => Setting, isMeant = false): void {
    if (!this.subject) return;
    const { draft, twin } = this.pressed ?? this.subject;
    const [control, other] = [draft, twin].map((each) => each && keyed(this.foldersOf(each)).get(key));
    if (!control) return;
    let doubt: Doubt | undefined;
    const use = (words: string, setting: Setting): Reply => [
      `Use ${words}`,
      () => this.submit(key, () => setting, true),
    ];
    const corrections = (): Reply[] => (doubt?.meant ? [use(doubt.meant.words, doubt.meant.setting)] : []);
    const leave: Reply = ['Cancel', () => this.widgets.get(key)?.say('', false)];
    try {
      const asked = read();
      doubt = isMeant || this.pressed ? undefined : doubtAbout(control, asked);
      const edited = (it: Control): string | undefined => {
        const text = applySetting(it, withinSense(it, asked));
        if (text !== undefined) parseScenario(text);
        return text;
      };
      const isShared = other && inWords(other) === inWords(control);
      const text = edited(control);
      if (doubt) {
        this.show(draft, twin);
        const replies = [...corrections(), use(doubt.typed, asked), leave];
        return this.widgets.get(key)?.say(`Not changed yet. ${doubt.question}`, false, replies);
      }
      this.onEdit(text ?? draft.text, isShared ? edited(other) : undefined);
      this.show(this.subject.draft, this.subject.twin);
      this.widgets.get(key)?.say(shortfall(keyed(this.foldersOf(this.subject.draft)).get(key), asked), false);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.show(this.subject.draft, this.subject.twin);
      const words = error instanceof ScenarioError ? refusal(error.problems[0].message, draft.units) : error.message;
      if (doubt?.meant) this.widgets.get(key)?.say(`Not changed. ${doubt.question}`, true, [...corrections(), leave]);
      else this.widgets.get(key)?.say(words, true);
    }
  }
}
