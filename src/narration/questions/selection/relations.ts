import { vec3 } from "gl-matrix";
import type { Relation } from "../../../i18n/question-words.ts";
import { type Box, middleOf, sidesOf } from "../../../scene/index.ts";
import type { Prim } from "../../../usd/index.ts";
import { containerOf } from "../../describer/aspects/spatial/neighbours.ts";
import { slackOf, supportOf } from "../../describer/aspects/spatial/support.ts";
import { isCollection } from "./main-things.ts";
import { centreOf, gapBetween, SIDES, spansOf } from "./measures.ts";
import type { Scene } from "./scene.ts";
import { areNested, isInside, type Thing } from "./things.ts";

/** Undefined where the scene can't tell. */
export type Verdict = boolean | undefined;

type Placed = Thing & { readonly box: Box };
const reachOf = (box: Box) => Math.max(...sidesOf(box));
const isOf = (prim: Prim | undefined, other: Thing) => prim !== undefined && isInside(prim, other.prim);

function restsOn({ layout }: Scene, box: Box, other: Thing): boolean {
  const [ray, half] = [
    { origin: middleOf(box), direction: layout.raised([0, 0, 0], -1) },
    layout.heightOf(box) / 2,
  ];
  const hit = layout.spatialIndex.cast(ray, half + slackOf(box), ({ prim }) => isInside(prim, other.prim));
  return hit !== undefined && hit.distance >= half / 2;
}

function isOn(scene: Scene, thing: Placed, other: Placed): Verdict {
  const { layout } = scene;
  if (gapBetween(thing.box, other.box) > slackOf(thing.box)) return false;
  // What rests on the bottom of a crate is in the crate, not on it.
  if (thing.count === 1 && containerOf(layout, thing.prim, thing.box) === other.prim) return false;
  const support = supportOf(layout, thing.prim);
  // Copies have a support only if they all agree. Otherwise each is judged by what is just below it.
  if (!support && thing.count > 1) return undefined;
  if (!support) return thing.isCopy && restsOn(scene, thing.box, other);
  if (isOf(support, other)) return true;
  // A cup that is said to be on the table is on the table's top.
  return (
    isInside(other.prim, support) &&
    Math.abs(layout.bottomOf(thing.box) - layout.topOf(other.box)) <= slackOf(thing.box)
  );
}

function isIn({ layout }: Scene, thing: Placed, other: Placed): Verdict {
  if (gapBetween(thing.box, other.box) > 0) return false;
  return thing.count > 1 ? undefined : isOf(containerOf(layout, thing.prim, thing.box), other);
}

/** Whether a line straight up or down from a box's middle meets a thing. */
function meets({ layout }: Scene, from: Box, sign: 1 | -1, thing: Thing): boolean {
  const ray = { origin: middleOf(from), direction: layout.raised([0, 0, 0], sign) };
  return layout.spatialIndex.cast(ray, Infinity, ({ prim }) => isInside(prim, thing.prim)) !== undefined;
}

function isUnder(scene: Scene, lower: Placed, upper: Placed): Verdict {
  const { layout } = scene;
  const flat = (box: Box): Box => [
    ...layout.raised([box[0], box[1], box[2]], 0),
    ...layout.raised([box[3], box[4], box[5]], 0),
  ];
  if (gapBetween(flat(lower.box), flat(upper.box)) > 0 || layout.topOf(lower.box) >= layout.topOf(upper.box))
    return false;
  if (lower.count > 1 || upper.count > 1) return undefined;
  // What is met both ways, as a sky or a box is, lies around the thing.
  const isMetOneWay = (from: Box, sign: 1 | -1, thing: Thing) =>
    meets(scene, from, sign, thing) && !meets(scene, from, sign > 0 ? -1 : 1, thing);
  const isSmaller = layout.footprintOf(lower.box) <= layout.footprintOf(upper.box);
  return isSmaller
    ? isMetOneWay(lower.box, 1, upper)
    : isMetOneWay(upper.box, -1, lower) || isOn(scene, upper, lower);
}

function isNear(scene: Scene, thing: Placed, other: Placed): Verdict {
  const [least = 0, most = 0] = [reachOf(thing.box), reachOf(other.box)].sort((a, b) => a - b);
  if (gapBetween(thing.box, other.box) > Math.max(least, most / 3)) return false;
  if (thing.count > 1) return undefined;
  return !isOn(scene, thing, other) && !isOn(scene, other, thing);
}

/** Boxes that meet may hold shapes that don't. */
function isTouching(scene: Scene, thing: Placed, other: Placed): Verdict {
  if (gapBetween(thing.box, other.box) > Math.min(slackOf(thing.box), slackOf(other.box))) return false;
  return isOn(scene, thing, other) || isOn(scene, other, thing) || undefined;
}

/** Its middle is past the other's edge, and the other's middle past its own. */
const isPast =
  (side: keyof typeof SIDES) =>
  (scene: Scene, thing: Placed, other: Placed): Verdict => {
    const [axis, sign] = SIDES[side];
    const offset = sign * (centreOf(scene, thing.box)[axis] - centreOf(scene, other.box)[axis]);
    const [own = 0, others = 0] = [thing, other].map(({ box }) => spansOf(scene, box)[axis]);
    if (thing.count > 1 && Math.abs(offset) < (own + others) / 2) return undefined;
    return offset > Math.max(own, others) / 2;
  };

const RELATIONS = {
  on: isOn,
  in: isIn,
  under: isUnder,
  above: (scene, thing, other) => isUnder(scene, other, thing),
  near: isNear,
  touching: isTouching,
  left: isPast("left"),
  right: isPast("right"),
  front: isPast("front"),
  behind: isPast("back"),
} satisfies Record<Exclude<Relation, "between">, typeof isOn>;

export function isRelated(
  scene: Scene,
  thing: Thing,
  relation: keyof typeof RELATIONS,
  other: Thing,
): Verdict {
  // A cottage may be on the island that it is filed under, but a table's top is not on the table.
  if (areNested(thing, other) && !(relation === "on" && thing.whole === other && isCollection(scene, other)))
    return false;
  if (!thing.box || !other.box) return thing.isShown && other.isShown ? undefined : false;
  return RELATIONS[relation](scene, thing as Placed, other as Placed);
}

/** Whether it stands near the line from one thing to the other, on the floor plan. */
export function isBetween({ layout }: Scene, thing: Thing, a: Thing, b: Thing): Verdict {
  if (!thing.box || !a.box || !b.box || a === b || areNested(thing, a) || areNested(thing, b)) return false;
  const [point, start, end] = [thing.box, a.box, b.box].map((box) => layout.raised(middleOf(box), 0)) as [
    vec3,
    vec3,
    vec3,
  ];
  const [line, offset] = [vec3.sub([0, 0, 0], end, start), vec3.sub([0, 0, 0], point, start)];
  const share = vec3.dot(offset, line) / vec3.sqrLen(line);
  const aside = vec3.distance(offset, vec3.scale([0, 0, 0], line, share));
  const width = Math.max(...layout.widthsOf(thing.box));
  if (!(share > 0.05 && share < 0.95) || width > 2 * vec3.length(line)) return false;
  return thing.count > 1 ? undefined : aside <= width / 2 + vec3.length(line) / 8;
}
