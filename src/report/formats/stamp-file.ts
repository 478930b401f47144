import crc32 from 'crc-32';
import { csvLine, STAMP_PLACE } from './csv';
import { inertJson, type Stamp, stamped } from './stamp';

/** Text may come in pieces, when it is too long for one string. */
export type Contents = string | Uint8Array | Iterable<string>;

/** Excel holds 32,767 characters in a cell. A cut falls where the next piece cannot look like a formula. */
const CELL = /.{1,32000}(?=[\w"]|$)|.{1,32000}/g;
/** The signature and the IHDR chunk, which must come first. */
const PNG_HEADER_BYTES = 33;
const GIF_BLOCK = /.{1,255}/g;
const GIF_COMMENT = [0x21, 0xfe];
const GIF_HEADER_BYTES = 13;
/** The extension that makes a GIF loop, which some viewers look for only straight after the palette. */
const GIF_LOOP = { label: 0xff, bytes: 19 };

const FORMATS: Partial<Record<string, (contents: Contents, stamp: Stamp) => Contents>> = {
  json: (contents, stamp) => `${JSON.stringify(stamped(JSON.parse(textOf(contents)), stamp), null, 2)}\n`,
  yaml: (contents, stamp) => `# ${inertJson(stamp)}\n${textOf(contents)}`,
  svg: (contents, stamp) =>
    textOf(contents).replace(/<\/svg>\s*$/, (end) => `<metadata>${inertJson(stamp)}</metadata>${end}`),
  csv: withColumns,
  html: withComment,
  pvd: withComment,
  vtp: withComment,
  vtr: withComment,
  png: withTextChunk,
  gif: withCommentBlock,
};

/** The file with its stamp, where its format keeps such things. A format with no place for one is refused. */
export function stampFile(name: string, contents: Contents, stamp: Stamp): Contents {
  const format = FORMATS[name.slice(name.lastIndexOf('.') + 1)];
  if (!format) throw new Error(`${name} is in no format that can record its scenario`);
  return format(contents, stamp);
}

function piecesOf(contents: Contents): Iterable<string> {
  if (contents instanceof Uint8Array) return [new TextDecoder().decode(contents)];
  return typeof contents === 'string' ? [contents] : contents;
}

function textOf(contents: Contents): string {
  return [...piecesOf(contents)].join('');
}

function bytesOf(contents: Contents): Uint8Array {
  return contents instanceof Uint8Array ? contents : new TextEncoder().encode(textOf(contents));
}

function* withComment(contents: Contents, stamp: Stamp): Generator<string> {
  yield* piecesOf(contents);
  yield `<!-- ${inertJson(stamp)} -->\n`;
}

/**
 * The stamp's columns are filled on the first row of data only. They go where a line marks their place, or else at its
 * end. What does not fit in one cell goes on in further columns, last of all, so that no other column moves.
 * `csvLine` puts no newline in a cell.
 */
function* withColumns(contents: Contents, stamp: Stamp): Generator<string> {
  const pieces = Object.entries(stamp).flatMap(([key, value]) => {
    const cells = typeof value === 'string' ? [value] : (inertJson(value).match(CELL) ?? []);
    return cells.map((cell, index) => ({ heading: index === 0 ? key : `${key}_${index + 1}`, cell, index }));
  });
  // For the heading, the first row, and any other.
  const [own, overflow] = [true, false].map((isFirst) => {
    const columns = pieces.filter(({ index }) => (index === 0) === isFirst);
    const rows = [columns.map(({ heading }) => heading), columns.map(({ cell }) => cell), columns.map(() => null)];
    return rows.map((cells) => (cells.length > 0 ? `,${csvLine(cells).slice(0, -1)}` : ''));
  });
  let [row, isPlaced] = [0, false];
  const atMark = (mark: string): string => {
    const cells = isPlaced ? '' : own[Math.min(row, 2)];
    isPlaced = mark === STAMP_PLACE;
    return isPlaced ? cells : cells + overflow[Math.min(row++, 2)] + mark;
  };
  const marks = new RegExp(`${STAMP_PLACE}|\\n`, 'g');
  for (const piece of piecesOf(contents)) yield piece.replace(marks, atMark);
}

/** A tEXt chunk: length, type, keyword, NUL, text and the CRC of all but the length (ISO 15948, 11.3.4.3). */
function withTextChunk(contents: Contents, stamp: Stamp): Uint8Array {
  const body = bytesOf(`tEXtComment\0${inertJson(stamp)}`);
  const chunk = new Uint8Array(body.length + 8);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, body.length - 4);
  chunk.set(body, 4);
  view.setInt32(body.length + 4, crc32.buf(body));
  return inserted(bytesOf(contents), PNG_HEADER_BYTES, chunk);
}

/** A comment extension before the first frame: blocks that each start with their length, then a zero (GIF89a, 24). */
function withCommentBlock(contents: Contents, stamp: Stamp): Uint8Array {
  const gif = bytesOf(contents);
  const blocks = (inertJson(stamp).match(GIF_BLOCK) ?? []).flatMap((block) => [block.length, ...bytesOf(block)]);
  const flags = gif[10];
  const afterPalette = GIF_HEADER_BYTES + (flags & 0x80 ? 6 << (flags & 7) : 0);
  const loop = gif[afterPalette + 1] === GIF_LOOP.label ? GIF_LOOP.bytes : 0;
  return inserted(gif, afterPalette + loop, [...GIF_COMMENT, ...blocks, 0]);
}

function inserted(bytes: Uint8Array, at: number, extra: ArrayLike<number>): Uint8Array {
  const joined = new Uint8Array(bytes.length + extra.length);
  joined.set(bytes.subarray(0, at));
  joined.set(extra, at);
  joined.set(bytes.subarray(at), at + extra.length);
  return joined;
}
