import type { CameraChoice, Viewport } from "../../../render/viewport.ts";
import type { ViewChoices } from "../../../worker/protocol/types.ts";
import type { Announcer } from "../state/announcer.ts";
import type { ViewerStore } from "../state/open-scene.ts";

const FREE: CameraChoice = { kind: "free" };

const cameraOf = (view: CameraChoice, choices: ViewChoices | null) =>
  choices?.cameras.find(({ path }) => view.kind === "camera" && path === view.path);

const isOffered = (view: CameraChoice, choices: ViewChoices) =>
  view.kind === "author" ? choices.hasAuthorView : view.kind === "free" || Boolean(cameraOf(view, choices));

/** Which camera the picture is seen through, and by whose lights. */
export function createViews(store: ViewerStore, announcer: Announcer, viewport: () => Viewport | null) {
  function onViewLeft(): void {
    if (store.getState().view.kind === "free") return;
    store.setState({ view: FREE });
    announcer.status("view", ({ text }) => [text("viewLeft")]);
  }

  return {
    onViewLeft,

    /** For a scene that is about to be drawn. A new one opens as its author meant; a variant keeps the view. */
    adopt(views: ViewChoices, isNew: boolean): void {
      store.setState({ views });
      if (isNew) store.setState({ view: views.hasAuthorView ? { kind: "author" } : FREE });
      else if (!isOffered(store.getState().view, views)) onViewLeft();
    },

    async setView(view: CameraChoice): Promise<void> {
      store.setState({ view });
      await viewport()?.setView(view);
      // It may have been refused, or another chosen since.
      if (store.getState().view !== view) return;
      const camera = cameraOf(view, store.getState().views);
      announcer.status("view", ({ text }) =>
        camera
          ? [text("viewIsCamera", { label: camera.label.text }), camera.description]
          : [text(view.kind === "author" ? "viewIsAuthors" : "viewIsFree")],
      );
    },

    setLighting(lighting: "scene" | "studio"): void {
      store.setState({ lighting });
      viewport()?.setLighting(lighting);
      announcer.status("lighting", ({ text }) => [
        text(lighting === "scene" ? "litByScene" : "litByDefault"),
      ]);
    },
  };
}
