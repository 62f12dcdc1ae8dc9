import { composeListOps } from "../../sdf/list-op.ts";
import {
  ancestorsOf,
  depthOf,
  isVariantPath,
  type Path,
  replacePrefix,
  variantPath,
} from "../../sdf/path.ts";
import type { GraphBuilder } from "../graph-builder.ts";
import type { StackedSpec } from "../layer-stack.ts";
import { MapFunction } from "../map-function.ts";
import type { Node } from "../node.ts";
import type { IndexTask, VariantSetSite } from "../task-queue.ts";
import { findSelection } from "./variant-selection.ts";

const MAY_SELECT = ["variantSelection", "references", "payload", "inheritPaths", "specializes"];

export function variantSetNames(specs: readonly StackedSpec[]): string[] {
  return composeListOps(specs.flatMap(({ spec }) => spec.get("variantSetNames") ?? []));
}

export function scheduleVariants(indexer: GraphBuilder, node: Node): void {
  if (!node.contributes || !node.has("variantSetNames")) return;
  for (const [position, name] of variantSetNames(node.specs).entries()) {
    indexer.tasks.add("variant", node, { path: node.path, name, position });
  }
}

/** The sets above the target of an arc are chosen only now, when every stronger selection is in view. */
export function scheduleAncestralVariants(indexer: GraphBuilder, node: Node): void {
  for (const path of ancestorsOf(node.path)) {
    if (!node.contributesAt(path)) continue;
    for (const [position, name] of variantSetNames(node.layerStack.specsAt(path)).entries()) {
      indexer.tasks.add("ancestralVariant", node, { path, name, position });
    }
    // Any set above a variant was chosen on the way to it.
    if (isVariantPath(path)) break;
  }
}

export function addSelectedVariant(indexer: GraphBuilder, { kind, node, variantSet }: IndexTask): void {
  if (!variantSet || !node.contributesAt(variantSet.path)) return;
  const selection = findSelection(indexer, node, variantSet);
  if (selection) addVariant(indexer, node, variantSet, selection);
  else
    indexer.tasks.add(kind === "variant" ? "variantFallback" : "ancestralVariantFallback", node, variantSet);
}

export function addFallbackVariant(indexer: GraphBuilder, { kind, node, variantSet }: IndexTask): void {
  if (!variantSet || !node.contributesAt(variantSet.path)) return;
  const { path, name } = variantSet;
  const exists = (variant: string) =>
    specsOf(node, path).some(({ spec }) => spec.variantSets.get(name)?.has(variant));
  const fallback = indexer.job.variantFallbacks.get(name)?.find(exists);
  if (fallback) addVariant(indexer, node, variantSet, fallback);
  else
    indexer.tasks.add(
      kind === "variantFallback" ? "variantUnselected" : "ancestralVariantUnselected",
      node,
      variantSet,
    );
}

function specsOf(node: Node, path: Path): readonly StackedSpec[] {
  return path === node.path ? node.specs : node.layerStack.specsAt(path);
}

function addVariant(
  indexer: GraphBuilder,
  parent: Node,
  { path, name, position }: VariantSetSite,
  variant: string,
): void {
  const chosen = variantPath(path, name, variant);
  const isAncestral = path !== parent.path;
  const isNewClass = (node: Node) => node.isClass && node.depthBelowArc === 0 && !node.isInert;
  const added = indexer.addArc({
    type: "variant",
    parent,
    site: { layerStack: parent.layerStack, path: replacePrefix(parent.path, path, chosen) },
    mapToParent: MapFunction.identity,
    siblingNumber: position,
    depth: depthOf(path),
    withAncestors: isAncestral,
    // This variant completes the recursive index of the class above it, so it skips duplicates as that frame did.
    skipsDuplicates: isAncestral && parent.lineage().some(isNewClass),
  });
  if (added && specsOf(added, chosen).some(({ spec }) => MAY_SELECT.some((field) => spec.has(field)))) {
    indexer.tasks.retryVariants();
  }
}
