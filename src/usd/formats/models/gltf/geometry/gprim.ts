import { Deferred, type PrimSpec } from "../../../../sdf/spec.ts";
import { setAttribute } from "../../prims.ts";
import { isDoubleSided, type Part } from "./part.ts";

export const UNIFORM = { variability: "uniform" };
export const PER_VERTEX = { interpolation: "vertex" };

export const uvPrimvar = (set: number) => (set === 0 ? "st" : `st${set}`);

/** Measured, because the bounds that exporters state are often stale, or padded for compression. */
function extentOf(points: Float32Array): Float32Array {
  const extent =
    points.length === 0
      ? new Float32Array(6)
      : Float32Array.of(1, 1, 1, -1, -1, -1).map((sign) => sign * Infinity);
  for (let i = 0; i < points.length; i++) {
    const [value = 0, axis] = [points[i], i % 3];
    if (value < (extent[axis] ?? 0)) extent[axis] = value;
    if (value > (extent[axis + 3] ?? 0)) extent[axis + 3] = value;
  }
  return extent;
}

/** glTF's V runs down from the top of an image, and USD's runs up. */
function flipV(coordinates: Float32Array): Float32Array {
  for (let i = 1; i < coordinates.length; i += 2) coordinates[i] = 1 - (coordinates[i] ?? 0);
  return coordinates;
}

function writeTopology(prim: PrimSpec, part: Part): void {
  const counts = new Deferred(() => part.topology().counts);
  if (part.typeName === "BasisCurves") {
    setAttribute(prim, "type", "token", "linear", UNIFORM);
    setAttribute(prim, "curveVertexCounts", "int[]", counts);
  } else if (part.typeName === "Mesh") {
    setAttribute(prim, "subdivisionScheme", "token", "none", UNIFORM);
    setAttribute(prim, "faceVertexCounts", "int[]", counts);
    setAttribute(prim, "faceVertexIndices", "int[]", new Deferred(() => part.topology().indices));
    if (part.primitives.some(isDoubleSided)) setAttribute(prim, "doubleSided", "bool", true, UNIFORM);
  }
}

/** Writes a part's shape and texture coordinates. Its colours depend on its materials. */
export function writeGprim(prim: PrimSpec, part: Part): void {
  const read = (name: string) => part.shared(name, () => part.values(name, 3));
  const points = read("POSITION");
  writeTopology(prim, part);
  setAttribute(prim, "points", "point3f[]", new Deferred(points));
  setAttribute(prim, "extent", "float3[]", new Deferred(part.shared("extent", () => extentOf(points()))));
  if (part.has("NORMAL"))
    setAttribute(prim, "normals", "normal3f[]", new Deferred(read("NORMAL")), PER_VERTEX);
  for (let set = 0; part.has(`TEXCOORD_${set}`); set++) {
    const name = `TEXCOORD_${set}`;
    const copy = () => part.gather(2, (primitive) => primitive.values(name, [2]));
    const coordinates = new Deferred(part.shared(name, () => flipV(copy())));
    setAttribute(prim, `primvars:${uvPrimvar(set)}`, "texCoord2f[]", coordinates, PER_VERTEX);
  }
}
