/**
 * The viewer's Content-Security-Policy. It may connect anywhere, because users open scenes by any address;
 * the reader is what keeps a scene to the origins that they allow.
 */
export const VIEWER_POLICY = [
  "default-src 'none'",
  // The Draco and meshopt decoders are WebAssembly. This allows no `eval`.
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  // The icons of a node graph.
  "img-src 'self' data:",
  "connect-src 'self' https: http: data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

export const policyTag = (policy: string) =>
  `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
