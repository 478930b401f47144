import type { Batch } from './batch';
import { checked, type SolverDevice } from './device';

/** A batch on the device. Everything is allocated here, once. */
export class Buffers {
  readonly bindGroup: GPUBindGroup;
  readonly runs: GPUBuffer;
  readonly results: GPUBuffer;
  private readonly staging: GPUBuffer;
  private readonly all: GPUBuffer[];
  private readonly device: GPUDevice;

  constructor({ device, layout }: SolverDevice, batch: Batch) {
    const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
    const empty = (label: string, size: number): GPUBuffer =>
      device.createBuffer({ label, size, usage: STORAGE | COPY_SRC | COPY_DST });
    const filled = (label: string, contents: ArrayBuffer): GPUBuffer => {
      const buffer = empty(label, contents.byteLength);
      device.queue.writeBuffer(buffer, 0, contents);
      return buffer;
    };
    this.device = device;
    this.runs = filled('runs', batch.runs);
    this.results = empty('results', batch.resultBytes);
    const bound = [
      this.runs,
      filled('data', batch.data.buffer),
      filled('periods', batch.periods),
      filled('sources', batch.sources),
      filled('outlets', batch.outlets),
      empty('vectors', batch.vectorBytes),
      empty('scalars', batch.scalarBytes),
      this.results,
    ];
    this.bindGroup = device.createBindGroup({
      label: 'batch',
      layout,
      entries: bound.map((buffer, binding) => ({ binding, resource: { buffer } })),
    });
    const size = Math.max(this.runs.size, this.results.size);
    this.staging = device.createBuffer({ label: 'read-back', size, usage: MAP_READ | COPY_DST });
    this.all = [...bound, this.staging];
  }

  /** Reads a buffer once the work before is done. */
  async read(source: GPUBuffer): Promise<ArrayBuffer> {
    const { device, staging } = this;
    await checked(device, () => {
      const encoder = device.createCommandEncoder({ label: `read ${source.label}` });
      encoder.copyBufferToBuffer(source, 0, staging, 0, source.size);
      device.queue.submit([encoder.finish()]);
    });
    await staging.mapAsync(GPUMapMode.READ, 0, source.size);
    const contents = staging.getMappedRange(0, source.size).slice(0);
    staging.unmap();
    return contents;
  }

  destroy(): void {
    for (const buffer of this.all) buffer.destroy();
  }
}
