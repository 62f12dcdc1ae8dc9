import type { Prim, TimeCode } from "../../usd/index.ts";
import { readGprim } from "../geometry/gprim.ts";
import { findPrimvar, firstValue } from "../geometry/mesh-data/primvars.ts";
import { checkedGeometry } from "../render-scene/checked-geometry.ts";
import { boundMaterial } from "../shading/binding.ts";
import { DISPLAY_SURFACE } from "../shading/inputs/defaults.ts";
import type { Surface } from "../shading/inputs/types.ts";
import { surfacePrimvarsOf } from "../shading/surface-primvars.ts";
import { worldTransformsAt } from "../space/xform-ops.ts";
import { definedChildren } from "../traversal/defined-children.ts";
import { dataKey, remembered } from "../traversal/inherited.ts";
import { runScheduled, type Scheduler } from "../traversal/task.ts";
import { type GprimSample, gprimSamplesAt } from "./gprim-samples.ts";
import { describableSurface, type Patch, patchAt, type SurfacePoint } from "./patch.ts";
import { evenPoint } from "./sampling.ts";
import { samplingFrameOf, surfacePointsOn } from "./surface-points.ts";
import type { Thumbnails } from "./thumbnails.ts";

const SAMPLE_COUNT = 200;
/** Glowing, transparent surfaces count for little: a beam or a halo is large, but is not its source's colour. */
const WEIGHT_OF_LIGHT = 0.02;
const MAX_KEPT = 500;
/** Sampling a subset builds its whole mesh. Among more than this, each is taken to look as its material does. */
const MAX_SUBSETS = 64;
/** Problems with meshes are ignored here, because the render scene reports them. */
const ignore = () => {};

const isFaceSubset = (prim: Prim) =>
  prim.typeName === "GeomSubset" && (prim.get("elementType") ?? "face") === "face";

