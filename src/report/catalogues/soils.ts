import { group } from 'd3-array';
import type { CatalogueEntry } from '../../soil/catalogue';
import type { SoilParameters } from '../../soil/parameters';
import { FIELD_CAPACITY_HEAD, soilProperties, type SoilProperties, WILTING_HEAD } from '../../soil/properties';
import { DAY } from '../../units/constants';
import { significant } from '../text/numbers';
import { type Column, textTable } from '../text/table';
import { figureColumn, show, type Unit, UNITS, type Units } from '../text/units';

const LINE = /\S.{0,99}(?=\s|$)/g;

type Row = CatalogueEntry & SoilProperties;
type Parameter = readonly [heading: string, unit: Unit, value: (row: Row) => number, decimals?: number];

/** Each is 0 in a soil whose model lacks it. */
function parametersIn(units: Units): Parameter[] {
  const { content, inverseLength, length, conductivity, sorptivity } = UNITS[units];
  const plain = { name: '', size: 1 };
  return [
    ['θr', content, ({ soil }) => soil.thetaR],
    ['θs', content, ({ soil }) => soil.thetaS],
    ['α', inverseLength, ({ soil }) => ('alpha' in soil ? soil.alpha : 0)],
    ['n', plain, ({ soil }) => ('n' in soil ? soil.n : 0), 2],
    ['Air entry', length, ({ soil }) => ('airEntry' in soil ? soil.airEntry : 0), 2],
    ['λ', plain, ({ soil }) => ('lambda' in soil ? soil.lambda : 0), 3],
    ['Ks', conductivity, ({ soil }) => soil.ks],
    ['Sorptivity', sorptivity, (row) => row.sorptivityCmPerRootHour],
    ['λc', length, (row) => row.capillaryLengthCm],
    ['FC', content, (row) => row.fieldCapacity],
    ['WP', content, (row) => row.wiltingPoint],
  ];
}

function definitions(units: Units): string {
  const [wet, dry] = [FIELD_CAPACITY_HEAD, WILTING_HEAD].map((head) => show(head, UNITS[units].length, 0));
  return (
    `FC, field capacity, is the water content at ${wet}, and WP, the wilting point, that at ${dry}.\n` +
    'Sorptivity and λc, the capillary length, are for wetting from the wilting point to saturation.\n'
  );
}

/** One table for each source, under its citation, with the parameters that its model has. */
export function soilTable(entries: readonly CatalogueEntry[], units: Units = 'metric'): string {
  const sections = Array.from(
    group(
      entries.map((entry): Row => ({ ...entry, ...soilProperties(entry.soil) })),
      ({ source }) => source,
    ),
    ([source, soils]) => {
      const used = parametersIn(units).filter(([, , value]) => soils.some((row) => value(row) !== 0));
      const columns: Column<Row>[] = [
        { heading: 'Name', align: 'left', cell: ({ name }) => name },
        {
          heading: 'Model',
          align: 'left',
          cell: ({ soil }) => ('conductivity' in soil ? `${soil.model}, ${soil.conductivity}` : soil.model),
        },
        ...used.map((parameter) => figureColumn(...parameter)),
      ];
      return `${source.match(LINE)?.join('\n') ?? ''}\n\n${textTable(columns, soils)}\n`;
    },
  );
  return [...sections, definitions(units)].join('\n');
}

/** A soil as a scenario file spells it, units included. */
export function soilSource(soil: SoilParameters): Record<string, unknown> {
  if (soil.model === 'bands') {
    const bands = soil.bands.map((band) => ({ thickness: centimetres(band.thickness), soil: soilSource(band.soil) }));
    return soil.anisotropy === undefined ? { bands } : { bands, anisotropy: soil.anisotropy };
  }
  const block: Record<string, unknown> = { ...soil, ks: perDay(soil.ks) };
  if (soil.model === 'table') {
    block.points = soil.points.map(({ head, waterContent, conductivity }) => ({
      head: centimetres(head),
      waterContent,
      conductivity: perDay(conductivity),
    }));
  }
  if ('alpha' in soil) block.alpha = `${significant(soil.alpha, 10)} 1/cm`;
  if ('airEntry' in soil && soil.airEntry !== 0) block.airEntry = centimetres(soil.airEntry);
  else delete block.airEntry;
  return block;
}

function centimetres(length: number): string {
  return `${significant(length, 10)} cm`;
}

function perDay(conductivity: number): string {
  return `${significant(conductivity * DAY, 10)} cm/d`;
}
