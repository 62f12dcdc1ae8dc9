import type { ModelFile } from "../model-file.ts";
import { creditsOf } from "./credits.ts";
import { readHierarchy } from "./nodes/hierarchy.ts";
import { SceneWriter } from "./prims/scene.ts";
import { openGltf } from "./source/gltf.ts";

/** Reads glTF 2.0, as text or binary. Its structure is read now, and its arrays when they are first used. */
export async function readModel(file: ModelFile): Promise<void> {
  const gltf = await openGltf(file);
  const { pseudoRoot } = file.layer;
  pseudoRoot.set("upAxis", "Y");
  pseudoRoot.set("metersPerUnit", 1);
  const credits = creditsOf(gltf.root);
  if (credits.size > 0) pseudoRoot.set("customLayerData", credits);
  const hierarchy = readHierarchy(gltf);
  new SceneWriter(gltf, hierarchy).write();
  // Motion libraries offer a figure's moves apart from the figure.
  const hasContent = hierarchy.shown.some(({ mesh, camera, light }) => mesh || camera || light);
  if (!hasContent && gltf.root.list("animations").length > 0)
    file.warn(
      "animation-only",
      "holds an animation, but no shapes for it to move. Export it together with its model.",
    );
}
