import type { GPU, IGPUKernelSettings, IKernelRunShortcut, KernelFunction } from 'gpu.js';

type Argument = Float32Array | number;

/** Runs kernels with gpu.js, compiling each once. */
export class Kernels {
  private readonly compiled = new Map<string, IKernelRunShortcut>();

  constructor(private readonly gpu: GPU) {}

  /** One value for each pixel, row by row. */
  run(source: string, columns: number, rows: number, ...values: Argument[]): Float32Array {
    let kernel = this.compiled.get(source);
    if (kernel === undefined) {
      // The typings know neither source text nor a list of argument types, both of which gpu.js takes.
      kernel = this.gpu.createKernel(source as unknown as KernelFunction, {
        output: [columns, rows],
        dynamicOutput: true,
        dynamicArguments: true,
        precision: 'single',
        tactic: 'precision',
        argumentTypes: values.map((value) =>
          typeof value === 'number' ? 'Float' : 'Array',
        ) as unknown as IGPUKernelSettings['argumentTypes'],
      });
      this.compiled.set(source, kernel);
    }
    if (kernel.output[0] !== columns || kernel.output[1] !== rows) kernel.setOutput([columns, rows]);
    const pixels = new Float32Array(columns * rows);
    (kernel(...values) as Float32Array[]).forEach((row, index) => pixels.set(row, index * columns));
    return pixels;
  }
}

let loading: Promise<Kernels> | undefined;

/** Fetches gpu.js the first time, and again after a failure or the loss of its WebGL context. */
export function loadKernels(): Promise<Kernels> {
  loading ??= import('gpu.js').then(
    (library) => {
      // The browser build is a UMD bundle, whose exports a bundler puts under `default`.
      const { GPU } = 'default' in library ? (library.default as typeof library) : library;
      const canvas = document.createElement('canvas');
      const context = canvas.getContext('webgl2');
      if (!context?.getExtension('EXT_color_buffer_float')) return new Kernels(new GPU({ mode: 'cpu' }));
      canvas.addEventListener('webglcontextlost', () => (loading = undefined));
      return new Kernels(new GPU({ mode: 'webgl2', canvas, context }));
    },
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}
