import { COSTS } from "../../../decoding/memory-budget.ts";
import type { Gltf } from "../source/gltf.ts";
import { type Json, unlessFaulty } from "../source/json.ts";

export interface Node {
  readonly json: Json;
  parent: Node | undefined;
  readonly children: Node[];
  readonly mesh: Json | undefined;
  /** How many its mesh has. */
  readonly morphTargets: number;
  readonly camera: Json | undefined;
  readonly light: Json | undefined;
}

export interface Hierarchy {
  readonly scene: Json | undefined;
  /** The nodes of that scene, depth first. */
  readonly shown: readonly Node[];
  /** The node for any item of the file's list, in the scene or not. */
  nodeOf(json: Json): Node;
}

/** The node, and then its ancestors. */
export function lineage(node: Node | undefined): Node[] {
  const nodes: Node[] = [];
  for (let at = node; at; at = at.parent) nodes.push(at);
  return nodes;
}

/** Undefined where that is the scene itself. */
export function commonAncestor(nodes: readonly (Node | undefined)[]): Node | undefined {
  let shared = lineage(nodes[0]);
  for (const node of new Set(nodes)) {
    const own = new Set(lineage(node));
    shared = shared.filter((ancestor) => own.has(ancestor));
  }
  return shared[0];
}

function depthFirst({ file }: Gltf, roots: readonly Node[]): Node[] {
  const nodes: Node[] = [];
  const stack = roots.map((node) => ({ node, depth: 1 })).reverse();
  for (let next = stack.pop(); next; next = stack.pop()) {
    file.budget.check("depth", next.depth);
    nodes.push(next.node);
    for (const node of next.node.children.toReversed()) stack.push({ node, depth: next.depth + 1 });
  }
  return nodes;
}

function link(gltf: Gltf, nodes: readonly Node[], nodeOf: Hierarchy["nodeOf"]): void {
  for (const node of nodes) {
    for (const child of node.json.items("children", gltf.root.list("nodes")).map(nodeOf)) {
      if (child.parent) {
        gltf.file.warn(
          "model-part-omitted",
          `has ${child.json.where} in several places. Only the first is shown.`,
        );
        continue;
      }
      child.parent = node;
      node.children.push(child);
    }
  }
  const reached = new Set(
    depthFirst(
      gltf,
      nodes.filter(({ parent }) => !parent),
    ),
  );
  // What no root leads to is in a cycle, or below one.
  let lost = nodes.find((node) => !reached.has(node));
  for (; lost && !reached.has(lost); lost = lost.parent) reached.add(lost);
  if (lost) throw lost.json.fault("is its own ancestor");
}

export function readHierarchy(gltf: Gltf): Hierarchy {
  const { root, file } = gltf;
  file.budget.check("prims", root.list("nodes").length);
  const lights = root.extension("KHR_lights_punctual")?.list("lights") ?? [];
  const targetCounts = root
    .list("meshes")
    .map((mesh) =>
      mesh.list("primitives").reduce((most, each) => Math.max(most, each.list("targets").length), 0),
    );
  const nodes = root.list("nodes").map((json): Node => {
    const mesh = json.optionalItem("mesh", root.list("meshes"));
    const morphTargets = (mesh && targetCounts[mesh.index]) ?? 0;
    file.budget.spend(morphTargets * COSTS.item);
    return {
      json,
      parent: undefined,
      children: [],
      mesh,
      morphTargets,
      camera: unlessFaulty(file, "a camera", () => json.optionalItem("camera", root.list("cameras"))),
      light: unlessFaulty(file, "a light", () =>
        json.extension("KHR_lights_punctual")?.optionalItem("light", lights),
      ),
    };
  });
  const nodeOf = (json: Json) => nodes[json.index] as Node;
  link(gltf, nodes, nodeOf);

  const scenes = root.list("scenes");
  const scene = scenes.length === 0 ? undefined : (root.optionalItem("scene", scenes) ?? scenes[0]);
  for (const other of scenes) {
    if (other === scene || other.numbers("nodes").length === 0) continue;
    const name = other.name ? `“${other.name.slice(0, 80)}”` : other.where;
    file.warn("model-part-omitted", `has another scene, ${name}, which is left out.`);
  }
  // A scene may only list roots. Where it lists a child, that stands for its root.
  const listed =
    scene?.items("nodes", root.list("nodes")).map(nodeOf) ?? nodes.filter(({ parent }) => !parent);
  const shown = depthFirst(gltf, [...new Set(listed.map((node) => lineage(node).at(-1) ?? node))]);
  if (root.list("meshes").length > 0 && !shown.some(({ mesh }) => mesh))
    file.warn("model-part-omitted", "has meshes, but its scene uses none of them.");
  return { scene, shown, nodeOf };
}
