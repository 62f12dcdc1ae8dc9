import { loadPhrases } from "../../narration/index.ts";
import { type Outline, type OutlineNode, outlineOf } from "../../narration/outline/outline.ts";
import { described } from "../scene/described-scene.ts";
import type { NarratedScene } from "../scene/narrated-scene.ts";
import { type Hierarchy, nearestPrim, primContent } from "./hierarchy.ts";

const outlines = new WeakMap<NarratedScene, Outline>();

export async function outlineHierarchy(scene: NarratedScene): Promise<Hierarchy<OutlineNode>> {
  await loadPhrases(scene.narration.lang);
  const outline =
    outlines.get(scene) ?? outlineOf(scene.stage, scene.narration, described(scene).describer.objectIndex);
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
