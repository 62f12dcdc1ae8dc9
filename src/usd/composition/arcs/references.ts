import { anchorToLayer, fileNameOf } from "../../asset-path.ts";
import { UsdError } from "../../diagnostic.ts";
import type { Reference } from "../../sdf/fields.ts";
import { composeOffsets, NO_OFFSET } from "../../sdf/layer-offset.ts";
import { depthOf, isPlainPrimPath } from "../../sdf/path.ts";
import { WORK_COSTS } from "../budget.ts";
import type { GraphBuilder } from "../graph-builder.ts";
import {
  isUsableOffset,
  type LayerStack,
  offsetProblem,
  type StackedSpec,
  withFrameRates,
} from "../layer-stack.ts";
import type { Node } from "../node.ts";
import { describeSite, layerProblem, problem } from "../problems.ts";
import type { IndexTask } from "../task-queue.ts";
import { arcMap } from "./arc-map.ts";

// A payload is a reference that a stage may choose not to load. We load them all.
const FIELDS = { reference: "references", payload: "payload" } as const;
const VERBS = { reference: "references", payload: "has the payload" } as const;
/** A longer list is charged for itself, since most of it may make no arcs. */
const ORDINARY_LIST = 100;
type Kind = keyof typeof FIELDS;

interface Authored extends Reference {
  /** Empty for an internal reference. */
  readonly identifier: string;
  readonly at: StackedSpec;
}

export function addReferences(indexer: GraphBuilder, { node }: IndexTask): void {
  addAll(indexer, node, "reference");
}

export function addPayloads(indexer: GraphBuilder, { node }: IndexTask): void {
  addAll(indexer, node, "payload");
}

/** Runs last, because the target may exist only through its own arcs or variants. */
export function checkTarget(indexer: GraphBuilder, { node }: IndexTask): void {
  const { authoredAt, type } = node.arc;
  const hasSpecs = (below: Node) =>
    (node.depthBelowArc === 0 ? below.specs : below.layerStack.specsAt(below.pathAtArc)).length > 0;
  if (!authoredAt || node.subtree().some(hasSpecs)) return;
  const target = describeSite(node.layerStack.root, node.pathAtArc);
  const message = `The ${type} from ${authoredAt.spec.path} names ${target}, but there is no such prim.`;
  indexer.report(problem("prim-missing", authoredAt, message));
}

function addAll(indexer: GraphBuilder, node: Node, kind: Kind): void {
  if (!node.contributes) return;
  for (const [siblingNumber, reference] of composeList(indexer, node, kind).entries()) {
    add(indexer, node, kind, reference, siblingNumber);
  }
}

/** Layers edit the list by where an asset path leads, not by how it is spelt. */
function composeList(indexer: GraphBuilder, node: Node, kind: Kind): Authored[] {
  const latest = new Map<string, Authored>();
  let listed = 0;
  const keys = node.specs.reduceRight<string[]>((weaker, at) => {
    const toKey = (reference: Reference) => {
      if (++listed > ORDINARY_LIST) indexer.job.budget.spend(4 * WORK_COSTS.arc);
      const { primPath, layerOffset, customData } = reference;
      const assetPath = node.layerStack.evaluate(reference.assetPath, at, indexer.report);
      // An expression that gives nothing turns its arc off, and doesn't make it internal.
      if (assetPath === undefined || (assetPath === "" && reference.assetPath !== "")) return undefined;
      const identifier = assetPath && anchorToLayer(assetPath, at.layer);
      const data = customData?.size ? JSON.stringify(customData, plainData) : "";
      const key = `${identifier}\n${primPath}\n${layerOffset.offset}\n${layerOffset.scale}\n${data}`;
      latest.set(key, { ...reference, assetPath, identifier, at });
      return key;
    };
    return at.spec.get(FIELDS[kind])?.applyTo(weaker, toKey) ?? weaker;
  }, []);
  return keys.flatMap((key) => latest.get(key) ?? []);
}

function plainData(_key: string, value: unknown): unknown {
  if (value instanceof Map) return [...value].sort(([a], [b]) => (a < b ? -1 : 1));
  return typeof value === "bigint" ? String(value) : value;
}

function add(
  indexer: GraphBuilder,
  parent: Node,
  type: Kind,
  reference: Authored,
  siblingNumber: number,
): void {
  const { at, identifier, primPath } = reference;
  const use = `${at.spec.path} ${VERBS[type]} ${reference.assetPath || primPath || "its own layer"}`;
  if (primPath && !isPlainPrimPath(primPath)) {
    indexer.report(
      problem("arc-path-invalid", at, `${use}, but ${primPath} is not the plain path of a prim.`),
    );
    return;
  }
  const isUsable = isUsableOffset(reference.layerOffset);
  if (!isUsable) indexer.report(offsetProblem(at, use));
  const layerStack = identifier ? openStack(indexer, parent, reference, use) : parent.layerStack;
  if (!layerStack) return;

  const path = primPath || layerStack.root.defaultPrimPath;
  if (!path) {
    const advice = `Name a prim, or set defaultPrim in ${fileNameOf(layerStack.root.identifier)}.`;
    indexer.report(problem("prim-missing", at, `${use}, which has no default prim. ${advice}`));
    return;
  }

  // An internal reference stays in its layer stack, where each layer's own offset still applies.
  const authored = identifier ? composeOffsets(at.offset, reference.layerOffset) : reference.layerOffset;
  const offset = isUsable ? authored : NO_OFFSET;
  const mapToParent = identifier
    ? arcMap(path, parent, withFrameRates(offset, at.layer, layerStack.root))
    : arcMap(path, parent, offset).keepingOtherPaths();
  const site = { layerStack, path };
  indexer.addArc({
    type,
    parent,
    site,
    mapToParent,
    siblingNumber,
    authoredAt: at,
    withAncestors: depthOf(path) > 1,
  });
}

function openStack(
  indexer: GraphBuilder,
  parent: Node,
  { identifier, at }: Authored,
  use: string,
): LayerStack | undefined {
  const { stacks } = indexer.job;
  const layer = stacks.layers.get(identifier);
  if (!(layer instanceof UsdError)) return layer && stacks.reachedFrom(parent.layerStack, layer);
  indexer.report(layerProblem(at, use, identifier, layer));
  return undefined;
}
