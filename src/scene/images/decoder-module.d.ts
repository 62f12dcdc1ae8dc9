// The type of each "#decoders/…" import. scripts/decoders/ makes the modules.

/** Starts a new instance. Rejects where WebAssembly is not allowed. */
export default function start<Instance>(): Promise<Instance>;
