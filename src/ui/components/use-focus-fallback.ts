import { useLayoutEffect, useRef } from "react";

export function focusHeading(viewer: Element | null | undefined): void {
  viewer?.querySelector<HTMLElement>(".scene-title, h1")?.focus();
}

/** For an element that may go while it has focus. The page's heading then takes it, so the user isn't lost. */
export function useFocusFallback<Target extends HTMLElement>() {
  const target = useRef<Target>(null);
  useLayoutEffect(() => {
    const element = target.current;
    const viewer = element?.closest(".stagevoice");
    return () => {
      if (element?.matches(":focus-within")) queueMicrotask(() => focusHeading(viewer));
    };
  }, []);
  return target;
}
