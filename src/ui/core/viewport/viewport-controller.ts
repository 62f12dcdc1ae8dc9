import type {
  CameraChoice,
  DisplayOptions,
  Viewport,
  ViewportEvents,
  VisibleContent,
} from "../../../render/viewport.ts";
import type { Listener } from "../../../speech/index.ts";
import type { Diagnostic, Path } from "../../../usd/index.ts";
import { notDownloaded, WorkerStopped } from "../../../worker/client.ts";
import type { Preferences } from "../preferences/fields.ts";
import { selectionOf } from "../selection/selection.ts";
import type { OpenScene } from "../state/open-scene.ts";
import { slice } from "../state/state-owner.ts";
import type { Viewer } from "../state/viewer.ts";
import { cameraChoiceOf, cameraOf } from "./camera-choice.ts";

interface ViewportState {
  /** Null until the renderer has been downloaded and has a canvas. */
  readonly viewport: Viewport | null;
  readonly status: "loading" | "drawn" | "lost" | "unavailable";
  /** What isolation and visibility leave on the canvas. */
  readonly content: VisibleContent;
  /** Where the camera is, for spatial sound. */
  readonly listener: Listener | null;
  /** How often the user has moved the camera. */
  readonly cameraMoves: number;
  /** Whether a pointer is dragging the camera. */
  readonly isDragging: boolean;
}

const displayOptions = ({ highContrast, theme, isolateSelection }: Preferences): DisplayOptions => ({
  contrast: highContrast ? theme : null,
  isolates: isolateSelection,
});

