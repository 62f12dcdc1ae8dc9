import type { ImageRequest } from "../../../render/viewport.ts";
import { listProblems } from "../../core/problems/problem-list.ts";
import { problemParts } from "../../core/problems/problem-parts.ts";
import type { OpenScene, SceneState } from "../../core/state/open-scene.ts";
import { viewportOf } from "../../core/viewport/viewport-controller.ts";

/** A product's name is often a path, for another format. */
function fileNameFor(request: ImageRequest | null, { views, overview }: SceneState): string {
  const product = views?.products.find(({ path }) => path === request?.product);
  const renderVar = product?.vars.find(({ path }) => path === request?.var);
  const stem = product?.name.replace(/^.*[/\\]|\.[a-z]\w*$/gi, "") || overview.words.label.text;
  const name = [stem, product?.vars.length !== 1 && renderVar?.name].filter(Boolean).join("-");
  return `${name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, "_")}.png`;
}

/** Saves a product, or with null the current view. */
export async function saveImage(scene: OpenScene, request: ImageRequest | null): Promise<void> {
  const { announcer, options } = scene.viewer;
  const { viewport } = viewportOf(scene.viewer).store.getState();
  if (!viewport) return;
  const name = fileNameFor(request, scene.state);
  try {
    options.saveFile(await viewport.renderImage(request), name);
    announcer.status("image", ({ text }) => [text("imageSaved", { name })]);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const problem = { code: "image-failed", severity: "error", message } as const;
    scene.store.setState({ problems: listProblems([...scene.state.problems, problem]) });
    announcer.error("image", (messages) => [
      messages.text("imageFailed"),
      ...problemParts(problem, messages),
    ]);
  }
}
