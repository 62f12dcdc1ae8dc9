import type { Diagnostic, Report } from "../diagnostic.ts";
import type { Path } from "../sdf/path.ts";
import type { CompositionBudget } from "./budget.ts";
import type { IndexFrame } from "./index-frame.ts";
import type { LayerStacks } from "./layer-stacks.ts";
import type { MapFunction } from "./map-function.ts";
import type { ArcType, Node, Site } from "./node.ts";
import type { Location } from "./problems.ts";
import type { TaskQueue } from "./task-queue.ts";

/** The state that all the frames of one prim's index share. */
export interface IndexJob {
  /** The prim's parent, or the prim if it is at the root. It only places a refusal. */
  readonly path: Path;
  readonly stacks: LayerStacks;
  readonly variantFallbacks: ReadonlyMap<string, readonly string[]>;
  readonly diagnostics: Diagnostic[];
  /** Every site that an arc named, added or not, and every other prim that was asked for a selection. */
  readonly sitesRead: Site[];
  /** How many of the graph's nodes were implied or copied. */
  impliedCount: number;
  /** How many nodes the graph and its frames have had. Most rules look at them all. */
  size: number;
  readonly budget: CompositionBudget;
  /** Whether the site is an instance, if it is a stage ancestor of the prim being indexed. */
  isKnownInstance(site: Site): boolean | undefined;
}

export interface NewArc {
  readonly type: ArcType;
  readonly parent: Node;
  readonly site: Site;
  readonly mapToParent: MapFunction;
  readonly siblingNumber: number;
  readonly authoredAt?: Location | undefined;
  readonly origin?: Node;
  /** The depth of the prim that has the arc, where that is above the parent's. */
  readonly depth?: number;
  readonly isInert?: boolean;
  /** Bring what the site's ancestors give it. */
  readonly withAncestors?: boolean;
  readonly skipsDuplicates?: boolean;
  /** A specializes placeholder, whose work is done by its copy. */
  readonly isPlaceholder?: boolean;
  /** The copy of a specializes placeholder, under the root. */
  readonly isCopy?: boolean;
}

/** The part of the indexer that the rules in `arcs/` use. */
export interface GraphBuilder {
  readonly job: IndexJob;
  /** Set while the graph is built recursively, for the target of an arc. */
  readonly frame?: IndexFrame | undefined;
  readonly tasks: TaskQueue;
  readonly report: Report;
  /** Gives the new node, or undefined where the arc makes a cycle or a duplicate. */
  addArc(arc: NewArc): Node | undefined;
}
