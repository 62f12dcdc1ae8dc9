import type { Messages } from "../../core/messages/messages.ts";
import type { SearchState } from "./searcher.ts";

/** What is shown under the box, and said once typing rests. */
export function statusText({ answer, hasFailed }: SearchState, { text }: Messages): string {
  if (hasFailed) return text("searchFailed");
  if (!answer) return text("searchReading");
  const { total, hits, isComplete, isRespelt, request } = answer;
  return [
    text(isComplete ? "searchCount" : "searchCountSoFar", { count: total }),
    total > hits.length && text("searchBest", { count: hits.length }),
    isRespelt && text("searchRespelt"),
    total === 0 && (request.tag ?? request.priority) !== undefined && text("searchFiltered"),
  ]
    .filter(Boolean)
    .join(" ");
}
