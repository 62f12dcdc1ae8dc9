import { cataloguesOf } from "../i18n/catalogues.ts";
import type { Translated } from "./en/file-types.ts";
import english from "./en/interface/index.ts";

export type EnglishInterface = typeof english;

/** Each but English is downloaded on demand. */
export const interfaceCatalogues = cataloguesOf<Translated<EnglishInterface>>(
  english,
  import.meta.glob<Translated<EnglishInterface>>(["./*/interface/index.ts", "!./en/**"], {
    import: "default",
  }),
);
