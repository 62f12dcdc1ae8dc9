/**
 * Where the style sheet lets a vertical swipe scroll the page, the browser still sends its first moves before
 * it takes over. This keeps them from the camera, until the finger goes sideways or a second one joins it.
 */
export function leaveSwipesToPage(element: HTMLElement, signal: AbortSignal): void {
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
