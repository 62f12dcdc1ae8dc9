import type { Source } from "../../../narration/sources.ts";
import { spansOf } from "../../../narration/spans.ts";
import type { Prim } from "../../../usd/index.ts";
import { type AuditContext, bareLanguageOf, SPOKEN_FIELDS } from "../context/audit-context.ts";
import { languagesOf } from "../context/coverage.ts";
import { type AuditRule, type Problem, problemsIn } from "./rule.ts";

const spokenIn = ({ passages }: AuditContext) =>
  passages.filter(({ field }) => SPOKEN_FIELDS.includes(field));

/** One finding for each prim and language, however many of its texts lack it. */
const translationMissing: AuditRule = {
  code: "translation-missing",
  severity: "warning",
  *find(context) {
    const [passages, languages] = [spokenIn(context), languagesOf(context)];
    const problems: Problem[] = [];
    for (const lang of languages) {
      const gaps = new Map<Prim, Source[]>();
      for (const { prim, versions } of lang === null ? [] : passages) {
        yield;
        const [original] = versions;
        if (!original || versions.some((source) => bareLanguageOf(source.lang) === lang)) continue;
        if (!gaps.get(prim)?.push(original)) gaps.set(prim, [original]);
      }
      for (const [prim, [first, ...others]] of gaps)
        problems.push({ prim, lang, attribute: first?.attribute.name, values: { more: others.length } });
    }
    return problems;
  },
};

/** The narration warns of this for the language that is heard; an author needs it for all of them. */
const fewerCues: AuditRule = {
  code: "fewer-cues",
  severity: "warning",
  find: (context) =>
    problemsIn(spokenIn(context), ({ prim, heard }): Problem[] => {
      if (heard.length < 2) return [];
      const tracks = heard.map((source) => ({ source, spans: spansOf(source, context.narration.timeline) }));
      const fullest = tracks.reduce((max, track) => (track.spans.length > max.spans.length ? track : max));
      return tracks.flatMap(({ source: { attribute, lang }, spans }) => {
        if (spans.length === fullest.spans.length) return [];
        const starts = new Set(spans.map(({ start }) => start));
        const time = fullest.spans.find(({ start }) => !starts.has(start))?.start;
        const values = {
          count: spans.length,
          most: fullest.spans.length,
          other: fullest.source.attribute.name,
        };
        return { prim, attribute: attribute.name, lang, time, values };
      });
    }),
};

const languageUndeclared: AuditRule = {
  code: "language-undeclared",
  severity: "info",
  find: (context) => (languagesOf(context).includes(null) ? [{}] : []),
};

export const LANGUAGE_RULES = [translationMissing, fewerCues, languageUndeclared];
