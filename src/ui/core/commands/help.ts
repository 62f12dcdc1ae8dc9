import type { Messages, PlainKey } from "../messages/messages.ts";
import type { Command } from "../state/feature.ts";
import { mirrored } from "./keys.ts";

const KEY_NAMES: Readonly<Record<string, PlainKey>> = {
  ArrowUp: "keyUp",
  ArrowDown: "keyDown",
  ArrowLeft: "keyLeft",
  ArrowRight: "keyRight",
  Arrows: "keyArrows",
  Home: "keyHome",
  End: "keyEnd",
  PageUp: "keyPageUp",
  PageDown: "keyPageDown",
  Enter: "keyEnter",
  Space: "keySpace",
  Escape: "keyEscape",
  Backspace: "keyBackspace",
  Shift: "keyShift",
  Alt: "keyAlt",
  Control: "keyControl",
  Mod: "keyControlOrCommand",
  Plus: "keyPlus",
  "-": "keyMinus",
  "*": "keyAsterisk",
  Letters: "keyLetters",
};

export interface HelpSection {
  readonly heading: PlainKey;
  readonly note: PlainKey | undefined;
  /** By its words, each row's keys: a list for each command, of which any one will do. */
  readonly rows: Map<PlainKey, (readonly string[])[]>;
}

/** The keyboard help, from the table of commands. */
export function helpSections(commands: readonly Command<unknown>[], dir: Messages["dir"]): HelpSection[] {
  const sections = new Map<PlainKey, HelpSection>();
  for (const {
    scope: { heading, note, isMirrored },
    keys,
    label,
    help = label,
  } of commands) {
    if (!heading || !keys || typeof help !== "string") continue;
    const section = sections.get(heading) ?? { heading, note, rows: new Map() };
    sections.set(heading, section);
    section.rows.set(help, [
      ...(section.rows.get(help) ?? []),
      isMirrored && dir === "rtl" ? keys.map(mirrored) : keys,
    ]);
  }
  return [...sections.values()];
}

/** A row's keys in words, such as "Home, End" or "N, or Shift + Right". */
export function keysInWords(row: readonly (readonly string[])[], { text }: Messages): string {
  const spell = (key: string) =>
    key
      .split("+")
      .map((part) => (KEY_NAMES[part] ? text(KEY_NAMES[part]) : part))
      .join(" + ");
  const arrows = row.flat().filter((key) => key.includes("Arrow"));
  if (arrows[0] && arrows.length === 4) return spell(arrows[0].replace(/Arrow\w+/, "Arrows"));
  return row
    .map((keys) => keys.map(spell).reduce((first, second) => text("keyOr", { first, second })))
    .join(", ");
}
