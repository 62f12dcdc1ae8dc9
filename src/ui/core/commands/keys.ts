export type EditingCommand = "undo" | "redo" | "next" | "previous";

const WITHOUT_TEXT = new Set(["button", "checkbox", "file", "radio", "range", "submit"]);

export const isTextField = (target: EventTarget | null) =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && !WITHOUT_TEXT.has(target.type));

/** F8 types nothing on any keyboard, so it works inside a field too. */
export function commandOf(event: KeyboardEvent): EditingCommand | undefined {
  const { key, code, shiftKey, altKey, target } = event;
  if (altKey) return undefined;
  if (!event.ctrlKey && !event.metaKey) return key === "F8" ? (shiftKey ? "previous" : "next") : undefined;
  if (isTextField(target)) return undefined;
  // A keyboard with no Latin letters has these shortcuts where an American one does.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
  if (letter === "z") return shiftKey ? "redo" : "undo";
  return letter === "y" && event.ctrlKey && !shiftKey ? "redo" : undefined;
}
