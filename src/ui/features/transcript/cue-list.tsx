import { type FocusEvent, type KeyboardEvent, useLayoutEffect, useMemo, useRef } from "react";
import type { Cue } from "../../../narration/index.ts";
import { scrollToRow } from "../../components/scroll-to-row.ts";
import { useStillOnTouch } from "../../components/touch-screen.ts";
import { togglePlay } from "../../core/playback/transport.ts";
import { useMessages, useViewer, useViewerState } from "../../core/state/hooks.ts";
import { isCommand } from "../playback/commands.ts";
import { LIST_KEYS, PAGE_SIZE, pageStart } from "./cue-pages.ts";
import { CueRow } from "./cue-row.tsx";
import type { Place } from "./use-position.ts";

const rowIn = (list: HTMLElement | null, index: number) =>
  list?.querySelector<HTMLElement>(`[data-index="${index}"]`);

function indexOf(target: EventTarget): number | null {
  const row = target instanceof Element && target.closest<HTMLElement>("[data-index]");
  return row ? Number(row.dataset.index) : null;
}

export function CueList({ cues, place }: { cues: readonly Cue[]; place: Place }) {
  const { narration, playback } = useViewer();
  const { text } = useMessages();
  const { index, shown, reveals, hasFocus } = place;
  const activeCues = useViewerState((state) => state.activeCues);
  const active = useMemo(() => new Set(activeCues), [activeCues]);
  const current = useStillOnTouch(active);
  const list = useRef<HTMLDivElement>(null);
  const first = pageStart(shown);
  const rows = cues.slice(first, first + PAGE_SIZE).map((cue, offset) => ({ cue, at: first + offset }));
  const isOnPage = (at: number) => pageStart(at) === first;
  // The focused row outlasts its page, unseen, so that the list can follow without moving the focus.
  const focused = cues[index];
  if (focused && !isOnPage(index))
    rows.splice(index < first ? 0 : rows.length, 0, { cue: focused, at: index });
  // Read before the rows change, because turning a page removes the row that has focus.
  const hadFocus = list.current?.matches(":focus-within");

  useLayoutEffect(() => {
    if (hadFocus && list.current) rowIn(list.current, index)?.focus();
  }, [index, hadFocus]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: each request scrolls, even to the same row.
  useLayoutEffect(() => {
    const row = rowIn(list.current, shown);
    if (row && list.current) scrollToRow(list.current, row);
  }, [shown, reveals]);

  function jumpTo(to: number | null) {
    const cue = to === null ? undefined : cues[to];
    if (!cue) return;
    place.show(to);
    narration.goToCue(cue);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isCommand(event)) return;
    const move = LIST_KEYS.get(event.key);
    if (move) place.show(move({ index, count: cues.length }));
    else if (event.key.toLowerCase() === "c") {
      place.show(place.current);
      place.show(null);
    } else if (event.key === "Enter") jumpTo(index);
    else if (event.key === " ") togglePlay(playback);
    else return;
    event.preventDefault();
  }

  function onFocus({ target }: FocusEvent) {
    const row = indexOf(target) ?? index;
    if (!hasFocus || row !== index) place.show(row);
    place.setHasFocus(true);
  }

  function onBlur({ relatedTarget, currentTarget }: FocusEvent) {
    if (currentTarget.contains(relatedTarget)) return;
    place.setHasFocus(false);
    // The pager acts on the page that was being read, so only leaving the panel goes back to the playhead.
    if (playback.state.playing && relatedTarget && !currentTarget.parentElement?.contains(relatedTarget)) {
      place.show(null);
    }
  }

  return (
    <div
      ref={list}
      className="cues"
      role="listbox"
      aria-label={text("transcriptList")}
      onKeyDown={onKeyDown}
      onFocus={onFocus}
      onBlur={onBlur}
      onClick={({ target }) => jumpTo(indexOf(target))}
      // Scrolling by hand, by the scroll bar too, stops the list from following, or the next cue would pull it back.
      onWheel={place.pin}
      onTouchMove={place.pin}
      onPointerDown={({ target, currentTarget }) => target === currentTarget && place.pin()}
    >
      {rows.map(({ cue, at }) => (
        <CueRow
          key={at}
          cue={cue}
          index={at}
          count={cues.length}
          isOnPage={isOnPage(at)}
          isTabStop={at === index}
          isFocused={hasFocus && at === index}
          isActive={active.has(cue)}
          isCurrent={current.has(cue)}
        />
      ))}
    </div>
  );
}
