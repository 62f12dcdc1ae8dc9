import { asStrings, type Path, type Prim, type Relationship, splitProperty } from "../../usd/index.ts";
import { type Collection, collectionAt, isApplied } from "./collections/collection.ts";
import { forwardedTargets } from "./forwarded-targets.ts";

export interface Binding {
  /** Undefined where the target is no material. Such a binding still hides weaker ones. */
  readonly material: Prim | undefined;
  /** It beats the bindings of descendants. */
  readonly isStrong: boolean;
}

interface CollectionBinding extends Binding {
  readonly collection: Collection;
  readonly rank: number;
}

const COLLECTION_BINDING = "material:binding:collection:";

const isPrimPath = (path: Path) => splitProperty(path)[1] === undefined;

function bindingTo(path: Path | undefined, relationship: Relationship): Binding | undefined {
  if (path === undefined || !isPrimPath(path)) return undefined;
  const target = relationship.prim.stage.primAt(path);
  return {
    material: target?.isA("Material") ? target : undefined,
    isStrong: relationship.metadata("bindMaterialAs") === "strongerThanDescendants",
  };
}

export function directBinding(prim: Prim, purpose: string): Binding | undefined {
  const relationship = prim.relationship(purpose ? `material:binding:${purpose}` : "material:binding");
  if (!relationship) return undefined;
  const targets = forwardedTargets(relationship);
  return targets.length === 1 ? bindingTo(targets[0], relationship) : undefined;
}

/** OpenUSD's dictionary order: letter case comes last, and digits count as numbers. */
function inPropertyOrder(prim: Prim, names: readonly string[]): string[] {
  const key = (name: string) => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(24, "0"));
  const sorted = names.toSorted((a, b) => ((key(a) === key(b) ? a < b : key(a) < key(b)) ? -1 : 1));
  const own = new Set(names);
  const first = (asStrings(prim.metadata("propertyOrder")) ?? []).filter((name) => own.has(name));
  return [...new Set([...first, ...sorted])];
}

/** One prim's collection bindings, indexed so that a prim is tested only against those that may hold it. */
export class CollectionBindings {
  private readonly byRoot = new Map<Path, CollectionBinding[]>();

  static on(prim: Prim, purpose: string): CollectionBindings | undefined {
    const prefix = purpose ? `${COLLECTION_BINDING}${purpose}:` : COLLECTION_BINDING;
    const names = prim.propertyNames.filter(
      (name) => name.startsWith(prefix) && (purpose !== "" || !name.includes(":", prefix.length)),
    );
    return names.length > 0 ? new CollectionBindings(prim, inPropertyOrder(prim, names)) : undefined;
  }

  private constructor(prim: Prim, names: readonly string[]) {
    for (const [rank, name] of names.entries()) {
      const relationship = prim.relationship(name);
      const targets = relationship ? forwardedTargets(relationship) : [];
      const path = targets.find((target) => !isPrimPath(target));
      const binding = relationship && bindingTo(targets.find(isPrimPath), relationship);
      if (!binding || path === undefined || targets.length !== 2 || !isApplied(prim.stage, path)) continue;
      const ranked = { ...binding, rank, collection: collectionAt(prim.stage, path) };
      for (const root of ranked.collection.roots) {
        if (!this.byRoot.get(root)?.push(ranked)) this.byRoot.set(root, [ranked]);
      }
    }
  }

  /** Those whose collection has the prim, strongest first. */
  holding(prim: Prim): Binding[] {
    const near = new Set<CollectionBinding>();
    for (let at: Prim | undefined = prim; at; at = at.parent) {
      for (const binding of this.byRoot.get(at.path) ?? []) near.add(binding);
    }
    return [...near].filter(({ collection }) => collection.has(prim)).sort((a, b) => a.rank - b.rank);
  }
}
