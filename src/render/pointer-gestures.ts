/** A pointer that strays further than this, in CSS pixels, is dragging. */
const SLOP = 5;
const FINGER_SLOP = 12;

/**
 * Reports presses of the main button that were not drags or pinches, from -1 to 1, with Y up. The result tells
 * whether a press is under way that may yet be one.
 */
export function onClick(
  element: HTMLElement,
  signal: AbortSignal,
  clicked: (x: number, y: number) => void,
): () => boolean {
  let press: PointerEvent | undefined;
  const listen = (
    type: "pointerdown" | "pointermove" | "pointerup" | "pointercancel",
    listener: (event: PointerEvent) => void,
  ) => element.addEventListener(type, listener, { signal });

  listen("pointerdown", (event) => {
    press = event.isPrimary && event.button === 0 ? event : undefined;
  });
  listen("pointermove", ({ clientX, clientY, pointerType }) => {
    const slop = pointerType === "touch" ? FINGER_SLOP : SLOP;
    if (press && Math.hypot(clientX - press.clientX, clientY - press.clientY) > slop) press = undefined;
  });
  listen("pointerup", ({ clientX, clientY }) => {
    if (!press) return;
    press = undefined;
    const { left, top, width, height } = element.getBoundingClientRect();
    clicked(((clientX - left) / width) * 2 - 1, 1 - ((clientY - top) / height) * 2);
  });
  listen("pointercancel", () => {
    press = undefined;
  });
  return () => press !== undefined;
}

/**
 * Where the style sheet lets a vertical swipe scroll the page, the browser still sends its first moves before
 * it takes over. This keeps them from the camera, until the finger goes sideways or a second one joins it.
 */
export function ignoreScrollSwipes(element: HTMLElement, signal: AbortSignal): void {
  let start: PointerEvent | undefined;
  element.addEventListener(
    "pointerdown",
    (event) => {
      const isFirstFinger = event.pointerType === "touch" && event.isPrimary;
      start = isFirstFinger && getComputedStyle(element).touchAction !== "none" ? event : undefined;
    },
    { signal },
  );
  element.addEventListener(
    "pointermove",
    (event) => {
      if (event.pointerId !== start?.pointerId) return;
      const [across, down] = [event.clientX - start.clientX, event.clientY - start.clientY];
      if (Math.abs(across) > Math.abs(down)) start = undefined;
      else event.stopPropagation();
    },
    { signal },
  );
}
