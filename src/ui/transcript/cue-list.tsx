import {
  type FocusEvent,
  type KeyboardEvent,
  type MouseEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import type { Cue } from "../../narration/index.ts";
import { useMessages, useViewer, useViewerState } from "../state/viewer-context.ts";
import { isCommand } from "../timeline/listening-keys.ts";
import { togglePlay } from "../timeline/timeline-keys.ts";
import { useStillOnTouch } from "../timeline/touch-screen.ts";
import { scrollToRow } from "../tree/scroll-to-row.ts";
import { LIST_KEYS, PAGE_SIZE, pageStart } from "./cue-pages.ts";
import { CueRow } from "./cue-row.tsx";
import type { Place } from "./use-place.ts";

const rowIn = (list: HTMLElement | null, index: number) =>
  list?.querySelector<HTMLElement>(`[data-index="${index}"]`);

function indexOf(target: EventTarget): number | null {
  const row = target instanceof Element && target.closest<HTMLElement>("[data-index]");
  return row ? Number(row.dataset.index) : null;
}

export function CueList({ cues, place }: { cues: readonly Cue[]; place: Place }) {
  const { narration, playback } = useViewer();
  const { text } = useMessages();
  const { index, playhead, hasFocus } = place;
  const activeCues = useViewerState((state) => state.activeCues);
  const active = useMemo(() => new Set(activeCues), [activeCues]);
  const current = useStillOnTouch(active);
  const list = useRef<HTMLDivElement>(null);
  // Whoever clicked a cue wants to watch on from there, although that row keeps the focus.
  const [wasClicked, setClicked] = useState(false);
  const first = pageStart(index);
  const inView = wasClicked && hasFocus && pageStart(playhead) === first ? playhead : index;
  // Read before the rows change, because turning a page removes the row that has focus.
  const hadFocus = list.current?.matches(":focus-within");

  useLayoutEffect(() => {
    if (hadFocus && list.current) rowIn(list.current, index)?.focus();
  }, [index, hadFocus]);

  useLayoutEffect(() => {
    const row = rowIn(list.current, inView);
    if (row && list.current) scrollToRow(list.current, row);
  }, [inView]);

  function jumpTo(to: number | null) {
    const cue = to === null ? undefined : cues[to];
    if (cue) narration.goToCue(cue);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (isCommand(event)) return;
    const move = LIST_KEYS.get(event.key);
    if (move) place.choose(move({ index, count: cues.length, playhead }));
    else if (event.key === "Enter") jumpTo(index);
    else if (event.key === " ") togglePlay(playback);
    else return;
    event.preventDefault();
    setClicked(false);
  }

  function onFocus({ target }: FocusEvent) {
    place.setHasFocus(true);
    place.choose(indexOf(target) ?? index);
  }

  function onBlur({ relatedTarget, currentTarget }: FocusEvent) {
    if (currentTarget.contains(relatedTarget)) return;
    place.setHasFocus(false);
    // The pager acts on the page that was being read, so only leaving the panel goes back to the playhead.
    if (playback.state.playing && relatedTarget && !currentTarget.parentElement?.contains(relatedTarget)) {
      place.choose(null);
    }
  }

  function onClick({ target }: MouseEvent) {
    const to = indexOf(target);
    if (to === null) return;
    setClicked(true);
    place.choose(hasFocus ? to : null);
    jumpTo(to);
  }

  /** Scrolling by hand stops the list from following, or the next cue would pull it back. */
  function onScrollByHand() {
    setClicked(false);
    place.choose(hasFocus ? index : inView);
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
      onClick={onClick}
      onWheel={onScrollByHand}
      onTouchMove={onScrollByHand}
    >
      {cues.slice(first, first + PAGE_SIZE).map((cue, offset) => {
        const at = first + offset;
        return (
          <CueRow
            key={at}
            cue={cue}
            index={at}
            count={cues.length}
            isTabStop={at === index}
            isFocused={hasFocus && at === index}
            isActive={active.has(cue)}
            isCurrent={current.has(cue)}
          />
        );
      })}
    </div>
  );
}
