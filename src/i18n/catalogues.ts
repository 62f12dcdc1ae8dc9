import { closestLanguage, languageOfFile } from "./tags.ts";

/** One file of each language but English, by its path in `src/languages/`: its content, or how to download that. */
export type Translations<Content> = Readonly<Record<string, Content | (() => Promise<Content>)>>;

/** One catalogue in all of its languages. */
export interface Catalogues<Content> {
  readonly languages: readonly string[];
  /** Downloads the catalogue closest to a language. Undefined where there is nothing to wait for. */
  load(wanted: string): Promise<void> | undefined;
  /** Of those that are loaded, the closest to a language, else the English one. */
  closest(wanted: string): { readonly lang: string; readonly content: Content };
}

export function cataloguesOf<Content extends object>(
  english: Content,
  translations: Translations<NoInfer<Content>>,
): Catalogues<Content> {
  const loaded = new Map([["en", english]]);
  const loaders = new Map<string, () => Promise<Content>>();
  for (const [file, content] of Object.entries(translations)) {
    if (typeof content === "function") loaders.set(languageOfFile(file), content);
    else loaded.set(languageOfFile(file), content);
  }
  const languages = [...loaded.keys(), ...loaders.keys()];
  return {
    languages,
    load(wanted) {
      const lang = closestLanguage(wanted, languages) ?? "en";
      if (loaded.has(lang)) return undefined;
      return loaders
        .get(lang)?.()
        .then((content) => void loaded.set(lang, content));
    },
    closest(wanted) {
      const lang = closestLanguage(wanted, [...loaded.keys()]) ?? "en";
      return { lang, content: loaded.get(lang) ?? english };
    },
  };
}
