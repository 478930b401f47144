import { makeShaderDataDefinitions, makeStructuredView, type StructDefinition } from 'webgpu-utils';
import { LAYOUT_SOURCE } from './shader';

type StructName = 'Run' | 'Period' | 'Source' | 'Outlet';

let parsed: Record<string, StructDefinition> | undefined;

/** Parsed on first use: the parser needs WebGPU's globals, which Node has only once an adapter has been found. */
function struct(name: StructName): StructDefinition {
  parsed ??= makeShaderDataDefinitions(LAYOUT_SOURCE).structs;
  return parsed[name];
}

/** An array of WGSL structs. It has room for one at least, since WebGPU binds no empty buffer. */
export function packStructs(name: StructName, values: readonly object[]): ArrayBuffer {
  const { size } = struct(name);
  const packed = new Uint8Array(size * Math.max(1, values.length));
  const view = makeStructuredView(struct(name));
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
  const { offset, type } = struct('Run').fields[part];
  return run * struct('Run').size + offset + (type as StructDefinition).fields[field].offset;
}
