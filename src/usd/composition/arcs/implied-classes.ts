import { isVariantPath, type Path, replacePrefix, stripVariants } from "../../sdf/path.ts";
import { childHolderOf, classesOf, isSpecializesCopy } from "../class-hierarchy.ts";
import type { GraphBuilder } from "../graph-builder.ts";
import type { MapFunction } from "../map-function.ts";
import type { Node } from "../node.ts";
import type { IndexTask } from "../task-queue.ts";
import { addClass } from "./classes.ts";

/**
 * Classes stay live across arcs: when a referenced prim inherits /Class, the referencing layers' own /Class
 * applies too. This gives a node's parent its own version of each class that the node has.
 */
export function implyClasses(indexer: GraphBuilder, { node }: IndexTask): void {
  if (!node.parent || classesOf(node).length === 0) return;
  // A reference maps only its own prim, but classes outside that prim keep their names.
  imply(indexer, node, node.parent, node.arc.mapToParent.keepingOtherPaths(), true);
}

function imply(indexer: GraphBuilder, from: Node, to: Node, transfer: MapFunction, isTop: boolean): void {
  if (to.arc.type === "relocate" && to.parent) {
    // A relocation's source has no opinions, so its parent takes the classes.
    imply(indexer, from, to.parent, to.arc.mapToParent.keepingOtherPaths().after(transfer), isTop);
    indexer.tasks.add("impliedClasses", to);
    return;
  }
  for (const original of classesOf(from)) {
    // A class's own class is reached through it already.
    if (isTop && from.isClass && from.depthBelowArc === original.depthBelowArc) continue;
    const implied =
      to.children.find((child) => child.origin === original && !isSpecializesCopy(child)) ??
      addImplied(indexer, original, to, transfer);
    if (implied && classesOf(original).length > 0)
      imply(indexer, original, childHolderOf(implied), transfer, false);
  }
}

function addImplied(
  indexer: GraphBuilder,
  origin: Node,
  parent: Node,
  transfer: MapFunction,
): Node | undefined {
  const path = transfer.toTarget(stripVariants(origin.path));
  if (!path) return undefined;
  const { type, siblingNumber, mapToParent } = origin.arc;
  return addClass(indexer, {
    type,
    parent,
    origin,
    siblingNumber,
    site: { layerStack: parent.layerStack, path: insideVariantsOf(parent.path, path) },
    mapToParent: mapToParent.impliedAcross(transfer),
  });
}

/** Maps know nothing of variants, but a class beside a prim in a variant is stored in that variant too. */
function insideVariantsOf(prim: Path, path: Path): Path {
  const variant = prim.slice(0, prim.lastIndexOf("}") + 1);
  return isVariantPath(variant) ? replacePrefix(path, stripVariants(variant), variant) : path;
}
