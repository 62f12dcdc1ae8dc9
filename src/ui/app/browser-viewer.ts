import { type Cancel, type Clock, createWebAudioOutput, realClock } from "../../speech/index.ts";
import { startWorker } from "../../worker/client.ts";
import { browserLanguage } from "../core/messages/languages.ts";
import { browserStorage } from "../core/preferences/storage.ts";
import type { Viewer, ViewerOptions } from "../core/state/viewer.ts";
import { browserDraftStorage } from "../core/storage/draft-storage.ts";
import { createViewer } from "./features.ts";

/** Long enough for any browser to have taken its own hold of the content. */
const KEEP_MS = 60_000;

function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** A viewer with the browser's own clock, workers, sound, voice and storage. */
export function createBrowserViewer(
  options: Pick<ViewerOptions, "lang" | "canEdit" | "canGoBack" | "speechQueue">,
): Viewer {
  let isDisposed = false;
  const clock: Clock = {
    now: realClock.now,
    after: (milliseconds, action): Cancel => realClock.after(milliseconds, () => isDisposed || action()),
  };
  const soundOutput = createWebAudioOutput();
  const viewer = createViewer({
    ...options,
    defaultLang: browserLanguage(),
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
  viewer.onDispose(() => {
    soundOutput.close();
    isDisposed = true;
  });
  return viewer;
}
