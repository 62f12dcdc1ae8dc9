import { composeOffsets, type LayerOffset, NO_OFFSET } from "../sdf/layer-offset.ts";
import { childPath, depthOf, elementCount, owningPrim, type Path, parentPath } from "../sdf/path.ts";
import type { LayerStack, StackedSpec } from "./layer-stack.ts";
import { MapFunction } from "./map-function.ts";
import type { Location } from "./problems.ts";

/** From strongest to weakest: LIVERPS. */
export const ARC_TYPES = [
  "root",
  "inherit",
  "variant",
  "relocate",
  "reference",
  "payload",
  "specialize",
] as const;
export type ArcType = (typeof ARC_TYPES)[number];

export interface Site {
  readonly layerStack: LayerStack;
  readonly path: Path;
}

/** What joins a node to its parent. It is shared by the nodes that descendant prims derive from it. */
interface Arc {
  readonly type: ArcType;
  readonly mapToParent: MapFunction;
  /** The depth of the prim that has the arc. */
  readonly depth: number;
  /** Its place among the arcs that were authored with it. */
  readonly siblingNumber: number;
  readonly authoredAt?: Location;
}

const ROOT_ARC: Arc = { type: "root", mapToParent: MapFunction.identity, depth: 0, siblingNumber: 0 };

const NO_SPECS: readonly StackedSpec[] = [];
const NO_NODES: readonly Node[] = [];
/** Longer than any path. Unlike `Infinity`, it is stored within the node. */
const NEVER = 2 ** 29;

/** An array that has been pushed to keeps room for 16 more, and a stage has millions of these. */
const trimmed = (specs: StackedSpec[]) => (specs.length > 0 ? specs.slice() : NO_SPECS);

let nextSerial = 0;

export function isSameSite(a: Site, b: Site): boolean {
  return a.layerStack === b.layerStack && a.path === b.path;
}

/** One site that may contribute opinions to a prim. */
export class Node implements Site {
  /** Settles the order of tasks that could run in any order. */
  readonly serial = nextSerial++;
  arc = ROOT_ARC;
  parent: Node | undefined;
  /** The node that this one was implied or copied from; otherwise its parent. */
  origin: Node | undefined;
  /** Strongest first. */
  children = NO_NODES;
  /** Came with the parent prim's index, rather than from an arc on this prim. */
  isAncestral = false;
  /** It is, or is under, an arc on this prim. Only such nodes can be shared by instances. */
  isDirect = false;
  /** It or a namespace ancestor has value clips, which give values where there are no specs. */
  hasClips = false;
  /** Holds a place in the graph, but gives no opinions. */
  isInert = false;
  /** Gives no opinions, and leaves the graph when nothing needs it. */
  isCulled = false;
  /** The path length from which its opinions stopped counting. Ancestral variants look above it. */
  private silentFrom = NEVER;
  private knownMapToRoot: MapFunction | undefined;

  constructor(
    readonly layerStack: LayerStack,
    public path: Path,
    public specs: readonly StackedSpec[] = trimmed(layerStack.specsAt(path)),
    public depth = depthOf(path),
  ) {}

  get contributes(): boolean {
    return !this.isInert && !this.isCulled;
  }

  /** Equal for nodes that have been silenced alike. */
  get state(): number {
    return (this.silentFrom % NEVER) * 4 + (this.isInert ? 2 : 0) + (this.isCulled ? 1 : 0);
  }

  get isClass(): boolean {
    return this.arc.type === "inherit" || this.arc.type === "specialize";
  }

  get isImplied(): boolean {
    return this.origin !== this.parent;
  }

  get root(): Node {
    return this.parent?.root ?? this;
  }

  /** How far this prim is below the one that has the arc. */
  get depthBelowArc(): number {
    return this.parent ? this.parent.depth - this.arc.depth : 0;
  }

  /** The path that the arc itself names. */
  get pathAtArc(): Path {
    let path = this.path;
    for (let steps = this.depthBelowArc; steps > 0; steps--) path = parentPath(owningPrim(path));
    return path;
  }

  get mapToRoot(): MapFunction {
    if (!this.parent) return MapFunction.identity;
    this.knownMapToRoot ??= this.parent.mapToRoot.after(this.arc.mapToParent);
    return this.knownMapToRoot;
  }

  get offsetToRoot(): LayerOffset {
    return this.parent ? composeOffsets(this.parent.offsetToRoot, this.arc.mapToParent.offset) : NO_OFFSET;
  }

  /** Whether it may contribute opinions at `path`, which is its own or an ancestor's. */
  contributesAt(path: Path): boolean {
    return this.silentFrom === NEVER || elementCount(path) < this.silentFrom;
  }

  makeInert(reach: "from-here" | "ancestors-too" = "from-here"): void {
    this.isInert = true;
    this.silence(reach);
  }

  cull(reach: "from-here" | "ancestors-too" = "from-here"): void {
    this.isCulled = true;
    this.silence(reach);
  }

  /** A copy that is yet to be linked into a graph. */
  copy(): Node {
    const copy = new Node(this.layerStack, this.path, this.specs, this.depth);
    copy.arc = this.arc;
    copy.isDirect = this.isDirect;
    copy.hasClips = this.hasClips;
    copy.isInert = this.isInert;
    copy.isCulled = this.isCulled;
    copy.silentFrom = this.silentFrom;
    copy.knownMapToRoot = this.knownMapToRoot;
    return copy;
  }

  /** Copies the final state of the matching node in a shared index, without composing it again. */
  copyStateFrom(source: Node, children: readonly Node[]): void {
    this.children = children;
    this.isInert = source.isInert;
    this.isCulled = source.isCulled;
    this.silentFrom = source.silentFrom;
  }

  /** This node of the prim at `source`, with its map retargeted to the prim at `sharer`. */
  sharedWith(source: Path, sharer: Path): Node {
    const copy = this.copy();
    copy.parent = this.parent;
    copy.knownMapToRoot = this.mapToRoot.retargeted(source, sharer);
    return copy;
  }

  /** Moves the site down to a child prim. */
  descend(name: string): void {
    let specs: StackedSpec[] | undefined;
    for (const { layer, offset, spec: parent } of this.specs) {
      const spec = parent.children.get(name);
      if (!spec) continue;
      if (specs) specs.push({ layer, offset, spec });
      else specs = [{ layer, offset, spec }];
    }
    this.specs = specs?.length === 1 ? specs : trimmed(specs ?? []);
    // A spec has this path already, which saves keeping it twice.
    this.path = specs?.[0]?.spec.path ?? childPath(this.path, name);
    this.depth++;
    this.isAncestral = this.parent !== undefined;
    this.isDirect = false;
  }

  /** This node and all under it, strongest first. */
  subtree(): Node[] {
    return this.children.length === 0 ? [this] : this.collect([]);
  }

  /** Whether any of its specs has the field. */
  has(field: string): boolean {
    for (const { spec } of this.specs) if (spec.has(field)) return true;
    return false;
  }

  /** This node and its parents, up to the root. */
  lineage(): Node[] {
    const nodes: Node[] = [];
    for (let node: Node | undefined = this; node; node = node.parent) nodes.push(node);
    return nodes;
  }

  private collect(into: Node[]): Node[] {
    into.push(this);
    for (const child of this.children) child.collect(into);
    return into;
  }

  private silence(reach: "from-here" | "ancestors-too"): void {
    this.silentFrom = Math.min(this.silentFrom, reach === "ancestors-too" ? 1 : elementCount(this.path));
  }
}
