import type { AssetReader, Limits } from "../../usd/index.ts";
import type { PickedSource } from "../protocol/types.ts";
import { pickedReader } from "./picked-reader.ts";
import { findRootLayers } from "./root-layers.ts";

/** A reader of the files that the user chose, and those of them that could be the scene. */
export async function openPicked({ files, root }: PickedSource, limits: Limits, web: AssetReader) {
  const reader = pickedReader(files, limits, web);
  return { reader, roots: await findRootLayers(root ? [root] : [...files.keys()], reader, limits) };
}
