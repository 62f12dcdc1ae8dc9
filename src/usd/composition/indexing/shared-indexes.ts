import type { Diagnostic } from "../../diagnostic.ts";
import { type Path, primName } from "../../sdf/path.ts";
import { type CompositionBudget, WORK_COSTS } from "../budget.ts";
import type { LayerCache } from "../layer-cache.ts";
import type { Node, Site } from "../node.ts";
import { movesOrClips, SharingKeys } from "./sharing-keys.ts";

// Past these, prims are composed by themselves, so that sharing takes little memory of its own.
const MAX_SHARED_INDEXES = 10_000;
const MAX_NAMES = 200;

/** What `SharedIndexes` needs of an instance's index. */
interface Instance {
  readonly path: Path;
  readonly root: Node;
  readonly diagnostics: readonly Diagnostic[];
  readonly localPathsRead: readonly Path[];
}

/** An instance that was composed in full. */
interface SharedIndex<Index> {
  readonly index: Index;
  /** The nodes that it took from its parent, each with its place among them. */
  readonly inherited: ReadonlyMap<Node, number>;
  /** What each prim that shares it is charged. */
  readonly steps: number;
  readonly names: readonly string[];
  /** The names in the paths that its arcs led to. */
  readonly namesRead: ReadonlySet<string>;
}

interface Miss {
  round: number;
}

/**
 * Lets instances share the nodes of one index. Instances that start from the same graph and author the same arcs get
 * the same nodes, unless an arc leads to a path with their own name in it. So the first is composed, as the source, and
 * the others reuse its nodes. This holds while no layer changes, which is for one composition of a stage.
 */
export class SharedIndexes<Index extends Instance> {
  readonly keys = new SharingKeys();
  private readonly sources = new Map<string, SharedIndex<Index>>();
  /** The round of fetching in which a prim with each key last missed a layer. */
  private readonly misses = new Map<string, Miss>();
  /** By parent and name, the prims that have waited, so that in later rounds they need not work out their keys. */
  private readonly waiters = new Map<Index, Map<string, Miss>>();

  constructor(private readonly layers: LayerCache) {}

  /**
   * Links a prim's inherited nodes to the other nodes of the source for its key, and gives that source, if there is
   * one.
   */
  join(key: string, path: Path, inherited: readonly Node[], budget: CompositionBudget): Index | undefined {
    const source = this.sources.get(key);
    if (!source || !differsOnlyUnread(source, path)) return undefined;
    budget.spend(source.steps);
    const own = (node: Node) => inherited[source.inherited.get(node) ?? inherited.length] ?? node;
    for (const [node, nodePath] of source.inherited) {
      inherited[nodePath]?.copyStateFrom(node, inherited.length > 1 ? node.children.map(own) : node.children);
    }
    return source.index;
  }

  /** Makes an instance the source for its key, unless its nodes or its problems are peculiar to it. */
  offer(key: string, index: Index, inherited: readonly Node[], sitesRead: readonly Site[]): void {
    if (this.sources.size >= MAX_SHARED_INDEXES || index.root.subtree().some(movesOrClips)) return;
    const name = primName(index.path);
    const namesRead = new Set(sitesRead.flatMap(({ path }) => path.split(/[/{}]/)));
    const isNamed = ({ message, path = "" }: Diagnostic) => message.includes(name) || path.includes(name);
    if (namesRead.size > MAX_NAMES || namesRead.has(name) || index.diagnostics.some(isNamed)) return;
    this.sources.set(key, {
      index,
      inherited: new Map(inherited.map((node, nodePath) => [node, nodePath])),
      steps: stepsToShare(index),
      names: index.path.split("/"),
      namesRead,
    });
  }

  noteMiss(key: string): void {
    const { round } = this.layers;
    const miss = this.misses.get(key);
    if (miss) miss.round = round;
    else if (this.misses.size < MAX_SHARED_INDEXES) this.misses.set(key, { round });
  }

  /** Whether a prim with the same key has already missed a layer that is still to be fetched. */
  mustWait(key: string, parent: Index, name: string): boolean {
    const miss = this.misses.get(key);
    if (miss?.round !== this.layers.round) return false;
    this.waiters.set(parent, (this.waiters.get(parent) ?? new Map()).set(name, miss));
    return true;
  }

  /** The same, for a prim that has had to wait before. */
  mustStillWait(parent: Index, name: string): boolean {
    return this.waiters.get(parent)?.get(name)?.round === this.layers.round;
  }
}

/** The cost of sharing an index. Sharing is quick, but later readers still visit every shared node. */
function stepsToShare({ root, diagnostics, localPathsRead }: Instance): number {
  const parts = root.subtree().reduce((sum, { specs }) => sum + 1 + specs.length, localPathsRead.length);
  return WORK_COSTS.arc + parts * WORK_COSTS.shared + diagnostics.length * WORK_COSTS.problem;
}

function differsOnlyUnread({ names, namesRead }: SharedIndex<unknown>, path: Path): boolean {
  return path.split("/").every((name, i) => {
    const modelName = names[i] ?? "";
    return name === modelName || !(namesRead.has(name) || namesRead.has(modelName));
  });
}
