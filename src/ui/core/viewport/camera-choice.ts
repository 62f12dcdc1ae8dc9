import type { CameraChoice } from "../../../render/viewport.ts";
import type { ViewChoices } from "../../../worker/protocol/types.ts";
import type { OpenScene } from "../state/open-scene.ts";
import { slice } from "../state/state-owner.ts";

const FREE_CAMERA: CameraChoice = { kind: "free" };

export const cameraOf = (view: CameraChoice, choices: ViewChoices | null) =>
  choices?.cameras.find(({ path }) => view.kind === "camera" && path === view.path);

const isOffered = (view: CameraChoice, choices: ViewChoices) =>
  view.kind === "author" ? choices.hasAuthorView : view.kind === "free" || Boolean(cameraOf(view, choices));

/** Which camera the scene is seen through, and by whose lights. */
export const cameraChoiceOf = slice((scene: OpenScene) => {
  const store = scene.createStore<{ view: CameraChoice; lighting: "scene" | "studio" }>({
    view: FREE_CAMERA,
    lighting: "scene",
  });

  function onViewLeft(): void {
    if (store.getState().view.kind === "free") return;
    store.setState({ view: FREE_CAMERA });
    scene.viewer.announcer.status("view", ({ text }) => [text("viewLeft")]);
  }

  return {
    store,
    onViewLeft,

    /** For a scene that is about to be drawn. A new one opens as its author meant; a variant keeps the view. */
    adopt(views: ViewChoices, isNew: boolean): void {
      scene.store.setState({ views });
      if (isNew) store.setState({ view: views.hasAuthorView ? { kind: "author" } : FREE_CAMERA });
      else if (!isOffered(store.getState().view, views)) onViewLeft();
    },
  };
});
