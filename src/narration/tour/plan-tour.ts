import { boundsAt } from "../../scene/index.ts";
import type { Prim, TimeCode } from "../../usd/index.ts";
import type { Group, ObjectIndex } from "../describer/objects/types.ts";
import type { Narration, Priority } from "../types.ts";

/** Besides the whole scene. Only what the author marked as important makes a tour longer. */
const USUAL_STOPS = 9;
const MAX_STOPS = 19;

export interface TourPlan {
  /** The one object that holds everything visible, if there is one. */
  readonly whole: Prim | undefined;
  /** What follows the whole scene. Each whole comes before its parts, and the more important first. */
  readonly stops: readonly Group[];
}

/** One object, or several alike. */
interface Repeats {
  readonly group: Group;
  readonly priority: Priority;
  readonly isDescribed: boolean;
  readonly importance: number;
}

interface Candidate extends Repeats {
  readonly depth: number;
  /** It is inside a repeat, or inside something of low priority. */
  readonly isDetail: boolean;
  /** It adds nothing to its parent object, because it is the only part or has the same name. */
  readonly repeatsWhole: boolean;
}

const rankOf = ({ priority, isDescribed }: Repeats) => (priority === "high" ? 0 : isDescribed ? 1 : 2);

const deservesStop = (each: Candidate) =>
  each.priority !== "low" && (rankOf(each) < 2 || !(each.isDetail || each.repeatsWhole));

/** Chooses the stops among what is visible at a time, and what has high priority though it can't be seen. */
export function planTour(objectIndex: ObjectIndex, narration: Narration, time: TimeCode): TourPlan {
  const boundsOf = boundsAt(time);
  const isShown = (prim: Prim) => boundsOf(prim) !== null;
  const shownRoots = objectIndex.roots.filter(isShown);
  const whole = shownRoots.length === 1 ? shownRoots[0] : undefined;
  const importanceOf = ({ members }: Group) =>
    members.reduce((max, prim) => Math.max(max, objectIndex.importanceOf(prim)), -Infinity);

  /** Repeats are one stop, unless the author said different objects of them. */
  function repeatsAmong(prims: readonly Prim[]): Repeats[] {
    const alike = new Map<string, { priority: Priority; isDescribed: boolean; members: Prim[] }>();
    for (const prim of prims) {
      const { priority, description } = narration.words(prim, time);
      if (!isShown(prim) && priority !== "high") continue;
      const key = `${priority} ${description?.text ?? ""}`;
      const kind = alike.get(key) ?? { priority, isDescribed: description !== null, members: [] };
      alike.set(key, kind);
      kind.members.push(prim);
    }
    return [...alike.values()]
      .flatMap(({ members, ...words }) =>
        objectIndex.groupsOf(members).map((group) => ({ ...words, group, importance: importanceOf(group) })),
      )
      .sort((a, b) => b.importance - a.importance);
  }

  // Without recursion, because a hierarchy may be deeper than the call stack.
  const pending: Candidate[] = [];
  function add(prims: readonly Prim[], above?: Candidate): void {
    const repeats = repeatsAmong(prims);
    const depth = above ? above.depth + (above.repeatsWhole ? 0 : 1) : 0;
    const isDetail = above ? above.isDetail || above.priority === "low" || above.group.count > 1 : false;
    for (const each of repeats.toReversed()) {
      const { count, name } = each.group;
      const repeatsWhole = count === 1 && (repeats.length === 1 || name.text === above?.group.name.text);
      pending.push({ ...each, depth, isDetail, repeatsWhole });
    }
  }

  const inOrder: Candidate[] = [];
  add(objectIndex.roots.flatMap((root) => (root === whole ? objectIndex.partsOf(root) : root)));
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (deservesStop(next)) inOrder.push(next);
    const [first] = next.group.members;
    if (first) add(objectIndex.partsOf(first), next);
  }

  const chosen = new Set(
    inOrder
      .toSorted((a, b) => rankOf(a) - rankOf(b) || a.depth - b.depth || b.importance - a.importance)
      .filter(({ priority }, place) => place < (priority === "high" ? MAX_STOPS : USUAL_STOPS)),
  );
  return { whole, stops: inOrder.filter((candidate) => chosen.has(candidate)).map(({ group }) => group) };
}
