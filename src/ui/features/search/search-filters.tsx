import { useStore } from "zustand";
import { useMessages } from "../../core/state/hooks.ts";
import type { Searcher } from "./searcher.ts";

const PRIORITIES = [
  ["high", "searchHigh"],
  ["standard", "searchStandard"],
  ["low", "searchLow"],
] as const;

export function SearchFilters({ searcher }: { searcher: Searcher }) {
  const { text } = useMessages();
  const { tags, request } = useStore(searcher.store);
  // A change of variant may take away the tag that is chosen.
  const choices = [...new Set([...tags, ...(request.tag ? [request.tag] : [])])];
  return (
    <div className="search-filters">
      <select
        aria-label={text("searchPriority")}
        value={request.priority ?? ""}
        onChange={({ target }) =>
          searcher.change({ priority: PRIORITIES.find(([value]) => value === target.value)?.[0] })
        }
      >
        <option value="">{text("searchAnyPriority")}</option>
        {PRIORITIES.map(([value, key]) => (
          <option key={value} value={value}>
            {text(key)}
          </option>
        ))}
      </select>
      {choices.length > 0 && (
        <select
          aria-label={text("searchTag")}
          value={request.tag ?? ""}
          onChange={({ target }) => searcher.change({ tag: target.value || undefined })}
        >
          <option value="">{text("searchAnyTag")}</option>
          {choices.map((tag) => (
            <option key={tag} value={tag}>
              {tag}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
