import { describeAdapter } from './adapter';
import { shaderSource } from './shader';

/** A device with the solver's pipelines, compiled once. */
export interface SolverDevice {
  readonly device: GPUDevice;
  readonly layout: GPUBindGroupLayout;
  /** Invocations in a workgroup. */
  readonly lanes: number;
  readonly lead: GPUComputePipeline;
  /** Compiled when the first large grid needs it. */
  crowd(): Promise<GPUComputePipeline>;
  /** Why the device is gone, once it is. */
  lossMessage(): string | undefined;
}

const LANES = 64;
/** llvmpipe runs a workgroup as vectors of 8, one after another, and an idle vector costs as much as a busy one. */
const LLVMPIPE_LANES = 8;
const WRITABLE = [true, false, false, false, false, true, true, true];

export type BufferLimits = Pick<GPUSupportedLimits, 'maxStorageBufferBindingSize' | 'maxBufferSize'>;

export async function openDevice(adapter: GPUAdapter, limits: BufferLimits = adapter.limits): Promise<SolverDevice> {
  // The default limits hold over a million cells; more room is taken only because it is there.
  const { maxStorageBufferBindingSize, maxBufferSize } = limits;
  const device = await adapter.requestDevice({
    label: 'dripfront',
    requiredLimits: { maxStorageBufferBindingSize, maxBufferSize },
  });
  let loss: string | undefined;
  void device.lost.then(({ message, reason }) => (loss = message || reason));

  const lanes = /llvmpipe/i.test(describeAdapter(adapter)) ? LLVMPIPE_LANES : LANES;
  const module = device.createShaderModule({ label: 'Richards solver', code: shaderSource(lanes) });
  const layout = device.createBindGroupLayout({
    label: 'batch',
    entries: WRITABLE.map((writable, binding) => ({
      binding,
      visibility: GPUShaderStage.COMPUTE,
      buffer: { type: writable ? 'storage' : 'read-only-storage' },
    })),
  });
  const compile = (entryPoint: string): Promise<GPUComputePipeline> =>
    device.createComputePipelineAsync({
      label: entryPoint,
      layout: device.createPipelineLayout({ label: entryPoint, bindGroupLayouts: [layout] }),
      compute: { module, entryPoint },
    });
  let crowd: Promise<GPUComputePipeline> | undefined;
  return {
    device,
    layout,
    lanes,
    lead: await compile('lead'),
    crowd: () => (crowd ??= compile('crowd')),
    lossMessage: () => loss,
  };
}

/** Runs some calls to the device, and turns any error that it reports for them into an exception. */
export async function checked<T>(device: GPUDevice, calls: () => T): Promise<T> {
  const filters = ['validation', 'out-of-memory', 'internal'] as const;
  for (const filter of filters) device.pushErrorScope(filter);
  let value: T;
  let errors: Promise<(GPUError | null)[]>;
  try {
    value = calls();
  } finally {
    errors = Promise.all(filters.map(() => device.popErrorScope()));
  }
  const error = (await errors).findLast((found) => found !== null);
  if (error) throw new Error(`WebGPU refused the work: ${error.message}`);
  return value;
}
