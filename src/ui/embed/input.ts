import { isInputMethodKey, isTextField } from "../core/commands/keys.ts";

const CARET_KEY = /^(Arrow.+|Home|End|Backspace|Delete|Enter)$/;

/** Whether the viewer, or the browser on behalf of one of its controls, acts on the key. */
function isHandled(event: KeyboardEvent): boolean {
  const { key, target, ctrlKey, metaKey } = event;
  if (event.defaultPrevented) return true;
  if (!(target instanceof Element)) return false;
  if (key === "Escape") return target.closest("dialog") !== null;
  // The host sees only its own element as the target, so it can't tell typing from its shortcuts.
  if (isTextField(target) || target.matches("select")) {
    const isCommand = (ctrlKey || metaKey) && !event.getModifierState("AltGraph");
    return CARET_KEY.test(key) || (isCommand ? /^[acvxyz]$/i.test(key) : [...key].length === 1);
  }
  if (target.matches("input") && key.startsWith("Arrow")) return true;
  return (key === " " || key === "Enter") && target.matches("button, summary, input");
}

/** The wheel zooms only a picture that the user has entered, or with Control. Otherwise it is scrolling past. */
function isScrollingPast({ target, ctrlKey }: WheelEvent): boolean {
  const view = target instanceof Element ? target.closest(".view") : null;
  return view !== null && !ctrlKey && !view.matches(":focus-within");
}

/** Keeps the viewer's keys from the host's shortcuts, and the host's scrolling from the camera. */
export function isolateInput(shadow: ShadowRoot, signal: AbortSignal): void {
  /** Some hosts hang their shortcuts on the rest of a key's press. */
  const held = new Set<string>();
  function keep(event: KeyboardEvent): void {
    if (event.type === "keydown") held[isHandled(event) ? "add" : "delete"](event.code);
    if (held.has(event.code)) event.stopPropagation();
    if (event.type === "keyup") held.delete(event.code);
  }
  for (const type of ["keydown", "keypress", "keyup"])
    shadow.addEventListener(type, (event) => keep(event as KeyboardEvent), { signal });
  // An input method's keydown is stopped on its way in, so `keep` never sees it.
  const holdComposed = (event: KeyboardEvent) => isInputMethodKey(event) && held.add(event.code);
  shadow.addEventListener("keydown", (event) => holdComposed(event as KeyboardEvent), {
    signal,
    capture: true,
  });
  shadow.addEventListener(
    "wheel",
    (event) => isScrollingPast(event as WheelEvent) && event.stopPropagation(),
    { signal, capture: true, passive: true },
  );
}
