import { type FocusEvent, type KeyboardEvent, useLayoutEffect, useMemo, useRef } from "react";
import type { Cue } from "../../../narration/index.ts";
import { scrollToRow } from "../../components/scroll-to-row.ts";
import { useStillOnTouch } from "../../components/touch-screen.ts";
import { pressKey } from "../../core/commands/dispatch.ts";
import { goToCue } from "../../core/playback/transport.ts";
import { useMessages, useScene, useSelector } from "../../core/state/hooks.ts";
import { PAGE_SIZE, pageStart } from "./cue-pages.ts";
import { CueRow } from "./cue-row.tsx";
import { CUE_LIST } from "./index.ts";
import type { ListPosition } from "./use-position.ts";

const rowIn = (list: HTMLElement | null, index: number) =>
  list?.querySelector<HTMLElement>(`[data-index="${index}"]`);

function indexOf(target: EventTarget): number | null {
  const row = target instanceof Element && target.closest<HTMLElement>("[data-index]");
  return row ? Number(row.dataset.index) : null;
}

export function CueList({ cues, position }: { cues: readonly Cue[]; position: ListPosition }) {
  const scene = useScene();
  const { viewer } = scene;
  const { text } = useMessages();
  const { index, shown, reveals, hasFocus } = position;
  const activeCues = useSelector(() => scene.activeCues);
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
    position.show(to);
    goToCue(viewer, cue);
  }

  function onKeyDown(event: KeyboardEvent) {
    pressKey(scene, CUE_LIST, event, {
      index,
      count: cues.length,
      moveTo: position.show,
      jump: () => jumpTo(index),
      follow() {
        position.show(position.current);
        position.show(null);
      },
    });
  }

  function onFocus({ target }: FocusEvent) {
    const row = indexOf(target) ?? index;
    if (!hasFocus || row !== index) position.show(row);
    position.setHasFocus(true);
  }

  function onBlur({ relatedTarget, currentTarget }: FocusEvent) {
    if (currentTarget.contains(relatedTarget)) return;
    position.setHasFocus(false);
    // The pager acts on the page that was being read, so only leaving the panel goes back to the playhead.
    if (
      viewer.playback.state.playing &&
      relatedTarget &&
      !currentTarget.parentElement?.contains(relatedTarget)
    ) {
      position.show(null);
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
      onWheel={position.pin}
      onTouchMove={position.pin}
      onPointerDown={({ target, currentTarget }) => target === currentTarget && position.pin()}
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
