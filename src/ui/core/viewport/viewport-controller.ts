import { createStore } from "zustand/vanilla";
import type {
  CameraChoice,
  DisplayOptions,
  ImageRequest,
  Viewport,
  ViewportEvents,
} from "../../../render/viewport.ts";
import type { Diagnostic, Path } from "../../../usd/index.ts";
import { notDownloaded, type SceneClient, WorkerStopped } from "../../../worker/client.ts";
import { CAMERA_MOVES, type CameraMove } from "../../features/viewport/commands.ts";
import { addProblems, reportFault } from "../problems/problem-list.ts";
import type { Announcer } from "../state/announcer.ts";
import { type ViewerStore, watch } from "../state/open-scene.ts";
import { createViews } from "./camera-choice.ts";
import { createLook } from "./display-options.ts";
import { type SaveFile, saveImage } from "./image-saver.ts";

export type LoadViewport = () => Promise<{
  createViewport(canvas: HTMLCanvasElement, events: ViewportEvents, look: DisplayOptions): Viewport;
}>;

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly loadViewport: LoadViewport;
  readonly saveFile: SaveFile;
  readonly onPick: ViewportEvents["onPick"];
}

/** Keeps the viewport in step with the store. Nothing else waits for it, or needs it. */
export function createPicture({ store, announcer, loadViewport, saveFile, onPick }: Dependencies) {
  let viewport: Viewport | null = null;
  let drawn: SceneClient | null = null;
  let latest = 0;
  /** Problems found while drawing are announced together, once it is done. */
  let found: Diagnostic[] | null = null;
  const views = createViews(store, announcer, () => viewport);
  /** How often the user has moved the camera, and whether a pointer holds it. */
  const handling = createStore(() => ({ moves: 0, isHeld: false }));
  const onCameraMoved = () => handling.setState(({ moves }) => ({ moves: moves + 1 }));
  const look = createLook(store, announcer, () => viewport);

  function onDiagnostic(problem: Diagnostic): void {
    if (found) found.push(problem);
    else addProblems(store, announcer, [problem]);
  }

  function onContext(picture: "lost" | "drawn"): void {
    store.setState({ picture });
    announcer.status("context", ({ text }) => [text(picture === "lost" ? "pictureLost" : "pictureRestored")]);
  }

  const events: ViewportEvents = {
    onPick,
    onDiagnostic,
    onViewLeft: views.onViewLeft,
    onCameraMoved,
    onGrip: (isHeld) => handling.setState({ isHeld }),
    onContent: (content) => look.content.setState(content),
    onListener: (listener) => store.setState({ listener }),
    onContextLost: () => onContext("lost"),
    onContextRestored: () => onContext("drawn"),
  };

  function giveUp(error: unknown): void {
    store.setState({ picture: "unavailable", listener: null });
    if (error instanceof Error && error.name === "NoWebGlError") return;
    const message = `The picture could not be drawn: ${error instanceof Error ? error.message : String(error)}`;
    addProblems(store, announcer, [
      notDownloaded(error) ?? { code: "picture-failed", severity: "error", message },
    ]);
  }

  async function draw(): Promise<void> {
    const { client, selected, instance, lighting } = store.getState();
    if (!viewport || !client) return;
    const request = ++latest;
    const problems: Diagnostic[] = [];
    found = problems;
    store.setState({ picture: "loading" });
    try {
      viewport.select(selected, instance?.index);
      viewport.setLighting(lighting);
      const choices = await client.queries.views();
      if (request !== latest) return;
      views.adopt(choices, client !== drawn);
      const { playback, view } = store.getState();
      await viewport.show(client.picture, { time: playback.time, view, keepCamera: client === drawn });
      if (request !== latest) return;
      drawn = client;
      store.setState({ picture: "drawn" });
      performance.mark("stagevoice:frame");
    } catch (error) {
      if (request === latest && !(error instanceof WorkerStopped)) giveUp(error);
    }
    const inLayers = await client.queries
      .diagnostics()
      .catch((error) => reportFault(store, announcer, error));
    if (request !== latest) return;
    found = null;
    addProblems(store, announcer, [...problems, ...(inLayers ?? [])]);
  }

  watch(store, ["client", "revision"], draw);
  watch(store, ["selected", "instance"], ({ selected, instance }) =>
    viewport?.select(selected, instance?.index),
  );
  watch(store, ["playback"], ({ playback }) => viewport?.setTime(playback.time));

  return {
    /** Downloads the renderer and draws on the canvas, until the returned function is called. */
    attach(canvas: HTMLCanvasElement): () => void {
      let isAttached = true;
      loadViewport()
        .then(({ createViewport }) => {
          if (!isAttached) return;
          viewport = createViewport(canvas, events, look.current());
          return draw();
        })
        .catch(giveUp);
      return () => {
        isAttached = false;
        latest++;
        viewport?.dispose();
        viewport = null;
        drawn = null;
        handling.setState({ isHeld: false });
      };
    },

    content: look.content,
    announceLook: look.announce,
    setLighting: views.setLighting,
    handling,
    gaze: () => viewport?.gaze() ?? null,
    pick: (x: number, y: number) => viewport?.pick(x, y) ?? null,

    async setView(view: CameraChoice): Promise<void> {
      await views.setView(view);
      onCameraMoved();
    },

    /** Says nothing. With null, it shows the whole scene. */
    show(paths: readonly Path[] | null): void {
      if (paths) viewport?.frame(paths);
      else viewport?.resetCamera();
    },

    async saveImage(request: ImageRequest | null): Promise<void> {
      if (viewport) await saveImage({ store, announcer, saveFile }, viewport, request);
    },

    /** For a selection that has just been announced. Only a failure is worth more words. */
    frameQuietly(): void {
      if (viewport && CAMERA_MOVES.frameSelection(viewport, store.getState()) === false) {
        announcer.status("camera", ({ text }) => [text("nothingToFrame")]);
      }
    },

    moveCamera(move: CameraMove): void {
      if (!viewport) return;
      const { selected } = store.getState();
      const outcome = CAMERA_MOVES[move](viewport, store.getState());
      if (outcome === false) announcer.status("camera", ({ text }) => [text("nothingToFrame")]);
      else if (move === "resetView" || move === "frameSelection") {
        const key = move === "frameSelection" && selected ? "framedSelection" : "framedScene";
        announcer.status("camera", ({ text }) => [text(key)]);
        onCameraMoved();
      }
    },
  };
}
