import type { TreeKind } from "../protocol/types.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";
import { fullHierarchy, type Hierarchy } from "./hierarchy.ts";
import type { TreeNode } from "./reading-order.ts";

/** An outline with nothing in it would hide a scene that has prims, so the full tree stands in. */
export async function withHierarchy<Result>(
  scene: NarratedScene,
  kind: TreeKind,
  use: <Node extends TreeNode<Node>>(hierarchy: Hierarchy<Node>) => Result,
): Promise<Result> {
  const outline =
    kind === "outline" ? await (await import("./outline-hierarchy.ts")).outlineHierarchy(scene) : undefined;
  return outline?.root.children.length ? use(outline) : use(fullHierarchy(scene));
}
