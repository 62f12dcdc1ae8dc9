import type { Diagnostic } from "./diagnostic.ts";

const LOST_LAYER_CODES = ["layer-missing", "layer-unreadable"];

/** Whether these problems include a layer that could not be loaded. */
export const isIncomplete = (problems: readonly Diagnostic[]) =>
  problems.some(({ code }) => LOST_LAYER_CODES.includes(code));
