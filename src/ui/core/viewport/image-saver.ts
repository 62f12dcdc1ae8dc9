import type { ImageRequest, Viewport } from "../../../render/viewport.ts";
import { problemParts } from "../problems/index.ts";
import { listProblems } from "../problems/problem-list.ts";
import type { Announcer } from "../state/announcer.ts";
import type { ViewerState, ViewerStore } from "../state/open-scene.ts";

export type SaveFile = (content: Blob, name: string) => void;

/** A product's name is often a path, for another format. */
function fileNameFor(request: ImageRequest | null, { views, overview }: ViewerState): string {
  const product = views?.products.find(({ path }) => path === request?.product);
  const renderVar = product?.vars.find(({ path }) => path === request?.var);
  const stem = product?.name.replace(/^.*[/\\]|\.[a-z]\w*$/gi, "") || overview?.words.label.text;
  const name = [stem, product?.vars.length !== 1 && renderVar?.name].filter(Boolean).join("-");
  return `${name.replace(/[\\/:*?"<>|\p{Cc}]+/gu, "_")}.png`;
}

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly saveFile: SaveFile;
}

/** Saves a product, or with null the current view. */
export async function saveImage(
  { store, announcer, saveFile }: Dependencies,
  viewport: Viewport,
  request: ImageRequest | null,
): Promise<void> {
  const name = fileNameFor(request, store.getState());
  try {
    saveFile(await viewport.renderImage(request), name);
    announcer.status("image", ({ text }) => [text("imageSaved", { name })]);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const problem = { code: "image-failed", severity: "error", message } as const;
    store.setState({ problems: listProblems([...store.getState().problems, problem]) });
    announcer.error("image", (messages) => [
      messages.text("imageFailed"),
      ...problemParts(problem, messages),
    ]);
  }
}
