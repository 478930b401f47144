// The scenario's keys as a tree, with the forms that a key may take merged into one.
import { accepted, defaultOf, entryOf, formsOf, type NotedSchema } from '../../src/report/formats/key-notes';

export interface Key {
  readonly name: string;
  readonly meaning: string;
  readonly value: string;
  readonly byDefault: string;
  /** Of entries, if it is always a list. */
  readonly most?: number;
  readonly children: readonly Key[];
}

function mappingsOf(node: NotedSchema): NotedSchema[] {
  return formsOf(node).flatMap((form) => {
    const inner = entryOf(form) ?? form.additionalProperties;
    return typeof inner === 'object' ? mappingsOf(inner) : form.properties ? [form] : [];
  });
}

export function keysOf(node: NotedSchema): Key[] {
  const mappings = mappingsOf(node);
  const names = new Set(mappings.flatMap(({ properties = {} }) => Object.keys(properties)));
  return [...names].map((name) => {
    const forms = mappings.flatMap(({ properties }) => properties?.[name] ?? []);
    const merged = { anyOf: forms, byDefault: forms[0].byDefault };
    const isRequired = mappings.every(({ required }) => required?.includes(name));
    return {
      name,
      meaning: forms[0].description ?? '',
      value: accepted(merged),
      byDefault: isRequired ? 'required' : (defaultOf(merged) ?? ''),
      most: forms[0].maxItems,
      children: keysOf(merged),
    };
  });
}
