import { useLayoutEffect, useRef } from "react";

/** When a render removes the control that has the focus inside `area`, `fallback` takes it. */
export function useFocusKeeper<Fallback extends HTMLElement>() {
  const area = useRef<HTMLDivElement>(null);
  const fallback = useRef<Fallback>(null);
  // Read before the elements change.
  const focused = area.current?.querySelector(":focus");
  useLayoutEffect(() => {
    if (focused && !focused.isConnected) fallback.current?.focus();
  });
  return { area, fallback };
}
