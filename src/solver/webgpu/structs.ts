import { makeShaderDataDefinitions, makeStructuredView, type StructDefinition } from 'webgpu-utils';
import { LAYOUT_SOURCE } from './shader';

type StructName = 'Run' | 'Period' | 'Source';

const { structs } = makeShaderDataDefinitions(LAYOUT_SOURCE);

export function sizeOf(name: StructName): number {
  return structs[name].size;
}

/** An array of WGSL structs. It has room for one at least, since WebGPU binds no empty buffer. */
export function packStructs(name: StructName, values: readonly object[]): ArrayBuffer {
  const size = sizeOf(name);
  const packed = new Uint8Array(size * Math.max(1, values.length));
  const view = makeStructuredView(structs[name]);
  const bytes = new Uint8Array(view.arrayBuffer);
  values.forEach((value, i) => {
    bytes.fill(0);
    view.set(value);
    packed.set(bytes, i * size);
  });
  return packed.buffer;
}

/** Where a field lies in the `runs` buffer, in bytes. */
export function runOffset(run: number, part: 'task' | 'clock', field: string): number {
  const { offset, type } = structs.Run.fields[part];
  return run * sizeOf('Run') + offset + (type as StructDefinition).fields[field].offset;
}
