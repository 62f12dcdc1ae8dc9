import { hierarchyOf, isSpecializesCopy } from "./class-hierarchy.ts";
import { ARC_TYPES, isSameSite, type Node } from "./node.ts";

// Every comparison here is negative when the first node is the stronger.

export function compareStrength(a: Node, b: Node): number {
  const [toA, toB] = [a.lineage().reverse(), b.lineage().reverse()];
  const fork = toA.findIndex((node, i) => node !== toB[i]);
  const [underA, underB] = [toA[fork], toB[fork]];
  return underA && underB ? compareSiblings(underA, underB) : toA.length - toB.length;
}

export function insertedByStrength(siblings: readonly Node[], node: Node): Node[] {
  const isWeaker = (sibling: Node | undefined) => sibling !== undefined && compareSiblings(node, sibling) < 0;
  const isLast = !isWeaker(siblings[0]) && !isWeaker(siblings.at(-1));
  return siblings.toSpliced(isLast ? siblings.length : siblings.findIndex(isWeaker), 0, node);
}

function compareSiblings(a: Node, b: Node): number {
  if (a.arc.type !== b.arc.type) return ARC_TYPES.indexOf(a.arc.type) - ARC_TYPES.indexOf(b.arc.type);
  if (a.arc.type === "specialize") return compareSpecializes(a, b);
  return nearerArcFirst(a, b) || graphOrder(a.root, a.origin, b.origin) || authoredOrder(a, b);
}

/** The root's specializes come from all over the graph, and rank as the arcs that gave rise to them do. */
function compareSpecializes(a: Node, b: Node): number {
  const [originsA, originsB] = [originsOf(a), originsOf(b)];
  const [authoredA = a, authoredB = b] = [originsA.at(-1), originsB.at(-1)];
  // What a specialized prim itself specializes is weaker, however near its arc.
  const areNested = isAuthoredUnder(authoredA, authoredB) || isAuthoredUnder(authoredB, authoredA);
  const byDepth = areNested ? 0 : nearerArcFirst(a, b);
  if (byDepth !== 0) return byDepth;
  if (a.origin === b.origin) return a.isImplied ? impliedBeforeCopied(a, b) : authoredOrder(a, b);
  if (authoredA !== authoredB) return graphOrder(a.root, authoredA, authoredB);

  const areLocal = [a, b].every((node) => node.isImplied && node.layerStack === node.root.layerStack);
  return (
    instanceDepth(a) - instanceDepth(b) ||
    // Each step of implication brings an opinion nearer to the root.
    originsB.length - originsA.length ||
    (areLocal ? impliedBeforeCopied(a, b) : 0) ||
    graphOrder(a.root, a.origin, b.origin)
  );
}

/** Whether `node` would be under `above`, had no specializes been copied to the root. */
function isAuthoredUnder(node: Node | undefined, above: Node): boolean {
  if (!node) return false;
  return node === above || isAuthoredUnder(isSpecializesCopy(node) ? node.origin : node.parent, above);
}

const nearerArcFirst = (a: Node, b: Node) => b.arc.depth - a.arc.depth;
const authoredOrder = (a: Node, b: Node) => a.arc.siblingNumber - b.arc.siblingNumber;

function impliedBeforeCopied(a: Node, b: Node): number {
  const isCopy = (node: Node) => Number(node.origin !== undefined && isSameSite(node, node.origin));
  return isCopy(a) - isCopy(b);
}

function graphOrder(root: Node, a: Node | undefined, b: Node | undefined): number {
  if (a === b) return 0;
  const [toA, toB] = [routeTo(a, root), routeTo(b, root)];
  if (!toA || !toB) return Number(!toA) - Number(!toB);
  const fork = toA.findIndex((turn, i) => turn !== toB[i]);
  return fork < 0 ? -1 : (toA[fork] ?? 0) - (toB[fork] ?? -1);
}

/** Which child to take at each step down from the root. Undefined if the node isn't in that graph. */
function routeTo(node: Node | undefined, root: Node): number[] | undefined {
  if (node === root) return [];
  const turn = node?.parent?.children.indexOf(node) ?? -1;
  return turn < 0 ? undefined : routeTo(node?.parent, root)?.concat(turn);
}

/** The nodes that this one was implied from, ending with the one whose arc was authored. */
export function originsOf(node: Node): Node[] {
  const origins: Node[] = [];
  for (let at = node; at.isImplied && at.origin; at = at.origin) origins.push(at.origin);
  return origins;
}

function instanceDepth(node: Node): number {
  if (!node.isImplied || !node.origin) return 0;
  const { instance } = hierarchyOf(node.origin);
  return instance.lineage().find(({ arc }) => arc.type !== "relocate")?.arc.depth ?? 0;
}
