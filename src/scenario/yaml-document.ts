import {
  Document,
  isAlias,
  isCollection,
  isMap,
  isPair,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
} from 'yaml';
import type { ErrorCode, YAMLError } from 'yaml';
import type { KeyPath, ScenarioProblem } from './scenario-error';
import { quote } from '../input/quote';
import { fold } from '../input/spelling';

interface Position {
  readonly line: number;
  readonly column: number;
}

export interface YamlDocument {
  /** Undefined if there are problems. */
  readonly data: unknown;
  readonly problems: readonly ScenarioProblem[];
  /** Where a key is written or, for a missing key, the nearest thing that encloses it. */
  readonly locate: (path: KeyPath) => Position;
}

/** Bounds both the aliases written and the copies that nested ones expand to. */
const MAX_ALIASES = 1000;
const RUNAWAY = `aliases (*name) repeat values more than ${MAX_ALIASES} times. Write the values out instead`;

const REMEDIES: Partial<Record<ErrorCode, string>> = {
  TAB_AS_INDENT: 'a tab indents this line. Indent with spaces',
  MULTIPLE_DOCS: 'a second document starts here. Keep one scenario in a file',
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation here and on the next line, and put text that holds ": " in quotes',
  MULTILINE_IMPLICIT_KEY: 'check that this line reads "key: value", with a space after the colon',
  RESOURCE_EXHAUSTION: 'values are nested too deeply',
};

function syntaxMessage(error: YAMLError): string {
  const detail = error.message.slice(0, 160).replace(/\p{Cc}/gu, ' ');
  return `not valid YAML: ${REMEDIES[error.code] ?? `${detail}. Check the brackets, quotes and indentation`}`;
}

function startOf(node: unknown): number {
  return (isNode(node) ? node.range?.[0] : undefined) ?? 0;
}

function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = startOf(node);
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    if (isSeq(node) && typeof step === 'number' && step < node.items.length) {
      node = node.items[step];
      offset = startOf(node);
    } else if (isMap(node) && typeof step === 'string') {
      const pair = node.items.findLast(({ key }) => isScalar(key) && fold(String(key.value)) === fold(step));
      if (!pair) break;
      node = pair.value;
      offset = startOf(pair.key);
    }
  }
  return offset;
}

/** Repeated keys and unsound aliases. The parser's own search for repeated keys takes quadratic time. */
function structureProblems(document: Document, at: (offset: number) => Position): ScenarioProblem[] {
  const problems: ScenarioProblem[] = [];
  const anchored = new Map<string, unknown>();
  let aliases = 0;
  visit(document, {
    Node(_, node, ancestors) {
      if (node.anchor) anchored.set(node.anchor, node);
      if (isMap(node)) {
        const seen = new Map<string, number>();
        for (const { key, value } of node.items) {
          // A key without a value is the tail of a decimal comma, which the schema explains.
          if (!isScalar(key) || value === null) continue;
          const name = String(key.value);
          const first = seen.get(fold(name));
          const position = at(startOf(key));
          if (first === undefined) seen.set(fold(name), position.line);
          else
            problems.push({
              ...position,
              key: '',
              message: `${quote(name)} is given twice, first on line ${first}. Keep one`,
            });
        }
      }
      if (!isAlias(node)) return undefined;
      const target = anchored.get(node.source);
      let message: string;
      if (!target) message = `the alias ${quote(node.source)} has no anchor (&name) above it`;
      else if (ancestors.some((ancestor) => ancestor === target))
        message = `the alias ${quote(node.source)} contains itself`;
      else if (++aliases > MAX_ALIASES) message = RUNAWAY;
      else return undefined;
      problems.push({ ...at(startOf(node)), key: '', message });
      return visit.BREAK;
    },
  });
  return problems;
}

export function readYaml(text: string): YamlDocument {
  const lineCounter = new LineCounter();
  const at = (offset: number): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  const failed = (problems: ScenarioProblem[]): YamlDocument => ({ data: undefined, problems, locate: () => at(0) });
  try {
    const options = { lineCounter, merge: true, uniqueKeys: false, prettyErrors: false, logLevel: 'error' } as const;
    const document = parseDocument(text, options);
    // Later syntax errors are mostly echoes of the first.
    const [error] = document.errors;
    if (error) return failed([{ ...at(error.pos[0]), key: '', message: syntaxMessage(error) }]);
    const problems = structureProblems(document, at);
    if (problems.length > 0) return failed(problems);
    const data: unknown = document.toJS({ maxAliasCount: MAX_ALIASES });
    return { data, problems, locate: (path) => at(offsetOf(document, path)) };
  } catch (error) {
    // The parser throws a ReferenceError for runaway aliases, and overflows the stack on bottomless nesting.
    const reason = error instanceof RangeError ? REMEDIES.RESOURCE_EXHAUSTION : (error as Error).message;
    return failed([{ key: '', message: error instanceof ReferenceError ? RUNAWAY : `not valid YAML: ${reason}` }]);
  }
}

/** A scenario's source as a document to write, with each innermost list or mapping on one line. */
export function scenarioDocument(source: object): Document {
  const document = new Document(source, { aliasDuplicateObjects: false });
  const holdsCollection = (item: unknown): boolean => isCollection(isPair(item) ? item.value : item);
  visit(document, { Collection: (_, node) => void (node.flow = !node.items.some(holdsCollection)) });
  return document;
}
