// What the page must not say.

/** A dotted path, a name in camel case, a quoted line of YAML, or a flag of the command. */
const KEY =
  /(?<![\w./-])(?:[a-z]{3,}(?:\.(?!csv|txt|yaml)[a-z\d]\w*)+|[a-z]{2,}[A-Z][a-z]\w*|--[a-z]+)|"[a-z]\w*: [^"]*"/g;
/** US laboratories give mg/L, dS/m and g/cm³ too. */
const METRIC =
  /(?<![\w/'’.-])(?:[cm]m|L(?!\w)|kg|kPa|hectares?|(?:milli|centi)?(?:litre|metre)s?|°C|m[²³]|(?<=\d |\()(?:m|g|bar))(?![\w-]|\/cm[³3])/g;

const finder =
  (pattern: RegExp) =>
  (text: string): string[] =>
    [...text.matchAll(pattern)].map(({ index, 0: found }) =>
      text.slice(Math.max(0, index - 40), index + found.length + 20),
    );

/** Each with the words around it. */
export const keysIn = finder(KEY);
export const metricIn = finder(METRIC);
