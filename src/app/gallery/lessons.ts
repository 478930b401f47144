import type { Changes } from '../controls/edit-text';
import type { Lesson } from './lesson';

const SURFACE = { 'emitters.0.depth': '0 cm' };
const ROW = { geometry: 'row', domain: { width: '75 cm' }, 'emitters.0.spacing': '40 cm' };
const LOAMY_SAND = { soil: 'loamy sand', 'emitters.0.discharge': '2 L/h' };
const LONG = { 'emitters.0.schedule.0.duration': '12 h', 'report.times': ['12 h', '18 h'] };
const SETTLING = {
  initial: { head: '-490 cm' },
  'emitters.0.depth': '10 cm',
  'emitters.0.discharge': '0.5 L/h',
  'emitters.0.schedule.0.duration': '12 h',
  'report.times': ['12 h', '48 h'],
};
const SUN = { domain: { width: '60 cm' }, surface: { evaporation: '4 mm/d' }, 'report.times': ['6 h', '24 h'] };
const FED = { ...ROW, ...SURFACE, ...LOAMY_SAND, report: { times: ['6 h', '24 h'], rootZone: { bottom: '30 cm' } } };
const fedAt = (start: string): Changes => ({
  ...FED,
  solutes: [{ name: 'nitrate', injections: [{ start, duration: '1 h', concentration: '400 mg/L' }] }],
});
const BRACKISH = {
  ...ROW,
  geometry: 'planar',
  domain: { width: '60 cm', depth: '100 cm' },
  initial: 'field capacity',
  crop: { name: 'tomato', planted: '0 d' },
  weather: { et: '6 mm/d' },
  salinity: { water: '2.5 dS/m', initial: '1 dS/m' },
  report: { times: ['40 d', '120 d'] },
  'emitters.0.schedule': undefined,
  'emitters.0.refill': { every: '2 d', share: '115 %' },
};

/** A bed with a crop in full growth, watered every day for some days. The run ends with the last watering. */
const watered = (hours: number, days: number): Changes => ({
  initial: { depletion: '30 %' },
  weather: { et: '6 mm/d' },
  'emitters.0.schedule': [{ duration: `${hours} h`, every: '1 d', times: days }],
  report: { times: [`${24 * (days - 1) + hours} h`] },
});
const onions = (laterals: unknown, hours: number): Changes => ({
  ...watered(hours, 8),
  report: { times: ['171 h'] },
  bed: { spacing: '100 cm', laterals, rows: { count: 4, apart: '18 cm' }, plantSpacing: '10 cm' },
  crop: 'onion',
  'emitters.0.depth': '5 cm',
  'emitters.0.discharge': '0.5 L/h',
  'emitters.0.spacing': '20 cm',
});
const CORN = {
  ...watered(4.5, 20),
  bed: { spacing: '150 cm', rows: { count: 2, apart: '75 cm' }, plantSpacing: '18 cm' },
  crop: 'maize',
  'emitters.0.depth': '35 cm',
  'emitters.0.spacing': '40 cm',
};
const STRAWBERRIES = {
  ...watered(2.25, 6),
  ...SURFACE,
  soil: 'loam',
  bed: { spacing: '120 cm', rows: { count: 2, apart: '30 cm' }, plantSpacing: '35 cm' },
  crop: 'strawberry',
  'emitters.0.discharge': '0.5 L/h',
  'emitters.0.spacing': '20 cm',
};

