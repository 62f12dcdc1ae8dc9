import type { Viewport, ViewportEvents } from "../../render/viewport.ts";
import type { Diagnostic } from "../../usd/index.ts";
import type { SceneClient } from "../../worker/client.ts";
import type { Announcer } from "../state/announcer.ts";
import { addProblems } from "../state/problems.ts";
import { type ViewerStore, watch } from "../state/viewer-store.ts";
import { CAMERA_MOVES, type CameraMove } from "./camera-moves.ts";

export type LoadViewport = () => Promise<{
  createViewport(canvas: HTMLCanvasElement, events: ViewportEvents): Viewport;
}>;

interface Dependencies {
  readonly store: ViewerStore;
  readonly announcer: Announcer;
  readonly loadViewport: LoadViewport;
  readonly onPick: ViewportEvents["onPick"];
}

/** Keeps the viewport in step with the store. Nothing else waits for it, or needs it. */
export function createPicture({ store, announcer, loadViewport, onPick }: Dependencies) {
  let viewport: Viewport | null = null;
  let drawn: SceneClient | null = null;
  let latest = 0;
  /** Problems found while drawing are announced together, once it is done. */
  let found: Diagnostic[] | null = null;

  function onDiagnostic(problem: Diagnostic): void {
    if (found) found.push(problem);
    else addProblems(store, announcer, [problem]);
  }

  function giveUp(error: unknown): void {
    store.setState({ picture: "unavailable" });
    if (error instanceof Error && error.name === "NoWebGlError") return;
    const message = `The picture could not be drawn: ${error instanceof Error ? error.message : String(error)}`;
    addProblems(store, announcer, [{ code: "picture-failed", severity: "error", message }]);
  }

  async function draw(): Promise<void> {
    const { client, playback, selected } = store.getState();
    if (!viewport || !client) return;
    const request = ++latest;
    const problems: Diagnostic[] = [];
    found = problems;
    store.setState({ picture: "loading" });
    try {
      viewport.select(selected);
      await viewport.show(client.picture, { time: playback.time, keepCamera: client === drawn });
      if (request !== latest) return;
      drawn = client;
      store.setState({ picture: "drawn" });
      performance.mark("stagevoice:frame");
    } catch (error) {
      if (request === latest) giveUp(error);
    }
    const inLayers = await client.queries.diagnostics();
    if (request !== latest) return;
    found = null;
    addProblems(store, announcer, [...problems, ...inLayers]);
  }

  watch(store, ["client", "revision"], draw);
  watch(store, ["selected"], ({ selected }) => viewport?.select(selected));
  watch(store, ["playback"], ({ playback }) => viewport?.setTime(playback.time));

  return {
    /** Downloads the renderer and draws on the canvas, until the returned function is called. */
    attach(canvas: HTMLCanvasElement): () => void {
      let isAttached = true;
      loadViewport()
        .then(({ createViewport }) => {
          if (!isAttached) return;
          viewport = createViewport(canvas, { onPick, onDiagnostic });
          return draw();
        })
        .catch(giveUp);
      return () => {
        isAttached = false;
        latest++;
        viewport?.dispose();
        viewport = null;
        drawn = null;
      };
    },

    moveCamera(move: CameraMove): void {
      if (!viewport) return;
      const { selected } = store.getState();
      const outcome = CAMERA_MOVES[move](viewport, selected);
      if (outcome === false) announcer.status("camera", ({ text }) => [text("nothingToFrame")]);
      else if (move === "resetView" || move === "frameSelection") {
        const key = move === "frameSelection" && selected ? "framedSelection" : "framedScene";
        announcer.status("camera", ({ text }) => [text(key)]);
      }
    },
  };
}
