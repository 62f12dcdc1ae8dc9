import { variantSetNames } from "../composition/arcs/variants.ts";
import {
  type PropertyOpinion,
  propertyNames,
  propertyStack,
} from "../composition/indexing/property-stack.ts";
import { problem } from "../composition/problems.ts";
import type { Report } from "../diagnostic.ts";
import { isIncomplete } from "../lost-layers.ts";
import { derivesFrom, type Fallback } from "../schemas/prim-definition.ts";
import type { Specifier } from "../sdf/fields.ts";
import type { Layer } from "../sdf/layer.ts";
import type { TimeCode } from "../sdf/layer-offset.ts";
import {
  childPath,
  hasPrefix,
  isVariantPath,
  type Path,
  ROOT_PATH,
  replacePrefix,
  variantOf,
} from "../sdf/path.ts";
import type { Value } from "../sdf/value.ts";
import { type MetadataOpinion, resolveMetadata } from "../values/metadata.ts";
import type { ValueLimits } from "../values/resolution/compose-samples.ts";
import type { Sample } from "../values/samples.ts";
import { ComposedAttribute, ComposedRelationship } from "./composed-property.ts";
import type { PrimData } from "./prim-data.ts";
import type { Attribute, Prim, Relationship, Stage, VariantSet } from "./types.ts";

/** What prims need from their stage, beyond its public face. */
export interface PrimHost {
  readonly stage: Stage;
  readonly report: Report;
  readonly valueLimits: ValueLimits;
  roleOf(layer: Layer): "session" | "overrides" | undefined;
  fallbacksOf(data: PrimData): ReadonlyMap<string, Fallback>;
}

const NO_PRIMS: readonly ComposedPrim[] = [];

const hasType = ({ spec }: PropertyOpinion) => Boolean(spec.get("typeName"));
const isShown = (prim: Prim) => prim.isActive && prim.isDefined && !prim.isAbstract;

/** A prim at one path. These are made on demand, so unvisited instances cost nothing. */
export class ComposedPrim implements Prim {
  readonly path: Path;
  readonly isDefined: boolean;
  readonly isAbstract: boolean;
  readonly isInstanceProxy: boolean;
  private knownChildren: readonly ComposedPrim[] | undefined;
  private knownShown: readonly ComposedPrim[] | undefined;
  private childrenByName: Map<string, ComposedPrim> | undefined;
  private knownFallbacks: ReadonlyMap<string, Fallback> | undefined;

  constructor(
    readonly host: PrimHost,
    readonly data: PrimData,
    readonly parent: ComposedPrim | undefined,
  ) {
    this.isInstanceProxy =
      parent !== undefined && (parent.isInstanceProxy || parent.data.prototype !== undefined);
    this.path = parent && this.isInstanceProxy ? childPath(parent.path, data.name) : data.index.path;
    this.isDefined = data.specifier !== "over" && (parent?.isDefined ?? true);
    this.isAbstract = data.specifier === "class" || (parent?.isAbstract ?? false);
  }

  get stage(): Stage {
    return this.host.stage;
  }

  get name(): string {
    return this.data.name;
  }

  get typeName(): string {
    return this.data.typeName;
  }

  get specifier(): Specifier {
    return this.data.specifier;
  }

  get isActive(): boolean {
    return this.data.isActive;
  }

  get prototypeId(): number | undefined {
    return this.data.prototype?.id;
  }

  get isSplitInstance(): boolean {
    return this.data.specs.some(({ layer, spec }) => this.host.roleOf(layer) && spec.has("instanceable"));
  }

  get lacksLayer(): boolean {
    const { index } = this.data;
    const sources = [this.data, index, ...index.nodes.map((node) => node.layerStack)];
    return sources.some(({ diagnostics }) => isIncomplete(diagnostics));
  }

  get appliedSchemas(): readonly string[] {
    return this.data.appliedSchemas;
  }

  get allChildren(): readonly ComposedPrim[] {
    const { children } = this.data.prototype?.source ?? this.data;
    if (children.length === 0 || this.repeatsAnAncestor()) return NO_PRIMS;
    this.knownChildren ??= children.map((data) => new ComposedPrim(this.host, data, this));
    return this.knownChildren;
  }

  get children(): readonly ComposedPrim[] {
    this.knownShown ??= this.allChildren.every(isShown) ? this.allChildren : this.allChildren.filter(isShown);
    return this.knownShown;
  }

  get propertyNames(): readonly string[] {
    return propertyNames(this.data.index);
  }

  get animatedAttributes(): readonly Attribute[] {
    let names: Set<string> | undefined;
    const add = (name: string) => {
      names = (names ?? new Set()).add(name);
    };
    for (const { spec } of this.data.specs) {
      spec.properties.forEach((property, name) => {
        if (property.has("timeSamples") || property.has("spline")) add(name);
      });
    }
    for (const site of this.data.clips?.sites ?? []) for (const name of site.names) add(name);
    const animated: Attribute[] = [];
    for (const name of names ?? []) {
      const attribute = this.attribute(name);
      if (attribute?.isAnimated) animated.push(attribute);
    }
    return animated;
  }

