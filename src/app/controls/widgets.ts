import type { Controller, GUI } from 'lil-gui';
import type { Choice, Control, Slider } from './control';

/** A control on the page. */
export interface Widget {
  readonly field: HTMLElement;
  readonly update: (control: Control) => void;
}

type Submit = (edit: () => string) => void;
type Parts = Widget & { readonly controller: Controller };

let notes = 0;

function note(className: string, parent: HTMLElement, field: HTMLElement): HTMLElement {
  const element = Object.assign(document.createElement('span'), { className, id: `control-note-${++notes}` });
  field.setAttribute('aria-describedby', `${field.getAttribute('aria-describedby') ?? ''} ${element.id}`.trim());
  return parent.appendChild(element);
}

function addSlider(folder: GUI, first: Slider, submit: Submit): Parts {
  let latest = first;
  /** Every step of a drag edits the text as it was at the start, so dragging back undoes all that followed. */
  let dragged: Slider | undefined;
  let isPressed = false;
  const model = { value: 0 };
  const controller = folder.add(model, 'value', ...first.range);
  const field = controller.$widget.querySelector('input') as HTMLInputElement;
  const unit = note('control-unit', controller.$widget, field);
  // Unless it believes the panel scrolls, lil-gui takes a wheel or a swipe over a slider from the page.
  Object.defineProperty(controller, '_hasScrollBar', { value: true });

  function update(control: Control): void {
    latest = control as Slider;
    const [least, most, step] = latest.range;
    model.value = Number((latest.value / latest.unit.size).toPrecision(4));
    unit.textContent = latest.unit.name.replace(/\/(?=\d)/, '/ ');
    if (!dragged && !isPressed) {
      controller.min(Math.min(least, step * Math.floor(model.value / step) || least)).step(step);
      controller.max(Math.max(most, model.value));
    }
    controller.updateDisplay();
  }
  controller.$widget.addEventListener('pointerdown', ({ target }) => {
    isPressed = target !== field;
    const press = new AbortController();
    function end(): void {
      [dragged, isPressed] = [undefined, false];
      press.abort();
    }
    for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, end, { signal: press.signal });
  });
  controller.onChange((value: number) => {
    const from = isPressed ? (dragged ??= latest) : latest;
    submit(() => from.edit(value * from.unit.size));
    field.value = String(model.value);
  });
  // A typed number counts once it is complete: "25" must not pass through 2, nor be snapped or clamped.
  controller.$widget.addEventListener('input', (event) => event.stopPropagation(), { capture: true });
  field.addEventListener('change', () => {
    const typed = Number(field.value.trim().replace(',', '.').replace('\u2212', '-') || NaN);
    const [least, most] = latest.range;
    // A head may be typed as a suction.
    const value = most < 0 ? -Math.abs(typed) : typed > 0 ? typed : least;
    if (Number.isFinite(typed)) submit(() => latest.edit(value * latest.unit.size));
    field.value = String(model.value);
  });
  // lil-gui drops the focus on Enter, which would lose a keyboard user's place.
  controller.$widget.addEventListener(
    'keydown',
    (event) => {
      if (event.key === 'Enter') event.stopPropagation();
    },
    { capture: true },
  );
  return { controller, field, update };
}

function listOptions(select: HTMLSelectElement, { options }: Choice): void {
  select.replaceChildren();
  let group: HTMLOptGroupElement | undefined;
  for (const { label, group: name } of options) {
    if (name && name !== group?.label) {
      group = select.appendChild(Object.assign(document.createElement('optgroup'), { label: name }));
    }
    (name && group ? group : select).append(new Option(label));
  }
}

function addChoice(folder: GUI, first: Choice, submit: Submit): Parts {
  let latest = first;
  let listed = '';
  const model = { label: '' };
  const controller = folder.add(model, 'label', ['']);
  const field = controller.$widget.querySelector('select') as HTMLSelectElement;
  function update(control: Control): void {
    latest = control as Choice;
    const labels = latest.options.map(({ label }) => label);
    model.label = labels[latest.chosen];
    if (labels.join('\n') !== listed) {
      listed = labels.join('\n');
      controller.options(labels);
      listOptions(field, latest);
    }
    controller.updateDisplay();
  }
  controller.onChange(() => {
    const { edit } = latest.options[field.selectedIndex];
    if (edit) submit(edit);
  });
  return { controller, field, update };
}

function addButton(folder: GUI, submit: Submit): Parts {
  const model = { press: (): void => undefined };
  const controller = folder.add(model, 'press');
  function update(control: Control): void {
    if (control.kind === 'button') model.press = () => submit(control.edit);
  }
  return { controller, field: controller.$widget.querySelector('button') as HTMLElement, update };
}

function addParts(folder: GUI, control: Control, submit: Submit): Parts {
  if (control.kind === 'slider') return addSlider(folder, control, submit);
  return control.kind === 'choice' ? addChoice(folder, control, submit) : addButton(folder, submit);
}

export function addWidget(folder: GUI, first: Control, submit: Submit): Widget {
  const { controller, field, update } = addParts(folder, first, submit);
  const hint = note('control-hint', controller.domElement, field);
  return {
    field,
    update(control): void {
      controller.name(control.label);
      hint.textContent = control.hint ?? '';
      update(control);
    },
  };
}
