import type { Prim } from "../../usd/index.ts";

/** The topmost descendants that pass `counts`, in tree order. */
export function nearestBelow(prim: Prim, counts: (prim: Prim) => boolean): Prim[] {
  const found: Prim[] = [];
  const waiting = prim.children.toReversed();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (counts(next)) found.push(next);
    else for (const child of next.children.toReversed()) waiting.push(child);
  }
  return found;
}
