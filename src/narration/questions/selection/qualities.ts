import { thingOf } from "../../../languages/en/lexicon/index.ts";
import { sceneBoxOf } from "../../describer/aspects/spatial/region.ts";
import { onlyGeometryOf } from "../../describer/objects/roles.ts";
import { shapesAt } from "../../describer/objects/shapes.ts";
import type { Condition } from "../grammar/types.ts";
import { doesAction } from "./events.ts";
import { boxAroundAll, placeWithin, SIDES, sidesOfThing, spansOf } from "./measures.ts";
import { hasWord } from "./nouns.ts";
import type { Verdict } from "./relations.ts";
import type { Scene } from "./scene.ts";
import { type Thing, wholesOf } from "./things.ts";

type Quality = Extract<Condition, { token: unknown; value: string }>;

/** People use one word for colours that we name apart. */
const ALSO: Readonly<Record<string, readonly string[]>> = {
  grey: ["silver"],
  yellow: ["gold"],
  blue: ["turquoise"],
};
const SHAPES: Readonly<Record<string, readonly string[]>> = {
  round: ["sphere", "ellipsoid", "disc", "cylinder", "cone", "capsule"],
  boxy: ["box", "cube", "roundedBox"],
  cylindrical: ["cylinder", "disc"],
  conical: ["cone"],
};
const MAX_MODELS = 32;
/** As shares of the way from the middle to the edge. */
const [OFF_CENTRE, CENTRAL] = [0.04, 1 / 3];

/** Whether its name has the word, or it is in a group that is named only by it, as a chess set's "White" is. */
export function isCalled(thing: Thing, { value, token }: Quality): boolean {
  const terms = new Set([value, token.text]);
  const isLabel = (whole: Thing) =>
    hasWord(whole, terms) &&
    whole.names.some(({ phrase }) => !phrase.includes(" ") || !thingOf(phrase) || /s$/.test(phrase));
  return hasWord(thing, terms) || wholesOf(thing).some(isLabel);
}

/** Copies of one name may come from several models, and a rare one is lost in the colours of them all. */
async function hasLookInEachModel(scene: Scene, thing: Thing, quality: Quality): Promise<Verdict> {
  const instancer = thing.isCopy ? onlyGeometryOf(thing.prim) : undefined;
  const models = (instancer?.relationship("prototypes")?.targets ?? []).flatMap(
    (path) => thing.prim.stage.primAt(path) ?? [],
  );
  if (models.length < 2 || thing.whole?.prim === thing.prim) return hasLook(scene, thing, quality);
  if (models.length > MAX_MODELS) return undefined;
  const verdicts = new Set(
    await Promise.all(models.map((prim) => hasLook(scene, { ...thing, prim, whole: undefined }, quality))),
  );
  return verdicts.size === 1 ? [...verdicts][0] : undefined;
}

async function hasLook({ describer, time }: Scene, thing: Thing, { kind, value }: Quality): Promise<Verdict> {
  if (!thing.box && thing.isShown) return false;
  // An instancer's colours are those of all its models together.
  if (thing.isCopy && thing.whole?.prim === thing.prim) return undefined;
  const { palette, finishes } = await describer.appearance.lookOf(thing.prim, time);
  if (kind === "finish") return (finishes as readonly string[]).includes(value);
  if (!palette) return undefined;
  const fitting = palette.main.filter(({ family, shade }) =>
    kind === "shade"
      ? shade === value || family === (value === "dark" ? "black" : "white")
      : family === value || ALSO[value]?.includes(family),
  );
  const isOneColour = palette.main.length === 1 && palette.cover === "all";
  // Each copy may have a colour of its own.
  if (thing.isCopy && !isOneColour && palette.main.length > 1) return fitting.length > 0 ? undefined : false;
  // Of a thing with parts in several colours, it is the parts that have each.
  return fitting.length > 0 && (thing.parts.length === 0 || palette.main.length === 1);
}

async function hasShape(scene: Scene, thing: Thing, shape: string): Promise<Verdict> {
  if (shape === "flat") {
    const sides = await sidesOfThing(scene, thing);
    return sides && (sides.sorted[2] ?? 0) < 0.15 * (sides.sorted[1] ?? 0);
  }
  const own = thing.isCopy ? undefined : shapesAt(scene.time)(thing.prim);
  return own ? (SHAPES[shape]?.includes(own) ?? false) : thing.parts.length > 0 ? false : undefined;
}

function isAtSide(scene: Scene, thing: Thing, side: keyof typeof SIDES | "middle", within: Thing[]): Verdict {
  const outer = within.length > 0 ? boxAroundAll(within) : sceneBoxOf(scene.layout);
  if (!thing.box || !outer || thing.count > 1) return undefined;
  const place = placeWithin(scene, thing.box, outer);
  if (side === "middle") {
    // A room's middle is that of its floor, and a wall's that of its face.
    const spans = spansOf(scene, outer);
    const thinnest = spans.indexOf(Math.min(...spans));
    return place.every((offset, axis) => axis === thinnest || Math.abs(offset) < CENTRAL);
  }
  const [axis, sign] = SIDES[side];
  return sign * (place[axis] ?? 0) > (axis === 1 ? CENTRAL : OFF_CENTRE);
}

/** Whether a thing measures up to an adjective. A side is of `within`, or of the scene. */
export async function hasQuality(
  scene: Scene,
  thing: Thing,
  quality: Quality,
  within: Thing[],
): Promise<Verdict> {
  switch (quality.kind) {
    case "side":
      return isAtSide(scene, thing, quality.value, within);
    case "shape":
      return hasShape(scene, thing, quality.value);
    case "state": {
      if (quality.value !== "still") return thing.isShown === (quality.value === "visible");
      const moves = doesAction(scene, thing, "move", false);
      return moves === undefined ? undefined : !moves;
    }
    default:
      return isCalled(thing, quality) || hasLookInEachModel(scene, thing, quality);
  }
}
