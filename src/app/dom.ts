/** An element that index.html is known to hold. */
export function find<T extends HTMLElement = HTMLElement>(selector: string): T {
  const found = document.querySelector<T>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

/** A new element. Strings among the children become text, never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function action(label: string, onclick: () => void, kind = ''): HTMLButtonElement {
  return make('button', { className: `action ${kind}`.trim(), type: 'button', onclick }, label);
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function download(name: string, contents: Blob): void {
  const href = URL.createObjectURL(contents);
  make('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** A drawing on a grid of 20 by 20, for a button. */
export function icon(path: string): SVGElement {
  const [svg, shape] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  svg.setAttribute('viewBox', '0 0 20 20');
  svg.appendChild(shape).setAttribute('d', path);
  return svg as SVGElement;
}

/** Fills a row with buttons of which one is on. What it returns says which, and which are withdrawn. */
export function tabs<Key extends string>(
  row: HTMLElement,
  labels: Readonly<Record<Key, string>>,
  onPick: (key: Key) => void,
): (chosen: Key, withdrawn?: readonly (Key | false)[]) => void {
  const keys = Object.keys(labels) as Key[];
  const buttons = keys.map((key) => make('button', { type: 'button', onclick: () => onPick(key) }, labels[key]));
  row.append(...buttons);
  return (chosen, withdrawn = []) =>
    keys.forEach((key, i) =>
      Object.assign(buttons[i], { ariaPressed: String(key === chosen), hidden: withdrawn.includes(key) }),
    );
}

export const darkScheme = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

/** One of page.css's colours, for a canvas. */
export function pageColour(name: 'ink' | 'faint' | 'rule' | 'card'): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}
