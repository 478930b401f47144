// The library's messages name a file's keys. On the page they name its controls.
import { significant } from '../report/text/numbers';
import { inUnits, type Units } from '../report/text/units';
import { labelOf } from './labels';

const SECTIONS =
  'geometry|domain|bed|soil|ksVariation|initial|emitters|lateral|barrier|surface|crop|roots|weather|solutes|salinity|bottom|side|uncertainty|design|sensors|scheduling|fit|report|log';
/** The user's "weather.csv" is no key. */
const NO_FILE = String.raw`(?![\w.]*\.(?:csv|tsv|txt|dat|prn|xlsx?|json|ya?ml|cli|pen|eto|plu|wth|met)\b)`;
/** Which run, and the line or the override that a mistake was traced to. */
const PLACE = String.raw`^((?:[AB]: )?)(?:the scenario: |line \d+: |(?:set|Vary) [\w.]+=.*?: (?=[a-z][\w.]*: ))?`;
const LEADING_KEY = new RegExp(String.raw`${PLACE}${NO_FILE}((?:${SECTIONS})(?:\.\w+)*)(?=: )`, 'gm');
const INNER_KEY = new RegExp(String.raw`(?<![\w."-])${NO_FILE}(?:${SECTIONS})(?:\.[a-z\d]\w*)+`, 'g');

