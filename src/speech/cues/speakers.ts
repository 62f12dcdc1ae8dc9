import type { Cue, Text } from "../../narration/types.ts";
import { wordsOf } from "../timing/speaking-time.ts";
import type { Speakers } from "./style.ts";

/** What tells copies apart: "Fan 12", "Fan.003", "Fan (2)", "Fan #2", "Fan B", "Seat 3 4". */
const LAST_INDEX = /(?:[\s.#_(-]*\p{Nd}+\)?|\s\p{Lu})$/u;

function withoutIndex(name: string): string {
  const shorter = name.replace(LAST_INDEX, "");
  return shorter === name || shorter === "" ? name : withoutIndex(shorter);
}

/** Only an index is left off: what "Red car" and "Red kite" have in common is no name. */
function sharedName(first: Text, all: readonly Text[]): Text | null {
  if (all.every(({ text }) => text === first.text)) return first;
  const stem = withoutIndex(first.text);
  const isShared = all.every(({ text }) => withoutIndex(text).toLowerCase() === stem.toLowerCase());
  return isShared ? { text: stem, lang: first.lang } : null;
}

/** Whether the name comes first, or after one word such as "the" or "l’". */
function beginsWith(words: string, name: string): boolean {
  const split = (text: string) => wordsOf(text.toLowerCase().replace(/['’]/g, " "));
  const [said, wanted] = [split(words), split(name)];
  return [0, 1].some((skipped) => wanted.every((word, i) => said[skipped + i] === word));
}

/** Who to name for cues that have the same words, one for each prim. Null where that would add nothing. */
export function speakersOf(cues: readonly Cue[]): Speakers | null {
  const objects = cues.filter(({ ofScene }) => !ofScene);
  const [first, second] = objects;
  if (!first) return null;
  const name = first.speaker;
  if (!second) return beginsWith(first.text, name.text) ? null : { kind: "one", name };
  const count = objects.length;
  const shared = sharedName(
    name,
    objects.map(({ speaker }) => speaker),
  );
  if (shared) return { kind: "alike", name: shared, count };
  return count === 2 ? { kind: "two", name, other: second.speaker } : { kind: "many", name, count };
}
