import type { Fields } from "./fields.ts";
import { childPath, type Path, variantPath } from "./path.ts";

/** A field that is decoded on first use, so that words never wait for geometry. */
export class Deferred {
  constructor(readonly decode: () => unknown) {}
}

/** What one layer says about one object, as named fields. */
export class Spec {
  private readonly fields = new Map<string, unknown>();

  has(field: string): boolean {
    return this.fields.has(field);
  }

  /** Throws a `UsdError` if a deferred field proves to be damaged. */
  get<Name extends keyof Fields>(field: Name): Fields[Name] | undefined;
  get(field: string): unknown;
  get(field: string): unknown {
    const stored = this.fields.get(field);
    if (!(stored instanceof Deferred)) return stored;
    const value = stored.decode();
    this.fields.set(field, value);
    return value;
  }

  set(field: string, value: unknown): void {
    this.fields.set(field, value);
  }

  fieldNames(): string[] {
    return [...this.fields.keys()];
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
    return ensure(this.ownChildren, name, () => new PrimSpec(childPath(this.path, name)));
  }

  ensureProperty(name: string, kind: PropertySpec["kind"]): PropertySpec {
    this.ownProperties ??= new Map();
    return ensure(this.ownProperties, name, () => new PropertySpec(kind));
  }

  ensureVariantSet(set: string): Map<string, PrimSpec> {
    this.ownVariantSets ??= new Map();
    return ensure(this.ownVariantSets, set, () => new Map());
  }

  ensureVariant(set: string, name: string): PrimSpec {
    return ensure(this.ensureVariantSet(set), name, () => new PrimSpec(variantPath(this.path, set, name)));
  }
}

function ensure<T>(map: Map<string, T>, key: string, create: () => T): T {
  const found = map.get(key);
  if (found) return found;
  const made = create();
  map.set(key, made);
  return made;
}
