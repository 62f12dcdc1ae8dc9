import type { PrimSpec } from "../../../sdf/spec.ts";
import { unreadable } from "../../decoding/unreadable.ts";
import type { ModelFile } from "../model-file.ts";
import { defineRoot, setAttribute } from "../prims.ts";

/** Beyond this, single precision has steps of a hundredth or more. */
const FAR = 100_000;

/** Surveys give map coordinates, so points are kept relative to the first one where that is far out. */
export const originNear = (coordinate: number) =>
  Math.abs(coordinate) > FAR && Math.abs(coordinate) < 1e9 ? Math.round(coordinate) : 0;

/** The default prim of a model with no units. `isUnitless` in `scene/` reads the flag. */
export function defineScene(file: ModelFile, upAxis: "Y" | "Z", origin: readonly number[] = []): PrimSpec {
  const { pseudoRoot } = file.layer;
  const root = defineRoot(file);
  pseudoRoot.set("upAxis", upAxis);
  pseudoRoot.set("metersPerUnit", 1);
  pseudoRoot.set("customLayerData", new Map([["unitless", { type: "bool", value: true }]]));
  if (origin.some(Boolean)) setTransform(root, "xformOp:translate", "double3", origin);
  return root;
}

export function setTransform(
  prim: PrimSpec,
  op: string,
  type: string,
  value: number | readonly number[],
): void {
  setAttribute(prim, op, type, value);
  setAttribute(prim, "xformOpOrder", "token[]", [op], { variability: "uniform" });
}

export const noGeometry = ({ identifier }: ModelFile, format: string) =>
  unreadable("layer-unsupported", identifier, `holds no ${format} geometry. Export it again.`);
