import type { Text } from "../../narration/index.ts";
import type { Path, Prim, Stage } from "../../usd/index.ts";
import type { Row } from "../protocol/types.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";
import { indexOf, type TreeNode } from "./reading-order.ts";

type RowContent = Pick<Row, "prim" | "group" | "typeName" | "description"> & { readonly label: Text };

/** One way to arrange the scene's prims in rows. */
export interface Hierarchy<Node extends TreeNode<Node>> {
  readonly root: Node;
  /** The prim that a path leads to, and the row that stands for it. */
  find(path: Path): { readonly prim: Path; readonly node: Node } | undefined;
  content(node: Node): RowContent;
}

/** The prim at `path`, else its nearest ancestor that has a row in the full tree. */
export function nearestPrim(stage: Stage, path: Path): Prim | undefined {
  let prim: Prim | undefined;
  for (const name of path.split("/").slice(1)) {
    const child = (prim ?? stage.pseudoRoot).child(name);
    if (!child || indexOf(child) < 0) break;
    prim = child;
  }
  return prim;
}

export function primContent(prim: Prim, { narration }: NarratedScene): RowContent {
  return {
    prim: prim.path,
    group: null,
    typeName: prim.typeName,
    label: narration.label(prim),
    description: narration.staticDescription(prim),
  };
}

export function fullHierarchy(scene: NarratedScene): Hierarchy<Prim> {
  return {
    root: scene.stage.pseudoRoot,
    find(path) {
      const prim = nearestPrim(scene.stage, path);
      return prim && { prim: prim.path, node: prim };
    },
    content: (prim) => primContent(prim, scene),
  };
}
