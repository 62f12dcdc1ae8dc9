import { type Cancel, type Clock, createWebAudioOutput, realClock } from "../../speech/index.ts";
import { startWorker } from "../../worker/client.ts";
import { browserStorage } from "../core/preferences/storage.ts";
import { createViewer, type Viewer, type ViewerOptions } from "../core/state/viewer.ts";
import { browserDraftStorage } from "../core/storage/draft-storage.ts";
import { download } from "./download.ts";

/** A viewer with the browser's own clock, workers, sound, voice and storage. */
export function createBrowserViewer(
  options: Pick<ViewerOptions, "lang" | "canEdit" | "canGoBack" | "queue">,
): Viewer {
  let isDisposed = false;
  const clock: Clock = {
    now: realClock.now,
    after: (milliseconds, action): Cancel => realClock.after(milliseconds, () => isDisposed || action()),
  };
  const soundOutput = createWebAudioOutput();
  const viewer = createViewer({
    ...options,
    defaultLang: navigator.language,
    clock,
    startWorker: (onHealth) => startWorker(clock.after, onHealth),
    loadViewport: () => import("../../render/viewport.ts"),
    soundOutput,
    saveFile: download,
    storage: browserStorage(window),
    draftStorage: browserDraftStorage(window),
    matchMedia: (query) => matchMedia(query),
    synthesis: "speechSynthesis" in window ? speechSynthesis : undefined,
  });
  return {
    ...viewer,
    dispose(): void {
      viewer.dispose();
      soundOutput.close();
      isDisposed = true;
    },
  };
}
