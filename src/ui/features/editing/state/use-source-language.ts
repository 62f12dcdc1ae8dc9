import { useViewerState } from "../../../core/state/hooks.ts";

/** The language of the scene's untagged text, if the file gives it. */
export const useSourceLanguage = () => useViewerState((state) => state.sourceLang);
