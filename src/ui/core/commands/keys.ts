const INPUT_METHOD_KEY_CODE = 229;

/**
 * Whether an input method took the key, as it takes Enter to confirm its text and Escape to drop it. Safari ends
 * the composition before that key's event, so only the key code tells (WebKit bug 165004).
 */
export const isInputMethodKey = ({ isComposing, keyCode }: KeyboardEvent) =>
  isComposing || keyCode === INPUT_METHOD_KEY_CODE;

const WITHOUT_TEXT = new Set(["button", "checkbox", "file", "radio", "range", "submit"]);

export const isTextField = (target: EventTarget | null) =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && !WITHOUT_TEXT.has(target.type));

/** AltGr, which types characters on many keyboards, arrives as Control and Alt. */
export const hasCommandModifier = (event: KeyboardEvent) =>
  (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");

const SPELLED_KEYS: Readonly<Record<string, string>> = { " ": "Space", "+": "Plus" };

/** The ways in which a command may name this key press, the most exact first. */
export function namesOf(event: KeyboardEvent): string[] {
  const { key, code, ctrlKey, altKey, metaKey } = event;
  const shift = event.shiftKey ? "Shift+" : "";
  // A letter counts in either case, since Caps Lock is a screen reader's key.
  const name = SPELLED_KEYS[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  // Some keyboards need Shift for "+" or "*", so it is ignored unless a command asks for it.
  if (!hasCommandModifier(event)) return [shift + name, name];
  // A keyboard with no Latin letters has these shortcuts where an American one does.
  const rest = `${altKey ? "Alt+" : ""}${shift}${/^[ -~]+$/.test(key) ? name : code.replace("Key", "")}`;
  if (ctrlKey) return [`Control+${rest}`, `Mod+${rest}`];
  return [metaKey ? `Mod+${rest}` : rest];
}

/** A key's name with Left and Right exchanged. */
export const mirrored = (name: string) =>
  name.replace(/Arrow(Left|Right)/, (arrow) => (arrow === "ArrowLeft" ? "ArrowRight" : "ArrowLeft"));

/** By its style and not by the language, because some toolbars run left to right in every language. */
export const isRightToLeft = (target: EventTarget | null) =>
  target instanceof Element && getComputedStyle(target).direction === "rtl";
