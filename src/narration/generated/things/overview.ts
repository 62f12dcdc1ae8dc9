import type { Prim, Stage } from "../../../usd/index.ts";
import type { Phrases } from "../phrases.ts";
import type { Tally } from "./groups.ts";
import type { Inventory } from "./inventory.ts";
import { capitalised } from "./naming.ts";
import { countRoles } from "./plumbing.ts";
import { holdsSolid, isEquipment, roleOf } from "./roles.ts";
import type { NamedSurvey } from "./survey.ts";

/** How many sentences may open up a whole, and how many wholes are looked into for them. */
const MOST_OPENED = 3;
const MOST_TRIED = 12;

interface Tools {
  readonly survey: NamedSurvey;
  readonly inventory: Inventory;
  readonly phrases: Phrases;
}

const isNamed = ({ name }: Tally) => name.kind !== "gprim";
const contentKey = (parts: readonly Tally[]) =>
  parts
    .map(({ name, count }) => `${count} ${name.stem}`)
    .sort()
    .join();

/** What the wholes include, breadth first. Wholes with the same parts share a sentence. */
export function partsSentences(top: readonly Tally[], { survey, inventory, phrases }: Tools): string[] {
  const sentences: string[] = [];
  const canOpen = ({ members, count }: Tally) => members.length === count;
  let level = top.filter(canOpen);
  for (let depth = 0; level.length > 0 && sentences.length < MOST_OPENED; depth++) {
    const alike = new Map<string, { wholes: Tally[]; parts: Tally[] }>();
    for (const whole of level.slice(0, MOST_TRIED)) {
      const parts = inventory.shownIn(whole.members);
      if (!parts.some(isNamed)) continue;
      const key = whole.count === 1 ? contentKey(parts) : whole.name.stem;
      const entry = alike.get(key) ?? { wholes: [], parts };
      alike.set(key, entry);
      entry.wholes.push(whole);
    }
    const opened = [...alike.values()].slice(0, MOST_OPENED - sentences.length);
    for (const { wholes, parts: tallies } of opened) {
      const [first] = wholes;
      if (!first) continue;
      const parts = inventory.list(tallies);
      const names = phrases.list(wholes.map(({ name }) => survey.naming.definite(name)));
      if (first.count > 1) {
        sentences.push(
          phrases.text("things.together", { wholes: survey.naming.counted(first.name, first.count), parts }),
        );
      } else if (depth === 0 && top.length === 1) sentences.push(phrases.text("things.includes", { parts }));
      else
        sentences.push(
          capitalised(phrases.text("things.wholeIncludes", { wholes: names, count: wholes.length, parts })),
        );
    }
    // Below a few wholes the parts are still the story. Below many they are detail.
    const next = opened.length === 1 && opened[0]?.wholes.length === 1 ? opened[0].parts : [];
    level = next.filter(canOpen).filter(({ count }) => count === 1 || next.length === 1);
  }
  return sentences;
}

/** What there is besides things to see: lights, cameras and sounds; in a library of materials, those. */
export function extrasSentences(stage: Stage, phrases: Phrases): string[] {
  const hasSolids = holdsSolid(stage.pseudoRoot);
  const extras: Prim[] = [];
  for (const prim of stage.traverse()) {
    if (isEquipment(prim) || (!hasSolids && ["material", "skeleton"].includes(roleOf(prim))))
      extras.push(prim);
  }
  return extras.length > 0
    ? [phrases.text("things.extras", { parts: phrases.list(countRoles(extras, phrases)) })]
    : [];
}
