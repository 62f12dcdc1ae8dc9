import type { Prim, TimeCode } from "../../../../usd/index.ts";
import { type Context, cachedByTime } from "../context.ts";
import { arrangementsAt } from "./arrangements.ts";
import { instancerIn } from "./members.ts";
import { patternPhrase, rowsAndColumnsOf } from "./pattern-wording.ts";
import { isToldBySides, lineName, placeSentences, whereIn } from "./place-wording.ts";
import type { ArrangementDescriber, ColourOf } from "./types.ts";

/** Colours are compared among no more objects than this, because that may read their textures. */
const MAX_COLOURED = 100;
const SIDE_WORD = /\b(left|right|front|back|rear|[fblr]|[fbr][lr]|[lr][fb])\b/i;

const arrangements = cachedByTime(arrangementsAt);

/** The arrangements are cached for each context, so this is cheap to call. */
export function arrangementDescriberOf(context: Context): ArrangementDescriber {
  const { phrases, objectIndex } = context;

  function phrase(members: readonly Prim[], time: TimeCode): string | null {
    const arrangement = arrangements(context, time).of(members);
    return arrangement ? patternPhrase(phrases, arrangement) : null;
  }

  function sentences(prim: Prim, time: TimeCode): string[] {
    if (!objectIndex.isObject(prim)) return [];
    const pattern = instancerIn(prim) && phrase([prim], time);
    if (pattern) return [phrases.text("arrangement.copies", { pattern })];
    const place = arrangements(context, time).placeOf(prim);
    if (!place || (isToldBySides(place) && SIDE_WORD.test(objectIndex.nameOf(prim).text))) return [];
    const whole = objectIndex.wholeOf(prim);
    return placeSentences(phrases, place, whole && objectIndex.wholeOf(whole) && objectIndex.refer(whole));
  }

  function nameOfPart(members: readonly Prim[], time: TimeCode): string | null {
    const places = members.map(arrangements(context, time).placeOf);
    const [first] = places;
    const lattice = first?.arrangement.pattern;
    if (!first || lattice?.kind !== "lattice" || lattice.axes.length < 2) return null;
    if (places.some((place) => place?.arrangement !== first.arrangement)) return null;
    const chosen = new Set(places.map((place) => place?.index));
    const axis = rowsAndColumnsOf(lattice).find(({ lines }) =>
      first.arrangement.members.every(
        (_, i) => chosen.has(i) === (lines[i] === lines[first.index] && !lattice.strays.has(i)),
      ),
    );
    return axis && chosen.size > 1 ? lineName(phrases, lattice, axis, first.index) : null;
  }

  async function oddColour(prims: readonly Prim[], time: TimeCode, colourOf: ColourOf): Promise<string[]> {
    const arrangement =
      prims.length >= 4 && prims.length <= MAX_COLOURED && arrangements(context, time).of(prims);
    if (!arrangement || arrangement.members.length !== prims.length) return [];
    const colours: string[] = [];
    for (const { prim } of arrangement.members) {
      const colour = await colourOf(prim, time);
      if (!colour || new Set([...colours, colour]).size > 2) return [];
      colours.push(colour);
    }
    const index = colours.findIndex((colour) => colours.indexOf(colour) === colours.lastIndexOf(colour));
    const [colour, usual] = [colours[index], colours.at(index - 1)];
    if (!colour || !usual) return [];
    const where =
      arrangement.pattern.kind === "lattice" ? whereIn(phrases, { arrangement, index }) : undefined;
    return [
      phrases.text(where ? "arrangement.oddColourAt" : "arrangement.oddColour", {
        where: where ?? "",
        colour,
        usual,
      }),
    ];
  }

  return {
    phrase,
    sentences,
    nameOfPart,
    oddColour,
    arrangementOf: (members, time) => arrangements(context, time).of(members),
  };
}
