import { languageTag } from "../../../narration/index.ts";
import { scenePrim } from "../../../narration/scene-words.ts";
import { dataKey } from "../../../scene/traversal/inherited.ts";
import type { Task } from "../../../scene/traversal/task.ts";
import type { Path, Prim } from "../../../usd/index.ts";
import type { Coverage } from "../findings/types.ts";
import { type AuditContext, bareLanguageOf } from "./audit-context.ts";
import { describingSources } from "./notable.ts";

/** The work and the findings grow as prims times languages, so only the first this many are checked. */
const MAX_LANGUAGES = 100;

/** The languages that the scene is described in, without regions. Null is untagged text of no known language. */
export function languagesOf({ languages }: AuditContext): (string | null)[] {
  return [...languages].sort((a, b) => (a ?? "").localeCompare(b ?? "", "en")).slice(0, MAX_LANGUAGES);
}

/** `lang` null asks about the untagged text. */
function isDescribed({ index }: AuditContext, prim: Prim, lang: string | null): boolean {
  return describingSources(index, prim).some((source) =>
    lang === null ? source.tag === null : bareLanguageOf(source.lang) === bareLanguageOf(lang),
  );
}

/** The language that was asked for has a row too, unless untagged text may be in it. */
export function* coverageOf(context: AuditContext): Task<Coverage[]> {
  const { notable, narration } = context;
  const languages = languagesOf(context);
  const asked = bareLanguageOf(languageTag(narration.lang) ?? null);
  const rows: Coverage[] = [];
  for (const lang of new Set(languages.includes(null) ? languages : [...languages, asked])) {
    let described = 0;
    for (const prim of notable) {
      if (isDescribed(context, prim, lang)) described++;
      yield;
    }
    rows.push({ lang, described, total: notable.length });
  }
  return rows;
}

export interface Undescribed {
  readonly path: Path;
  /** How many there are in all, this one included. */
  readonly remaining: number;
}

/** The next notable object with no words in `lang`, in tree order and wrapping round. The scene counts as one. */
export function nextUndescribed(
  context: AuditContext,
  from: Path | null,
  lang: string | null,
  direction: 1 | -1,
): Undescribed | null {
  const { stage, notable } = context;
  const wanted = new Set([scenePrim(stage), ...notable]);
  const seen = new Set<string>();
  const stops: Path[] = [];
  let [before, upTo] = [0, 0];
  for (const prim of stage.traverse()) {
    if (prim.path === from) before = stops.length;
    // Only the first instance of a prototype is offered, because its words are written once, in the asset.
    if (wanted.has(prim) && !isDescribed(context, prim, lang) && !seen.has(dataKey(prim))) {
      seen.add(dataKey(prim));
      stops.push(prim.path);
    }
    if (prim.path === from) upTo = stops.length;
  }
  const path = direction > 0 ? (stops[upTo] ?? stops[0]) : stops.at(before - 1);
  return path === undefined ? null : { path, remaining: stops.length };
}
