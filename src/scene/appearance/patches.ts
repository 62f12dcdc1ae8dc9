import { mat4 } from "gl-matrix";
import type { Prim, TimeCode } from "../../usd/index.ts";
import { checkedGeometry } from "../checked-geometry.ts";
import { findPrimvar, firstValue } from "../geometry/primvars.ts";
import { dataKey, remembered } from "../inherited.ts";
import { boundMaterial } from "../shading/binding.ts";
import { DISPLAY_SURFACE } from "../shading/defaults.ts";
import { lookOf } from "../shading/look.ts";
import { readSurface } from "../shading/surface.ts";
import { definedChildren } from "../space/occurrences.ts";
import { worldTransformsAt } from "../space/xform-ops.ts";
import type { Surface } from "../types.ts";
import { lookAt, type Patch, type Spot } from "./patch.ts";
import { type Piece, piecesAt } from "./pieces.ts";
import { evenPoint } from "./sampling.ts";
import { spotsOn } from "./spots.ts";
import type { Thumbnails } from "./thumbnails.ts";

const SPOTS = 200;
/** The picture reports what is wrong with materials and meshes. */
const ignore = () => {};

const isFaceSubset = (prim: Prim) =>
  prim.typeName === "GeomSubset" && (prim.get("elementType") ?? "face") === "face";

/** How prims look at one time: gprims, their subsets, groups and materials. */
export function patchesAt(time: TimeCode, thumbnails: Thumbnails): (prim: Prim) => Promise<readonly Patch[]> {
  const piecesOf = piecesAt(time);
  const worldOf = worldTransformsAt(time);
  const surfaceOf = remembered((material) => readSurface(material, time, ignore));
  const sampled = new Map<string, Promise<Patch[]>>();

  async function patchesOn(surface: Surface, spots: readonly Spot[], area: number): Promise<Patch[]> {
    const patches: Patch[] = [];
    for (const spot of spots) {
      const look = await lookAt(surface, spot, thumbnails);
      if (look) patches.push({ ...look, weight: area / spots.length });
    }
    return patches;
  }

  /** A gprim, or one of its subsets, in its material. */
  function dress(bearer: Prim, gprim: Prim, placed?: Piece["placed"]) {
    const material = boundMaterial(bearer);
    const surface = material ? surfaceOf(material) : DISPLAY_SURFACE;
    const { primvars, settled, tint } = lookOf(surface, gprim, time);
    const { primvar: name } = surface.diffuseColor;
    const lends = placed && name !== undefined && !tint && !primvars.has(name);
    const lent = lends ? findPrimvar(placed.instancer, name, time) : undefined;
    const index = placed && lent?.interpolation !== "constant" ? placed.index : 0;
    const value = lent ? firstValue({ ...lent, indices: [lent.indices?.[index] ?? index] }) : tint;
    // Where the primvar is missing, its fallback is nobody's choice of colour.
    const diffuseColor = value ? { value } : surface.diffuseColor;
    const key = [material && dataKey(material), settled, value];
    return { key, primvars, surface: { ...surface, ...settled, diffuseColor } };
  }

  /** Weights are areas in the world. With `only`, those of that subset alone. */
  function sample(gprim: Prim, placed?: Piece["placed"], only?: Prim): Promise<Patch[]> {
    const hasOwnMaterial = (child: Prim) =>
      isFaceSubset(child) && boundMaterial(child) !== boundMaterial(gprim);
    const subsets = only ? [only] : definedChildren(gprim).filter(hasOwnMaterial);
    const dresses = (only ? subsets : [...subsets, gprim]).map((bearer) => dress(bearer, gprim, placed));
    const scale = [0, 0, 0];
    mat4.getScaling(scale, worldOf(gprim));

    async function read(): Promise<Patch[]> {
      const wanted = new Map(dresses.flatMap(({ primvars }) => [...primvars]));
      const geometry = checkedGeometry({ prim: gprim, subsets, skin: undefined }, wanted, time, ignore);
      const patches: Patch[] = [];
      for (const [part, { surface, primvars }] of dresses.entries()) {
        const { spots, area } = spotsOn(geometry, part, scale, primvars.size > 0 ? SPOTS : 1);
        patches.push(...(await patchesOn(surface, spots, area)));
      }
      return patches;
    }
    const rounded = scale.map((factor) => factor.toPrecision(3));
    const key = JSON.stringify([dataKey(only ?? gprim), rounded, dresses.map((each) => each.key)]);
    const patches = sampled.get(key) ?? read();
    sampled.set(key, patches);
    return patches;
  }

  /** With no mesh to say which part of a texture is used, the whole of it counts. */
  function materialPatches(material: Prim): Promise<Patch[]> {
    const surface = surfaceOf(material);
    const maps = [surface.diffuseColor, surface.transmissionColor, surface.opacity];
    const coordinates = maps.flatMap(({ texture }) => texture?.uvPrimvar ?? []);
    const spots = Array.from(
      { length: coordinates.length > 0 ? SPOTS : 1 },
      (_, i): Spot =>
        (name) =>
          coordinates.includes(name) ? evenPoint(i) : undefined,
    );
    return patchesOn(surface, spots, 1);
  }

  /** A lone gprim that looks the same all over needs no geometry. */
  function uniformPatches({ gprim, placed }: Piece): Promise<Patch[]> | undefined {
    if (definedChildren(gprim).some(isFaceSubset)) return undefined;
    const { surface, primvars } = dress(gprim, gprim, placed);
    return primvars.size > 0 ? undefined : patchesOn(surface, [() => undefined], 1);
  }

  return async (prim) => {
    if (prim.typeName === "Material") return materialPatches(prim);
    if (prim.parent?.isA("Mesh") && isFaceSubset(prim)) return sample(prim.parent, undefined, prim);
    const pieces = piecesOf(prim);
    const patches: Patch[] = [];
    for (const piece of pieces) {
      const own = (pieces.length === 1 && uniformPatches(piece)) || sample(piece.gprim, piece.placed);
      const copies = piece.weight / piece.boxArea;
      for (const patch of await own) patches.push({ ...patch, weight: patch.weight * copies });
    }
    return patches;
  };
}
