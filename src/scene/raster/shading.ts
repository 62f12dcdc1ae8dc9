import { mat3, vec3 } from "gl-matrix";
import { type Patch, patchAt, type Rgb } from "../appearance/patch.ts";
import { texelAt } from "../appearance/texel.ts";
import type { Thumbnails } from "../appearance/thumbnails.ts";
import type { VertexValues } from "../geometry/mesh-data/types.ts";
import type { SurfaceInput } from "../shading/inputs/types.ts";
import type { Vector3 } from "../space/box.ts";
import { transformed } from "../spatial-index/gprim-instance.ts";
import type { Scheduler, Task } from "../traversal/task.ts";
import { NO_ID } from "./layer.ts";
import type { Raster } from "./rasterizer.ts";
import { rayThrough } from "./view.ts";

const GREY: Vector3 = [0.5, 0.5, 0.5];

/** The point of a triangle that a pixel shows. Undefined where it shows nothing, or a box in place of a mesh. */
function fragmentAt(raster: Raster, pixel: number) {
  const id = raster.ids[pixel] ?? -1;
  const [instance, mesh] = [raster.instances[id], raster.meshes[id]];
  let first = (raster.triangles[pixel] ?? 0) * 3;
  const part = mesh?.parts.find(({ corners }) => {
    if (first < corners.length) return true;
    first -= corners.length;
    return false;
  });
  if (!instance || !mesh || !part) return undefined;
  const vertices = [0, 1, 2].map((i) => part.corners[first + i] ?? 0);
  const [a = GREY, b = GREY, c = GREY] = vertices.map((vertex) => {
    const along = (axis: number) => mesh.points[vertex * 3 + axis] ?? 0;
    return transformed(instance.matrix, [along(0), along(1), along(2)]);
  });
  const { width, height, view } = raster;
  const ray = rayThrough(view, ((pixel % width) + 0.5) / width, (Math.floor(pixel / width) + 0.5) / height);
  const point = vec3.scaleAndAdd([], ray.origin, ray.direction, raster.depths[pixel] ?? 0);
  const areaOf = (from: vec3 | Vector3, p: Vector3, q: Vector3) =>
    vec3.cross([], vec3.sub([], p, from), vec3.sub([], q, from));
  const face = areaOf(a, b, c);
  const weights = [areaOf(point, b, c), areaOf(point, c, a), areaOf(point, a, b)].map(
    (area) => vec3.dot(area, face) / vec3.sqrLen(face),
  );
  const interpolate = ({ size, values }: VertexValues) =>
    Array.from({ length: size }, (_, i) =>
      vertices.reduce((sum, vertex, k) => sum + (values[vertex * size + i] ?? 0) * (weights[k] ?? 0), 0),
    );
  const primvarAt = (name: string | undefined) => {
    const primvar = name === undefined ? undefined : mesh.geometry?.primvars.get(name);
    return primvar && interpolate(primvar);
  };
  return { instance, mesh, part, face, ray, point, interpolate, primvarAt };
}

/**
 * The opaque surfaces' unit normals in the stage's axes, turned to the viewer: three numbers a pixel, and zeros
 * where there is none. They are smooth in a detailed raster, unless `isFlat` asks for the triangles' own.
 */
export function* normalsOf(raster: Raster, { isFlat = false } = {}): Task<Float32Array> {
  const normals = new Float32Array(raster.ids.length * 3);
  for (let pixel = 0; pixel < raster.ids.length; pixel++) {
    if (pixel % 64 === 0) yield;
    const fragment = fragmentAt(raster, pixel);
    if (!fragment) continue;
    const { instance, mesh, face, ray, interpolate } = fragment;
    if (vec3.dot(face, ray.direction) > 0) vec3.negate(face, face);
    const toWorld = !isFlat && mesh.geometry && mat3.normalFromMat4([], instance.matrix);
    const values = mesh.geometry?.normals;
    const normal =
      toWorld && values ? vec3.transformMat3([], interpolate({ size: 3, values }), toWorld) : face;
    if (vec3.dot(normal, face) < 0) vec3.negate(normal, normal);
    normals.set(vec3.normalize(normal, normal), pixel * 3);
  }
  return normals;
}

async function colourAt(raster: Raster, pixel: number, thumbnails: Thumbnails): Promise<readonly number[]> {
  const fragment = fragmentAt(raster, pixel);
  if (!fragment) return GREY;
  const { part, primvarAt } = fragment;
  async function read({ value, texture, primvar }: SurfaceInput) {
    const uv = primvarAt(texture?.uvPrimvar);
    return (texture && uv && (await texelAt(texture, uv, thumbnails))) || primvarAt(primvar) || value;
  }
  const [diffuse, glow] = [await read(part.surface.diffuseColor), await read(part.surface.emissiveColor)];
  // A point instancer's colour for each copy is not known here.
  const tint = part.tint?.length === 3 ? part.tint : undefined;
  return [0, 1, 2].map((i) => (diffuse[i] ?? diffuse[0] ?? 0) * (tint?.[i] ?? 1) + (glow[i] ?? glow[0] ?? 0));
}

/**
 * The opaque surfaces' own colours, unlit and in linear light: three numbers a pixel, and zeros where there is none.
 * Textures and vertex colours need a detailed raster.
 */
export async function coloursOf(
  raster: Raster,
  thumbnails: Thumbnails,
  scheduler?: Scheduler,
): Promise<Float32Array> {
  const colours = new Float32Array(raster.ids.length * 3);
  for (const [pixel, id] of raster.ids.entries()) {
    if (pixel % 1024 === 0) await scheduler?.();
    if (id >= 0) colours.set(await colourAt(raster, pixel, thumbnails), pixel * 3);
  }
  return colours;
}

/** What each pixel of a detailed, orthographic raster shows, and where. Its weight is the pixel's area. */
export async function patchesIn(raster: Raster, thumbnails: Thumbnails) {
  const [left, bottom, right, top] = raster.view.window;
  const weight = ((right - left) * (top - bottom)) / raster.ids.length;
  const patches: (Patch & { point: ArrayLike<number> })[] = [];
  for (const pixel of raster.ids.keys()) {
    const fragment = fragmentAt(raster, pixel);
    if (!fragment) continue;
    const { part, point, primvarAt } = fragment;
    const patch = await patchAt(part.surface, primvarAt, thumbnails);
    if (!patch) continue;
    const tinted = patch.colour?.map((value, i) => value * (part.tint?.[i] ?? 1)) as Rgb | undefined;
    // Glass changes the colour of what is behind it.
    const colour = raster.glass.ids[pixel] === NO_ID ? tinted : undefined;
    patches.push({ ...patch, colour, weight, point });
  }
  return patches;
}
