import { group } from 'd3-array';
import type { CatalogueEntry } from '../soil/catalogue';
import type { SoilParameters } from '../soil/parameters';
import { fixed, significant } from './format';
import { type Column, textTable } from './text-table';

const HOURS_PER_DAY = 24;
const LINE = /\S.{0,99}(?=\s|$)/g;

const NUMBERS = [
  { heading: 'θr', unit: 'cm³/cm³', decimals: 3, value: (soil) => soil.thetaR },
  { heading: 'θs', unit: 'cm³/cm³', decimals: 3, value: (soil) => soil.thetaS },
  { heading: 'α', unit: '1/cm', decimals: 4, value: (soil) => ('alpha' in soil ? soil.alpha : 0) },
  { heading: 'n', unit: '', decimals: 2, value: (soil) => ('n' in soil ? soil.n : 0) },
  { heading: 'Air entry', unit: 'cm', decimals: 2, value: (soil) => ('airEntry' in soil ? soil.airEntry : 0) },
  { heading: 'λ', unit: '', decimals: 3, value: (soil) => ('lambda' in soil ? soil.lambda : 0) },
  { heading: 'Ks', unit: 'cm/d', decimals: 2, value: (soil) => soil.ks * HOURS_PER_DAY },
] satisfies { heading: string; unit: string; decimals: number; value: (soil: SoilParameters) => number }[];

/** One table for each source, under its citation, with the parameters that its model has. */
export function soilTable(entries: readonly CatalogueEntry[]): string {
  const sections = Array.from(
    group(entries, ({ source }) => source),
    ([source, soils]) => {
      const used = NUMBERS.filter(({ value }) => soils.some(({ soil }) => value(soil) !== 0));
      const columns: Column<CatalogueEntry>[] = [
        { heading: 'Name', align: 'left', cell: ({ name }) => name },
        {
          heading: 'Model',
          align: 'left',
          cell: ({ soil }) => ('conductivity' in soil ? `${soil.model}, ${soil.conductivity}` : soil.model),
        },
        ...used.map(({ heading, unit, decimals, value }) => ({
          heading,
          unit,
          cell: ({ soil }: CatalogueEntry) => fixed(value(soil), decimals),
        })),
      ];
      return `${source.match(LINE)?.join('\n') ?? ''}\n\n${textTable(columns, soils)}\n`;
    },
  );
  return sections.join('\n');
}

/** A soil as a scenario file spells it, units included. */
export function soilBlock(soil: SoilParameters): Record<string, string | number> {
  const block: Record<string, string | number> = { ...soil, ks: `${significant(soil.ks * HOURS_PER_DAY, 10)} cm/d` };
  if ('alpha' in soil) block.alpha = `${significant(soil.alpha, 10)} 1/cm`;
  if ('airEntry' in soil && soil.airEntry !== 0) block.airEntry = `${significant(soil.airEntry, 10)} cm`;
  else delete block.airEntry;
  return block;
}
