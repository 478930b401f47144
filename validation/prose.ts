// The parts of the validation page that no case computes.
import type { Case } from './case';
import { COLUMN_CELL } from './column';

export const TERMS = `The **front** is the edge of the wetted soil. The **moments** are the depth of the centre of the added water, and its
spread across and down. **Demand met** is actual over potential transpiration, and a **point** is one percentage point.
Each figure is the largest difference from the reference, unless it says otherwise. Misses are in bold, with their cause beneath.

**In the field, the soil data limit the accuracy, not the solver.** The three [catalogues](field.md#soil) (Carsel, the default; Rawls; and Rosetta) disagree widely on the same
texture, so run a range of soils and check against a dug bulb. No outside result checks back-pressure, mulch, solutes in a row, or salt around a bulb. No
measurement checks a buried bulb or any solute, and no field trial checks a design or a schedule.`;

export const HOW_TO_RUN = `\`npm run validate\` runs the [cases](../validation/cases) on the CPU, writes this page, and fails if a tolerance is missed.
\`npm run validate -- hydrus swms\` runs only those two.`;

/** In the page's order. */
export const GROUPS: Readonly<Record<Case['reference'], string>> = {
  exact: `## Exact solutions

These show that the equations are solved correctly. All use Gardner's soil, which makes the flow equation linear, so they hardly test Newton's
method. Errors in θ are shares of its range.`,
  simulated: `## Other programs

These test real soil curves, layers and ponds, but are no evidence about nature. The five columns from papers run on ${COLUMN_CELL} cm cells.
Their reference values come from a separate head-based solver, written for this project, and are good to 0.001 in θ.`,
  approximate: '## Approximations and practice',
  measured: '## Measurements',
};

/*
 * The orchard is data/test3D in the repository ARPA-SIMC/CRITERIA3D_LAB, at b98c0c4, read hourly from 1 September 2021.
 * It was run as a row with drippers 67 cm apart and laterals 2.5 m apart, on 8 cm cells to 120 cm. It had the site's soil
 * (α 1.9 1/m, n 1.37, Ks 8.6 cm/d), its start at −3 m, its logged litres and its weather, and the catalogue's kiwifruit
 * with roots to 75 cm deep and 110 cm out. The crop's use was fitted too. Unfitted with uniform roots, 31 and 33 % of the
 * readings were matched. With tapered roots the sensors cannot tell Ks, α and n apart. They read nothing wetter than 20 kPa.
 */
const ORCHARD = `### A real orchard

[Calibration](studies.md#calibrating-to-sensors) was tried once on real data: twelve suction sensors under surface drip in an Italian
kiwifruit orchard. **The fit fails, and says so.** The table gives the share of readings matched within a factor of two.

| Model | First 38 days (fitted) | Last 13 days (held out) |
| --- | --- | --- |
| Holding the first reading | 39 % | 58 % |
| Unfitted | 29 % | 47 % |
| Fitted | 33 % | 60 % |
| Fitted, with uniform roots | 52 % | 25 % |

The result depends on the shape of the roots, which is not fitted. Deep sensors respond within hours of rain, which suggests cracks.`;

/*
 * Each station's file was read twice, once for its own daily ET of grass and once with `method`. In mm/d:
 *
 *                                                              Penman-Monteith       Hargreaves
 *                                                 days  mean   bias   RMS   worst    bias   RMS
 *   CoAgMet hyk02, 2020 (pyet-org/pyet)            366  3.75   0.00   0.03  0.06    −0.34   0.99
 *   AgriMet Fallon, 2015 (WSWUP/RefET)             365  3.62  +0.01   0.08  0.26    +0.19   0.81
 *   SILO Wongan Hills, 2021 (ropensci/weatherOz)    31  1.39  +0.01   0.03  0.05    +0.23   0.31
 *   CIMIS Union City, 2018 (JonasHal/P6_code)      290  3.15  −0.45   0.54  1.10    −0.15   0.64
 *   KNMI De Bilt, 2018 (pyet-org/pyet)             365  1.84  +0.33   0.53  2.67    +0.42   0.75
 */
const REFERENCE_ET = `### Reference ET

Computed ET is within 0.04 mm/d of FAO-56's examples 17, 18 and 20. Against station files from CoAgMet, AgriMet and SILO, the RMS error is at
most 0.08 mm/d with Penman-Monteith, and 1 mm/d with Hargreaves. CIMIS and KNMI use other equations, from which Penman-Monteith differs by −14 and +18 %.`;

/*
 * Totals in cm, HYDRUS's first, from each project's T_Level.out:
 *
 *                                                              days  drainage      evaporation  transpiration
 *   WaterlinePL/Hydrus-Modflow-Synergy-Engine, Chojnice sand  1,826  134.1, 133.6  47.2, 44.9   138.2, 143.3
 *   The same, sandy loam                                      1,826  118.6, 118.3  58.9, 56.0   164.4, 167.8
 *   phydrus/phydrus, the paper's example 3                      730   37.2,  36.8  10.5, 10.4   122.7, 123.6
 *   KWB-R/kwb.hydrus1d, test                                     83   10.3,  11.1  19.3, 18.2
 *
 * In the last, with nodes 2, 1 and 0.5 cm apart HYDRUS drains 10.3, 10.7 and 11.0 cm. Dripfront gives 11.1 cm on cells of
 * 2 and of 0.5 cm. The third has a shape of roots that a scenario can only approach.
 */
const HYDRUS_1D = `### Imported HYDRUS-1D projects

Four public projects of up to five years were imported unchanged. Transpiration is within 4 % of HYDRUS's own output, and evaporation is 1 to 6 % lower.
Drainage is within 1.1 % in three, and 8 % higher in the fourth; that gap closes as HYDRUS's grid is refined.`;

const ANY_SOIL = `### Any soil

\`npm run any-soil\` runs random fields with up to four layers (n from 1.05 to 8, Ks from 0.1 to 3,000 cm/d), and any geometry, crop and
boundary. Each must keep θ and the head within physical bounds, balance its water to 0.02 %, and finish in 20,000 iterations. With seed 20261226, 4,998 of 5,000
fields pass on the CPU, and all 100 on WebGPU. In the other two, one node's head is drier than anything could make it. With other seeds, a rare field misses the balance narrowly.
[Variants](../validation/any-soil.ts) check solutes, and that extra report times or a deeper domain change no budget by over 1 %.`;

export const OTHER_CHECKS = ['## Checks that are run separately', ORCHARD, REFERENCE_ET, HYDRUS_1D, ANY_SOIL].join(
  '\n\n',
);
