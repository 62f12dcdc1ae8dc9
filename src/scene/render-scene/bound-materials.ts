import type { Prim, Report, TimeCode } from "../../usd/index.ts";
import { findPrimvar, type Primvar } from "../geometry/mesh-data/primvars.ts";
import { DISPLAY_SURFACE } from "../shading/inputs/defaults.ts";
import type { Surface } from "../shading/inputs/types.ts";
import { type SurfacePrimvars, surfacePrimvarsOf } from "../shading/surface-primvars.ts";
import { type ReadSurface, surfaceMightVary } from "../shading/surface-reader.ts";
import { dataKey } from "../traversal/inherited.ts";
import type { Tint } from "./types.ts";

/** A gprim, or one of its subsets, with the material that is bound to it. */
export interface BindingTarget {
  readonly prim: Prim;
  readonly material: Prim | undefined;
  /** The outermost point instancer that places it. */
  readonly instancer: Prim | undefined;
}

export interface BoundMaterial {
  /** Equal where the surfaces are equal at all times. */
  readonly key: string;
  surface(): Surface;
  readonly surfaceMightVary: boolean;
  readonly tint: Tint | undefined;
  readonly tintMightVary: boolean;
  readonly primvars: SurfacePrimvars["primvars"];
}

interface ReadMaterial {
  readonly key: string;
  readonly base: Surface;
  readonly mightVary: boolean;
  /** The names of the primvars that its inputs read. */
  readonly reads: readonly string[];
}

const WHITE = { value: [1, 1, 1] };

const ownPrimvarMightVary = (prim: Prim, name: string) =>
  ["", ":indices"].some((suffix) => prim.attribute(`primvars:${name}${suffix}`)?.mightVary);

function colorsOf({ size, values, indices }: Primvar): Float32Array {
  const colors = new Float32Array((indices?.length ?? values.length / size) * 3);
  for (let at = 0; at < colors.length; at++) {
    const element = Math.floor(at / 3);
    colors[at] = values[(indices?.[element] ?? element) * size + Math.min(at % 3, size - 1)] ?? 1;
  }
  return colors;
}

/** Resolves the bound materials of gprims at one time. Each material is read once. */
export class BoundMaterials {
  private readonly materials = new Map<string, ReadMaterial>();

  constructor(
    readonly time: TimeCode,
    readonly report: Report,
    private readonly readSurface: ReadSurface,
  ) {}

  of({ prim, material, instancer }: BindingTarget): BoundMaterial {
    const { key, base, mightVary, reads } = this.read(material);
    const applied = surfacePrimvarsOf(base, prim, this.time);

    // A point instancer colours the instances whose prototype has no colour of its own.
    const { primvar: color } = base.diffuseColor;
    const lends = instancer && color !== undefined && !applied.tint && !applied.primvars.has(color);
    const lent = lends ? findPrimvar(instancer, color, this.time) : undefined;
    const lentMightVary = lends === true && ownPrimvarMightVary(instancer, color);
    const settled = lent ? { ...applied.settled, diffuseColor: WHITE } : applied.settled;

    // An animated primvar may be a plain value at one time, and a value for each vertex at another.
    const mightSpread = reads.some(
      (name) =>
        ownPrimvarMightVary(prim, name) &&
        (prim.attribute(`primvars:${name}`)?.metadata("interpolation") ?? "constant") !== "constant",
    );
    // Gprims that differ only in an animated tint still share a surface.
    const settledMightVary =
      applied.mightVary &&
      (applied.tint
        ? surfacePrimvarsOf({ ...base, diffuseColor: WHITE }, prim, this.time).mightVary
        : Object.keys(settled).length > 0);
    const owners = [
      settledMightVary && prim.path,
      mightSpread && dataKey(prim),
      lentMightVary && instancer?.path,
    ];
    return {
      key: JSON.stringify([key, settled, owners]),
      surface: () => ({ ...base, ...settled }),
      surfaceMightVary: mightVary || owners.some(Boolean),
      tint: lent ? colorsOf(lent) : applied.tint,
      tintMightVary: applied.mightVary || mightSpread || lentMightVary,
      primvars: applied.primvars,
    };
  }

  private read(material: Prim | undefined): ReadMaterial {
    const key = material ? dataKey(material) : "";
    const known = this.materials.get(key);
    if (known) return known;
    const base = material ? this.readSurface(material, this.time, this.report) : DISPLAY_SURFACE;
    const isRead = material !== undefined && base !== DISPLAY_SURFACE;
    const read = {
      key: isRead ? key : "",
      base,
      mightVary: isRead && surfaceMightVary(material),
      reads: Object.values(base).flatMap(({ primvar }) => primvar ?? []),
    };
    this.materials.set(key, read);
    return read;
  }
}
