import { isLanguageCode } from "../i18n/iso-639-1.ts";
import { bareLanguage, languageTag } from "../i18n/tags.ts";
import { asDictionary, asString, type Report, type Stage } from "../usd/index.ts";

function englishName(type: "language" | "script" | "region", code: string): string | undefined {
  return new Intl.DisplayNames("en", { type, fallback: "none" }).of(code);
}

/** The language that names a caption instance. `is_open` and `my_notes` only have the shape of a tag. */
export function languageOfInstance(instance: string): string | undefined {
  const tag = languageTag(instance);
  const [, language, script, region] =
    tag?.match(/^([a-z]{2})(?:-([A-Z][a-z]{3}))?(?:-([A-Z]{2}|\d{3}))?(?:-\d{4})?$/) ?? [];
  if (!language || !isLanguageCode(language)) return undefined;
  if (script && !englishName("script", script)) return undefined;
  if (region && !englishName("region", region)) return undefined;
  return tag;
}

/** For messages: "French (fr-CA)". */
export function nameOfLanguage(tag: string): string {
  const name = englishName("language", bareLanguage(tag));
  return name ? `${name} (${tag})` : tag;
}

/** The language of untagged text, if the root layer gives one. */
export function rootLanguage(stage: Stage, report: Report): string | null {
  const custom = asDictionary(stage.metadata("customLayerData"))?.get("language")?.value;
  for (const spelling of [asString(stage.metadata("language")), asString(custom)]) {
    if (!spelling) continue;
    const tag = languageTag(spelling);
    if (tag) return tag;
    report({
      code: "language-invalid",
      severity: "warning",
      message: `The scene's language, "${spelling}", is not a language tag. Use one such as en or fr-CA.`,
      layer: stage.identifier,
    });
  }
  return null;
}

/**
 * How far text is from the language asked for; the least wins. `tag` is null for untagged text, which is
 * in the `root` language but gives way to text that is tagged with it.
 */
export function languageDistance(tag: string | null, asked: string, root: string | null): number {
  const lang = tag ?? root;
  const untagged = tag === null;
  if (lang !== null && `${asked}-`.startsWith(`${lang}-`)) {
    // The exact tag, then ever shorter ones down to the bare language: always below 1.
    return (asked.length - lang.length + (untagged ? 0.5 : 0)) / asked.length;
  }
  if (lang !== null && bareLanguage(lang) === bareLanguage(asked)) {
    if (untagged) return 1;
    return lang.startsWith(`${asked}-`) ? 2 : 3;
  }
  if (untagged) return 4;
  return root !== null && bareLanguage(tag) === bareLanguage(root) ? 5 : 6;
}
