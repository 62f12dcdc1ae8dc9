import { hasPrefix, replacePrefix } from "../sdf/path.ts";
import { type ArcType, isSameSite, type Node, type Site } from "./node.ts";

/**
 * One level of recursive indexing, as Pixar's `PcpPrimIndex_StackFrame`. An arc to a prim below the root also gets what
 * that prim's ancestors give it. So the indexer sets its graph aside, builds one for the target from the root prim
 * down, and grafts that on.
 */
export interface IndexFrame {
  readonly target: Site;
  readonly arcType: ArcType;
  /** The node in the graph that was set aside. */
  readonly from: Node;
  readonly skipsDuplicates: boolean;
  readonly outer: IndexFrame | undefined;
}

/** Tries a site against the graph of `node` and each graph that is waiting, as it will be named there. */
function inAnyGraph(
  site: Site,
  node: Node,
  frame: IndexFrame | undefined,
  test: (site: Site, node: Node) => boolean,
): boolean {
  if (test(site, node)) return true;
  if (!frame) return false;
  const path = replacePrefix(frame.target.path, node.root.path, site.path);
  return inAnyGraph({ layerStack: site.layerStack, path }, frame.from, frame.outer, test);
}

/** A prim can't be composed from itself, its ancestor or its descendant. */
export function makesCycle(site: Site, parent: Node, frame: IndexFrame | undefined): boolean {
  return inAnyGraph(site, parent, frame, ({ layerStack, path }, from) =>
    from
      .lineage()
      .some(
        (node) =>
          node.layerStack === layerStack && (hasPrefix(node.path, path) || hasPrefix(path, node.path)),
      ),
  );
}

export function isDuplicate(site: Site, parent: Node, frame: IndexFrame | undefined): boolean {
  return inAnyGraph(site, parent, frame, (named, { root }) => hasSite(root, named));
}

function hasSite(node: Node, site: Site): boolean {
  return (node.contributes && isSameSite(node, site)) || node.children.some((child) => hasSite(child, site));
}

/** How many arcs will lie between `node` and the final root. */
export function arcDepthOf(node: Node, frame: IndexFrame | undefined): number {
  let depth = 0;
  for (let above = node.parent; above; above = above.parent) depth++;
  return frame ? depth + 1 + arcDepthOf(frame.from, frame.outer) : depth;
}

/** The types of the arcs from `node` up to the final root, as they will be once every frame's graph is grafted. */
export function arcTypesAbove(node: Node, frame: IndexFrame | undefined): ArcType[] {
  const types = node.lineage().map(({ arc }) => arc.type);
  return frame ? [...types.slice(0, -1), frame.arcType, ...arcTypesAbove(frame.from, frame.outer)] : types;
}
