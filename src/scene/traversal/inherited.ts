import type { Prim } from "../../usd/index.ts";

/** Each of 100,000 instances is a parent, and a dozen such values for each would fill the heap. */
const MAX_KEPT = 10_000;

/**
 * A value that each prim works out from its parent's. Asking of every prim stays linear, because parents'
 * latest values are kept; those of leaves, which are most prims, are not.
 */
export function inherited<T>(atRoot: T, derive: (prim: Prim, fromParent: T) => T): (prim: Prim) => T {
  let known = new WeakMap<Prim, T>();
  let [kept, longestLine] = [0, 0];
  return (prim) => {
    if (!prim.parent) return atRoot;
    const fromParent = known.get(prim.parent);
    if (fromParent !== undefined) return derive(prim, fromParent);
    if (kept > MAX_KEPT + 2 * longestLine) [known, kept] = [new WeakMap(), 0];
    const unknown: Prim[] = [];
    let at = prim.parent;
    for (; at.parent && !known.has(at); at = at.parent) unknown.push(at);
    let value = at.parent ? (known.get(at) as T) : atRoot;
    kept += unknown.length;
    longestLine = Math.max(longestLine, unknown.length);
    for (const ancestor of unknown.reverse()) {
      value = derive(ancestor, value);
      known.set(ancestor, value);
    }
    return derive(prim, value);
  };
}

/** The same for prims that hold the same data: those at one place in instances of one prototype. */
export const dataKey = inherited("", (prim, fromParent) =>
  prim.isInstanceProxy ? `${prim.parent?.prototypeId ?? fromParent}/${prim.name}` : prim.path,
);

/** The prim, then its ancestors up to and including `top`. */
export function lineage(prim: Prim, top: Prim): Prim[] {
  const prims = [prim];
  for (let at = prim; at !== top && at.parent; at = at.parent) prims.push(at.parent);
  return prims;
}

/** Works out a value only once for each prim. */
export function remembered<T>(compute: (prim: Prim) => T): (prim: Prim) => T {
  const known = new WeakMap<Prim, T>();
  return (prim) => {
    const kept = known.get(prim);
    if (kept !== undefined || known.has(prim)) return kept as T;
    const value = compute(prim);
    known.set(prim, value);
    return value;
  };
}
