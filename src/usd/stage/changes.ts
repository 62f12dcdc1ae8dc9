import type { TimeSamples } from "../sdf/fields.ts";
import { ancestorsOf, hasPrefix, type Path, ROOT_PATH } from "../sdf/path.ts";
import type { PrimSpec, Spec } from "../sdf/spec.ts";

/** What an edit does to the sites in the stage's own layers. */
export interface Changes {
  /** Whether the site's arcs may differ, so that nothing at or below it can be reused. */
  reshapes(path: Path): boolean;
  /** Whether the site's specs differ, if only by an over that leads to the edit. */
  touches(path: Path): boolean;
}

/** `restated` prims differ only in what their descendants don't depend on. */
export function changesAt(reshaped: readonly Path[], restated: readonly Path[] = []): Changes {
  const touched = new Set([...reshaped, ...restated].flatMap((path) => [path, ...ancestorsOf(path)]));
  const reshapes = (path: Path) => reshaped.some((edited) => hasPrefix(path, edited));
  return { reshapes, touches: (path) => path === ROOT_PATH || touched.has(path) || reshapes(path) };
}

/** Undefined where two layers' prims say the same. */
export function changesBetween(before: PrimSpec, after: PrimSpec): Changes | undefined {
  const reshaped: Path[] = [];
  const restated: Path[] = [];
  const compareChildren = (a: PrimSpec | undefined, b: PrimSpec | undefined) => {
    for (const [name, { path }] of new Map([...(a?.children ?? []), ...(b?.children ?? [])])) {
      const [was, is] = [a?.children.get(name), b?.children.get(name)];
      if (!isSame(shapeOf(was), shapeOf(is))) reshaped.push(path);
      else if (!was || !is || !isSame(statementOf(was), statementOf(is))) restated.push(path);
      compareChildren(was, is);
    }
  };
  compareChildren(before, after);
  return reshaped.length + restated.length > 0 ? changesAt(reshaped, restated) : undefined;
}

const OWN_FIELDS = new Set(["specifier", "apiSchemas"]);

/** Variants are not looked into, so a spec that has any always counts as changed. */
function shapeOf(spec: PrimSpec | undefined): unknown[] {
  if (!spec) return [];
  if (spec.variantSets.size > 0) return [Symbol()];
  return fieldsOf(spec).filter(([field]) => !OWN_FIELDS.has(field));
}

function statementOf(spec: PrimSpec): unknown[] {
  return [fieldsOf(spec), [...spec.properties].map(([name, each]) => [name, each.kind, fieldsOf(each)])];
}

function fieldsOf(spec: Spec): [string, unknown][] {
  return spec
    .fieldNames()
    .map((field) => [field, field === "timeSamples" ? listed(spec.get(field)) : spec.get(field)]);
}

function listed(samples: TimeSamples | undefined): unknown {
  return samples && Array.from(samples.times, (time, i) => [time, samples.valueAt(i)]);
}

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  const partsOf = (value: object): unknown[] =>
    Array.isArray(value) ? value : value instanceof Map ? [...value] : Object.entries(value);
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  return ours.length === theirs.length && ours.every((part, i) => isSame(part, theirs[i]));
}
