import type { PrimIndex } from "../composition/indexing/prim-index.ts";
import { childPath } from "../sdf/path.ts";
import type { Changes } from "./changes.ts";
import type { PrimData } from "./prim-data.ts";

/** A prim as it was before the session layer or the overrides were edited. */
export interface Before {
  readonly data: PrimData;
  readonly changes: Changes;
}

/** What can be reused of a child prim after an edit. */
interface Kept {
  readonly index?: PrimIndex | undefined;
  /** Its whole data, where none of that depends on another prim. */
  readonly data?: PrimData;
  /** The prims below it may keep theirs. */
  readonly before?: Before;
}

const NOTHING: Kept = {};

/** `parent` is the prim's index after the edit. */
export function keptChildren(
  parent: PrimIndex,
  before: Before | undefined,
): (name: string, place: number) => Kept {
  if (!before || before.data.index.isInstance !== parent.isInstance) return () => NOTHING;
  const { changes } = before;
  const { children } = before.data;
  let byName: Map<string, PrimData> | undefined;
  const find = (name: string, place: number) => {
    if (children[place]?.name === name) return children[place];
    byName ??= new Map(children.map((child) => [child.name, child]));
    return byName.get(name);
  };
  const { reshapes, touches } = changes;
  // The old graph counts too, because the edit may have silenced a node that the children still have.
  const local = [...new Set([parent, before.data.index])]
    .flatMap(({ root }) => root.subtree())
    .filter((node) => node.layerStack === parent.root.layerStack && touches(node.path));

  return (name, place) => {
    const data = find(name, place);
    if (!data) return NOTHING;
    const { index } = data;
    const read =
      local.length > 0
        ? [...local.map(({ path }) => childPath(path, name)), ...index.localPathsRead]
        : index.localPathsRead;
    if (read.some(reshapes)) return NOTHING;
    // A site that is only touched has the same arcs, so each prim below it can be judged by its own sites.
    if (read.some(touches)) return { before: { data, changes } };
    const standsAlone = data.children.length === 0 && !data.prototype && !data.clips;
    return standsAlone ? { data } : { index, before: { data, changes } };
  };
}
