import type { Path, Prim } from "../usd/index.ts";

type Expanded = ReadonlySet<Path>;

const indexes = new WeakMap<Prim, number>();

/** A prim's place among its siblings, or -1 if it has no row. Found once for the whole list. */
export function indexOf(prim: Prim): number {
  if (!indexes.has(prim))
    for (const [i, sibling] of prim.parent?.children.entries() ?? []) indexes.set(sibling, i);
  return indexes.get(prim) ?? -1;
}

function openChildren(prim: Prim, expanded: Expanded): readonly Prim[] {
  return !prim.parent || expanded.has(prim.path) ? prim.children : [];
}

/** The last row at or below a prim. */
export function lastRow(prim: Prim, expanded: Expanded): Prim {
  const child = openChildren(prim, expanded).at(-1);
  return child ? lastRow(child, expanded) : prim;
}

export function nextRow(prim: Prim, expanded: Expanded): Prim | undefined {
  let next = openChildren(prim, expanded)[0];
  for (let at = prim; !next && at.parent; at = at.parent) next = at.parent.children[indexOf(at) + 1];
  return next;
}

export function previousRow(prim: Prim, expanded: Expanded): Prim | undefined {
  const sibling = prim.parent?.children[indexOf(prim) - 1];
  if (sibling) return lastRow(sibling, expanded);
  return prim.parent?.parent && prim.parent;
}
