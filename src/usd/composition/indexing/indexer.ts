import type { Report } from "../../diagnostic.ts";
import { depthOf, elementCount, isVariantPath, parentPath, primName, ROOT_PATH } from "../../sdf/path.ts";
import { scheduleImpliedClasses } from "../arcs/class-start.ts";
import { addInherits, addSpecializes, copySpecializesToRoot } from "../arcs/classes.ts";
import { implyClasses } from "../arcs/implied-classes.ts";
import { addPayloads, addReferences, checkTarget } from "../arcs/references.ts";
import { addRelocation, implyRelocation, silenceIfRelocatedAway } from "../arcs/relocates.ts";
import {
  addFallbackVariant,
  addSelectedVariant,
  scheduleAncestralVariants,
  scheduleVariants,
} from "../arcs/variants.ts";
import { BYTES, WORK_COSTS } from "../budget.ts";
import type { GraphBuilder, IndexJob, NewArc } from "../graph-builder.ts";
import { arcDepthOf, arcTypesAbove, type IndexFrame, isDuplicate, makesCycle } from "../index-frame.ts";
import { isInstance, silenceUnshared } from "../instancing.ts";
import { type ArcType, Node, type Site } from "../node.ts";
import { describeSite, problem, topOf } from "../problems.ts";
import { insertedByStrength } from "../strength.ts";
import { type IndexTask, type TaskKind, TaskQueue } from "../task-queue.ts";

/** Few prims of a real scene have this many nodes, and none has this many implied classes. */
const ORDINARY_NODES = 100;
const ORDINARY_IMPLIED = 100;

/**
 * Charges work on one prim's graph. The budget is large enough for a million ordinary prims, so a graph that is
 * running away pays more, and is stopped sooner.
 *
 * Implied classes hang from the root, which hides a cycle through them from the usual check. The stage may then
 * have no end, and Pixar's library never returns.
 */
function charge({ budget, path, size, impliedCount }: IndexJob, steps: number): void {
  if (impliedCount > ORDINARY_IMPLIED) budget.spendOnImpliedClasses(steps * 12, path);
  else budget.spend(size > ORDINARY_NODES ? steps * 4 : steps);
}

const RULES: Record<TaskKind, (indexer: GraphBuilder, task: IndexTask) => void> = {
  relocates: addRelocation,
  impliedRelocates: implyRelocation,
  references: addReferences,
  payloads: addPayloads,
  inherits: addInherits,
  specializes: addSpecializes,
  specializesToRoot: copySpecializesToRoot,
  impliedClasses: implyClasses,
  ancestralVariant: addSelectedVariant,
  ancestralVariantFallback: addFallbackVariant,
  variant: addSelectedVariant,
  variantFallback: addFallbackVariant,
  // These two only wait in the queue, in case a later variant brings their selection.
  ancestralVariantUnselected: () => {},
  variantUnselected: () => {},
  checkTarget,
};

const ARC_FIELDS: readonly { field: string; kind: TaskKind }[] = [
  { field: "references", kind: "references" },
  { field: "payload", kind: "payloads" },
  { field: "inheritPaths", kind: "inherits" },
  { field: "specializes", kind: "specializes" },
];

/** Grows one graph by running its tasks. Each kind of arc has its rule in `arcs/`. */
export class Indexer implements GraphBuilder {
  readonly tasks = new TaskQueue();

  constructor(
    readonly job: IndexJob,
    readonly frame?: IndexFrame,
  ) {}

  readonly report: Report = (diagnostic) => {
    this.job.budget.spend(WORK_COSTS.problem);
    this.job.budget.keep(BYTES.problem + diagnostic.message.length);
    this.job.diagnostics.push(diagnostic);
  };

  /** Moves the graph of a prim to the sites of its child, and gives its nodes. */
  descend(root: Node, name: string, fromInstance: boolean): Node[] {
    if (fromInstance) silenceUnshared(root);
    const nodes = root.subtree();
    let steps = 0;
    for (const node of nodes) {
      steps += WORK_COSTS.node + node.specs.length;
      node.descend(name);
    }
    charge(this.job, steps);
    return nodes;
  }

  /** Follows the arcs that are authored at those sites. */
  finish(root: Node): void {
    if (!silenceIfRelocatedAway(this, root)) this.expand(root);
  }

  addArc(arc: NewArc): Node | undefined {
    const { type, parent, site } = arc;
    this.job.sitesRead.push(site);
    this.chargeForArc(arc);
    if (this.mustCheckForCycle(arc) && makesCycle(site, parent, this.frame)) return this.refuseCycle(arc);
    const skipsDuplicates = Boolean(arc.skipsDuplicates || this.frame?.skipsDuplicates);
    if (skipsDuplicates && isDuplicate(site, parent, this.frame)) return undefined;

    const frame = { target: site, arcType: type, from: parent, skipsDuplicates, outer: this.frame };
    const node = arc.withAncestors
      ? new Indexer(this.job, frame).build(site, arc.isInert)
      : new Node(site.layerStack, site.path);
    if (arc.isInert && !arc.withAncestors) node.makeInert("ancestors-too");
    this.graft(node, arc);
    if (!arc.isPlaceholder) this.scheduleForNew(node, Boolean(arc.withAncestors));
    return node;
  }

