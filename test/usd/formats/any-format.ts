import { formatOf, readerOf } from "../../../src/usd/formats/read-layer.ts";
import { DEFAULT_LIMITS } from "../../../src/usd/limits.ts";

const readers = { usda: await readerOf("usda"), usdc: await readerOf("usdc"), mtlx: await readerOf("mtlx") };

/** Reads a layer in whichever format its content shows, with every reader already loaded. */
export const readLayer = (bytes: Uint8Array, identifier: string, limits = DEFAULT_LIMITS) =>
  readers[formatOf(bytes, identifier)](bytes, identifier, limits);
