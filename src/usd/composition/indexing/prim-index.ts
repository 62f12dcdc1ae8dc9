import type { Diagnostic } from "../../diagnostic.ts";
import { type Path, primName, ROOT_PATH } from "../../sdf/path.ts";
import { BYTES, type CompositionBudget, WORK_COSTS } from "../budget.ts";
import type { IndexJob } from "../graph-builder.ts";
import { isInstance, isShared } from "../instancing.ts";
import type { LayerStack, StackedSpec } from "../layer-stack.ts";
import { Node, type Site } from "../node.ts";
import { type ChildNames, composeChildNames, namesChildren } from "./child-names.ts";
import { cullSilentNodes } from "./culling.ts";
import { Indexer } from "./indexer.ts";
import type { SharedIndexes } from "./shared-indexes.ts";

export interface Composer extends Pick<IndexJob, "stacks" | "variantFallbacks"> {
  /** Without it, no work is shared. */
  readonly sharedIndexes?: SharedIndexes<PrimIndex> | undefined;
}

const NONE: readonly never[] = [];

const contributes = (node: Node) => node.contributes;
const orNone = <T>(items: readonly T[]) => (items.length > 0 ? items : NONE);

/** Every site that may contribute opinions to one prim, as a tree of arcs. */
export class PrimIndex {
  /** The nodes that may give opinions, strongest first. */
  readonly nodes: readonly Node[];
  readonly isInstance: boolean;
  /** For an index that shares nodes, a copy with nodes of its own, which its children start from. */
  private unshared: PrimIndex | undefined;

  private constructor(
    readonly root: Node,
    private readonly parent: PrimIndex | undefined,
    readonly diagnostics: readonly Diagnostic[] = NONE,
    /** The other paths in the stage's own layers that this index depends on. */
    readonly localPathsRead: readonly Path[] = NONE,
    /** The index whose nodes this one shares. Their parents are still that index's nodes. */
    readonly source: PrimIndex | undefined = undefined,
  ) {
    const nodes = root.subtree();
    // `slice` drops the array's spare capacity.
    this.nodes = nodes.length === 1 && root.contributes ? nodes : nodes.filter(contributes).slice();
    this.isInstance = source !== undefined || isInstance(this.nodes);
  }

  static ofPseudoRoot(layerStack: LayerStack): PrimIndex {
    return new PrimIndex(new Node(layerStack, ROOT_PATH), undefined);
  }

  get path(): Path {
    return this.root.path;
  }

  /** Strongest first. Most prims have one node, and walks of the whole stage ask for this often. */
  get specs(): readonly StackedSpec[] {
    const only = this.nodes.length === 1 ? this.nodes[0] : undefined;
    if (only) return only.specs;
    const specs: StackedSpec[] = [];
    for (const node of this.nodes) for (const at of node.specs) specs.push(at);
    return specs;
  }

  /** Roughly the memory that it holds. */
  get bytes(): number {
    return BYTES.prim + bytesUnder(this.root) + (this.source ? this.nodes.length * BYTES.shared : 0);
  }

  /** Whether `childNames` might give any. Most prims have none, and this is quicker. */
  get mayHaveChildren(): boolean {
    return this.nodes.some(namesChildren);
  }

  /** One of its nodes, with a map that leads to this prim even if the node is shared. */
  own(node: Node): Node {
    const { source } = this;
    return source && node.root !== this.root ? node.sharedWith(source.path, this.path) : node;
  }

  childNames(): ChildNames {
    // As in Pixar's library, nothing under a culled node names a child, though it may still give opinions.
    const heard = this.nodes.filter((node) => !isUnderCulled(node));
    return composeChildNames(this.isInstance ? heard.filter(isShared) : heard);
  }

  /** A child starts with its parent's arcs, and adds its own. It is whole only if no layer was missed. */
  child(name: string, composer: Composer, budget: CompositionBudget): PrimIndex {
    if (this.source && this.parent) {
      this.unshared ??= this.parent.child(
        primName(this.path),
        { ...composer, sharedIndexes: undefined },
        budget,
      );
      return this.unshared.child(name, composer, budget);
    }
    budget.checkDepth(this.root.depth + 1);
    const job = this.jobFor(name, composer, budget);
    const indexer = new Indexer(job);
    const root = copyGraph(this.root);
    const inherited = indexer.descend(root, name, this.isInstance);
    const { sharedIndexes, stacks } = composer;
    const key = sharedIndexes?.keys.of(inherited);
    if (!sharedIndexes || key === undefined) return this.finishChild(indexer, root);

    const source = sharedIndexes.join(key, root.path, inherited, budget);
    if (source) return new PrimIndex(root, this, source.diagnostics, source.localPathsRead, source);
    if (sharedIndexes.mustWait(key, this, name)) {
      budget.spend(WORK_COSTS.arc);
      stacks.layers.postpone();
      return new PrimIndex(root, this);
    }
    const index = stacks.layers.attempt(() => this.finishChild(indexer, root));
    if (!index) sharedIndexes.noteMiss(key);
    else if (index.isInstance) sharedIndexes.offer(key, index, inherited, job.sitesRead);
    return index ?? new PrimIndex(root, this);
  }

  private jobFor(name: string, { stacks, variantFallbacks }: Composer, budget: CompositionBudget): IndexJob {
    const inherited = this.root.children.length > 0 ? this.root.subtree() : NONE;
    return {
      path: this.root.depth > 0 ? this.path : ROOT_PATH + name,
      stacks,
      variantFallbacks,
      budget,
      size: inherited.length,
      diagnostics: [],
      sitesRead: [],
      impliedCount: inherited.reduce((count, node) => count + (node.isImplied ? 1 : 0), 0),
      isKnownInstance: (site) => this.ancestorAt(site)?.isInstance,
    };
  }

  private finishChild(indexer: Indexer, root: Node): PrimIndex {
    indexer.finish(root);
    cullSilentNodes(root);
    const { sitesRead, diagnostics } = indexer.job;
    if (sitesRead.length === 0) return new PrimIndex(root, this, orNone(diagnostics));
    const local = sitesRead
      .filter(({ layerStack }) => layerStack === root.layerStack)
      .map(({ path }) => path);
    return new PrimIndex(root, this, orNone(diagnostics), orNone(local));
  }

  private ancestorAt(site: Site): PrimIndex | undefined {
    if (site.layerStack !== this.root.layerStack) return undefined;
    return site.path === this.path ? this : this.parent?.ancestorAt(site);
  }
}

function bytesUnder(node: Node): number {
  let bytes = BYTES.node + node.path.length + node.specs.length * BYTES.spec;
  for (const child of node.children) if (child.parent === node) bytes += bytesUnder(child);
  return bytes;
}

function isUnderCulled({ parent }: Node): boolean {
  return parent !== undefined && (parent.isCulled || isUnderCulled(parent));
}

function copyGraph(root: Node): Node {
  if (root.children.length === 0) return root.copy();
  const copies = new Map<Node, Node>();
  for (const node of root.subtree()) copies.set(node, node.copy());
  for (const [node, copy] of copies) {
    copy.parent = node.parent && copies.get(node.parent);
    copy.origin = node.origin && copies.get(node.origin);
    if (node.children.length > 0) copy.children = node.children.map((child) => copies.get(child) ?? child);
  }
  return copies.get(root) ?? root;
}
