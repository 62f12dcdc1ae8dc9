import type { CompositionBudget } from "../composition/budget.ts";
import type { PrimIndex } from "../composition/indexing/prim-index.ts";
import type { LayerCache } from "../composition/layer-cache.ts";
import type { StackedSpec } from "../composition/layer-stack.ts";
import type { Node } from "../composition/node.ts";
import type { Diagnostic } from "../diagnostic.ts";
import type { Fields, Specifier } from "../sdf/fields.ts";
import type { Layer } from "../sdf/layer.ts";
import { composeListOps, type ListOp } from "../sdf/list-op.ts";
import { PrimClips } from "../values/clips/prim-clips.ts";

/** The descendants that some instances share. They are composed once, under the first of those instances. */
export interface Prototype {
  readonly id: number;
  readonly source: PrimData;
}

const NONE: readonly never[] = [];

const isType = (name: string) => name !== "" && name !== "__AnyType__";

/** The composed data of a prim that doesn't depend on its path, since instances show the same prim at many paths. */
export class PrimData {
  readonly typeName: string;
  readonly specifier: Specifier;
  readonly isActive: boolean;
  readonly clips: PrimClips | undefined;
  /** Its own, even where it is the source of a prototype. */
  children: readonly PrimData[] = NONE;
  prototype: Prototype | undefined;
  private knownSchemas: readonly string[] | undefined;

  constructor(
    readonly name: string,
    readonly index: PrimIndex,
    parent: PrimData | undefined,
    layers: LayerCache,
    budget: CompositionBudget,
  ) {
    this.typeName = this.strongest("typeName", isType) ?? "";
    this.specifier = name === "" ? "def" : composeSpecifier(index.nodes);
    this.isActive = this.strongest("active") ?? true;
    this.clips = PrimClips.of(index, parent?.index.isInstance ? undefined : parent?.clips, layers, budget);
  }

  /** What is wrong with the clip sets that are authored on it. */
  get diagnostics(): readonly Diagnostic[] {
    return this.clips?.diagnostics ?? NONE;
  }

  /** The clips and manifests of those sets. */
  get clipLayers(): readonly Layer[] {
    return this.clips?.layers ?? NONE;
  }

  get specs(): readonly StackedSpec[] {
    return this.index.specs;
  }

  get appliedSchemas(): readonly string[] {
    this.knownSchemas ??= composeSchemas(this.specs);
    return this.knownSchemas;
  }

  private strongest<Name extends keyof Fields>(field: Name, counts?: (value: Fields[Name]) => boolean) {
    for (const node of this.index.nodes) {
      for (const { spec } of node.specs) {
        const value = spec.get(field);
        if (value !== undefined && (!counts || counts(value))) return value;
      }
    }
    return undefined;
  }
}

/** Many prims share one opinion, and so can share what it gives. */
const schemasOfOpinion = new WeakMap<ListOp<string>, readonly string[]>();

function composeSchemas(specs: readonly StackedSpec[]): readonly string[] {
  const opinions = specs.map(({ spec }) => spec.get("apiSchemas")).filter((op) => op !== undefined);
  const [strongest] = opinions;
  if (!strongest) return NONE;
  // `slice` drops the array's spare capacity.
  const compose = () => composeListOps(opinions).slice();
  if (opinions.length > 1) return compose();
  const schemas = schemasOfOpinion.get(strongest) ?? compose();
  schemasOfOpinion.set(strongest, schemas);
  return schemas;
}

/** Inheriting a class doesn't make a prim one, so long as something else defines it. */
function composeSpecifier(nodes: readonly Node[]): Specifier {
  let weakest: Specifier = "over";
  for (const node of nodes) {
    for (const { spec } of node.specs) {
      const specifier = spec.get("specifier") ?? "over";
      if (specifier === "over") continue;
      const isInherited =
        specifier === "class" && node.lineage().some((at) => at.arc.type === "inherit" && !at.isAncestral);
      if (!isInherited) return specifier;
      weakest = specifier;
    }
  }
  return weakest;
}
