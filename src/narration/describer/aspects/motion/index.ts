import { runScheduled, runToEnd } from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import type { Cue } from "../../../types.ts";
import type { Context } from "../context.ts";
import { Cast } from "./animation-index.ts";
import { cuesFor } from "./cues.ts";
import { Actors } from "./motion-analyzer.ts";
import { troupesOf } from "./motion-groups.ts";
import { actionSentence, type Troupe } from "./wording.ts";

const MAX_ACTIONS = 5;
const OVERVIEW = { troupes: 3, actions: 2 };

export interface MotionDescriber {
  /**
   * Finds what moves, at the generator's pace, for `sentences`.
   * @internal
   */
  prepare(): Promise<void>;
  /**
   * Also works out what each thing does, for `overview` and `cues`.
   * @internal
   */
  prepareAll(): Promise<void>;
  /** What a thing does, and when. */
  sentences(prim: Prim): string[];
  /** What the most important things do. */
  overview(): string[];
  cues(): Cue[];
}

export function createMotionDescriber(context: Context): MotionDescriber {
  const { objectIndex, phrases } = context;
  const isStill = () => context.timeline.end <= context.timeline.start;
  let known: Actors | undefined;
  function actorsOf(cast?: Cast): Actors {
    known ??= new Actors(context, cast ?? runToEnd(Cast.of(context)));
    return known;
  }

  let found: Troupe[] | undefined;
  function troupes() {
    found ??= troupesOf(context, actorsOf());
    return found;
  }

  let casting: Promise<Cast> | undefined;
  async function prepare(): Promise<void> {
    if (known || isStill()) return;
    casting ??= runScheduled(Cast.of(context), context.scheduler);
    actorsOf(await casting);
  }

  return {
    prepare,
    async prepareAll() {
      await prepare();
      for (const thing of known?.candidates ?? []) {
        known?.actionsOf(thing);
        await context.scheduler?.();
      }
    },
    sentences(prim) {
      if (isStill() || !objectIndex.isObject(prim)) return [];
      const actors = actorsOf();
      const own = actors.actionsOf(prim).slice(0, MAX_ACTIONS);
      const carrier = actors.carrierOf(prim);
      return [
        ...own.map((action) => actionSentence(context, action, { count: 1 })),
        ...(carrier && actors.rides(prim)
          ? [phrases.text("motion.rides", { whole: objectIndex.refer(carrier) })]
          : []),
      ];
    },
    overview() {
      if (isStill()) return [];
      const told = troupes()
        .slice(0, OVERVIEW.troupes)
        .flatMap(({ actions, subject }) =>
          actions.slice(0, OVERVIEW.actions).map((action) => actionSentence(context, action, subject)),
        );
      return troupes().length > OVERVIEW.troupes ? [...told, phrases.text("motion.more")] : told;
    },
    cues: () => (isStill() ? [] : cuesFor(context, troupes())),
  };
}