/** How prims look at one time: gprims, their subsets, groups and materials. */
export function patchesAt(
  time: TimeCode,
  thumbnails: Thumbnails,
  scheduler?: Scheduler,
): (prim: Prim) => Promise<readonly Patch[]> {
  const gprimSamplesOf = gprimSamplesAt(time);
  const worldOf = worldTransformsAt(time);
  const surfaceOf = remembered((material) => describableSurface(material, time));
  const spread = new Map<string, ReturnType<typeof surfacePointsOn>[]>();

  async function patchesOn(
    surface: Surface,
    points: readonly SurfacePoint[],
    area: number,
  ): Promise<Patch[]> {
    const patches: Patch[] = [];
    for (const point of points) {
      const bound = await patchAt(surface, point, thumbnails);
      if (!bound) continue;
      const isLight = bound.finishes.includes("glowing") && bound.finishes.includes("transparent");
      patches.push({ ...bound, weight: (area / points.length) * (isLight ? WEIGHT_OF_LIGHT : 1) });
    }
    return patches;
  }

  /** The surface and primvars of a gprim, or one of its subsets, under its bound material. */
  function bindMaterial(target: Prim, gprim: Prim, placed?: GprimSample["placed"]) {
    const material = boundMaterial(target);
    const surface = material ? surfaceOf(material) : DISPLAY_SURFACE;
    const { primvars, settled, tint } = surfacePrimvarsOf(surface, gprim, time);
    const { primvar: name } = surface.diffuseColor;
    const lends = placed && name !== undefined && !tint && !primvars.has(name);
    const lent = lends ? findPrimvar(placed.instancer, name, time) : undefined;
    const index = placed && lent?.interpolation !== "constant" ? placed.index : 0;
    const value = lent ? firstValue({ ...lent, indices: [lent.indices?.[index] ?? index] }) : tint;
    // Where the primvar is missing, its fallback is nobody's choice of colour.
    const diffuseColor = value ? { value } : surface.diffuseColor;
    const key = () => JSON.stringify([material && dataKey(material), settled, value]);
    return { key, primvars, surface: { ...surface, ...settled, diffuseColor } };
  }

  /** Weights are areas in the world. With `only`, those of that subset alone. */
  async function sample(gprim: Prim, placed?: GprimSample["placed"], only?: Prim): Promise<Patch[]> {
    const hasOwnMaterial = (child: Prim) =>
      isFaceSubset(child) && boundMaterial(child) !== boundMaterial(gprim);
    const subsets = only ? [only] : definedChildren(gprim).filter(hasOwnMaterial);
    const dresses = (only ? subsets : [...subsets, gprim]).map((target) =>
      bindMaterial(target, gprim, placed),
    );
    const frame = samplingFrameOf(worldOf(gprim), gprim.stage.metadata("upAxis") === "Z" ? 2 : 1);
    const wanted = new Map(dresses.flatMap(({ primvars }) => [...primvars]));

    const form = subsets.length + wanted.size > 0 ? dataKey(only ?? gprim) : readGprim(gprim, time)?.key;
    const key = JSON.stringify([form, frame, subsets.map(({ name }) => name), [...wanted.keys()]]);
    let parts = spread.get(key);
    if (!parts) {
      const geometry = checkedGeometry(
        { prim: gprim, subsets, skin: undefined, isOnlyMeasured: true },
        wanted,
        time,
        ignore,
      );
      parts = dresses.map((_, part) =>
        surfacePointsOn(geometry, part, frame, wanted.size > 0 ? SAMPLE_COUNT : 1),
      );
      if (spread.size >= MAX_KEPT) spread.clear();
      spread.set(key, parts);
    }
    const patches: Patch[] = [];
    for (const [part, { surface, primvars }] of dresses.entries()) {
      const { points = [], area = 0 } = parts[part] ?? {};
      patches.push(...(await patchesOn(surface, primvars.size > 0 ? points : points.slice(0, 1), area)));
    }
    return patches;
  }

  /** With no mesh to say which part of a texture is used, the whole of it counts. */
  function materialPatches(material: Prim): Promise<Patch[]> {
    const surface = surfaceOf(material);
    const maps = [surface.diffuseColor, surface.transmissionColor, surface.opacity];
    const coordinates = maps.flatMap(({ texture }) => texture?.uvPrimvar ?? []);
    const points = Array.from(
      { length: coordinates.length > 0 ? SAMPLE_COUNT : 1 },
      (_, i): SurfacePoint =>
        (name) =>
          coordinates.includes(name) ? evenPoint(i) : undefined,
    );
    return patchesOn(surface, points, 1);
  }

  /** The surface of pieces that all look the same all over, which need no geometry read. */
  function soleSurface(gprimSamples: readonly GprimSample[]): Surface | undefined {
    let first: { key: string; surface: Surface } | undefined;
    for (const { gprim, placed } of gprimSamples) {
      const { key, surface, primvars } = bindMaterial(gprim, gprim, placed);
      const isOther = first && key() !== first.key;
      first ??= { key: gprimSamples.length > 1 ? key() : "", surface };
      if (isOther || primvars.size > 0 || definedChildren(gprim).some(isFaceSubset)) return undefined;
    }
    return first?.surface;
  }

  return async (prim) => {
    if (prim.typeName === "Material") return materialPatches(prim);
    if (prim.parent?.isA("Mesh") && isFaceSubset(prim)) {
      if (prim.parent.allChildren.length <= MAX_SUBSETS) return sample(prim.parent, undefined, prim);
      const material = boundMaterial(prim);
      return material ? materialPatches(material) : [];
    }
    const gprimSamples = await runScheduled(gprimSamplesOf(prim), scheduler);
    const surface = soleSurface(gprimSamples);
    if (surface) return patchesOn(surface, [() => undefined], 1);
    const patches: Patch[] = [];
    for (const gprimSample of gprimSamples) {
      const own = sample(gprimSample.gprim, gprimSample.placed);
      const copies = gprimSample.weight / gprimSample.boxArea;
      for (const patch of await own) patches.push({ ...patch, weight: patch.weight * copies });
    }
    return patches;
  };
}
