import type { Fields } from "./fields.ts";
import { childPath, type Path, variantPath } from "./path.ts";

/** A field that is decoded on first use, so that words never wait for geometry. */
export class Deferred {
  constructor(readonly decode: () => unknown) {}
}

/** Most specs have no other fields, and a map for each would be half of a large layer's memory. */
const USUAL_FIELDS = ["specifier", "typeName", "custom", "variability", "default"];

/** What one layer says about one object, as named fields. */
export class Spec {
  private specifier: unknown;
  private typeName: unknown;
  private custom: unknown;
  private variability: unknown;
  private default: unknown;
  /** Even one more field, such as `apiSchemas` or `timeSamples`, is not worth a map. */
  private others: Map<string, unknown> | { readonly field: string; readonly value: unknown } | undefined;

  has(field: string): boolean {
    return this.stored(field) !== undefined;
  }

  /** Throws a `UsdError` if a deferred field proves to be damaged. */
  get<Name extends keyof Fields>(field: Name): Fields[Name] | undefined;
  get(field: string): unknown;
  get(field: string): unknown {
    const stored = this.stored(field);
    if (!(stored instanceof Deferred)) return stored;
    const value = stored.decode();
    this.set(field, value);
    return value;
  }

  set(field: string, value: unknown): void {
    if (field === "typeName") this.typeName = value;
    else if (field === "default") this.default = value;
    else if (field === "custom") this.custom = value;
    else if (field === "variability") this.variability = value;
    else if (field === "specifier") this.specifier = value;
    else if (this.others instanceof Map) this.others.set(field, value);
    else if (!this.others || this.others.field === field) this.others = { field, value };
    else this.others = new Map().set(this.others.field, this.others.value).set(field, value);
  }

  /** The usual fields, and then the others in the order in which they were set. */
  fieldNames(): string[] {
    const { others } = this;
    const usual = USUAL_FIELDS.filter((field) => this.has(field));
    if (!others) return usual;
    return others instanceof Map ? [...usual, ...others.keys()] : [...usual, others.field];
  }

  private stored(field: string): unknown {
    if (field === "typeName") return this.typeName;
    if (field === "default") return this.default;
    if (field === "custom") return this.custom;
    if (field === "variability") return this.variability;
    if (field === "specifier") return this.specifier;
    const { others } = this;
    if (others instanceof Map) return others.get(field);
    return others?.field === field ? others.value : undefined;
  }
}

export class PropertySpec extends Spec {
  constructor(readonly kind: "attribute" | "relationship") {
    super();
  }
}

// Most prims have no children or variants, and an empty Map each would double a large layer's memory.
const NONE: ReadonlyMap<string, never> = new Map<string, never>();

/** A prim, a variant of one, or a layer's pseudo-root. Its maps keep the authored order. */
export class PrimSpec extends Spec {
  /** Where it starts, in a text layer. */
  line?: number;
  private ownChildren?: Map<string, PrimSpec>;
  private ownProperties?: Map<string, PropertySpec>;
  private ownVariantSets?: Map<string, Map<string, PrimSpec>>;

  constructor(readonly path: Path) {
    super();
  }

  get children(): ReadonlyMap<string, PrimSpec> {
    return this.ownChildren ?? NONE;
  }

  get properties(): ReadonlyMap<string, PropertySpec> {
    return this.ownProperties ?? NONE;
  }

  get variantSets(): ReadonlyMap<string, ReadonlyMap<string, PrimSpec>> {
    return this.ownVariantSets ?? NONE;
  }

  ensureChild(name: string): PrimSpec {
    this.ownChildren ??= new Map();
    return (
      this.ownChildren.get(name) ?? put(this.ownChildren, name, new PrimSpec(childPath(this.path, name)))
    );
  }

  ensureProperty(name: string, kind: PropertySpec["kind"]): PropertySpec {
    this.ownProperties ??= new Map();
    return this.ownProperties.get(name) ?? put(this.ownProperties, name, new PropertySpec(kind));
  }

  ensureVariantSet(set: string): Map<string, PrimSpec> {
    this.ownVariantSets ??= new Map();
    return this.ownVariantSets.get(set) ?? put(this.ownVariantSets, set, new Map());
  }

  ensureVariant(set: string, name: string): PrimSpec {
    const variants = this.ensureVariantSet(set);
    return variants.get(name) ?? put(variants, name, new PrimSpec(variantPath(this.path, set, name)));
  }
}

function put<T>(map: Map<string, T>, key: string, value: T): T {
  map.set(key, value);
  return value;
}
