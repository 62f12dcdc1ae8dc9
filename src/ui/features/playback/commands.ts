import type { KeyboardEvent } from "react";
import { togglePlay } from "../../core/playback/transport.ts";
import type { Viewer } from "../../core/state/viewer.ts";

type Action = (viewer: Viewer) => void;

const next: Action = ({ narration }) => narration.nextCue();
const previous: Action = ({ narration }) => narration.previousCue();
const repeat: Action = ({ narration }) => narration.repeat();
const now: Action = ({ narration }) => narration.sayNow();

/** They type nothing, so they suit the tree and every keyboard layout. Shift is no screen reader's modifier. */
const WITH_SHIFT = new Map<string, Action>([
  ["ArrowRight", next],
  ["ArrowLeft", previous],
  ["ArrowUp", repeat],
  ["ArrowDown", now],
  [" ", ({ playback }) => togglePlay(playback)],
]);

const LETTERS = new Map<string, Action>([
  ["n", next],
  ["p", previous],
  ["r", repeat],
  ["w", now],
]);

/** Such a key belongs to the browser or the screen reader. */
export function isCommand(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.altKey || event.metaKey;
}

function act(action: Action | undefined, event: KeyboardEvent, viewer: Viewer): boolean {
  if (!action || isCommand(event)) return false;
  event.preventDefault();
  action(viewer);
  return true;
}

/** For a widget in which letters search. True if the key was one of these. */
export function pressShiftKey(event: KeyboardEvent, viewer: Viewer): boolean {
  return event.shiftKey && act(WITH_SHIFT.get(event.key), event, viewer);
}

/** True if the key was one of these. A letter counts in either case, as Caps Lock is a screen reader's key. */
export function pressListeningKey(event: KeyboardEvent, viewer: Viewer): boolean {
  return pressShiftKey(event, viewer) || act(LETTERS.get(event.key.toLowerCase()), event, viewer);
}
