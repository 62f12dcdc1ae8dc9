import type { Path } from "../../../sdf/path.ts";
import type { PrimSpec } from "../../../sdf/spec.ts";
import type { ModelFile } from "../model-file.ts";
import { bindMaterial, definePrim, setAttribute } from "../prims.ts";

export interface Primvar {
  readonly interpolation: "constant" | "uniform" | "vertex" | "faceVarying";
  readonly values: Float32Array;
  readonly indices?: Int32Array;
}

export interface PointData {
  readonly points: Float32Array;
  readonly normals?: Primvar | undefined;
  readonly st?: Primvar | undefined;
  /** In linear light. */
  readonly displayColor?: Primvar | undefined;
  readonly displayOpacity?: Primvar | undefined;
}

export interface MeshData extends PointData {
  readonly counts: Int32Array;
  readonly indices: Int32Array;
}

export const PRIMVARS = [
  { name: "normals", type: "normal3f[]", size: 3 },
  { name: "st", type: "texCoord2f[]", size: 2 },
  { name: "displayColor", type: "color3f[]", size: 3 },
  { name: "displayOpacity", type: "float[]", size: 1 },
] as const;

const UNIFORM = { variability: "uniform" };

export const primvarOf = (interpolation: Primvar["interpolation"], values: Float32Array | undefined) =>
  values && { interpolation, values };

export function setExtent(prim: PrimSpec, points: Float32Array): void {
  const extent = new Float32Array(6);
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let at = axis; at < points.length; at += 3) {
      const value = points[at] ?? 0;
      if (value < low) low = value;
      if (value > high) high = value;
    }
    extent[axis] = low;
    extent[axis + 3] = high;
  }
  if (points.length > 0) setAttribute(prim, "extent", "float3[]", extent);
}

/** One colour all over is a constant, which is described and drawn without reading the geometry. */
function simplified(primvar: Primvar, size: number): Primvar {
  const { values } = primvar;
  for (let i = size; i < values.length; i++) if (values[i] !== values[i - size]) return primvar;
  return { interpolation: "constant", values: values.slice(0, size) };
}

export function setPoints(prim: PrimSpec, data: PointData): void {
  setAttribute(prim, "points", "point3f[]", data.points);
  setExtent(prim, data.points);
  for (const { name, type, size } of PRIMVARS) {
    const given = data[name];
    if (!given) continue;
    const { interpolation, values, indices } = name.startsWith("display") ? simplified(given, size) : given;
    setAttribute(prim, `primvars:${name}`, type, values, { interpolation });
    if (indices) setAttribute(prim, `primvars:${name}:indices`, "int[]", indices);
  }
}

export function setMesh(prim: PrimSpec, mesh: MeshData): void {
  setPoints(prim, mesh);
  setAttribute(prim, "faceVertexCounts", "int[]", mesh.counts);
  setAttribute(prim, "faceVertexIndices", "int[]", mesh.indices);
  setAttribute(prim, "subdivisionScheme", "token", "none", UNIFORM);
  // These formats can't say that a face has one side, and scans are often open or wound both ways.
  setAttribute(prim, "doubleSided", "bool", true, UNIFORM);
}

/** `counts` has the number of points in each line. */
export function setLines(prim: PrimSpec, data: PointData, counts: Int32Array): void {
  setPoints(prim, data);
  setAttribute(prim, "curveVertexCounts", "int[]", counts);
  setAttribute(prim, "type", "token", "linear", UNIFORM);
}

export interface NamedMaterial {
  readonly name: string;
  readonly path: Path;
}

/** Binds the mesh where its faces share a material, and otherwise a subset for each. */
export function bindFaces(
  file: ModelFile,
  mesh: PrimSpec,
  materialOfFace: Int32Array,
  materialAt: (number: number) => NamedMaterial | undefined,
): void {
  const subsets = new Map<number, number[]>();
  const isMixed = materialOfFace.some((number) => number !== materialOfFace[0]);
  const only = isMixed ? undefined : materialAt(materialOfFace[0] ?? -1);
  if (only) bindMaterial(mesh, only.path);
  if (!isMixed) return;
  file.budget.spend(materialOfFace.length * 12);
  for (let face = 0; face < materialOfFace.length; face++) {
    const number = materialOfFace[face] ?? -1;
    if (!subsets.get(number)?.push(face)) subsets.set(number, [face]);
  }
  for (const [number, faces] of subsets) {
    const material = materialAt(number);
    if (!material) continue;
    const subset = definePrim(file, mesh, "GeomSubset", material.name);
    setAttribute(subset, "elementType", "token", "face", UNIFORM);
    setAttribute(subset, "familyName", "token", "materialBind", UNIFORM);
    setAttribute(subset, "indices", "int[]", Int32Array.from(faces));
    bindMaterial(subset, material.path);
    setAttribute(mesh, "subsetFamily:materialBind:familyType", "token", "nonOverlapping", UNIFORM);
  }
}
