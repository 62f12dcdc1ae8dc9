/// <reference types="vite/types/importMeta.d.ts" />
import type { SearchWords } from "../i18n/search-words.ts";

/** Of every language, because a scene's text need not be in the visitor's. */
export const searchWords: Readonly<Record<string, { readonly default: SearchWords }>> = import.meta.glob<{
  default: SearchWords;
}>("./*/search.ts", { eager: true });
