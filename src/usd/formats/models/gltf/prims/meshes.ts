import { cached } from "../../../../cached.ts";
import type { PrimSpec } from "../../../../sdf/spec.ts";
import { COSTS } from "../../../decoding/memory-budget.ts";
import { definePrim } from "../../prims.ts";
import { writeGprim } from "../geometry/gprim.ts";
import { type Part, partsOf } from "../geometry/part.ts";
import { Looks } from "../materials/looks.ts";
import type { Gltf } from "../source/gltf.ts";
import type { Json } from "../source/json.ts";
import { lazy } from "../source/lazy.ts";
import { addReference } from "../specs/variants.ts";
import { bindToSkeleton, type Deformer } from "./skinning.ts";

const ATTRIBUTES_PER_GPRIM = 6;

/** Writes meshes into prims. One that several nodes use is written once, and they become instances of it. */
export class Meshes {
  readonly looks: Looks;
  private readonly parts = new Map<Json, Part[]>();
  private readonly prototypes = new Map<Json, PrimSpec>();
  private readonly prototypeScope: () => PrimSpec;

  constructor(
    private readonly gltf: Gltf,
    root: PrimSpec,
    private readonly shared: ReadonlySet<Json>,
  ) {
    const scope = (name: string) => definePrim(gltf.file, root, "Scope", undefined, name);
    this.looks = new Looks(
      gltf,
      lazy(() => scope("Materials")),
    );
    this.prototypeScope = lazy(() => {
      const prim = scope("Prototypes");
      prim.set("specifier", "class");
      return prim;
    });
  }

  /** The type of a prim that is the mesh and nothing else. */
  typeOf(mesh: Json, isDeformed: boolean): string {
    const [only, ...others] = this.partsOf(mesh);
    return only && others.length === 0 && (isDeformed || !this.shared.has(mesh)) ? only.typeName : "Xform";
  }

  /** `prim` is of that type. */
  write(prim: PrimSpec, mesh: Json, deformer?: Deformer): void {
    if (deformer || !this.shared.has(mesh)) {
      this.writeParts(prim, mesh, deformer);
      return;
    }
    const prototype = cached(this.prototypes, mesh, () => {
      const defined = definePrim(
        this.gltf.file,
        this.prototypeScope(),
        "Xform",
        undefined,
        `Mesh_${mesh.index}`,
      );
      this.writeParts(defined, mesh, undefined);
      return defined;
    });
    addReference(prim, prototype);
    prim.set("instanceable", true);
  }

  private partsOf(mesh: Json): Part[] {
    return cached(this.parts, mesh, () => partsOf(this.gltf, mesh));
  }

  private writeParts(prim: PrimSpec, mesh: Json, deformer: Deformer | undefined): void {
    for (const part of this.partsOf(mesh)) {
      this.gltf.file.budget.spend(ATTRIBUTES_PER_GPRIM * COSTS.spec + part.primitives.length * COSTS.item);
      const isWhole = prim.get("typeName") === part.typeName;
      const gprim = isWhole ? prim : definePrim(this.gltf.file, prim, part.typeName, undefined, "Mesh");
      writeGprim(gprim, part);
      this.looks.add(gprim, part);
      if (deformer) bindToSkeleton(this.gltf, gprim, part, deformer);
    }
  }
}
