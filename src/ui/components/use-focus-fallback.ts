import { useLayoutEffect, useRef } from "react";

const headingOf = (viewer: Element | null | undefined) =>
  viewer?.querySelector<HTMLElement>(".scene-title, h1");

export function focusHeading(viewer: Element | null | undefined): void {
  headingOf(viewer)?.focus();
}

/** Moves the focus to a control, but only from the heading: anywhere else, the user has put it there. */
export function takeFocusFromHeading(control: HTMLElement | null): void {
  // Unlike `:focus`, this holds while another window is in front.
  const root = control?.getRootNode() as Document | ShadowRoot | undefined;
  if (root?.activeElement === headingOf(control?.closest(".stagevoice"))) control?.focus();
}

/** For an element that may go while it has focus. The page's heading then takes it, so the user isn't lost. */
export function useFocusFallback<Target extends HTMLElement>() {
  const target = useRef<Target>(null);
  useLayoutEffect(() => {
    const element = target.current;
    const viewer = element?.closest(".stagevoice");
    return () => {
      // What replaces the element may have taken the focus by then.
      if (element?.matches(":focus-within"))
        queueMicrotask(() => viewer?.matches(":focus-within") || focusHeading(viewer));
    };
  }, []);
  return target;
}
