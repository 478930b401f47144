type AdapterSource = (allowSoftware: boolean) => Promise<GPUAdapter | null>;

let source: AdapterSource = async (allowSoftware) => {
  const { gpu } = (globalThis as { navigator?: { gpu?: GPU } }).navigator ?? {};
  const adapter = (await gpu?.requestAdapter({ powerPreference: 'high-performance' })) ?? null;
  return adapter && (allowSoftware || !isSoftware(adapter)) ? adapter : null;
};

/** Where there is no `navigator.gpu`, as in Node, the host says how to find an adapter. */
export function setAdapterSource(replacement: AdapterSource): void {
  source = replacement;
}

export function findAdapter(allowSoftware: boolean): Promise<GPUAdapter | null> {
  return source(allowSoftware);
}

/** The adapter in its own words. */
export function describeAdapter({ info }: GPUAdapter): string {
  const words = [info.vendor, info.architecture, info.device, info.description].filter(Boolean);
  return [...new Set(words)].join(', ') || 'unnamed adapter';
}

export function isSoftware(adapter: GPUAdapter): boolean {
  return (
    adapter.info.isFallbackAdapter ||
    /swiftshader|llvmpipe|lavapipe|softpipe|software|basic.render/i.test(describeAdapter(adapter))
  );
}
