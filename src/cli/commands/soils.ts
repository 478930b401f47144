import type { Command } from 'commander';
import { soilSource, soilTable } from '../../report/catalogues/soils';
import { stamped, stampOf } from '../../report/formats/stamp';
import { CATALOGUE } from '../../soil/catalogue';
import { soilProperties } from '../../soil/properties';
import { jsonText } from '../output/terminal';
import { addUnitsOption, chooseUnits } from '../output/units';

export function addSoilsCommand(program: Command): void {
  addUnitsOption(program.command('soils'), 'metric')
    .description('list the soil catalogue, with its sources')
    .option('--json', 'print the catalogue as JSON')
    .action(listSoils);
}

function listSoils({ json = false }: { readonly json?: boolean }): void {
  const soils = CATALOGUE.map((entry) => ({ ...entry, soil: soilSource(entry.soil), ...soilProperties(entry.soil) }));
  process.stdout.write(
    json ? jsonText(stamped({ version: 1, soils }, stampOf())) : soilTable(CATALOGUE, chooseUnits()),
  );
}
