import { asBoolean, asString, type Path, type Prim, type Stage, splitProperty } from "../../../usd/index.ts";
import { NO_PRIM, type PrimTest } from "./boolean-grammar.ts";
import { compileExpression } from "./membership-expression.ts";

/** For each path that a collection names: whether it is left out, or in with or without its descendants. */
type Rules = ReadonlyMap<Path, "exclude" | "alone" | "subtree">;

export interface Collection {
  /** Every member is at or below one of these. */
  readonly roots: readonly Path[];
  readonly has: PrimTest;
}

const PREFIX = "collection:";
/** Collections that name one another can make exponentially many chains. */
const MAX_VISITS = 10_000;
const MAX_CHAIN_LENGTH = 200;

/** Follows one collection into those that it names, and stops where they go round in a circle. */
class CollectionReader {
  private readonly chain = new Set<Path>();
  private visits = 0;

  constructor(private readonly stage: Stage) {}

  read(path: Path): Collection {
    const mode = this.visit(path, (prim, name) => prim.get(`${name}:mode`));
    const rules = mode === "expression" ? undefined : this.rulesOf(path);
    if (rules?.size) return { roots: [...rules.keys()], has: (prim) => isIncluded(rules, prim) };
    return { roots: ["/"], has: mode === "relationship" ? NO_PRIM : this.expressionOf(path) };
  }

  private rulesOf(path: Path): Rules | undefined {
    return this.visit(path, (prim, name) => {
      const targets = (field: string) => prim.relationship(`${name}:${field}`)?.targets ?? [];
      const rule = prim.get(`${name}:expansionRule`) === "explicitOnly" ? "alone" : "subtree";
      const hasRoot = rule === "subtree" && asBoolean(prim.get(`${name}:includeRoot`));
      const rules = new Map<Path, "exclude" | "alone" | "subtree">();
      for (const target of [...targets("includes"), ...(hasRoot ? ["/"] : [])]) {
        if (!splitProperty(target)[1]?.startsWith(PREFIX)) rules.set(target, rule);
        else for (const entry of this.rulesOf(target) ?? []) rules.set(...entry);
      }
      for (const target of targets("excludes")) rules.set(target, "exclude");
      return rules;
    });
  }

  private expressionOf(path: Path): PrimTest {
    const test = this.visit(path, (prim, name) =>
      compileExpression(asString(prim.get(`${name}:membershipExpression`)) ?? "", (owner, other) => {
        const referred = `${owner || prim.path}.${PREFIX}${other}`;
        return isApplied(this.stage, referred) ? this.expressionOf(referred) : NO_PRIM;
      }),
    );
    return test ?? NO_PRIM;
  }

  private visit<T>(path: Path, read: (prim: Prim, name: string) => T): T | undefined {
    const [primPath, name] = splitProperty(path);
    const prim = this.stage.primAt(primPath);
    if (!prim || !name?.startsWith(PREFIX) || this.chain.has(path)) return undefined;
    if (this.chain.size > MAX_CHAIN_LENGTH || this.visits++ > MAX_VISITS) return undefined;
    this.chain.add(path);
    const result = read(prim, name);
    this.chain.delete(path);
    return result;
  }
}

const schemaSets = new WeakMap<Prim, ReadonlySet<string>>();

/** A binding or an expression can name only a collection whose schema is applied. */
export function isApplied(stage: Stage, path: Path): boolean {
  const [primPath, name = ""] = splitProperty(path);
  const prim = stage.primAt(primPath);
  if (!prim) return false;
  // One prim may hold thousands of collections.
  const schemas = schemaSets.get(prim) ?? new Set(prim.appliedSchemas);
  schemaSets.set(prim, schemas);
  return schemas.has(name.replace(PREFIX, "CollectionAPI:"));
}

function isIncluded(rules: Rules, prim: Prim): boolean {
  for (let at: Prim | undefined = prim; at; at = at.parent) {
    const rule = rules.get(at.path);
    if (rule === "exclude") return false;
    if (rule === "subtree" || (rule === "alone" && at === prim)) return true;
  }
  return false;
}

/** Keyed by the pseudo-root, which is replaced when the stage recomposes. */
const known = new WeakMap<Prim, Map<Path, Collection>>();

/** The collection at a path such as `/Room.collection:chairs`. One that isn't there has no members. */
export function collectionAt(stage: Stage, path: Path): Collection {
  const collections = known.get(stage.pseudoRoot) ?? new Map<Path, Collection>();
  const collection = collections.get(path) ?? new CollectionReader(stage).read(path);
  known.set(stage.pseudoRoot, collections.set(path, collection));
  return collection;
}
