/**
 * The bytes that each part of a crate takes once it is decoded, and counts for against `unpackedSize`.
 * Compression and sharing both let a small file stand for a great many of them.
 */
export const CRATE_COSTS = {
  token: 160,
  /** As bytes, as text, and as the name of a property. */
  tokenByte: 4,
  field: 256,
  path: 64,
  spec: 320,
  fieldOfSpec: 48,
  sample: 16,
  dictionary: 256,
  listItem: 128,
  /** Of an array that can't be a typed one. */
  element: 32,
} as const;
