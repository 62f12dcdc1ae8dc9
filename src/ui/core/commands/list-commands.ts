import type { KeyboardEvent } from "react";

const MOVES = new Map<string, (index: number, count: number) => number>([
  ["ArrowRight", (index, count) => (index + 1) % count],
  ["ArrowLeft", (index) => index - 1],
  ["Home", () => 0],
  ["End", () => -1],
]);

/** Moves the focus among a toolbar's buttons, which share one tab stop, as the WAI-ARIA pattern asks. */
export function moveInToolbar(event: KeyboardEvent): void {
  const move = MOVES.get(event.key);
  if (!move || event.altKey || event.metaKey) return;
  event.preventDefault();
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  const index = buttons.findIndex((button) => button.tabIndex === 0);
  buttons.at(move(index, buttons.length))?.focus();
}
