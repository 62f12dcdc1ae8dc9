import { useLayoutEffect, useRef } from "react";

/** When a render removes the control that has the focus inside `area`, `fallback` takes it. */
export function useFocusKeeper<Fallback extends HTMLElement>() {
  const area = useRef<HTMLDivElement>(null);
  const fallback = useRef<Fallback>(null);
  // Read before the elements change.
  const focused = area.current?.querySelector(":focus");
  useLayoutEffect(() => {
    // An area inside this one may have taken it already.
    if (focused && !focused.isConnected && !area.current?.querySelector(":focus")) fallback.current?.focus();
  });
  return { area, fallback };
}
