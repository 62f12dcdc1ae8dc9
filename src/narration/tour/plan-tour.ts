import { boundsAt } from "../../scene/index.ts";
import type { Prim, TimeCode } from "../../usd/index.ts";
import type { Group, Survey } from "../generated/things/types.ts";
import type { Narration } from "../types.ts";

/** Besides the whole scene. Only what the author marked as important makes a tour longer. */
const USUAL_STOPS = 9;
const MOST_STOPS = 19;

export interface TourPlan {
  /** The one thing that holds everything visible, if there is one. */
  readonly whole: Prim | undefined;
  /** What follows the whole scene. Each whole comes before its parts, and the more important first. */
  readonly stops: readonly Group[];
}

interface Candidate {
  readonly group: Group;
  /** 0 for high priority, 1 for what the author described, 2 for the rest. */
  readonly rank: number;
  readonly depth: number;
  readonly importance: number;
}

/** Chooses the stops among what is visible at a time, and what has high priority though it can't be seen. */
export function planTour(survey: Survey, narration: Narration, time: TimeCode): TourPlan {
  const boundsOf = boundsAt(time);
  const isShown = (prim: Prim) => boundsOf(prim) !== null;
  const shownRoots = survey.roots.filter(isShown);
  const whole = shownRoots.length === 1 ? shownRoots[0] : undefined;

  /** Repeats are one stop, unless the author said different things of them. Least important first. */
  function repeatsAmong(prims: readonly Prim[]) {
    const alike = new Map<string, { priority: string; isDescribed: boolean; members: Prim[] }>();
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
        survey.groupsOf(members).map((group) => ({
          ...words,
          group,
          importance: group.members.reduce(
            (most, prim) => Math.max(most, survey.importanceOf(prim)),
            -Infinity,
          ),
        })),
      )
      .sort((a, b) => b.importance - a.importance)
      .reverse();
  }

  const inOrder: Candidate[] = [];
  // Without recursion, because a hierarchy may be deeper than the call stack.
  const pending: (ReturnType<typeof repeatsAmong>[number] & {
    depth: number;
    isMinor: boolean;
    isAlone: boolean;
  })[] = [];
  function add(prims: readonly Prim[], depth: number, isMinor: boolean): void {
    const repeats = repeatsAmong(prims);
    const isAlone = repeats.length === 1 && repeats[0]?.group.count === 1;
    for (const each of repeats) pending.push({ ...each, depth, isMinor, isAlone });
  }

  add(
    survey.roots.flatMap((root) => (root === whole ? survey.partsOf(root) : root)),
    0,
    false,
  );
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { group, priority, isDescribed, importance, depth, isMinor, isAlone } = next;
    const rank = priority === "high" ? 0 : isDescribed ? 1 : 2;
    // An only part is its whole over again, and the parts of a repeat are detail.
    if (priority !== "low" && (rank < 2 || !(isMinor || isAlone)))
      inOrder.push({ group, rank, depth, importance });
    const [first] = group.members;
    const isDetail = isMinor || priority === "low" || group.count > 1;
    if (first) add(survey.partsOf(first), isAlone ? depth : depth + 1, isDetail);
  }

  const chosen = new Set(
    inOrder
      .toSorted((a, b) => a.rank - b.rank || a.depth - b.depth || b.importance - a.importance)
      .filter(({ rank }, place) => place < (rank === 0 ? MOST_STOPS : USUAL_STOPS)),
  );
  return { whole, stops: inOrder.filter((candidate) => chosen.has(candidate)).map(({ group }) => group) };
}
