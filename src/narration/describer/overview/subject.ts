import { thingNamed } from "../../../languages/en/descriptions/grammar.ts";
import type { Kind } from "../../../languages/en/lexicon/index.ts";
import { type Bounds, boundsAt } from "../../../scene/index.ts";
import type { Prim, Stage, TimeCode } from "../../../usd/index.ts";
import { creditsOf } from "../../credits.ts";
import type { Narration } from "../../types.ts";
import { countOf, type Tally } from "../objects/groups.ts";
import { isMerelyNamed } from "../objects/inventory.ts";
import type { Name } from "../objects/naming.ts";
import { cleanName, isSpeakable } from "../objects/noise.ts";

const BODIES: readonly Kind[] = ["person", "animal", "figure", "toy", "clothing", "chess piece"];

/** Whether a thing of this name may have a head and limbs. */
export const mayBeFigure = ({ stem }: Name) =>
  thingNamed(stem)?.kinds.some((kind) => BODIES.includes(kind)) ?? true;

/** Whether a noun is only known as a person's. "Controller" and "Little boy" may name other things. */
export function namesPerson(stem: string): boolean {
  const kinds = thingNamed(stem)?.kinds ?? [];
  return kinds.length > 0 && kinds.every((kind) => kind === "person");
}

/** Whether something is far longer than it is tall, and so more likely named after a person than one. */
export function liesLow(prim: Prim, time: TimeCode): boolean {
  const { min, max } = boundsAt(time)(prim) ?? { min: [], max: [] };
  const sides = max.map((high, i) => high - (min[i] ?? 0));
  return (sides[prim.stage.metadata("upAxis") === "Z" ? 2 : 1] ?? 0) < 0.55 * Math.max(...sides);
}

/** The best that a file calls all that it shows: its title, else the better of the object's name and the scene's. */
export function subjectName(stage: Stage, narration: Narration, own: Name | undefined): string | undefined {
  const { title } = creditsOf(stage);
  if (title) return title;
  const label = narration.scene.label.text;
  const scene = cleanName(label);
  const isOwnBetter = own && !own.kind && (own.isThing || (!scene.isThing && isSpeakable(own.stem)));
  if (isOwnBetter || (own && !own.kind && scene.stem === "")) return own.text;
  return scene.stem === "" ? undefined : scene.marked.replace(/( \d+)+$/, "");
}

/** "Plane" and "Capsule" are noise on a prim, but in a file's name they may be an aircraft and a spacecraft. */
export const primitiveTitle = ({ scene: { label } }: Narration) =>
  cleanName(label.text).isPrimitive ? label.text : undefined;

/** Whether the file's title or name says what all of its objects make up, as "Knight" does and "Test 3" doesn't. */
export const namesWhole = (stage: Stage, narration: Narration) =>
  creditsOf(stage).title !== null || cleanName(narration.scene.label.text).isThing;

/** Beyond this many objects, which of them touch isn't worked out. */
const MAX_JOINED = 200;

/** Whether the objects' boxes all touch, directly or through others. */
export function areJoined(objects: readonly Prim[], time: TimeCode): boolean {
  if (objects.length < 2 || objects.length > MAX_JOINED) return objects.length < 2;
  const boundsOf = boundsAt(time);
  const apart = new Set(objects.flatMap((prim) => boundsOf(prim) ?? []));
  const touches = (a: Bounds, b: Bounds) =>
    a.min.every((low, i) => {
      const [high = 0, otherLow = 0, otherHigh = 0] = [a.max[i], b.min[i], b.max[i]];
      const gap = 0.02 * Math.max(high - low, otherHigh - otherLow);
      return low - gap <= otherHigh && otherLow - gap <= high;
    });
  const joined = [...apart].slice(0, 1);
  for (const box of joined) {
    apart.delete(box);
    for (const other of apart) if (touches(box, other) && apart.delete(other)) joined.push(other);
  }
  return apart.size === 0;
}

/** Whether a list of these would tell little, because most have no noun, or are only limbs or materials. */
export function tellLittle(tallies: readonly Tally[]): boolean {
  const isPiece = ({ name }: Tally) =>
    name.kind
      ? name.kind === "gprim"
      : isMerelyNamed(name) ||
        (!name.isAuthored &&
          thingNamed(name.stem)?.kinds.some((kind) => kind === "body part" || kind === "substance"));
  const isGathered = ({ name, count }: Tally) => count > 2 && !name.kind && isSpeakable(name.stem);
  const pieces = tallies.filter((each) => isPiece(each) && !isGathered(each));
  return countOf(tallies) > 1 && 2 * pieces.length >= tallies.length;
}