  private chargeForArc({ parent, site, origin }: NewArc): void {
    const { job } = this;
    const arcDepth = arcDepthOf(parent, this.frame) + 1;
    job.budget.checkDepth(Math.max(arcDepth, depthOf(site.path)));
    if (origin) job.impliedCount++;
    charge(job, WORK_COSTS.arc + job.size++ + site.layerStack.layers.length * WORK_COSTS.layerInStack);
  }

  private refuseCycle({ type, parent, site, origin = parent, authoredAt }: NewArc): undefined {
    const at = authoredAt ?? origin.arc.authoredAt ?? parent.specs[0] ?? topOf(site.layerStack.root);
    const target = describeSite(site.layerStack.root, site.path);
    this.report(
      problem(
        "arc-cycle",
        at,
        `The ${type} from ${parent.path} to ${target} makes a cycle, and is left out.`,
      ),
    );
  }

  private mustCheckForCycle({ type, parent, origin = parent }: NewArc): boolean {
    if (type === "variant") return false;
    const isClass = (arcType: ArcType) => arcType === "inherit" || arcType === "specialize";
    if (!isClass(type) || origin === parent) return true;
    // A class implied under a relocation's source is only passing through, and its path means nothing there.
    return arcTypesAbove(parent, this.frame).find((above) => !isClass(above)) !== "relocate";
  }

  private build({ layerStack, path }: Site, isInert = false): Node {
    if (path === ROOT_PATH || isVariantPath(path)) {
      // What lies above a variant has been composed by the prim that has its set.
      const root = new Node(layerStack, path);
      if (isInert) root.makeInert();
      if (path !== ROOT_PATH) this.expand(root);
      return root;
    }
    const parentSite = { layerStack, path: parentPath(path) };
    const root = this.build(parentSite);
    // The stage is asked first: a frame skips duplicate nodes, so its graph may not show that an ancestor is an
    // instance.
    const fromInstance = this.job.isKnownInstance(parentSite) ?? isInstance(root.subtree());
    this.descend(root, primName(path), fromInstance);
    if (isInert) root.makeInert();
    this.finish(root);
    return root;
  }

  private expand(root: Node): void {
    for (const node of root.subtree()) {
      this.scheduleAuthoredArcs(node);
      if (!this.frame) scheduleVariants(this, node);
    }
    for (let task = this.tasks.take(); task; task = this.tasks.take()) {
      charge(this.job, this.tasks.cost + (task.variantSet ? this.stepsToSelect(task.node) : 0));
      RULES[task.kind](this, task);
    }
  }

  /** Each node is asked for a selection, which takes longer the deeper the set is. */
  private stepsToSelect({ path }: Node): number {
    return this.job.size * (WORK_COSTS.node + 2 * elementCount(path));
  }

  private graft(node: Node, arc: NewArc): void {
    const { type, mapToParent, siblingNumber, parent, origin = parent, depth = parent.depth } = arc;
    const authoredAt = arc.authoredAt ?? origin.arc.authoredAt;
    node.arc = { type, mapToParent, siblingNumber, depth, authoredAt };
    node.parent = parent;
    node.origin = origin;
    node.isAncestral = Boolean(arc.isCopy) && origin.isAncestral;
    node.isDirect = !arc.isCopy || origin.isDirect;
    if (node.isDirect && !this.frame) for (const below of node.subtree()) below.isDirect = true;
    parent.children = insertedByStrength(parent.children, node);
    const isAmongOthers = type === "specialize" && parent.children.at(-1) !== node;
    if (isAmongOthers) charge(this.job, parent.children.indexOf(node) * WORK_COSTS.ranking);
  }

  private scheduleAuthoredArcs(node: Node): void {
    if (!node.contributes) return;
    const { relocates } = node.layerStack;
    if (!relocates.isEmpty && relocates.sourceOf.has(node.path)) this.tasks.add("relocates", node);
    for (const { field, kind } of ARC_FIELDS) if (node.has(field)) this.tasks.add(kind, node);
    node.hasClips ||= node.has("clips");
  }

  /**
   * Queues a new node's tasks. A recursive frame has followed its arcs already, but not those that need the whole
   * graph.
   */
  private scheduleForNew(node: Node, cameFromFrame: boolean): void {
    scheduleImpliedClasses(this, node);
    if (!cameFromFrame) this.scheduleAuthoredArcs(node);
    for (const added of node.subtree()) {
      const { type } = added.arc;
      if (type === "relocate") this.tasks.add("impliedRelocates", added);
      if (this.frame) continue;
      scheduleVariants(this, added);
      if (cameFromFrame) scheduleAncestralVariants(this, added);
      if (cameFromFrame && type === "specialize") this.tasks.add("specializesToRoot", node);
      if (type === "reference" || type === "payload") this.tasks.add("checkTarget", added);
    }
  }
}
