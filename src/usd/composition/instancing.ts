import type { Node } from "./node.ts";

/** An instance's descendants take opinions only from the arcs on the instance itself. */
export function isShared(node: Node): boolean {
  return node.isDirect && node.contributes && node.specs.length > 0;
}

/** `nodes` are those of one graph, strongest first. */
export function isInstance(nodes: readonly Node[]): boolean {
  if (!nodes.some(isShared)) return false;
  for (const node of nodes) {
    if (!node.contributes) continue;
    const opinion = node.specs.find(({ spec }) => spec.has("instanceable"))?.spec.get("instanceable");
    if (opinion !== undefined) return opinion;
  }
  return false;
}

export function silenceUnshared(node: Node): void {
  if (node.isCulled || isShared(node)) return;
  node.makeInert();
  for (const child of node.children) silenceUnshared(child);
}

/** Instances with the same key have the same descendants. */
export function instanceKey(nodes: readonly Node[]): string {
  const arcs = nodes
    .filter((node) => isShared(node) || node.hasClips)
    .map(({ arc, layerStack, path, offsetToRoot }) =>
      [arc.type, layerStack.id, path, offsetToRoot.offset, offsetToRoot.scale].join(" "),
    );
  return [...arcs, ...selectionsOf(nodes), countsNestedArcs(nodes)].join("\n");
}

/** Pixar's key has the arcs below the topmost only where the prim has a payload, which sets such prims apart. */
function countsNestedArcs(nodes: readonly Node[]): boolean {
  return (
    nodes.some(({ arc, depthBelowArc }) => arc.type === "payload" && depthBelowArc === 0) &&
    nodes.some((node) => isShared(node) && node.parent?.lineage().some(isShared))
  );
}

/** Pixar's library tells instances apart by these, even where they choose nothing. */
function selectionsOf(nodes: readonly Node[]): string[] {
  const weakestFirst = nodes.flatMap(({ specs }) => specs).reverse();
  const selections = new Map(weakestFirst.flatMap(({ spec }) => [...(spec.get("variantSelection") ?? [])]));
  return Array.from(selections, ([set, variant]) => `${set}=${variant}`).sort();
}
