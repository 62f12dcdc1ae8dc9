import { useState } from "react";
import { useViewerState } from "../core/state/hooks.ts";

/**
 * A screen reader speaks every change to the focused element, over the cues. So while the scene plays, a
 * focused element keeps the value that it had. Spread `focusProps` on it.
 */
export function useStillWhilePlaying<Value>(value: Value) {
  const [isFocused, setFocused] = useState(false);
  const isStill = useViewerState((state) => isFocused && state.playback.playing);
  const [held, setHeld] = useState<{ value: Value } | null>(null);
  if (isStill !== (held !== null)) setHeld(isStill ? { value } : null);
  const focusProps = { onFocus: () => setFocused(true), onBlur: () => setFocused(false) };
  return [isStill && held ? held.value : value, focusProps] as const;
}