/** The first is what the page opens on. Each sentence has a test, at the time where its lesson stops. */
export const LESSONS: readonly Lesson[] = [
  {
    id: 'bulb',
    title: 'One buried dripper',
    sentence: 'The soil draws water out in every direction, so the bulb starts round; then gravity pulls it down.',
    runs: [{}],
  },
  {
    id: 'sand-clay',
    title: 'Sand beside clay',
    sentence:
      'The same water sinks deep and narrow in sand, but ponds on clay, which takes it in slowly, and stays wide and shallow.',
    runs: [
      { ...SURFACE, ...LONG, soil: 'sand' },
      { ...SURFACE, ...LONG, soil: 'clay' },
    ],
  },
  {
    id: 'merging',
    title: 'Neighbouring bulbs merge',
    sentence: 'Bulbs grow until they meet and make one wet strip; move the spacing to part them again.',
    runs: [ROW],
    holds: ({ geometry }) => geometry === 'row',
  },
  {
    id: 'barrier',
    title: 'A barrier under the dripper',
    sentence: 'A buried sheet holds up water that would sink, and spreads it until it spills over the rim.',
    runs: [LOAMY_SAND, { ...LOAMY_SAND, barrier: { depth: '35 cm', width: '60 cm' } }],
  },
  {
    id: 'double',
    title: 'A double lateral',
    sentence:
      'One lies above the other: the shallow lateral wets the seedbed and the deep one the roots, until their water joins.',
    runs: [
      {
        ...ROW,
        geometry: 'planar',
        'emitters.0.depth': '10 cm',
        'emitters.0.schedule.0.duration': '4 h',
        'emitters.1': {
          depth: '40 cm',
          discharge: '1 L/h',
          spacing: '40 cm',
          schedule: [{ start: '1 h', duration: '5 h' }],
        },
      },
    ],
  },
  {
    id: 'surface-buried',
    title: 'Surface against buried',
    sentence:
      'Under a summer sun, the surface dripper leaves a wet patch that evaporates; the buried one hides its water.',
    runs: [
      { ...SUN, ...SURFACE },
      { ...SUN, 'emitters.0.depth': '30 cm' },
    ],
  },
  {
    id: 'flow',
    title: 'Slow against fast',
    sentence:
      'The same water given fast ponds and spreads near the surface; given slowly, it soaks in as it comes and goes deeper.',
    runs: [
      { ...SURFACE, ...LONG, 'emitters.0.discharge': '0.5 L/h', name: 'Slow, all day' },
      {
        ...SURFACE,
        ...LONG,
        'emitters.0.discharge': '12 L/h',
        'emitters.0.schedule': [{ start: '11.5 h', duration: '0.5 h' }],
        name: 'Fast, at the end of the day',
      },
    ],
  },
  {
    id: 'layers',
    title: 'Loam over sand',
    sentence: 'Dry sand pulls less than loam does, so water that would go on down stops at the boundary.',
    runs: [
      { ...SETTLING, soil: 'loam' },
      { ...SETTLING, soil: [{ to: '30 cm', soil: 'loam' }, { soil: 'sand' }] },
    ],
    hours: 48,
  },
  {
    id: 'water-table',
    title: 'Over a water table',
    sentence: 'Soil above groundwater is already moist, so the drip passes through it and raises the water table.',
    runs: [
      {
        ...ROW,
        geometry: 'planar',
        domain: { width: '75 cm', depth: '100 cm' },
        initial: { waterTable: '75 cm' },
        bottom: 'no flow',
        'emitters.0.discharge': '2 L/h',
        'emitters.0.schedule.0.duration': '12 h',
        'report.times': ['12 h', '48 h'],
      },
    ],
  },
  {
    id: 'season',
    title: 'A crop through its season',
    sentence: 'As the crop grows its roots reach further, and the drip gives back what it has used.',
    runs: [
      {
        ...ROW,
        soil: 'loam',
        initial: { depletion: '20 %' },
        crop: { name: 'tomato', planted: '0 d' },
        weather: { et: '6 mm/d' },
        report: undefined,
        'emitters.0.depth': '15 cm',
        'emitters.0.schedule': undefined,
        'emitters.0.refill': { every: '2 d', share: '110 %' },
      },
    ],
  },
  {
    id: 'fertigation',
    title: 'Fertiliser early, midway or late',
    sentence:
      'Given early, nitrate rides out to the rim of the bulb; given late, it stays under the dripper, and less of it sinks. Try midway: that sinks most.',
    runs: [
      { ...fedAt('0 h'), name: 'Nitrate early' },
      { ...fedAt('5 h'), name: 'Nitrate later' },
    ],
    look: { colours: 'solute1' },
    hours: 24,
    holds: ({ solutes }) => !!solutes?.length,
  },
  {
    id: 'salt-ring',
    title: 'Where the salt goes',
    sentence:
      'Salt gathers where the water ends: beside a surface lateral, but above a buried one, in the next seedbed.',
    runs: [{ ...BRACKISH, ...SURFACE }, BRACKISH],
    look: { colours: 'salinity' },
  },
  {
    id: 'tapes',
    title: 'One tape against two',
    sentence:
      'With the same water, one tape in the middle leaves the outer rows short and drains past the roots; two, side by side, reach all four rows.',
    runs: [
      { ...onions(1, 3), name: 'Onions on one tape' },
      { ...onions({ count: 2, apart: '36 cm' }, 1.5), name: 'Onions on two tapes' },
    ],
  },
  {
    id: 'corn',
    title: 'Corn between laterals',
    sentence:
      'One lateral serves the two rows beside it. In silt loam they get all that they need; in sandy loam water sinks between them, and they go short.',
    runs: [
      { ...CORN, soil: 'silt loam', name: 'Corn in silt loam' },
      { ...CORN, soil: 'sandy loam', name: 'Corn in sandy loam' },
    ],
  },
  {
    id: 'orchard',
    title: 'An orchard on two lines',
    sentence:
      'A line on each side of the trees wets under a third of the ground, yet the trees get all the water that they need.',
    runs: [
      {
        ...watered(7, 8),
        ...SURFACE,
        bed: { spacing: '670 cm', laterals: { count: 2, apart: '200 cm' }, rows: 1, plantSpacing: '490 cm' },
        crop: { name: 'almond', cover: '60 %' },
        'emitters.0.discharge': '2 L/h',
        'emitters.0.spacing': '75 cm',
      },
    ],
  },
  {
    id: 'mulch',
    title: 'Mulch against bare ground',
    sentence:
      'Bare ground loses water from the wet strip to the air; plastic keeps it in the soil, so the same drip wets more.',
    runs: [
      { ...STRAWBERRIES, name: 'Strawberries on bare ground' },
      { ...STRAWBERRIES, 'bed.mulch': '75 cm', name: 'Strawberries under mulch' },
    ],
  },
];
