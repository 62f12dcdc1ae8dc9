import type { Diagnostic } from "../../usd/index.ts";

/** The page imports none of the engine's code, so these repeat the codes in `usd/lost-layers.ts`. */
export const isLostLayer = ({ code }: Diagnostic) => code === "layer-missing" || code === "layer-unreadable";

/** A lost layer may have held any of the scene's objects and words, which a texture or a sound does not. */
export const isIncomplete = (problems: readonly Diagnostic[]) => problems.some(isLostLayer);
