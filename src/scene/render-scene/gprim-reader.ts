import { asBoolean, type Prim } from "../../usd/index.ts";
import { readGprim } from "../geometry/gprim.ts";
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
export interface Changes {
  readonly geometry: ((then: BoundMaterials) => Geometry) | undefined;
  readonly surface: ((then: BoundMaterials) => Surface) | undefined;
  readonly tint: ((then: BoundMaterials) => Tint | undefined) | undefined;
}

export interface Part extends Pick<Item, "geometry" | "part" | "surface" | "tint" | "isDoubleSided"> {
  readonly changes: Changes | undefined;
}

const primvarsOf = (looks: readonly BoundMaterial[]) =>
  new Map(looks.flatMap(({ primvars }) => [...primvars]));

/** Turns gprims into geometries and surfaces, reading only once what several of them share. */
export class GprimReader {
  readonly geometries = new Registry<Geometry>();
  readonly surfaces = new Registry<Surface>();
  /** For each geometry, whether each part has triangles. */
  private readonly filledParts: boolean[][] = [];

  constructor(
    private readonly looks: BoundMaterials,
    private readonly bindingPurposes: readonly string[] | undefined,
  ) {}

  read(prim: Prim, instancer: Prim | undefined): Part[] {
    const { time, report } = this.looks;
    const gprim = readGprim(prim, time);
    if (!gprim) {
      const message = `Prims of the type ${prim.typeName} are not drawn.`;
      report({ code: "gprim-unsupported", severity: "warning", message, path: prim.path });
      return [];
    }
    const form = { prim, subsets: this.materialSubsets(prim), skin: skinOf(prim, report) };
    const wearers = [...form.subsets, prim].map((bearer) => ({
      prim,
      material: boundMaterial(bearer, this.bindingPurposes),
      instancer,
    }));
    const worn = wearers.map((wearer) => ({ wearer, look: this.looks.of(wearer) }));
    const wanted = primvarsOf(worn.map(({ look }) => look));
    const mightVary = gprim.mightVary || form.skin?.mightVary === true;

    const owner = form.subsets.length > 0 || [...wanted.values()].some(Boolean) ? dataKey(prim) : "";
    // Instances of one prototype may each be given another animation, from outside it.
    const skinned = form.skin ? prim.path : "";
    // Which primvars a material finds may change with time.
    const readers = gprim.mightVary ? worn.map(({ look }) => look.key) : [];
    const subsets = form.subsets.map(({ name }) => name);
    const key = JSON.stringify([gprim.key, owner, skinned, readers, subsets, ...wanted.keys()]);
    const geometry = this.geometries.numberOf(key, () => {
      const built = checkedGeometry(form, wanted, time, report);
      this.filledParts.push(built.parts.map((part) => part.length > 0));
      return built;
    });
    const rebuild = (then: BoundMaterials) => {
      // A skin moves no primvar, so for it alone the materials need not be read again.
      const primvars = gprim.mightVary ? primvarsOf(wearers.map((wearer) => then.of(wearer))) : wanted;
      return checkedGeometry(form, primvars, then.time, then.report);
    };

    const isDoubleSided = asBoolean(prim.get("doubleSided")) ?? false;
    return worn.flatMap(({ wearer, look }, part) => {
      // A part that is empty now may have faces later.
      if (!mightVary && !this.filledParts[geometry]?.[part]) return [];
      const changes: Changes = {
        geometry: mightVary ? rebuild : undefined,
        surface: look.surfaceMightVary ? (then) => then.of(wearer).surface() : undefined,
        tint: look.tintMightVary ? (then) => then.of(wearer).tint : undefined,
      };
      return {
        geometry,
        part,
        surface: this.surfaces.numberOf(look.key, look.surface),
        tint: look.tint,
        isDoubleSided,
        changes: Object.values(changes).some(Boolean) ? changes : undefined,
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
