import type { Report } from "../../diagnostic.ts";
import { owningPrim, type Path, replacePrefix, stripVariants, variantOf } from "../../sdf/path.ts";
import type { GraphBuilder } from "../graph-builder.ts";
import type { Node } from "../node.ts";
import type { VariantSetSite } from "../task-queue.ts";

/** A node, and what the prim that has the variant set is called there. */
type NodePath = readonly [Node, Path];

/** The strongest selection anywhere in the graph, even in a node weaker than the set. Empty means none. */
export function findSelection(
  { job, report }: GraphBuilder,
  node: Node,
  { path, name }: VariantSetSite,
): string | undefined {
  const nodePaths = nodePathsUnder(highestNodePath([node, stripVariants(path)]));
  for (const [asked, at] of nodePaths) {
    if (path !== node.path || at !== stripVariants(asked.path))
      job.sitesRead.push({ layerStack: asked.layerStack, path: at });
  }
  // A prim has one selection for a set, however many of its sites define that set.
  return (
    firstOf(nodePaths, (nodePath) => chosenAt(nodePath, name)) ??
    firstOf(nodePaths, (nodePath) => authoredAt(nodePath, name, report))
  );
}

function firstOf(
  nodePaths: readonly NodePath[],
  find: (nodePath: NodePath) => string | undefined,
): string | undefined {
  for (const nodePath of nodePaths) {
    const found = find(nodePath);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** An ancestor of a referenced prim has no name in the referencing layers, so they have no say. */
function highestNodePath(nodePath: NodePath): NodePath {
  const [node, path] = nodePath;
  if (!node.parent) return nodePath;
  const atRoot = node.mapToRoot.toTarget(path);
  if (atRoot) return [node.root, atRoot];
  const above = node.arc.mapToParent.toTarget(path);
  return above ? highestNodePath([node.parent, above]) : nodePath;
}

function nodePathsUnder(nodePath: NodePath, into: NodePath[] = []): NodePath[] {
  const [node, path] = nodePath;
  into.push(nodePath);
  for (const child of node.children) {
    const below = child.arc.mapToParent.toSource(path);
    if (below) nodePathsUnder([child, below], into);
  }
  return into;
}

function chosenAt([node, path]: NodePath, name: string): string | undefined {
  if (node.arc.type !== "variant") return undefined;
  const { pathAtArc } = node;
  const [set, variant] = variantOf(pathAtArc);
  return set === name && owningPrim(pathAtArc) === path ? variant : undefined;
}

function authoredAt([node, path]: NodePath, name: string, report: Report): string | undefined {
  if (!node.contributesAt(path)) return undefined;
  const variant = node.arc.type === "variant" ? node.pathAtArc : undefined;
  const stored = variant ? replacePrefix(path, stripVariants(variant), variant) : path;
  for (const at of stored === node.path ? node.specs : node.layerStack.specsAt(stored)) {
    const written = at.spec.get("variantSelection")?.get(name);
    const selection = written && node.layerStack.evaluate(written, at, report);
    if (selection !== undefined) return selection;
  }
  return undefined;
}
