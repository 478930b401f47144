import { type Kernels, loadKernels } from '../pixels/kernels';

/** Runs the latest piece of per-pixel work between frames, dropping any that it overtakes. */
export class PixelJob<Result> {
  result?: Result;
  failed = false;
  private next?: (kernels: Kernels) => Result;
  private busy = false;

  constructor(private readonly onDone: () => void) {}

  request(work: (kernels: Kernels) => Result): void {
    this.next = work;
    if (!this.busy) void this.drain();
  }

  clear(): void {
    this.next = this.result = undefined;
    this.failed = false;
  }

  private async drain(): Promise<void> {
    this.busy = true;
    while (this.next !== undefined) {
      await new Promise((resolve) => setTimeout(resolve));
      try {
        const kernels = await loadKernels();
        this.result = this.next?.(kernels);
        this.failed = false;
      } catch {
        this.result = undefined;
        this.failed = true;
      }
      this.next = undefined;
      this.onDone();
    }
    this.busy = false;
  }
}
