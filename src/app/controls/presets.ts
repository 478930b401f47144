interface Preset {
  /** The path under scenarios/, without its extension. */
  readonly id: string;
  readonly name: string;
  readonly text: string;
}

const FILES = import.meta.glob<string>(
  ['../../../scenarios/**/*.yaml', '!**/compare/*', '!**/fit/*', '!**/weather/*', '!**/schedule/*'],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

/** The six layouts, simplest first; other files follow by path. */
const ORDER = ['surface', 'buried', 'double', 'surface-barrier', 'buried-barrier', 'double-barrier'];

const rank = ({ id }: Preset): number => (ORDER.includes(id) ? ORDER.indexOf(id) : ORDER.length);

export const PRESETS: readonly Preset[] = Object.entries(FILES)
  .map(([file, text]) => {
    const id = file.replace(/^.*?scenarios\/|\.yaml$/g, '');
    // Reading each file in full would hold up the page's start.
    return { id, name: /^name: ['"]?(.+?)['"]?$/m.exec(text)?.[1] ?? id, text };
  })
  .sort((a, b) => rank(a) - rank(b) || (a.id < b.id ? -1 : 1));
