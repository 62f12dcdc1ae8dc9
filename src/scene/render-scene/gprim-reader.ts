import { asBoolean, type Prim } from "../../usd/index.ts";
import { readGprim } from "../geometry/gprim.ts";
import { isSplats } from "../geometry/splats.ts";
import { boundMaterial } from "../shading/binding.ts";
import type { Surface } from "../shading/inputs/types.ts";
import { skinOf } from "../skeleton/index.ts";
import { definedChildren } from "../traversal/defined-children.ts";
import { dataKey } from "../traversal/inherited.ts";
import type { BoundMaterial, BoundMaterials } from "./bound-materials.ts";
import { checkedGeometry } from "./checked-geometry.ts";
import { Registry } from "./registry.ts";
import type { Geometry, Item, Tint } from "./types.ts";

/** How to read a part again at another time. What can't change has no reader. */
export interface PartReaders {
  readonly geometry: ((then: BoundMaterials) => Geometry) | undefined;
  readonly surface: ((then: BoundMaterials) => Surface) | undefined;
  readonly tint: ((then: BoundMaterials) => Tint | undefined) | undefined;
}

export interface Part extends Pick<Item, "geometry" | "part" | "surface" | "tint" | "isDoubleSided"> {
  readonly readers: PartReaders | undefined;
}

const primvarsOf = (materials: readonly BoundMaterial[]) =>
  new Map(materials.flatMap(({ primvars }) => [...primvars]));

/** Turns gprims into geometries and surfaces, reading only once what several of them share. */
export class GprimReader {
  readonly geometries = new Registry<Geometry>();
  readonly surfaces = new Registry<Surface>();
  /** For each geometry, whether each part has triangles. */
  private readonly filledParts: boolean[][] = [];

  constructor(
    private readonly materials: BoundMaterials,
    private readonly bindingPurposes: readonly string[] | undefined,
  ) {}

  read(prim: Prim, instancer: Prim | undefined): Part[] {
    const { time, report } = this.materials;
    const gprim = readGprim(prim, time);
    if (!gprim) {
      const message = `Prims of the type ${prim.typeName} are not drawn.`;
      report({ code: "gprim-unsupported", severity: "warning", message, path: prim.path });
      return [];
    }
    if (isSplats(prim)) {
      const message = "Gaussian splats are drawn as coloured points, without the faint and stray ones.";
      report({ code: "splats-approximated", severity: "info", message, path: prim.path });
    }
    const source = { prim, subsets: this.materialSubsets(prim), skin: skinOf(prim, report) };
    const targets = [...source.subsets, prim].map((each) => ({
      prim,
      material: boundMaterial(each, this.bindingPurposes),
      instancer,
    }));
    const bound = targets.map((target) => ({ target, material: this.materials.of(target) }));
    const wanted = primvarsOf(bound.map(({ material }) => material));
    const mightVary = gprim.mightVary || source.skin?.mightVary === true;

    const owner = source.subsets.length > 0 || [...wanted.values()].some(Boolean) ? dataKey(prim) : "";
    // Instances of one prototype may each be given another animation, from outside it.
    const skinned = source.skin ? prim.path : "";
    // Which primvars a material finds may change with time.
    const materialKeys = gprim.mightVary ? bound.map(({ material }) => material.key) : [];
    const subsets = source.subsets.map(({ name }) => name);
    const key = JSON.stringify([gprim.key, owner, skinned, materialKeys, subsets, ...wanted.keys()]);
    const geometry = this.geometries.numberOf(key, () => {
      const built = checkedGeometry(source, wanted, time, report);
      this.filledParts.push(built.parts.map((part) => part.length > 0));
      return built;
    });
    const rebuild = (then: BoundMaterials) => {
      // A skin moves no primvar, so for it alone the materials need not be read again.
      const primvars = gprim.mightVary ? primvarsOf(targets.map((target) => then.of(target))) : wanted;
      return checkedGeometry(source, primvars, then.time, then.report);
    };

    const isDoubleSided = asBoolean(prim.get("doubleSided")) ?? false;
    return bound.flatMap(({ target, material }, part) => {
      // A part that is empty now may have faces later.
      if (!mightVary && !this.filledParts[geometry]?.[part]) return [];
      const readers: PartReaders = {
        geometry: mightVary ? rebuild : undefined,
        surface: material.surfaceMightVary ? (then) => then.of(target).surface() : undefined,
        tint: material.tintMightVary ? (then) => then.of(target).tint : undefined,
      };
      return {
        geometry,
        part,
        surface: this.surfaces.numberOf(material.key, material.surface),
        tint: material.tint,
        isDoubleSided,
        readers: Object.values(readers).some(Boolean) ? readers : undefined,
      };
    });
  }

  private materialSubsets(mesh: Prim): Prim[] {
    if (mesh.typeName !== "Mesh") return [];
    const materialOf = (prim: Prim) => boundMaterial(prim, this.bindingPurposes);
    return definedChildren(mesh).filter(
      (child) =>
        child.typeName === "GeomSubset" &&
        (child.get("elementType") ?? "face") === "face" &&
        (child.get("familyName") === "materialBind" || materialOf(child) !== materialOf(mesh)),
    );
  }
}
