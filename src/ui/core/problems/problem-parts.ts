import type { Text } from "../../../narration/index.ts";
import type { Diagnostic } from "../../../usd/index.ts";
import type { Messages } from "../messages/messages.ts";
import { shownText } from "../messages/shown-text.ts";
import { causeOf } from "./causes.ts";
import { EXPLANATION_BY_CODE } from "./explanations.ts";
import { fileName } from "./problem-list.ts";

export const ENGINE_LANGUAGE = "en";
const OTHER = { key: "problemOther", namesFile: false, isWhole: false } as const;

const inLanguage = (lang: string, ...sentences: (string | undefined)[]) =>
  sentences.flatMap((text) => (text ? { text, lang } : []));

/**
 * A problem as the user reads or hears it. The engine speaks only English, so another language first says what
 * is wrong, what to do and where, and then gives the engine's detail.
 */
export function problemParts(problem: Diagnostic, messages: Messages): Text[] {
  const { lang } = messages;
  const detail = { text: shownText(problem.message), lang: ENGINE_LANGUAGE };
  if (lang === ENGINE_LANGUAGE) return [detail];

  const cause = causeOf(problem, messages);
  if (cause) {
    const place = placeOf(problem.asset ? fileName(problem.layer ?? "") : "", problem, messages);
    const remedy = problem.limit && messages.text("needLimitRemedy");
    return inLanguage(lang, cause, place, remedy);
  }

  const file = fileName(problem.layer ?? "");
  const explanation = EXPLANATION_BY_CODE.get(problem.code);
  const fits = explanation && (file || !explanation.namesFile);
  const { key, namesFile, isWhole } = fits ? explanation : OTHER;
  const sentence = messages.text(key, { file });
  const place = placeOf(namesFile ? "" : file, problem, messages);
  const lost = problem.asset && messages.text("placeAsset", { file: fileName(problem.asset) });
  return [...inLanguage(lang, sentence, lost, place), ...(isWhole ? [] : [detail])];
}

function placeOf(file: string, { line, path }: Diagnostic, { text }: Messages) {
  if (!file) return path && text("placeObject", { path });
  if (line === undefined) return path ? text("placeFileObject", { file, path }) : text("placeFile", { file });
  return path ? text("placeLineObject", { file, line, path }) : text("placeLine", { file, line });
}
