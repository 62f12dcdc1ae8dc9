import { rootLanguage } from "../../narration/language.ts";
import type { OpenScene } from "../scene/narrated-scene.ts";

export interface LanguageQueries {
  /** The language of the scene's untagged text. Null where the file doesn't say. */
  sourceLanguage(): Promise<string | null>;
}

export function languageQueries(scene: () => OpenScene): LanguageQueries {
  // The narration has already reported a malformed one.
  return { sourceLanguage: async () => rootLanguage(scene().stage, () => {}) };
}
