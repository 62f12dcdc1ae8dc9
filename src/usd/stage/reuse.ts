import type { PrimIndex } from "../composition/prim-index.ts";
import { childPath, hasPrefix, type Path } from "../sdf/path.ts";
import type { PrimData } from "./prim-data.ts";

/** A prim as it was before the session layer was edited at one path, which also puts overs above that path. */
export interface Before {
  readonly data: PrimData;
  readonly edited: Path;
}

/** What an edit leaves of a child: its index, and whether the prims below it may keep theirs. */
interface Kept {
  readonly index?: PrimIndex;
  readonly before?: Before;
}

/** `parent` is the prim's index after the edit. */
export function keptChildren(parent: PrimIndex, before: Before | undefined): (name: string) => Kept {
  if (!before) return () => ({});
  const { edited } = before;
  const children = new Map(before.data.children.map((child) => [child.name, child]));
  const touches = (path: Path) => hasPrefix(path, edited) || hasPrefix(edited, path);
  const local = parent.root
    .subtree()
    .filter((node) => node.layerStack === parent.root.layerStack && touches(node.path));

  return (name) => {
    const data = children.get(name);
    const sites = local.map(({ path }) => childPath(path, name));
    if (!data || data.index.localPathsRead.some(touches) || sites.some((path) => hasPrefix(path, edited)))
      return {};
    return { index: sites.some(touches) ? undefined : data.index, before: { data, edited } };
  };
}
