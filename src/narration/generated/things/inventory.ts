import { isVisible } from "../../../scene/index.ts";
import type { Prim, TimeCode } from "../../../usd/index.ts";
import type { Phrases } from "../phrases.ts";
import { countingAt, merged, type Tally } from "./groups.ts";
import { holdsSolid } from "./roles.ts";
import type { NamedSurvey } from "./survey.ts";

/** A listener loses the thread of a longer list. */
const MOST_LISTED = 7;
/** Things of one name are much alike, so a few speak for them all. */
const SAMPLED = 8;

/** Says what a whole is made of at one time. */
export function inventoryAt(time: TimeCode, survey: NamedSurvey, phrases: Phrases) {
  const { naming } = survey;
  const { tally, copiesIn } = countingAt(time, naming);

  /** A part that is named after its whole is the main body of that whole, so its own parts stand in for it. */
  function solidParts(whole: Prim): Prim[] {
    const parts = survey.partsOf(whole).filter(holdsSolid);
    const stem = naming.ownName(whole)?.stem;
    const namesakes = parts.filter((part) => stem && !copiesIn(part) && naming.nameOf(part).stem === stem);
    if (namesakes.length !== 1) return parts;
    return parts.flatMap((part) => (part === namesakes[0] ? survey.partsOf(part).filter(holdsSolid) : part));
  }

  /** The most important first. Names in the file come before ours. */
  function ranked(tallies: readonly Tally[]): Tally[] {
    const weigh = ({ members, name }: Tally) =>
      Math.max(0, ...members.slice(0, SAMPLED).map(survey.importanceOf)) - (name.kind ? 1 : 0);
    if (tallies.length < 2) return [...tallies];
    return tallies
      .map((entry) => ({ entry, weight: weigh(entry) }))
      .sort((a, b) => b.weight - a.weight)
      .map(({ entry }) => entry);
  }

  /** The visible parts of some wholes, all together. */
  function shownIn(wholes: readonly Prim[]): Tally[] {
    const within = (whole: Prim) => {
      const parts = solidParts(whole).filter((part) => isVisible(part, time));
      const [part] = parts;
      return (part && parts.length === 1 ? copiesIn(part) : undefined) ?? copiesIn(whole) ?? tally(parts);
    };
    return ranked(merged(wholes.flatMap(within)));
  }

  const hiddenIn = (whole: Prim) => tally(solidParts(whole).filter((part) => !isVisible(part, time)));

  function list(tallies: readonly Tally[]): string {
    const listed = tallies.length > MOST_LISTED ? tallies.slice(0, MOST_LISTED - 1) : tallies;
    const count = tallies.slice(listed.length).reduce((sum, rest) => sum + rest.count, 0);
    const items = listed.map((entry) => naming.counted(entry.name, entry.count));
    return phrases.list(count > 0 ? [...items, phrases.text("things.others", { count })] : items);
  }

  return { shownIn, hiddenIn, copiesIn, list };
}

export type Inventory = ReturnType<typeof inventoryAt>;
