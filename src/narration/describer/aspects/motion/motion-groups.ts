import type { Prim } from "../../../../usd/index.ts";
import { isPlural } from "../../objects/english.ts";
import type { Context } from "../context.ts";
import { vaguely } from "./episodes.ts";
import type { Actors } from "./motion-analyzer.ts";
import type { Action } from "./types.ts";
import { actionSentence, type Troupe } from "./wording.ts";

/** Of the things that may move, how many are studied for the overview and the cues. */
const MAX_STUDIED = 300;

function depthOf({ objectIndex }: Context, thing: Prim): number {
  let depth = 0;
  for (let at = objectIndex.wholeOf(thing); at; at = objectIndex.wholeOf(at)) depth++;
  return depth;
}

/** What things of one name have in common, if they don't all do the same. */
function shared(context: Context, each: readonly (readonly Action[])[]): readonly Action[] {
  const [first = []] = each;
  const told = (actions: readonly Action[]) =>
    actions.map((action) => actionSentence(context, action, { count: 1 })).join();
  const words = told(first);
  if (each.every((actions) => told(actions) === words)) return first;
  const kindsOf = (actions: readonly Action[]) =>
    actions.flatMap((action) => {
      const hasAmount = action.length !== undefined || action.kind === "turn" || action.kind === "spin";
      return hasAmount ? [vaguely(action).kind] : [action.kind, vaguely(action).kind];
    });
  const common = kindsOf(first).find((kind) => each.every((actions) => kindsOf(actions).includes(kind)));
  const cueAt = Math.min(...each.map(([action]) => action?.from ?? context.timeline.start));
  return [{ kind: common ?? "animate", cueAt }];
}

/** The things that move, those of one name together, most important first. */
export function troupesOf(context: Context, actors: Actors): Troupe[] {
  const { objectIndex, phrases } = context;
  const { candidates } = actors;
  const isAll = candidates.length <= MAX_STUDIED;
  // A whole comes before a part of its size, and a camera or a light after what is seen.
  const weights = new Map(
    candidates.map((thing) => [thing, objectIndex.importanceOf(thing) - depthOf(context, thing) / 1000]),
  );
  const weightOf = (thing: Prim) => weights.get(thing) ?? 0;
  const studied = candidates.sort((a, b) => weightOf(b) - weightOf(a)).slice(0, MAX_STUDIED);
  const movers = studied.filter((thing) => actors.actionsOf(thing).length > 0);
  return objectIndex.groupsOf(movers).flatMap(({ members, count, text }): Troupe[] => {
    const [lead] = members;
    if (!lead) return [];
    const actions = shared(
      context,
      members.map((member) => actors.actionsOf(member)),
    );
    // An English verb agrees with "the wheels". A quoted name is singular.
    const name = objectIndex.refer(lead);
    if (members.length === 1)
      return [{ lead, actions, subject: { name, count: name.startsWith("the ") && isPlural(name) ? 2 : 1 } }];
    return [
      {
        lead,
        actions,
        subject: { name: isAll ? text.text : phrases.text("motion.atLeast", { things: text.text }), count },
      },
    ];
  });
}
