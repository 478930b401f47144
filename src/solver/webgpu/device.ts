import { SHADER_SOURCE } from './shader';

/** A device with the solver's pipelines, compiled once. */
export interface SolverDevice {
  readonly device: GPUDevice;
  readonly layout: GPUBindGroupLayout;
  readonly lead: GPUComputePipeline;
  /** Compiled when the first large grid needs it. */
  crowd(): Promise<GPUComputePipeline>;
  /** Why the device is gone, once it is. */
  lossMessage(): string | undefined;
}

const WRITABLE = [true, false, false, false, false, true, true, true];

export async function openDevice(adapter: GPUAdapter): Promise<SolverDevice> {
  // The default limits hold over a million cells; more room is taken only because it is there.
  const { maxStorageBufferBindingSize, maxBufferSize } = adapter.limits;
  const device = await adapter.requestDevice({
    label: 'dripfront',
    requiredLimits: { maxStorageBufferBindingSize, maxBufferSize },
  });
  let loss: string | undefined;
  void device.lost.then(({ message, reason }) => (loss = message || reason));

  const module = device.createShaderModule({ label: 'Richards solver', code: SHADER_SOURCE });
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