/** Advice that the page gives in its own way, and keys that stand without their section. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  // A run.
  [/give inletPressure to simulate the fall/g, 'to simulate the fall, choose “Slows the emitter” under Back-pressure'],
  [/Start it drier, as with "[^"]*"(?:, or set report\.frontThreshold to [\d.e-]*\d)?/g, 'Raise Dryness'],
  [/Add a later time to report\.times/g, 'Raise “Follow it for” under Timing'],
  [/add a later time to report\.times/g, 'raise “Follow it for” under Timing'],
  [/\bthe last report time\b/g, 'the end of the run'],
  [/by report\.frontThreshold at/g, 'by enough to make a front at'],
  [/To keep it, write "bottom: no flow".*"/g, 'To keep it, choose another Bottom edge'],
  [/, as in "crop: tomato"/g, ''],
  [/"geometry: row"/g, '“A row of drippers”'],
  [/"geometry: planar"/g, '“A line source (tape)”'],
  [/Give initial, water or injections/g, 'Raise the Dose'],
  [/is beyond the limit of \d+ km/g, 'is far too large'],
  [/The front and the moments include/g, 'The bulb’s sizes include'],
  // The soil that is simulated.
  [/domain\.width: not given, so rates/g, 'The rates'],
  [/domain\.depth: not given, and the soil/g, 'The soil'],
  [/ Give the depth that you want counted\./g, ' Raise Dryness, or choose a Bottom edge under Groundwater.'],
  [
    /(?:Give|Add) (?:the ground that each emitter serves|domain\.width(?: for the area that each plant has)?)(?! to)/g,
    'For the ground that a dripper serves in a field, fill in “From the dripper’s label”',
  ],
  [/without domain\.width,/g, 'for a lone dripper,'],
  [/domain\.width: is missing\. (A schedule needs .*)/g, '$1 Fill in “From the dripper’s label”.'],
  [
    /not inside the domain, whose width is ([^]+?)\. Reduce it, or enlarge domain\.width/g,
    'outside the soil that is simulated, which reaches $1 to each side',
  ],
  [
    /not inside the domain, whose depth is ([^]+?)\. Reduce it, or enlarge domain\.depth/g,
    'below the soil that is simulated, which is $1 deep',
  ],
  [/([Ii]ncrease|[Ee]nlarge|Give) domain\.(width|depth)/g, '$1 the $2 of soil that is simulated'],
  [/ (?:Report early times in a run of their own, or set|Use a larger) domain\.cell.*/g, ''],
  [/Set a smaller domain\.cell, or choose/g, 'Check it on the stage, or choose'],
  [/, or leave out domain\.cell/g, ''],
  // A soil.
  [/^soil(?:\.\w+)?: (?=organicMatter|bulkDensity|clay of|silt of)/gm, 'In the soil test, '],
  [/the pedotransfer function's range/g, 'the range of the soils behind the estimate'],
  [/the parameters are an extrapolation/g, 'the answer is less sure'],
  [/Give your own fieldCapacity and wiltingPoint beside the texture/g, 'Choose “My field capacity…” as the soil'],
  [/(?:, name a|; name a) (finer|coarser) texture; or give thetaS/g, ', or choose a $1 texture'],
  [/\. Give thetaS if you know it/g, ''],
  [/(?<!["\w.])thetaS(?= is )/g, 'the porosity'],
  [/Give crop\.saltThreshold and crop\.saltSlope/g, 'A tolerance of your own can be given under As text'],
  // A design or a schedule.
  [/ \[(?:no )?(?:design|soil|lateral)\b[^\]]*\]/g, ''],
  [/set design\.longestRun(?:[:=] ?[\d.]+ ?h)?/g, 'set Longest run under Limits'],
  [/give its own figures: \{ name: .*\}/g, 'choose “My field capacity…” as the soil'],
  [/above minDepth/g, 'above the least depth'],
  [/crop\.planted: not given, so/g, 'With no date of planting,'],
  [/emitters\.\d+\.schedule: ends (?=\d+ days before)/g, 'The last watering on the page ends '],
  // A user's table.
  [/(?<=weather\.unit) \([^)]*\)/g, ''],
  [
    /Add "dateOrder: [^"]*" or "dateOrder: [^"]*" to (?:weather|sensors|the log(?:, as in .*\})?)/g,
    'Choose their order',
  ],
  [/Head it, or name it as log\.column, with one/g, 'Head it with one'],
  [/^.*sensors\.columns\.(.+?)\.(?:x|depth): /gm, '$1: '],
  [/(?:line \d+: |set sensors=.*\}: )?sensors\.file: /g, ''],
  [
    /Check the dates, or start earlier with weather\.start/g,
    'Check that its dates are those of the waterings and the weather',
  ],
  [/give dateOrder/g, 'choose their order'],
  [/the column with its unit, or "none", in weather\.[\w.]*\w/g, 'the unit in the column’s heading'],
  [/its unit (?:in weather\.[\w.]*\w|under sensors, as in .*"%")/g, 'its unit in its heading'],
  [/unit: (?:"(%)"|(m3\/m3)) under sensors/g, '($1$2) in its heading'],
  [/weather\.columns(?:: \{ tmax.*?\})?(?![.\w]\w)/g, 'the menus below'],
  [/Name (?:the sensors|fewer) under sensors\.columns/g, 'Keep only the columns of sensors, headed as in "VWC 20 cm"'],
  [
    /(?:\. |, )(?:Fill the gap in the file, have short gaps|That is more than the ([\d.]+ d) of weather\.fillGaps).*weather\.start/g,
    '. A gap of up to a week can be filled with the ET on either side, and no rain',
  ],
  [/\. To choose another, give weather\.start/g, ''],
  [/ (?:See weather\.[^;]*; )?"dripfront weather" shows how the file is read/g, ''],
  [/Add records, shorten .*drop the station's file again/g, 'Load the station’s file again, or shorten the run'],
];
const BARE_KEY =
  /(?<!["\w.])(?:organicMatter|bulkDensity|fieldCapacity|wiltingPoint|inletPressure|longestRun|waterContent|rainFile|theta[RS]|ks|alpha)\b(?!\.\w)/g;
const SYMBOLS: Readonly<Partial<Record<string, string>>> = { thetaR: 'θr', thetaS: 'θs', ks: 'Ks', alpha: 'α' };
/** The controls give water contents in per cent. */
const OF_WATER_HELD = /^.*(?:at field capacity|below field capacity|the wilting point).*$/gm;

/** "root depth" for rootDepth. */
const spelled = (name: string): string => name.replace(/[A-Z]/g, ' $&').toLowerCase();

/** A key with no control is told by where it stands in the text. */
function placeInText(key: string): string {
  const [name, ...above] = key.split('.').filter(isWord).map(spelled).reverse();
  return `“${name}” (${above.length > 0 ? `under ${above.reverse().join(', ')} ` : ''}in As text)`;
}

const isWord = (step: string): boolean => !/^\d+$/.test(step);

/** A file that a scenario names cannot be opened by the page itself. */
export function askingForFile(message: string): string {
  return message.replace(
    /(?:Use the command|Drop the file on the page) or, in a program, pass .* option/g,
    'Drop the file on the page',
  );
}

export function plainWords(message: string, units: Units): string {
  const reworded = REWORDINGS.reduce((text, [key, words]) => text.replace(key, words), askingForFile(message));
  const named = reworded
    .replace(LEADING_KEY, (_, run: string, key: string) => run + (labelOf(key) ?? placeInText(key)))
    .replace(INNER_KEY, (key) => (labelOf(key) ? `“${labelOf(key)}”` : placeInText(key)))
    .replace(BARE_KEY, (key) => SYMBOLS[key] ?? spelled(key))
    .replace(OF_WATER_HELD, (line) =>
      line.replace(/\b0\.\d+\b(?! ?(?:%|cm|mm|in\b|L|h\b))/g, (share) => `${significant(100 * Number(share), 3)} %`),
    );
  return inUnits(named, units);
}

/** Why a control's value was refused. In a file's message the key is the subject; beside a field, the value is. */
export function refusal(message: string, units: Units): string {
  const words = plainWords(message, units).replace(/^(?=(?:is|has|makes|ends|must) )/, 'it ');
  return `Not changed: ${words}${words.endsWith('?') ? '' : '.'}`;
}

/** Every soil test gives a note of the parameters that were estimated from it, which is no cause for alarm. */
export function isSoilEstimate(warning: string): boolean {
  return warning.includes('the soil test is a USDA');
}

/** The warnings that bear on the page, which never scores a scenario's sensors. */
export function isWorthShowing(warning: string): boolean {
  return !isSoilEstimate(warning) && !warning.includes('the sensors are not scored');
}
