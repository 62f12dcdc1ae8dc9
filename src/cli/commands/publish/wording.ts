import { site } from "#translations";
import { cataloguesOf } from "../../../i18n/catalogues.ts";
import { sentencesOf } from "../../../i18n/sentences.ts";
import type { SiteFile } from "../../../languages/en/file-types.ts";
import english from "../../../languages/en/site.ts";

/** The site's own sentences in a language, else in English. */
export function siteWording(wanted: string) {
  const { lang, content } = cataloguesOf<SiteFile>({ default: english }, site).closest(wanted);
  return sentencesOf(lang, content.default);
}

export type SiteWording = ReturnType<typeof siteWording>;
