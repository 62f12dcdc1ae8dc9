import type { PrimIndex } from "../composition/prim-index.ts";
import { childPath } from "../sdf/path.ts";
import type { Changes } from "./changes.ts";
import type { PrimData } from "./prim-data.ts";

/** A prim as it was before the session layer or the overrides were edited. */
export interface Before {
  readonly data: PrimData;
  readonly changes: Changes;
}

/** What an edit leaves of a child: its index, and whether the prims below it may keep theirs. */
interface Kept {
  readonly index?: PrimIndex;
  readonly before?: Before;
}

/** `parent` is the prim's index after the edit. */
export function keptChildren(parent: PrimIndex, before: Before | undefined): (name: string) => Kept {
  if (!before || before.data.index.isInstance !== parent.isInstance) return () => ({});
  const { changes } = before;
  const children = new Map(before.data.children.map((child) => [child.name, child]));
  const { reshapes, touches } = changes;
  // The old graph counts too, because the edit may have silenced a node that the children still have.
  const local = [...new Set([parent, before.data.index])]
    .flatMap(({ root }) => root.subtree())
    .filter((node) => node.layerStack === parent.root.layerStack && touches(node.path));

  return (name) => {
    const data = children.get(name);
    if (!data) return {};
    const read = [...local.map(({ path }) => childPath(path, name)), ...data.index.localPathsRead];
    if (read.some(reshapes)) return {};
    // A site that is only touched has the same arcs, so each prim below it can be judged by its own sites.
    return { index: read.some(touches) ? undefined : data.index, before: { data, changes } };
  };
}
