import type { Text } from "../narration/index.ts";
import { type Outline, type OutlineNode, outlineOf } from "../narration/outline/outline.ts";
import type { Path, Prim, Stage } from "../usd/index.ts";
import type { OpenScene } from "./open-scene.ts";
import { indexOf, type TreeNode } from "./reading-order.ts";
import type { Row, TreeKind } from "./types.ts";

type RowContent = Pick<Row, "prim" | "group" | "typeName" | "description"> & { readonly label: Text };

/** One way to arrange the scene's prims in rows. */
export interface Hierarchy<Node extends TreeNode<Node>> {
  readonly root: Node;
  /** The prim that a path leads to, and the row that stands for it. */
  find(path: Path): { readonly prim: Path; readonly node: Node } | undefined;
  content(node: Node): RowContent;
}

/** The prim at `path`, else its nearest ancestor that has a row in the full tree. */
function nearestPrim(stage: Stage, path: Path): Prim | undefined {
  let prim: Prim | undefined;
  for (const name of path.split("/").slice(1)) {
    const child = (prim ?? stage.pseudoRoot).child(name);
    if (!child || indexOf(child) < 0) break;
    prim = child;
  }
  return prim;
}

function primContent(prim: Prim, { narration }: OpenScene): RowContent {
  return {
    prim: prim.path,
    group: null,
    typeName: prim.typeName,
    label: narration.label(prim),
    description: narration.staticDescription(prim),
  };
}

function fullHierarchy(scene: OpenScene): Hierarchy<Prim> {
  return {
    root: scene.stage.pseudoRoot,
    find(path) {
      const prim = nearestPrim(scene.stage, path);
      return prim && { prim: prim.path, node: prim };
    },
    content: (prim) => primContent(prim, scene),
  };
}

const outlines = new WeakMap<OpenScene, Outline>();

function outlineHierarchy(scene: OpenScene): Hierarchy<OutlineNode> {
  const outline = outlines.get(scene) ?? outlineOf(scene.stage, scene.narration, scene.generator.survey);
  outlines.set(scene, outline);
  return {
    root: outline.root,
    find(path) {
      const group = outline.groupAt(path);
      if (group) return { prim: group.prim.path, node: group };
      // A variant may have done away with a group. What held it stands in.
      const prim = nearestPrim(scene.stage, path.replace(/#.*/s, ""));
      const node = prim && outline.nodeFor(prim);
      return prim && node && { prim: prim.path, node };
    },
    content: ({ prim, group }) =>
      group
        ? { prim: prim.path, group: group.kind, typeName: "", label: group.name, description: null }
        : primContent(prim, scene),
  };
}

/** An outline with nothing in it would hide a scene that has prims, so the full tree stands in. */
export function withHierarchy<Result>(
  scene: OpenScene,
  kind: TreeKind,
  use: <Node extends TreeNode<Node>>(hierarchy: Hierarchy<Node>) => Result,
): Result {
  const outline = kind === "outline" ? outlineHierarchy(scene) : undefined;
  return outline?.root.children.length ? use(outline) : use(fullHierarchy(scene));
}