  get variantSets(): readonly VariantSet[] {
    // As in Pixar's library, a set is listed even where its site has been silenced.
    const nodes = this.data.index.root.subtree();
    if (!nodes.some((node) => node.has("variantSetNames"))) return [];
    const specs = nodes.flatMap((node) => node.specs);
    const chosen = nodes.filter(({ arc, path }) => arc.type === "variant" && isVariantPath(path));
    return [...new Set(nodes.flatMap((node) => variantSetNames(node.specs)))].map((name) => ({
      name,
      variants: [...new Set(specs.flatMap(({ spec }) => [...(spec.variantSets.get(name)?.keys() ?? [])]))],
      selection: chosen.map(({ path }) => variantOf(path)).find(([set]) => set === name)?.[1],
    }));
  }

  get primStack(): readonly { layer: string; path: Path }[] {
    return this.data.specs.map(({ layer, spec }) => ({ layer: layer.identifier, path: spec.path }));
  }

  child(name: string): ComposedPrim | undefined {
    const { allChildren } = this;
    if (allChildren.length <= 8) return allChildren.find((child) => child.name === name);
    this.childrenByName ??= new Map(allChildren.map((child) => [child.name, child]));
    return this.childrenByName.get(name);
  }

  isA(schema: string): boolean {
    return derivesFrom(this.typeName, schema);
  }

  metadata(key: string): Value | undefined {
    const { index } = this.data;
    const stack: MetadataOpinion[] = [];
    for (const node of index.nodes) {
      for (const at of node.specs)
        if (at.spec.has(key)) stack.push({ node: index.own(node), at, spec: at.spec });
    }
    if (stack.length === 0) return undefined;
    return resolveMetadata(stack, key, this.host.report);
  }

  attribute(name: string): ComposedAttribute | undefined {
    return this.attributeFrom(name, propertyStack(this.data.index, name, this.host.report));
  }

  sourceAttribute(name: string): Attribute | undefined {
    const stack = propertyStack(this.data.index, name, this.host.report);
    const isSource = ({ node, at }: PropertyOpinion) => node.parent || !this.host.roleOf(at.layer);
    return this.attributeFrom(name, stack.filter(isSource));
  }

  private fallback(name: string): Fallback | undefined {
    this.knownFallbacks ??= this.host.fallbacksOf(this.data);
    return this.knownFallbacks.get(name);
  }

  private attributeFrom(name: string, stack: readonly PropertyOpinion[]): ComposedAttribute | undefined {
    const fallback = this.fallback(name);
    if (fallback?.value !== undefined)
      return new ComposedAttribute(this, name, fallback.typeName, stack, fallback as Sample);
    if (stack[0]?.spec.kind === "relationship") return undefined;
    // Clips can animate what nothing else declares.
    const authoredType =
      stack.length > 0
        ? (stack.find(hasType)?.spec.get("typeName") ?? "")
        : this.data.clips?.typeNameOf(name, this.host.report);
    if (authoredType === undefined) return undefined;
    return new ComposedAttribute(this, name, fallback?.typeName ?? authoredType, stack, undefined);
  }

  relationship(name: string): Relationship | undefined {
    const stack = propertyStack(this.data.index, name, this.host.report);
    return stack[0]?.spec.kind === "relationship" ? new ComposedRelationship(this, name, stack) : undefined;
  }

  get(name: string, time?: TimeCode): Value | undefined {
    const stack = propertyStack(this.data.index, name, this.host.report);
    // Most of what a reader asks of a prim is not authored.
    if (stack.length === 0 && !this.data.clips) return this.fallback(name)?.value;
    return this.attributeFrom(name, stack)?.get(time);
  }

  /** A prototype's targets are composed under its source, and must point into the instance that was asked. */
  placeTarget(target: Path): Path {
    for (let above = this.parent; above && above.path !== ROOT_PATH; above = above.parent) {
      const source = above.data.prototype?.source.index.path;
      if (source && hasPrefix(target, source)) return replacePrefix(target, source, above.path);
    }
    return target;
  }

  /** Classes can put an instance inside its own prototype, and a walk through that would never end. */
  private repeatsAnAncestor(): boolean {
    const { prototype } = this.data;
    if (!prototype || !this.isInstanceProxy) return false;
    let above = this.parent;
    while (above && above.data.prototype !== prototype) above = above.parent;
    const [at] = this.data.specs;
    if (above && at) {
      const message = `${this.path} is an instance of what contains it, which makes a cycle, so its children are left out.`;
      this.host.report(problem("arc-cycle", at, message));
    }
    return above !== undefined;
  }
}
