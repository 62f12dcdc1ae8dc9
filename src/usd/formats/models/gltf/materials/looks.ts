import { cached } from "../../../../cached.ts";
import { Deferred, type PrimSpec } from "../../../../sdf/spec.ts";
import { bindMaterial, definePrim, setAttribute } from "../../prims.ts";
import { PER_VERTEX, UNIFORM } from "../geometry/gprim.ts";
import type { Part } from "../geometry/part.ts";
import type { Primitive } from "../geometry/primitive.ts";
import type { Gltf } from "../source/gltf.ts";
import { type Json, unlessFaulty } from "../source/json.ts";
import { defineVariantSet, overAt } from "../specs/variants.ts";
import { baseColorOf, usesAlpha } from "./inputs.ts";
import { Materials } from "./materials.ts";

const VARIANTS = "KHR_materials_variants";

type MaterialOf = (primitive: Primitive) => Json | undefined;

const ownMaterial: MaterialOf = ({ material }) => material;
const hasColors = ({ attributes }: Primitive) => attributes.has("COLOR_0");
const mappingsOf = ({ json }: Primitive) => json.extension(VARIANTS)?.list("mappings") ?? [];

/** A gprim or one of its subsets, and primitives that always have one material. */
interface Target {
  readonly prim: PrimSpec;
  readonly primitive: Primitive;
}

interface Look {
  readonly gprim: PrimSpec;
  readonly part: Part;
  readonly targets: readonly Target[];
}

/** Vertex colours, times the material's factor unless its texture applies that. */
function colorsOf(part: Part, materialOf: MaterialOf, first: number, size: number): Float32Array {
  const colors = part.gather(4, (primitive) => primitive.values("COLOR_0", [3, 4]), 1);
  const result = new Float32Array((colors.length / 4) * size);
  let point = 0;
  for (const { primitive, vertices } of part.topology().runs) {
    const material = materialOf(primitive);
    const base = material && baseColorOf(material);
    const factor = base && !base.texture ? base.factor : [];
    for (const end = point + vertices.length; point < end; point++)
      for (let i = 0; i < size; i++)
        result[point * size + i] = (colors[point * 4 + first + i] ?? 1) * (factor[first + i] ?? 1);
  }
  return result;
}

/** Gives gprims their materials and vertex colours, in each of the model's material variants. */
export class Looks {
  private readonly materials: Materials;
  private readonly varying: Look[] = [];

  constructor(
    private readonly gltf: Gltf,
    scope: () => PrimSpec,
  ) {
    this.materials = new Materials(gltf, scope);
  }

  add(gprim: PrimSpec, part: Part): void {
    const look = { gprim, part, targets: this.targetsOf(gprim, part) };
    // A prim's own opinions would hide those of its variants.
    if (part.primitives.some((primitive) => mappingsOf(primitive).length > 0)) this.varying.push(look);
    else this.write(look, ownMaterial, (prim) => prim);
  }

  /** The model's own materials are selected: as the variant that has them, or else as one more. */
  writeVariants(root: PrimSpec): void {
    if (this.varying.length === 0) return;
    const { file, root: json } = this.gltf;
    const variants = json.extension(VARIANTS)?.list("variants") ?? [];
    const primitives = this.varying.flatMap(({ part }) => part.primitives);
    file.budget.spend(variants.length * primitives.length * 64);
    const mapped = new Map(
      primitives.map((primitive) => [primitive, this.materialsByVariant(primitive, variants)]),
    );
    const choices = variants.map((variant) => ({
      name: variant.name ?? `variant_${variant.index}`,
      materialOf: (primitive: Primitive) => mapped.get(primitive)?.get(variant) ?? primitive.material,
    }));
    const own = choices.findIndex(({ materialOf }) =>
      primitives.every((each) => materialOf(each) === each.material),
    );
    if (own < 0) choices.unshift({ name: "default", materialOf: ownMaterial });
    for (const [{ materialOf }, variant] of defineVariantSet(root, "material", choices, Math.max(own, 0)))
      for (const look of this.varying) this.write(look, materialOf, (prim) => overAt(file, variant, prim));
  }

  private materialsByVariant(primitive: Primitive, variants: readonly Json[]): Map<Json, Json> {
    const { file, root } = this.gltf;
    const pairsOf = (mapping: Json) => {
      const material = mapping.item("material", root.list("materials"));
      return mapping.items("variants", variants).map((variant) => [variant, material] as const);
    };
    return new Map(
      mappingsOf(primitive).flatMap(
        (mapping) => unlessFaulty(file, "a material variant", () => pairsOf(mapping)) ?? [],
      ),
    );
  }

  private targetsOf(gprim: PrimSpec, part: Part): Target[] {
    const groups = new Map<string, Primitive[]>();
    for (const primitive of part.primitives) cached(groups, primitive.lookKey, () => []).push(primitive);
    if (groups.size > 1)
      setAttribute(gprim, "subsetFamily:materialBind:familyType", "token", "partition", UNIFORM);
    return [...groups.values()].flatMap((group) => {
      const [primitive] = group;
      return primitive
        ? { primitive, prim: groups.size > 1 ? this.defineSubset(gprim, part, group) : gprim }
        : [];
    });
  }

  private defineSubset(gprim: PrimSpec, part: Part, primitives: readonly Primitive[]): PrimSpec {
    const { file, accessors } = this.gltf;
    const subset = definePrim(file, gprim, "GeomSubset", primitives[0]?.material?.name);
    const faces = new Deferred(() => {
      const ranges = primitives.flatMap((primitive) => part.topology().faces.get(primitive) ?? []);
      const indices = accessors.allocate(
        Int32Array,
        ranges.reduce((total, { count }) => total + count, 0),
      );
      let at = 0;
      for (const { first, count } of ranges) for (let i = 0; i < count; i++) indices[at++] = first + i;
      return indices;
    });
    setAttribute(subset, "elementType", "token", "face", UNIFORM);
    setAttribute(subset, "familyName", "token", "materialBind", UNIFORM);
    setAttribute(subset, "indices", "int[]", faces);
    return subset;
  }

  private write(
    { gprim, part, targets }: Look,
    statedFor: MaterialOf,
    specOf: (prim: PrimSpec) => PrimSpec,
  ): void {
    const materialOf: MaterialOf = (primitive) => this.materials.ifSound(statedFor(primitive));
    for (const { prim, primitive } of targets) {
      const material = materialOf(primitive);
      // With none, the colour is nobody's choice, so glTF's white metal is not described.
      if (material) bindMaterial(specOf(prim), this.materials.pathOf(material, hasColors(primitive)));
    }
    if (!part.has("COLOR_0")) return;
    const colors = new Deferred(() => colorsOf(part, materialOf, 0, 3));
    setAttribute(specOf(gprim), "primvars:displayColor", "color3f[]", colors, PER_VERTEX);
    if (!part.primitives.map(materialOf).some((material) => material && usesAlpha(material))) return;
    const opacities = new Deferred(() => colorsOf(part, materialOf, 3, 1));
    setAttribute(specOf(gprim), "primvars:displayOpacity", "float[]", opacities, PER_VERTEX);
  }
}
