import { thingNamed } from "../../../languages/en/descriptions/grammar.ts";
import { thingOf } from "../../../languages/en/lexicon/index.ts";
import type { Tally } from "./groups.ts";
import { cleanName } from "./noise.ts";

/** Among a knight's parts, a "knight helmet" is a helmet. */
export function asPartOf(whole: string | undefined, entry: Tally): Tally {
  const prefix = `${whole} `;
  if (!whole || entry.name.isAuthored || !entry.name.stem.startsWith(prefix)) return entry;
  const { stem, marked: text, isThing } = cleanName(entry.name.text.replace(prefix, ""));
  return isThing ? { ...entry, name: { ...entry.name, stem, text, isThing } } : entry;
}

/** "Chair" for "chair fabric". */
function thingMadeOf({ name: { stem, isAuthored } }: Tally): string | undefined {
  const { kinds = [], modifiers = [] } = (!isAuthored && thingOf(stem)) || {};
  const thing = modifiers.join(" ");
  return kinds.includes("substance") && thingNamed(thing) ? thing : undefined;
}

/** Siblings called "chair fabric" and "chair wood" are one chair. */
export function withMaterialsJoined(tallies: readonly Tally[]): Tally[] {
  const shares = new Map<string | undefined, Tally[]>();
  for (const each of tallies) {
    const thing = thingMadeOf(each);
    if (!shares.get(thing)?.push(each)) shares.set(thing, [each]);
  }
  return [...shares].flatMap(([stem, alike]) => {
    const [first, second] = alike;
    if (!stem || !first || !second || alike.some(({ count }) => count !== first.count)) return alike;
    const name = { ...first.name, stem, text: stem, isThing: true };
    return { name, count: first.count, members: alike.flatMap(({ members }) => members) };
  });
}
