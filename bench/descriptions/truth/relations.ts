// Each relation has two tests. What passes `plainly` should be told; what fails `loosely` must not be.
import { boundsOf, distance, isShown, middleOf, plus, type Thing, turned, type World } from "./world.ts";

type Test = (a: Thing, b: Thing) => boolean;

const topOf = ({ at, size }: Thing) => at[1] + size[1];
const reachOf = ({ size }: Thing) => Math.max(...size);

/** Whether the middle of `a` is within the outline of `b`, from above. */
const isOver: Test = (a, b) => {
  const [x, , z] = turned(plus(a.at, b.at, -1), -b.yaw);
  return Math.abs(x) <= b.size[0] / 2 && Math.abs(z) <= b.size[2] / 2;
};
const overlaps: Test = (a, b) => isOver(a, b) || isOver(b, a);

/** The clear distance between two things, or a little less. */
export function gapBetween(a: Thing, b: Thing): number {
  const along = (yaw: number) => {
    const [p, q] = [boundsOf([a], yaw), boundsOf([b], yaw)];
    return Math.hypot(
      ...([0, 1, 2] as const).map((i) => Math.max(0, p.low[i] - q.high[i], q.low[i] - p.high[i])),
    );
  };
  return Math.max(along(a.yaw), along(b.yaw));
}

const on: Test = (a, b) => isOver(a, b) && Math.abs(a.at[1] - topOf(b)) < 0.005;
const inside: Test = (a, b) =>
  b.isHollow === true && isOver(a, b) && a.at[1] > b.at[1] && topOf(a) <= topOf(b);
const above: Test = (a, b) => overlaps(a, b) && a.at[1] > topOf(b) - 0.005;
const beneathTop: Test = (a, b) => b.noun === "table" && isOver(a, b) && topOf(a) < topOf(b);
const under: Test = (a, b) => above(b, a) || beneathTop(a, b);
const isLevel: Test = (a, b) => Math.min(topOf(a), topOf(b)) - Math.max(a.at[1], b.at[1]) > 0.005;
const beside = (a: Thing, b: Thing, gap: number) =>
  isLevel(a, b) && !overlaps(a, b) && gapBetween(a, b) <= gap;
const way = (axis: 0 | 2, sign: number) => ({
  plainly: (a: Thing, b: Thing) =>
    sign * (a.at[axis] - b.at[axis]) > Math.max(reachOf(a), reachOf(b), 0.7 * distance(a.at, b.at)),
  loosely: (a: Thing, b: Thing) => sign * (a.at[axis] - b.at[axis]) > 0.001,
});

const RELATIONS = {
  on: { plainly: on, loosely: on },
  inside: { plainly: inside, loosely: inside },
  under: { plainly: beneathTop, loosely: under },
  above: {
    plainly: (a, b) => above(a, b) && a.at[1] > topOf(b) + 0.5 && b.noun === "table",
    loosely: (a, b) => under(b, a),
  },
  beside: {
    plainly: (a, b) => beside(a, b, 0.4 * Math.min(reachOf(a), reachOf(b))) && a.noun !== b.noun,
    loosely: (a, b) => beside(a, b, 1.5 * Math.max(reachOf(a), reachOf(b))),
  },
  near: {
    plainly: (a, b) => !b.isSetting && beside(a, b, 0.4 * Math.min(reachOf(a), reachOf(b))),
    loosely: (a, b) =>
      distance(middleOf(a), middleOf(b)) < 2 || gapBetween(a, b) < 2 * Math.max(reachOf(a), reachOf(b)),
  },
  against: { plainly: () => false, loosely: (a, b) => gapBetween(a, b) < 0.3 },
  left: way(0, -1),
  right: way(0, 1),
  front: way(2, 1),
  behind: way(2, -1),
} satisfies Record<string, { plainly: Test; loosely: Test }>;

export type Relation = keyof typeof RELATIONS;

export const isRelated = (a: Thing, relation: Relation, b: Thing, how: "plainly" | "loosely") =>
  a !== b && isShown(a) && isShown(b) && RELATIONS[relation][how](a, b);

/** What a list of the things on, in or near one must hold, and what it may. */
export const relatedTo = (subject: Thing, relation: Relation, { things }: World) => ({
  must: things.filter((each) => !each.isSetting && isRelated(each, relation, subject, "plainly")),
  may: things.filter((each) => isRelated(each, relation, subject, "loosely")),
});
