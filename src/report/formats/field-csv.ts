import type { Field } from '../../measures/snapshot';
import { significant } from '../text/numbers';
import { concentrationArrays } from './concentration-arrays';

const HEADER = 'time_h,x_cm,depth_cm,water_content_cm3_per_cm3,head_cm';
const CHUNK_CHARACTERS = 1 << 18;

/** One line per time and grid point. It comes in pieces, since a large run would not fit in one string. */
export function* fieldCsv(fields: readonly Field[]): Generator<string> {
  const names = fields.slice(0, 1).flatMap((field) => concentrationArrays(field).map(([name]) => name));
  let chunk = `${[HEADER, ...names].join(',')}\n`;
  for (const field of fields) {
    const { hours, xCm, depthCm, waterContent, headCm } = field;
    const concentrations = concentrationArrays(field).map(([, values]) => values);
    const starts = Array.from(xCm, (x) => `${significant(hours, 10)},${significant(x, 8)},`);
    let index = 0;
    for (const rowDepth of depthCm) {
      const depth = significant(rowDepth, 8);
      let ending = '';
      for (const start of starts) {
        // Beyond the bulb a row's values repeat, and need formatting only once.
        if (ending === '' || waterContent[index] !== waterContent[index - 1] || headCm[index] !== headCm[index - 1])
          ending = `${depth},${waterContent[index].toFixed(6)},${significant(headCm[index], 6)}`;
        chunk += start + ending;
        for (const values of concentrations) chunk += `,${significant(values[index], 6)}`;
        chunk += '\n';
        index++;
        if (chunk.length < CHUNK_CHARACTERS) continue;
        yield chunk;
        chunk = '';
      }
    }
  }
  yield chunk;
}
