import type { Diagnostic } from "../../../usd/index.ts";
import { isIncomplete } from "../../../worker/client.ts";

const IF_INCOMPLETE = {
  treeEmpty: "nothingLoaded",
  pictureEmpty: "loadedNoPicture",
  noAnimation: "loadedNoAnimation",
  noDescription: "loadedNoDescription",
  sceneHasNoCues: "loadedNoCues",
  transcriptEmpty: "loadedNoCues",
  generatedCuesOff: "loadedNoCues",
} as const;

/** The message for something that a scene lacks. A lost layer may hold it, so then it speaks only of what has loaded. */
export const absence = (key: keyof typeof IF_INCOMPLETE, problems: readonly Diagnostic[]) =>
  isIncomplete(problems) ? IF_INCOMPLETE[key] : key;
