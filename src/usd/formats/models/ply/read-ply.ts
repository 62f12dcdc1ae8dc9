import type { PrimSpec } from "../../../sdf/spec.ts";
import type { ModelFile } from "../model-file.ts";
import {
  bindFaces,
  type MeshData,
  type PointData,
  PRIMVARS,
  type Primvar,
  setLines,
  setMesh,
  setPoints,
} from "../plain-mesh/gprims.ts";
import { MaterialWriter, portablePath } from "../plain-mesh/materials.ts";
import { allocate, NumberList } from "../plain-mesh/number-list.ts";
import { defineScene, noGeometry, setTransform } from "../plain-mesh/scene.ts";
import {
  dropBrokenFaces,
  type FaceValues,
  isFinitePoint,
  Renumbering,
  selectPoints,
  withFinitePoints,
  withUsedPoints,
} from "../plain-mesh/select.ts";
import { definePrim } from "../prims.ts";
import { type Faces, parsePly } from "./parse-ply.ts";
import { defineSplats } from "./splats.ts";

/** Comments that tell that Z is up: Blender's, which keeps its own axes in PLY, and Nerfstudio's. */
const Z_UP = /^created (by|in) blender|^vertical axis: z/i;
const Y_UP = /^vertical axis: y/i;

/** A face's own colour or coordinates win over its vertices'. */
function soundMesh(file: ModelFile, vertices: PointData, faces: Faces): MeshData {
  const { counts, indices, textures } = faces;
  const own = PRIMVARS.flatMap(({ name, size }) => {
    const primvar = name === "normals" ? undefined : faces[name];
    return primvar ? { ...primvar, name, size, isByCorner: primvar.interpolation === "faceVarying" } : [];
  });
  const lists: FaceValues[] = textures ? [...own, { isByCorner: false, size: 1, values: textures }] : own;
  const kept = dropBrokenFaces(file, { ...vertices, counts, indices }, lists);
  const primvars: Record<string, Primvar> = {};
  for (const { name, size, interpolation, isByCorner, values } of own)
    primvars[name] = {
      interpolation,
      values: values.subarray(0, size * (isByCorner ? kept.corners : kept.faces)),
    };
  return {
    ...vertices,
    ...primvars,
    counts: counts.subarray(0, kept.faces),
    indices: indices.subarray(0, kept.corners),
  };
}

function defineMesh(
  file: ModelFile,
  root: PrimSpec,
  mesh: MeshData,
  textures: Int32Array | undefined,
  comments: readonly string[],
): void {
  const { budget } = file;
  const prim = definePrim(file, root, "Mesh", undefined);
  setMesh(prim, withUsedPoints(budget, mesh, new Renumbering(budget, mesh.points.length / 3)));
  if (!mesh.st) return;
  const images = comments.flatMap((comment) => /^TextureFile\s+(.+)/i.exec(comment)?.[1] ?? []);
  const writer = new MaterialWriter(file, root);
  bindFaces(file, prim, textures?.subarray(0, mesh.counts.length) ?? Int32Array.of(0), (number) => {
    const image = images[number];
    if (image === undefined) return undefined;
    const surface = {
      values: { roughness: 1 },
      textures: { diffuseColor: { path: portablePath(file, image) } },
    };
    return { name: "Material", path: writer.define(undefined, surface) };
  });
}

/** Some files list their faces' edges too. Only those that leave the faces are lines. */
function defineLines(
  file: ModelFile,
  root: PrimSpec,
  vertices: PointData,
  edges: Int32Array,
  mesh: MeshData | undefined,
): void {
  const { budget } = file;
  const isOnFace = allocate(budget, Int32Array, vertices.points.length / 3);
  for (const point of mesh?.indices ?? []) isOnFace[point] = 1;
  const ends = new NumberList(budget, Int32Array);
  for (let at = 0; at < edges.length; at += 2) {
    const pair = [edges[at] ?? 0, edges[at + 1] ?? 0];
    const isLine =
      pair.some((end) => !isOnFace[end]) && pair.every((end) => isFinitePoint(vertices.points, end));
    if (isLine) for (const end of pair) ends.push(end);
  }
  if (ends.length === 0) return;
  const counts = allocate(budget, Int32Array, ends.length / 2).fill(2);
  const points = { ...selectPoints(budget, vertices, ends.array), normals: undefined };
  setLines(definePrim(file, root, "BasisCurves", undefined, "Curves"), points, counts);
}

/** A PLY file is one mesh, cloud of points or field of splats. */
export function readModel(file: ModelFile): void {
  const { comments, origin, vertices, splats, faces, edges } = parsePly(file);
  if (!vertices) throw noGeometry(file, "PLY");
  const says = (pattern: RegExp) => comments.some((comment) => pattern.test(comment));
  const root = defineScene(file, says(Z_UP) ? "Z" : "Y", origin);
  if (splats) {
    const prim = defineSplats(file, root, vertices.points, splats);
    // Splats are trained in a camera's axes, where Y points down.
    if (!says(Z_UP) && !says(Y_UP)) setTransform(prim, "xformOp:rotateX", "float", 180);
    return;
  }
  const mesh = faces && soundMesh(file, vertices, faces);
  if (edges) defineLines(file, root, vertices, edges, mesh);
  if (mesh?.counts.length) defineMesh(file, root, mesh, faces?.textures, comments);
  if (root.children.size === 0)
    setPoints(definePrim(file, root, "Points", undefined), withFinitePoints(file.budget, vertices));
}
