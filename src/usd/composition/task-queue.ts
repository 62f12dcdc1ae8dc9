import type { Path } from "../sdf/path.ts";
import type { Node } from "./node.ts";
import { compareStrength } from "./strength.ts";

/** The order of evaluation, which is not the order of strength: any arc may bring a variant selection. */
const TASK_KINDS = [
  "relocates",
  "impliedRelocates",
  "references",
  "payloads",
  "inherits",
  "specializes",
  "specializesToRoot",
  "impliedClasses",
  "ancestralVariant",
  "ancestralVariantFallback",
  "ancestralVariantUnselected",
  "variant",
  "variantFallback",
  "variantUnselected",
  "checkTarget",
] as const;

export type TaskKind = (typeof TASK_KINDS)[number];

/** A variant set, on a node's own prim or on one of its ancestors. */
export interface VariantSetSite {
  readonly path: Path;
  readonly name: string;
  readonly position: number;
}

export interface IndexTask {
  readonly kind: TaskKind;
  readonly node: Node;
  readonly variantSet?: VariantSetSite;
}

const RANKS = Object.fromEntries(TASK_KINDS.map((kind, rank) => [kind, rank])) as Record<TaskKind, number>;

const RETRIES: Partial<Record<TaskKind, TaskKind>> = {
  ancestralVariantFallback: "ancestralVariant",
  ancestralVariantUnselected: "ancestralVariant",
  variantFallback: "variant",
  variantUnselected: "variant",
};

/** A plain list, because a node's rank can change as the graph grows, and there are seldom ten tasks. */
export class TaskQueue {
  private tasks: IndexTask[] = [];

  /** How many comparisons it takes to find the next task. */
  get cost(): number {
    return this.tasks.length;
  }

  add(kind: TaskKind, node: Node, variantSet?: VariantSetSite): void {
    const isImplied = kind === "impliedClasses" || kind === "specializesToRoot";
    if (isImplied && this.tasks.some((task) => task.kind === kind && task.node === node)) return;
    this.tasks.push({ kind, node, variantSet });
  }

  take(): IndexTask | undefined {
    if (this.tasks.length === 0) return undefined;
    const next = this.tasks.reduce((best, task) => (compareTasks(task, best) < 0 ? task : best));
    this.tasks.splice(this.tasks.indexOf(next), 1);
    return next;
  }

  /** A new variant may hold the selection that another set was lacking. */
  retryVariants(): void {
    this.tasks = this.tasks.map((task) => ({ ...task, kind: RETRIES[task.kind] ?? task.kind }));
  }
}

function compareTasks(a: IndexTask, b: IndexTask): number {
  if (a.kind !== b.kind) return RANKS[a.kind] - RANKS[b.kind];
  if (a.variantSet && b.variantSet) {
    if (a.node !== b.node) return compareStrength(a.node, b.node);
    return (
      a.variantSet.path.length - b.variantSet.path.length || a.variantSet.position - b.variantSet.position
    );
  }
  if (a.kind !== "impliedClasses") return a.node.serial - b.node.serial;
  // Classes travel upwards, so a node passes its own on only when those below it have arrived.
  if (a.node.parent && b.node.lineage().includes(a.node)) return 1;
  if (b.node.parent && a.node.lineage().includes(b.node)) return -1;
  return compareStrength(a.node, b.node);
}