/** Keeps the 3D viewport in step with the open scene. Nothing else waits for it, or needs it. */
export const viewportOf = slice((viewer: Viewer) => {
  const { announcer, problems } = viewer;
  const store = viewer.createStore<ViewportState>({
    viewport: null,
    status: "loading",
    content: "everything",
    listener: null,
    cameraMoves: 0,
    isDragging: false,
  });
  const viewport = () => store.getState().viewport;
  const display = () => displayOptions(viewer.state.preferences);
  const onCameraMoved = () => store.setState(({ cameraMoves }) => ({ cameraMoves: cameraMoves + 1 }));
  let drawn: OpenScene | null = null;
  /** Problems found while drawing are announced together, once it is done. */
  let found: Diagnostic[] | null = null;

  function onContext(status: "lost" | "drawn"): void {
    store.setState({ status });
    announcer.status("context", ({ text }) => [text(status === "lost" ? "pictureLost" : "pictureRestored")]);
  }

  const events: ViewportEvents = {
    onPick: (picked) => viewer.scene && selectionOf(viewer.scene).pick(picked),
    onDiagnostic: (problem) => (found ? found.push(problem) : problems.add([problem])),
    onViewLeft: () => viewer.scene && cameraChoiceOf(viewer.scene).onViewLeft(),
    onCameraMoved,
    onDragChange: (isDragging) => store.setState({ isDragging }),
    onContent: (content) => store.setState({ content }),
    onListener: (listener) => store.setState({ listener }),
    onContextLost: () => onContext("lost"),
    onContextRestored: () => onContext("drawn"),
  };

  function giveUp(error: unknown): void {
    store.setState({ status: "unavailable", listener: null });
    if (error instanceof Error && error.name === "NoWebGlError") return;
    const message = `The picture could not be drawn: ${error instanceof Error ? error.message : String(error)}`;
    problems.add([notDownloaded(error) ?? { code: "picture-failed", severity: "error", message }]);
  }

  async function show(scene: OpenScene, signal: AbortSignal): Promise<void> {
    const { selected, instance } = scene.state;
    const camera = cameraChoiceOf(scene);
    viewport()?.select(selected, instance?.index);
    viewport()?.setLighting(camera.store.getState().lighting);
    const views = scene.state.views ?? (await scene.queries.views());
    if (signal.aborted) return;
    camera.adopt(views, scene !== drawn);
    const { view } = camera.store.getState();
    const { time } = viewer.state.playback;
    await viewport()?.show(scene.worker.renderSource, { time, view, keepCamera: scene === drawn });
    if (signal.aborted) return;
    drawn = scene;
    store.setState({ status: "drawn" });
    performance.mark("stagevoice:frame");
  }

  async function draw(scene: OpenScene, signal: AbortSignal): Promise<Diagnostic[]> {
    const inDrawing: Diagnostic[] = [];
    found = inDrawing;
    store.setState({ status: "loading" });
    await show(scene, signal).catch(
      (error) => signal.aborted || error instanceof WorkerStopped || giveUp(error),
    );
    const inLayers = await scene.queries.diagnostics().catch(problems.onError);
    return [...inDrawing, ...(inLayers ?? [])];
  }

  viewer.watch(
    () => [display().contrast, display().isolates],
    () => viewport()?.setDisplayOptions(display()),
  );
  viewer.watch(
    () => [viewer.state.playback],
    ([{ time }]) => viewport()?.setTime(time),
  );

  return {
    store,

    /** Downloads the renderer and draws on the canvas, until the returned function is called. */
    attach(canvas: HTMLCanvasElement): () => void {
      let isAttached = true;
      viewer.options
        .loadViewport()
        .then(({ createViewport }) => {
          if (isAttached) store.setState({ viewport: createViewport(canvas, events, display()) });
        })
        .catch(giveUp);
      return () => {
        isAttached = false;
        viewport()?.dispose();
        drawn = null;
        store.setState({ viewport: null, isDragging: false });
      };
    },

    /** Draws the scene, and again whenever its geometry changes. */
    follow(scene: OpenScene): void {
      if (store.getState().status !== "unavailable") store.setState({ status: "loading" });
      scene.query({
        key: () => [viewport(), scene.state.stageRevision],
        waits: () => !viewport(),
        overlaps: true,
        fetch: (signal) => draw(scene, signal),
        onAnswer(all) {
          found = null;
          problems.add(all);
        },
      });
      scene.watch(
        () => [scene.state.selected, scene.state.instance],
        ([selected, instance]) => viewport()?.select(selected, instance?.index),
      );
    },

    cameraFrustum: () => viewport()?.cameraFrustum() ?? null,
    pick: (x: number, y: number) => viewport()?.pick(x, y) ?? null,

    async setView(scene: OpenScene, view: CameraChoice): Promise<void> {
      const choice = cameraChoiceOf(scene).store;
      choice.setState({ view });
      await viewport()?.setView(view);
      // It may have been refused, or another chosen since.
      if (choice.getState().view === view && !scene.isDisposed) {
        const camera = cameraOf(view, scene.state.views);
        announcer.status("view", ({ text }) =>
          camera
            ? [text("viewIsCamera", { label: camera.label.text }), camera.description]
            : [text(view.kind === "author" ? "viewIsAuthors" : "viewIsFree")],
        );
      }
      onCameraMoved();
    },

    /** Says nothing. With null, it shows the whole scene. */
    frame(paths: readonly Path[] | null): void {
      if (paths) viewport()?.frame(paths);
      else viewport()?.resetCamera();
    },

    /** `isQuiet` is for a selection that has just been announced: only a failure is then worth more words. */
    frameSelection({ state: { selected, instance } }: OpenScene, { isQuiet = false } = {}): void {
      if (!viewport()) return;
      if (viewport()?.frame(selected, instance?.index) === false) {
        announcer.status("camera", ({ text }) => [text("nothingToFrame")]);
      } else if (!isQuiet) {
        announcer.status("camera", ({ text }) => [text(selected ? "framedSelection" : "framedScene")]);
        onCameraMoved();
      }
    },

    resetView(): void {
      if (!viewport()) return;
      viewport()?.resetCamera();
      announcer.status("camera", ({ text }) => [text("framedScene")]);
      onCameraMoved();
    },
  };
});

export const hasViewport = (viewer: Viewer) => viewportOf(viewer).store.getState().status !== "unavailable";

/** A pass over more prims than this would keep the worker from the first frame for a noticeable time. */
const MAX_PRIMS_BEFORE_FRAME = 5000;

/** Whether a query that visits every prim should wait. */
export const isDrawingLargeScene = ({ viewer, state }: OpenScene) =>
  viewportOf(viewer).store.getState().status === "loading" &&
  state.overview.primCount > MAX_PRIMS_BEFORE_FRAME;
