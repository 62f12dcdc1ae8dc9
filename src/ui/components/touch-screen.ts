import { useState, useSyncExternalStore } from "react";
import { useViewerState } from "../core/state/hooks.ts";

const coarsePointer = () => globalThis.matchMedia?.("(pointer: coarse)");

function subscribe(onChange: () => void) {
  const query = coarsePointer();
  query?.addEventListener("change", onChange);
  return () => query?.removeEventListener("change", onChange);
}

export function useIsTouchScreen(): boolean {
  return useSyncExternalStore(subscribe, () => coarsePointer()?.matches ?? false);
}

/**
 * A phone's screen reader rests on an element without focusing it, so the page can't tell where it is. On a
 * touch screen, this gives the value from before playback began, for as long as that lasts.
 */
export function useStillOnTouch<Value>(value: Value): Value {
  const isTouchScreen = useIsTouchScreen();
  const isStill = useViewerState((state) => isTouchScreen && state.playback.playing);
  const [held, setHeld] = useState([value] as const);
  if (isTouchScreen && !isStill && held[0] !== value) setHeld([value]);
  return isStill ? held[0] : value;
}
