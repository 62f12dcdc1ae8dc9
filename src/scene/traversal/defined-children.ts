import type { Prim } from "../../usd/index.ts";

/** Prototypes are often kept under an `over` or a `class`, which leaves them out of `children`. */
export function definedChildren(prim: Prim): readonly Prim[] {
  if (prim.isDefined && !prim.isAbstract) return prim.children;
  return prim.allChildren.filter((child) => child.isActive && child.specifier === "def");
}
