// What the user and the file say of a column's unit.
import { InputError } from '../../input/input-error';
import { quote } from '../../input/quote';
import { DEPTH_UNITS, KINDS, type Measure, type Note, type StationSettings } from '../settings';
import { keyOf, nameOf, type Series } from './cells';
import type { Choice } from './columns';
import { depthUnitIn } from './names';
import type { Sheet } from './sheet';
import { scaleInName, scaleInText, scaleOf, type Scale } from './units';

const SUBJECTS: Partial<Record<string, RegExp>> = {
  et: /\b(?:p?et[o0r]?s?\b|evapo)/i,
  rain: /\b(?:rain|precip|prcp)/i,
  temperature: /\btemp/i,
  wind: /\bwind/i,
};
const ANY_SUBJECT = /\b(?:p?et[o0r]?s?\b|evapo|rain|precip|prcp|temp|wind|snow|soil|pressure|radia|sun|humid|lat|lon)/i;
const CLAUSE = RegExp(`;|\\. |, (?=[^,]*(?:${ANY_SUBJECT.source}|values|amounts|units))(?!in\\b)`, 'i');
const FACTOR =
  /tenths|hundredths|décimas|zehntel|dixièmes|tiende|\bin 0[.,]0?1\b|\b1\/10+ |multipl[yi]|divide|scale[d ]|[x×*] ?10+\b/i;
const SPEAKS_OF_UNITS = /(?<!time )\bunits?\b|\b[mc]m\b(?![-/=.]\w)|(?:mill|cent)imet|\binch|\(in\)/i;

export function unitCure(measure: Measure): string {
  const named = `the column with its unit, or "none", in weather.${keyOf(measure)}`;
  return KINDS[measure] === 'depth' ? `Give weather.unit (${DEPTH_UNITS.join(', ')}), or ${named}` : `Give ${named}`;
}

/** What the text around the table says of a measure's unit, or of every amount's. Without `scale`, it is not understood. */
function noteOn({ remarks }: Sheet, measure: Measure): { note: string; scale?: Scale } | undefined {
  const kind = KINDS[measure];
  const own = SUBJECTS[measure] ?? SUBJECTS[kind];
  const isGeneral = (note: string): boolean =>
    kind === 'depth' && !ANY_SUBJECT.test(note) && (SPEAKS_OF_UNITS.test(note) || FACTOR.test(note));
  const clauses = remarks.flatMap((line) => line.split(CLAUSE)).filter((note) => !/elev|altitud|height/i.test(note));
  const said = [...clauses.filter((note) => own?.test(note)), ...clauses.filter(isGeneral)].map((note) => {
    // "In" is also short for indoor.
    const text = note.slice(Math.max(0, own ? note.search(own) : 0)).replace(/\bIn\b/g, '');
    const scale = scaleInText(text.replace(/\bmetric\b/i, 'mm').replace(/\b(?:english|imperial)\b/i, 'inches'), kind);
    return { note: note.trim(), scale: FACTOR.test(text) && !scale?.isFraction ? undefined : scale };
  });
  const telling = said.filter(({ note, scale }) => scale ?? (FACTOR.test(note) || isGeneral(note)));
  return (
    telling.find(({ note, scale }) => !scale && FACTOR.test(note)) ?? telling.find(({ scale }) => scale) ?? telling[0]
  );
}

/** From the user, the heading, the legend, the format or a note. Throws an InputError at one that is not understood. */
export function statedScale(
  sheet: Sheet,
  measure: Measure,
  choice: Choice,
  settings: StationSettings,
  notes: Note[],
): Pick<Series, 'scale' | 'source'> | undefined {
  const [kind, name, heading] = [KINDS[measure], nameOf(sheet, choice.column), sheet.columns[choice.column]];
  const read = (unit = ''): Scale | undefined =>
    scaleOf(unit, kind) ?? (/\bper\b/i.test(unit) ? undefined : scaleInText(unit, kind));
  const given = (choice.by === 'settings' ? choice.unit : undefined) ?? (kind === 'depth' ? settings.unit : undefined);
  const unit = given ?? (kind === 'depth' ? heading.unit : undefined);
  if (unit !== undefined && !read(unit))
    throw new InputError(
      `${sheet.file}, column ${name}: ${quote(unit)} is not a unit of ${kind}. ${unitCure(measure)}`,
    );
  const headed = read(heading.unit) ?? scaleInName(heading.name, kind) ?? read(depthUnitIn(heading.name));
  const [ours, listed, declared] = [
    read(given),
    scaleInText(sheet.legend[choice.column] ?? '', kind),
    read(choice.unit),
  ];
  const said = (listed ?? declared) ? undefined : noteOn(sheet, measure);
  const scale = ours ?? headed ?? listed ?? declared ?? said?.scale;
  if (!scale && said)
    throw new InputError(
      `${sheet.file}: ${name} names no unit, and the note ${quote(said.note)} is not understood. ${unitCure(measure)}`,
    );
  if (!scale) return undefined;
  const [other, words] = ours ? [headed, heading.unit] : [said?.scale, FACTOR.test(said?.note ?? '') && said?.note];
  if (words && Math.abs((other?.size ?? 0) / scale.size - 1) > 1e-9)
    notes.push({ text: `${name} is read in ${scale.unit}, though the file says ${quote(words)}`, key: keyOf(measure) });
  return { scale, source: ours ? 'settings' : (headed ?? listed) ? 'file' : declared ? 'format' : 'note' };
}
