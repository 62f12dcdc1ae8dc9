import { ListFilter, Search } from "lucide-react";
import { type KeyboardEvent, useEffect, useMemo, useRef } from "react";
import { useStore } from "zustand";
import { useLandmarkRole } from "../../components/heading.tsx";
import { IconButton } from "../../components/icon-button.tsx";
import { PlainBlock } from "../../components/plain-block.tsx";
import { pressKey } from "../../core/commands/dispatch.ts";
import { useMessages, useScene } from "../../core/state/hooks.ts";
import { SEARCH, SEARCH_BOX } from "./index.ts";
import { ResultList } from "./result-list.tsx";
import { SearchFilters } from "./search-filters.tsx";
import { createSearcher, isAsking, statusText } from "./searcher.ts";

export function SearchPanel() {
  const scene = useScene();
  const messages = useMessages();
  const { text } = messages;
  const searcher = useMemo(() => createSearcher(scene), [scene]);
  useEffect(() => searcher.start(), [searcher]);
  const state = useStore(searcher.store);
  const { request, answer, reply, showsFilters } = state;
  const hits = (reply ?? answer)?.hits ?? [];
  const role = useLandmarkRole("search");
  const box = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);

  function onKeyDown(event: KeyboardEvent) {
    pressKey(scene, SEARCH, event, {
      canClear: request.text !== "" || isAsking(request) || event.target !== box.current,
      clear() {
        box.current?.focus();
        searcher.clear();
      },
    });
  }

  function onBoxKey(event: KeyboardEvent) {
    pressKey(scene, SEARCH_BOX, event, {
      chooseFirst: searcher.chooseFirst,
      enterResults: () => list.current?.querySelector<HTMLElement>('[role="option"]')?.focus(),
    });
  }

  return (
    <PlainBlock className="search" role={role} onKeyDown={onKeyDown}>
      <div className="search-bar">
        <Search aria-hidden />
        <input
          ref={box}
          type="search"
          aria-label={text("searchScene")}
          placeholder={text("searchOrAsk")}
          autoComplete="off"
          spellCheck={false}
          value={request.text}
          onChange={({ target }) => searcher.change({ text: target.value })}
          onKeyDown={onBoxKey}
        />
        <IconButton
          icon={ListFilter}
          label={text("searchFilters")}
          aria-expanded={showsFilters}
          onClick={searcher.toggleFilters}
        />
      </div>
      {showsFilters && <SearchFilters searcher={searcher} />}
      {isAsking(request) && (
        <p className={reply ? "search-answer" : "search-status muted"} lang={reply?.words.lang ?? undefined}>
          {statusText(state, messages)}
        </p>
      )}
      {hits.length > 0 && (
        <ResultList
          ref={list}
          key={reply ? "answer" : "search"}
          hits={hits}
          isAnswer={reply !== null}
          onChoose={searcher.choose}
          onLeave={() => box.current?.focus()}
        />
      )}
    </PlainBlock>
  );
}
