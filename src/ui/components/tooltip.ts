/** The horizontal extent in which an element can draw without being cut off or making something scroll. */
function visibleSpan(element: Element): { left: number; right: number } {
  let left = 0;
  let right = element.ownerDocument.documentElement.clientWidth;
  for (let box = element.parentElement; box; box = box.parentElement) {
    if (!box.matches(".stagevoice") && getComputedStyle(box).overflowX === "visible") continue;
    const start = box.getBoundingClientRect().left + box.clientLeft;
    left = Math.max(left, start);
    right = Math.min(right, start + box.clientWidth);
  }
  return { left, right };
}

/** CSS centres the tooltip on the button, and keeps it within these distances of that centre. */
function measureRoom(button: HTMLElement): void {
  const { left, right } = visibleSpan(button);
  const { x, width } = button.getBoundingClientRect();
  button.style.setProperty("--sv-room-left", `${x + width / 2 - left}px`);
  button.style.setProperty("--sv-room-right", `${right - x - width / 2}px`);
}

/**
 * Shows a button's tooltip under a mouse or pen, and on keyboard focus. `:hover` won't do, because it stays
 * on after a tap. Escape hides it, wherever the focus is, until the pointer or the focus comes back.
 */
export function attachTooltip(button: HTMLButtonElement | null): (() => void) | undefined {
  if (!button) return undefined;
  const listening = new AbortController();
  const options = { signal: listening.signal };
  const set = (cause: "hover" | "focus", isOn: boolean) => {
    if (isOn) measureRoom(button);
    button.toggleAttribute(`data-tip-${cause}`, isOn);
  };
  const dismiss = ({ key }: KeyboardEvent) => {
    if (key !== "Escape") return;
    set("hover", false);
    set("focus", false);
  };
  button.addEventListener(
    "pointerenter",
    ({ pointerType }) => set("hover", pointerType !== "touch"),
    options,
  );
  button.addEventListener("pointerleave", () => set("hover", false), options);
  button.addEventListener("focus", () => set("focus", button.matches(":focus-visible")), options);
  button.addEventListener("blur", () => set("focus", false), options);
  button.ownerDocument.addEventListener("keydown", dismiss, { ...options, capture: true });
  return () => listening.abort();
}
