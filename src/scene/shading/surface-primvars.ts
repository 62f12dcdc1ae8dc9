import type { Prim, TimeCode } from "../../usd/index.ts";
import { findPrimvar, findUvPrimvar, firstValue, type Primvar } from "../geometry/mesh-data/primvars.ts";
import { isSplats, splatColors } from "../geometry/splats.ts";
import type { Vector3 } from "../space/box.ts";
import { inherited } from "../traversal/inherited.ts";
import type { Surface, SurfaceInput, SurfaceInputName } from "./inputs/types.ts";

/** A surface's primvar inputs, resolved against one gprim. */
export interface SurfacePrimvars {
  /** The inputs that become plain values, in place of the surface's own. */
  readonly settled: Partial<Surface>;
  readonly tint: Vector3 | undefined;
  /** What the geometry must carry. Undefined where the prim has no such texture coordinates. */
  readonly primvars: ReadonlyMap<string, Primvar | undefined>;
  /** A primvar that the surface reads is animated. */
  readonly mightVary: boolean;
}

const WHITE: SurfaceInput = { value: [1, 1, 1] };

/** It may be inherited from any ancestor. */
const animatedPrimvars = inherited<readonly string[]>([], (prim, above) => {
  const own = prim.animatedAttributes.flatMap(({ name, mightVary }) =>
    mightVary ? (/^primvars:(.+?)(?::indices)?$/.exec(name)?.[1] ?? []) : [],
  );
  return own.length === 0 ? above : [...above, ...own];
});

const withPrimvars = new WeakMap<Surface, [SurfaceInputName, SurfaceInput][]>();

/** The inputs that read primvars. They are cached, because they are few and many gprims may share the surface. */
function inputsWithPrimvars(surface: Surface): readonly [SurfaceInputName, SurfaceInput][] {
  const inputs =
    withPrimvars.get(surface) ??
    (Object.entries(surface) as [SurfaceInputName, SurfaceInput][]).filter(
      ([, { texture, primvar }]) => texture || primvar !== undefined,
    );
  withPrimvars.set(surface, inputs);
  return inputs;
}

/** Constant primvars become plain values, so that geometry can be shared by prims that differ in them. */
export function surfacePrimvarsOf(surface: Surface, prim: Prim, time: TimeCode): SurfacePrimvars {
  const primvars = new Map<string, Primvar | undefined>();
  const settled: Partial<Record<SurfaceInputName, SurfaceInput>> = {};
  let tint: Vector3 | undefined;
  for (const [name, input] of inputsWithPrimvars(surface)) {
    if (input.texture)
      primvars.set(input.texture.uvPrimvar, findUvPrimvar(prim, input.texture.uvPrimvar, time));
    if (input.primvar === undefined) continue;
    const radiance = input.primvar === "displayColor" && isSplats(prim) ? splatColors(prim, time) : undefined;
    const primvar = radiance ?? findPrimvar(prim, input.primvar, time);
    if (!primvar) {
      settled[name] = { value: input.value };
      continue;
    }
    if (primvar.interpolation !== "constant" && primvar.values.length > primvar.size) {
      primvars.set(input.primvar, primvar);
      continue;
    }
    const value = firstValue(primvar);
    const [r = 0, g = r, b = g] = value;
    if (name === "diffuseColor") tint = [r, g, b];
    settled[name] = name === "diffuseColor" ? WHITE : { value: [r, g, b].slice(0, input.value.length) };
  }
  const mightVary = animatedPrimvars(prim).some(
    (name) => primvars.has(name) || Object.values(surface).some(({ primvar }) => primvar === name),
  );
  return { settled, tint, primvars, mightVary };
}
