import { isMapping } from '../../input/spelling';
import { accepted, defaultOf, notedSchema, type NotedSchema } from './key-notes';

/** The scenario file's keys for editors, in the draft that they all read. Units and ranges are described, not checked. */
export function scenarioJsonSchema(): object {
  const text = JSON.stringify({ title: 'Dripfront scenario', ...notedSchema() }, withNotesInWords);
  return JSON.parse(text, withLoneEntries);
}

/** A validator may refuse keywords that it does not know, so the notes become part of the description. */
function withNotesInWords(key: string, node: unknown): unknown {
  if (['measure', 'noun', 'byDefault'].includes(key)) return undefined;
  if (!isMapping(node) || typeof node.description !== 'string') return node;
  const noted = node as NotedSchema;
  const [value, usual] = [accepted(noted), defaultOf(noted)];
  const notes = [value && ` Value: ${value}.`, usual ? ` Default: ${usual}.` : ''];
  return { ...node, description: node.description + notes.join('') };
}

/** A list of one may be written without its brackets. */
function withLoneEntries(_key: string, node: unknown): unknown {
  if (!isMapping(node) || node.type !== 'array' || !isMapping(node.items)) return node;
  const { description, ...list } = node;
  return { description, anyOf: [list, node.items] };
}
