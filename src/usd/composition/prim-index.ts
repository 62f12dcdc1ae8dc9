import type { Diagnostic } from "../diagnostic.ts";
import { type Path, ROOT_PATH } from "../sdf/path.ts";
import { type Budget, BYTES } from "./budget.ts";
import { type ChildNames, composeChildNames } from "./child-names.ts";
import { cullSilentNodes } from "./culling.ts";
import { Indexer, type IndexJob } from "./indexer.ts";
import { isInstance, isShared } from "./instancing.ts";
import type { LayerStack, StackedSpec } from "./layer-stack.ts";
import { Node, type Site } from "./node.ts";

export type Composer = Pick<IndexJob, "stacks" | "variantFallbacks">;

const NONE: readonly never[] = [];

const orNone = <T>(items: readonly T[]) => (items.length > 0 ? items : NONE);

/** Every site that has a say in one prim, as a tree of arcs. */
export class PrimIndex {
  /** The nodes that may give opinions, strongest first. */
  readonly nodes: readonly Node[];
  readonly isInstance: boolean;

  private constructor(
    readonly root: Node,
    private readonly parent: PrimIndex | undefined,
    readonly diagnostics: readonly Diagnostic[] = NONE,
    /** The other paths in the stage's own layers that this index depends on. */
    readonly localPathsRead: readonly Path[] = NONE,
  ) {
    // The copy has no spare room.
    this.nodes = root
      .subtree()
      .filter((node) => node.contributes)
      .slice();
    this.isInstance = isInstance(root);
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
    return BYTES.prim + bytesUnder(this.root);
  }

  childNames(): ChildNames {
    // As in Pixar's library, nothing under a culled node names a child, though it may still give opinions.
    const heard = this.nodes.filter((node) => !isUnderCulled(node));
    return composeChildNames(this.isInstance ? heard.filter(isShared) : heard);
  }

  /** A child starts with its parent's arcs, and adds its own. It is whole only if no layer was missed. */
  child(name: string, { stacks, variantFallbacks }: Composer, budget: Budget): PrimIndex {
    budget.checkDepth(this.root.depth + 1);
    const inherited = this.root.children.length > 0 ? this.root.subtree() : NONE;
    const job: IndexJob = {
      path: this.root.depth > 0 ? this.path : ROOT_PATH + name,
      stacks,
      variantFallbacks,
      budget,
      size: inherited.length,
      diagnostics: [],
      sitesRead: [],
      impliedCount: inherited.filter((node) => node.isImplied).length,
      isKnownInstance: (site) => this.ancestorAt(site)?.isInstance,
    };
    const root = copyGraph(this.root);
    new Indexer(job).descend(root, name, { fromInstance: this.isInstance });
    cullSilentNodes(root);
    const local = job.sitesRead
      .filter(({ layerStack }) => layerStack === root.layerStack)
      .map(({ path }) => path);
    return new PrimIndex(root, this, orNone(job.diagnostics), orNone(local));
  }

  private ancestorAt(site: Site): PrimIndex | undefined {
    if (site.layerStack !== this.root.layerStack) return undefined;
    return site.path === this.path ? this : this.parent?.ancestorAt(site);
  }
}

function bytesUnder({ path, specs, children }: Node): number {
  let bytes = BYTES.node + path.length + specs.length * BYTES.spec;
  for (const child of children) bytes += bytesUnder(child);
  return bytes;
}

function isUnderCulled({ parent }: Node): boolean {
  return parent !== undefined && (parent.isCulled || isUnderCulled(parent));
}

function copyGraph(root: Node): Node {
  if (root.children.length === 0) return root.copy();
  const copies = new Map(root.subtree().map((node) => [node, node.copy()]));
  for (const [node, copy] of copies) {
    copy.parent = node.parent && copies.get(node.parent);
    copy.origin = node.origin && copies.get(node.origin);
    copy.parent?.children.push(copy);
  }
  return copies.get(root) ?? root;
}
