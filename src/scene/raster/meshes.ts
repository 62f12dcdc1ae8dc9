import { asBoolean, type Prim, type TimeCode } from "../../usd/index.ts";
import { BoundMaterials } from "../render-scene/bound-materials.ts";
import { GprimReader } from "../render-scene/gprim-reader.ts";
import type { Geometry, Tint } from "../render-scene/types.ts";
import { boundMaterial } from "../shading/binding.ts";
import type { Surface, SurfaceInput } from "../shading/inputs/types.ts";
import { readSurface } from "../shading/surface.ts";
import type { GprimInstance } from "../spatial-index/gprim-instance.ts";

/** Triangles that share a material. */
export interface MeshPart {
  readonly corners: ArrayLike<number>;
  readonly surface: Surface;
  readonly tint: Tint | undefined;
  /** Whether what is behind it can be made out. */
  readonly isGlass: boolean;
}

/** A gprim's posed, right-handed triangles, in its own space. */
export interface Mesh {
  readonly points: ArrayLike<number>;
  readonly parts: readonly MeshPart[];
  readonly isDoubleSided: boolean;
  /** With normals and primvars, where it was built as the viewport builds it. */
  readonly geometry: Geometry | undefined;
}

/** A subdivision surface with more triangles than this in its cage has nearly the cage's outline. */
const COARSE_CAGE = 500;
/** Problems are ignored here, because the render scene reports them. */
const ignore = () => {};

const plain = ({ value, texture, primvar }: SurfaceInput) => (texture || primvar ? undefined : value[0]);

function isGlass(surface: Surface): boolean {
  const isCutOut = (surface.opacityThreshold.value[0] ?? 0) > 0;
  const isClear = (plain(surface.transmission) ?? 0) >= 0.5 && (plain(surface.roughness) ?? 0) <= 0.3;
  return isClear || (!isCutOut && (plain(surface.opacity) ?? 1) <= 0.5);
}

const isCutAway = ({ opacity, opacityThreshold, opacityIsPresence }: Surface) =>
  (plain(opacity) ?? 1) < Math.max(opacityThreshold.value[0] ?? 0, opacityIsPresence.value[0] ? 1 / 255 : 0);

const partsWith = (corners: ArrayLike<number>, surface: Surface, tint: Tint | undefined): MeshPart[] =>
  isCutAway(surface) ? [] : [{ corners, surface, tint, isGlass: isGlass(surface) }];

/** Reads the meshes of gprim instances at one time, each once. */
export class Meshes {
  private readonly materials: BoundMaterials;
  private readonly reader: GprimReader;
  private readonly geometries: Geometry[] = [];
  private readonly surfaces: Surface[] = [];
  private readonly known = { quick: new Map<Prim, Mesh>(), full: new Map<Prim, Mesh>() };

  constructor(time: TimeCode) {
    this.materials = new BoundMaterials(time, ignore, readSurface);
    this.reader = new GprimReader(this.materials, undefined);
  }

  /** As the viewport builds it: subdivided, with normals and primvars. */
  full({ gprim, prim }: GprimInstance): Mesh {
    const known = this.known.full.get(gprim);
    if (known) return known;
    const parts = this.reader.read(gprim, prim === gprim ? undefined : prim);
    this.geometries.push(...this.reader.geometries.takeNew());
    this.surfaces.push(...this.reader.surfaces.takeNew());
    const geometry = this.geometries[parts[0]?.geometry ?? -1];
    const mesh = {
      points: geometry?.positions ?? [],
      parts: parts.flatMap(({ part, surface, tint }) =>
        partsWith(geometry?.parts[part] ?? [], this.surfaces[surface] as Surface, tint),
      ),
      isDoubleSided: parts[0]?.isDoubleSided ?? false,
      geometry,
    };
    this.known.full.set(gprim, mesh);
    return mesh;
  }

  /** The spatial index's own triangles, wherever they give the same ids and depths as the full mesh. */
  quick(instance: GprimInstance): Mesh {
    const mesh = this.known.quick.get(instance.gprim) ?? this.readQuick(instance);
    this.known.quick.set(instance.gprim, mesh);
    return mesh;
  }

  private readQuick(instance: GprimInstance): Mesh {
    const { gprim } = instance;
    const { points, corners, isCage } = instance.triangles;
    const bound = (target: Prim) =>
      this.materials.of({ prim: gprim, material: boundMaterial(target), instancer: undefined });
    const own = bound(gprim);
    const surface = own.surface();
    const differs = (subset: Prim) => {
      const other = bound(subset).surface();
      return isGlass(other) !== isGlass(surface) || isCutAway(other) !== isCutAway(surface);
    };
    const hasMixedParts = gprim.children.some((child) => child.typeName === "GeomSubset" && differs(child));
    if (hasMixedParts || (isCage && corners.length / 3 <= COARSE_CAGE)) return this.full(instance);
    const isDoubleSided = asBoolean(gprim.get("doubleSided")) ?? false;
    return { points, parts: partsWith(corners, surface, own.tint), isDoubleSided, geometry: undefined };
  }
}
