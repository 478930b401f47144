// VTK's XML formats: a rectilinear grid (.vtr) for each time, and ParaView's collection (.pvd) that lists them.
import { range } from 'd3-array';
import { valuesUnder } from '../../measures/field';
import type { Field } from '../../measures/snapshot';
import { spread } from '../draw/page';
import { significant } from '../text/numbers';
import { concentrationArrays } from './concentration-arrays';

export const VTK_SERIES = 'bulb.pvd';
const DIGITS = 7;
/** Of a row's block, on each side of its dripper. */
const MOST_PLANES = 16;

export function vtkGridNames(count: number): string[] {
  return range(count).map((index) => `bulb-${String(index + 1).padStart(4, '0')}.vtr`);
}

/** The files of the series by name. The collection comes last, so that it never lists a grid that is not there. */
export function vtkSeries(fields: readonly Field[]): Record<string, Iterable<string>> {
  const names = vtkGridNames(fields.length);
  const entries = fields.map(({ hours }, time) => `<DataSet timestep="${hours}" part="0" file="${names[time]}"/>\n`);
  return {
    ...Object.fromEntries(fields.map((field, time) => [names[time], vtkFile('RectilinearGrid', grid(field))])),
    [VTK_SERIES]: vtkFile('Collection', ['<Collection>\n', ...entries, '</Collection>\n']),
  };
}

export function* vtkFile(type: string, body: Iterable<string>): Generator<string> {
  yield `<?xml version="1.0"?>\n<VTKFile type="${type}" version="0.1" byte_order="LittleEndian">\n`;
  yield* body;
  yield '</VTKFile>\n';
}

/**
 * Both sides of the axis, with y = −depth so that the soil is upright in ParaView. Rows rise from the base. A row of
 * drippers gives the whole block of soil that one of them waters, with z along the lateral; a bed, its whole width.
 */
function* grid(field: Field): Generator<string> {
  const { hours, xCm, depthCm, bands } = field;
  const right = bands ? [...xCm.filter((x) => x < bands.widthCm), bands.widthCm] : [...xCm];
  const half = (bands?.spacingCm ?? 0) / 2;
  // The planes are as close together as the columns beside the outermost lateral.
  const offsets = [...xCm].map((x) => x - (bands?.lateralsCm?.at(-1) ?? 0)).filter((z) => z > 1e-6 && z < half);
  const ahead = bands ? spread([0, ...offsets, half], MOST_PLANES + 1) : [0];
  const planes = [
    ...ahead
      .slice(1)
      .map((z) => -z)
      .reverse(),
    ...ahead,
  ];
  const columns = [...range(right.length).reverse(), ...range(right.length)];
  const rows = range(depthCm.length).reverse();
  const extent = `0 ${columns.length - 1} 0 ${rows.length - 1} 0 ${planes.length - 1}`;
  function* lines(nodes: Float64Array): Generator<number[][]> {
    for (const along of planes) {
      const values = bands
        ? valuesUnder(
            bands,
            nodes,
            right.map((x) => ({ x, along })),
          )
        : nodes;
      yield rows.map((row) => columns.map((column) => values[row * right.length + column]));
    }
  }
  yield `<RectilinearGrid WholeExtent="${extent}">\n`;
  yield `<FieldData><DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${hours}</DataArray></FieldData>\n`;
  yield `<Piece Extent="${extent}">\n<PointData Scalars="water_content">\n`;
  const { waterContent, gain, headCm } = bands ?? field;
  const arrays = [
    ...Object.entries({ water_content: waterContent, gain, head_cm: headCm }),
    ...concentrationArrays(bands ?? field),
  ];
  for (const [name, nodes] of arrays) yield* dataArray(name, lines(nodes));
  yield '</PointData>\n<Coordinates>\n';
  yield* dataArray('x_cm', [[columns.map((column, place) => (place < right.length ? -1 : 1) * right[column])]]);
  yield* dataArray('y_cm', [[rows.map((row) => -depthCm[row])]]);
  yield* dataArray('z_cm', [[planes]]);
  yield '</Coordinates>\n</Piece>\n</RectilinearGrid>\n';
}

export function* dataArray(
  name: string,
  planes: Iterable<readonly (readonly number[])[]>,
  type = 'Float64',
  components = 1,
): Generator<string> {
  const tuples = components > 1 ? ` NumberOfComponents="${components}"` : '';
  yield `<DataArray type="${type}" Name="${name}"${tuples} format="ascii">\n`;
  for (const rows of planes)
    yield rows.map((row) => `${row.map((value) => significant(value, DIGITS)).join(' ')}\n`).join('');
  yield '</DataArray>\n';
}
