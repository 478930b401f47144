// Every figure of a design that is judgement, and not physics. Lengths are in cm, times in hours and flows in cm³/h.
// Those without a source are this project's own. docs/design.md lists them for users.

export const JUDGEMENT = {
  /** The share of the peak demand to meet. The key is `demandMet`. */
  demandMet: 0.95,
  /** Without a crop the water is given, and a layout goes short only below this share. */
  demandMetOfGivenWater: 0.5,
  /** Times the crop's use. A layout that needs more loses over a third of its water. */
  mostWater: 1.5,
  /** A layout is wasteful if more than these shares of its water miss the crop, or pass the roots for no leaching. */
  wasteful: { inAll: 0.25, pastRoots: 0.1 },
  /** Layouts this near in water tie: it is about the method's error. */
  waterTie: 0.03,
  /** In the cost of hardware, a dripper counts as this much lateral, and a barrier as this many laterals. */
  hardware: { dripper: 10, barrier: 1.5 },
  /** The emission uniformity that is assumed without a `lateral`: where Keller and Karmeli's "excellent" begins. */
  uniformity: 0.9,
  /** A run should fit a working day, and this share of the interval, so that three blocks can share a pump. A run longer than `mostOfInterval` leaves no time for a second block. */
  run: { workingDay: 12, ofInterval: 1 / 3, mostOfInterval: 1 / 2 },
  /** Tape is sold from 0.41 L/h (Hanson, Fipps and Martin, table 1), and few driplines give over 4 L/h. */
  usualFlows: { least: 400, most: 4000 },
  /** The widest spacing of most of those tapes. Wider ones are tried only under trees, vines and bushes. */
  widestTape: 61,
  /** The worst-placed plant's Ta/Tp may be this much below the field's. */
  worstPlantSlack: 0.05,
  /** Of the wetted width, by which a row crop's bulbs should overlap. Design guides give 15 % as the least; second-hand. */
  overlap: 0.15,
  /** Of an orchard's ground, the least that should be wetted where there is little rain (Keller and Bliesner 1990, second-hand). */
  wettedShare: 1 / 3,
  /** cm/h. Sand is at field capacity once it drains this slowly, 1 mm/d, long before it reaches −100 cm. */
  slowDrainage: 0.1 / 24,
  /** Of the available water, that plants use without stress when no crop is named (FAO-56, table 22). */
  depletion: 0.5,
  youngPlant: {
    /** Its age, as a share of the crop's first stage. The key is `youngPlantAge`. */
    age: 0.5,
    /** The share of its roots' reach along the row that it does not share with its neighbours. */
    ownReach: 1 / 3,
    /** Roots reach a lateral's water once they are this many times as deep. */
    rootsPastLateral: 1.5,
  },
  /** How far to the side a grass plant takes up water, as a share of its rooting depth. */
  swardReach: 1 / 3,
  /** Seed lies this deep, and germinates freely at this head. A seedbed is watered this often, until the seed is up. */
  seed: { depth: 3, head: -330, interval: 48, until: 240 },
  /** A surface that stays drier than this head looks dry, and weed seed does not germinate in it. */
  drySurfaceHead: -1000,
  /** A wider puddle would run down any slope; a narrower one too, if it joins its neighbours along the row. */
  widestPuddle: { alone: 50, joined: 30 },
  /** A lateral takes minutes to fill, so a shorter run than this waters unevenly. */
  shortestRun: 1 / 4,
  /** A lateral no deeper than this is only covered: its water is expected at the surface. */
  shallow: 5,
  /** Of the rain over the roots, the share that a grower counts on. */
  effectiveRain: 0.8,
  salt: {
    /** A soil's ECe over its water's EC, after years at a leaching fraction of 15 to 20 % (Ayers and Westcot 1985). */
    buildUp: 1.5,
    /** The greatest leaching requirement that is met: twice the water. */
    mostLeaching: 0.5,
    /** dS/m. Soil with a greater ECe counts as saline. */
    saline: 4,
  },
  /** The least and greatest depths of a lateral that are tried by default, by how the crop is farmed. */
  depths: {
    /** Laid for a season, on the surface or in the bed. Lasting tape lies at 20 to 25 cm (Burt and Styles 1999). */
    vegetable: { surface: true, least: 5, most: 31 },
    /** Left for 10 to 20 years (Lamm and Trooien 2003), and so below the tillage. */
    field: { surface: false, least: 20, most: 41 },
    /** Below the harvester's wheels: a study of a Californian field tried 30 and 50 cm (University of Arizona). */
    hay: { surface: false, least: 30, most: 41 },
    /** Below the mower and the aerator's tines; guides advise 15 cm. */
    turf: { surface: false, least: 10, most: 16 },
    /** Under the trees, or below the cultivation between them. */
    orchard: { surface: true, least: 20, most: 41 },
  },
  /** Of the roots' depth. A lateral any deeper waters the subsoil. */
  deepestInRoots: 0.6,
  /** A barrier's depth over the roots', its least distance under the lateral, and its width: of the bed, and at most. */
  barrier: { depth: 0.35, belowLateral: 5, ofBed: 0.5, widest: 60 },
  /** From one lateral down to a second: a share of the roots' depth, within bounds. */
  double: { gap: 0.3, least: 10, most: 25 },
  /** What each caution weighs in a layout's risk. Those of weight 1 affect only the grower's labour, and do not narrow the range of workable layouts. */
  cautions: {
    short: 12,
    wasteful: 6,
    'young plant': 3,
    'worst plant': 3,
    gaps: 3,
    'small wetted share': 3,
    'long interval': 4,
    puddles: 4,
    salt: 3,
    pressure: 2,
    'long run': 1,
    'unusual flow': 1,
  },
  /** In drawn soils a layout gets this share more water, and is at more risk than another if it works in this share fewer. */
  drawnSoils: { moreWater: 0.1, lessSure: 0.05 },
  /** A warning is given past this shortfall on the finer grid, past this share of days of stress, or under a Ks of so many times the crop's use. */
  warnings: { finerGrid: 0.02, stressDays: 0.1, tightSoil: 8 },
} as const;
