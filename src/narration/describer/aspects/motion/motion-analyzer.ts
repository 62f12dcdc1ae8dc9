import {
  hidesItself,
  isVisible,
  metersPerUnit,
  type Period,
  resetsXformStack,
  scatter,
  trajectoriesIn,
} from "../../../../scene/index.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { LONGEST_SPOKEN } from "../size/index.ts";
import { axesOf } from "../spatial/spatial-layout.ts";
import type { Cast } from "./animation-index.ts";
import { crowdDeeds, shapeDeeds, skeletonDeeds } from "./deformation-events.ts";
import { episodesOf, isTravel, type Setting, vaguely } from "./episodes.ts";
import type { Action } from "./types.ts";

/** Moments to look at: for a whole stage, and the least and most for one thing. */
const [STAGE_BUDGET, FEWEST_MOMENTS, MAX_MOMENTS] = [60_000, 6, 3000];
const PAUSE_SECONDS = 0.5;
const MAX_SWITCHES = 4;
const MAX_LOOSE = 8;
/** Each moment costs a transform for every prim in a line of descent, so a longer line gets fewer. */
const LONG_LINE = 16;

function lineageOf(prim: Prim): Prim[] {
  const prims: Prim[] = [];
  for (let at = prim; at.parent; at = at.parent) prims.push(at);
  return prims.reverse();
}

function switchTimes(prims: readonly Prim[], { start, end }: Period): TimeCode[] {
  const keys = prims.flatMap((prim) => prim.attribute("visibility")?.keyTimes ?? []);
  return [start, ...new Set(keys.filter((time) => time > start && time <= end))].sort((a, b) => a - b);
}

/** Works out what each thing does, when it is first asked. */
export class Actors {
  private readonly setting: Setting;
  private readonly most: number;
  private readonly trajectoryOf: ReturnType<typeof trajectoriesIn>;
  private readonly known = new Map<Prim, Action[]>();
  private readonly rigid = new Map<Prim, Action[]>();

  constructor(
    private readonly context: Context,
    private readonly cast: Cast,
  ) {
    this.trajectoryOf = trajectoriesIn(context.timeline);
    this.setting = {
      up: axesOf(context.stage)[0],
      pause: PAUSE_SECONDS * context.timeline.timeCodesPerSecond,
    };
    const share = Math.floor(STAGE_BUDGET / this.cast.candidates.size);
    this.most = Math.max(FEWEST_MOMENTS, Math.min(MAX_MOMENTS, share));
  }

  get candidates(): Prim[] {
    return [...this.cast.candidates];
  }

  /** What a thing does of its own accord, in order of time. */
  actionsOf(thing: Prim): Action[] {
    if (!this.cast.candidates.has(thing)) return [];
    const actions = this.known.get(thing) ?? this.study(thing);
    this.known.set(thing, actions);
    return actions;
  }

  /** The nearest whole whose motion carries a thing along. */
  carrierOf(thing: Prim): Prim | undefined {
    const { objectIndex } = this.context;
    if (this.cast.candidates.size === 0) return undefined;
    for (
      let at = thing, whole = objectIndex.wholeOf(at);
      whole;
      at = whole, whole = objectIndex.wholeOf(at)
    ) {
      if (this.cast.lineOf(at).some(resetsXformStack)) return undefined;
      if (this.rigidActions(whole).length > 0) return whole;
    }
    return undefined;
  }

  /** False for a thing whose own motion undoes its carrier's. */
  rides(thing: Prim): boolean {
    return this.rigidActions(thing).length === 0 || this.actionsOf(thing).length > 0;
  }

  private episodesAlong(line: readonly Prim[]): Action[] {
    const most = Math.max(FEWEST_MOMENTS, Math.floor(this.most / Math.max(1, line.length / LONG_LINE) ** 2));
    const trajectory = this.trajectoryOf(line, most);
    const longest = LONGEST_SPOKEN / metersPerUnit(this.context.stage);
    return (trajectory ? episodesOf(trajectory, this.setting) : []).map((action) =>
      (action.length ?? 0) < longest ? action : { ...vaguely(action), from: action.from, to: action.to },
    );
  }

  private rigidActions(thing: Prim): Action[] {
    if (!this.cast.candidates.has(thing)) return [];
    const actions = this.rigid.get(thing) ?? this.episodesAlong(this.cast.lineOf(thing));
    this.rigid.set(thing, actions);
    return actions;
  }

  /** On a moving whole, a direction holds only relative to that, and the two motions may even cancel. */
  private ownMoves(thing: Prim, lineage: readonly Prim[]): Action[] {
    const actions = this.rigidActions(thing);
    if (actions.length === 0 || !this.carrierOf(thing)) return actions;
    if (this.episodesAlong(lineage).length === 0) return [];
    return actions.map((action) =>
      isTravel(action) ? { ...vaguely(action), from: action.from, to: action.to } : action,
    );
  }

  private study(thing: Prim): Action[] {
    const { cast, most, setting } = this;
    const { timeline } = this.context;
    const line = cast.lineOf(thing);
    const core = line.at(-1) ?? thing;
    const lineage = lineageOf(core);
    const switches = switchTimes(lineage, timeline);
    const innards = cast.innards.get(thing) ?? [];
    const isStirring = scatter(cast.loosePrims(thing), MAX_LOOSE).some(
      (prim) => this.episodesAlong([prim]).length > 0,
    );
    const moves: Action[] = [
      ...this.ownMoves(thing, lineage),
      ...[...(cast.skeletons.get(thing) ?? [])]
        .slice(0, MAX_LOOSE)
        .flatMap((each) => skeletonDeeds(each, timeline, most))
        .slice(0, 1),
      ...shapeDeeds(
        innards.filter((prim) => prim.isA("Gprim")),
        timeline,
        most,
      ),
      ...innards
        .filter((prim) => prim.isA("PointInstancer"))
        .slice(0, 1)
        .flatMap((each) => crowdDeeds(each, timeline, most, setting.up)),
      ...(isStirring ? [{ kind: "stir" } as const] : []),
    ];
    const isSeen = ({ from = timeline.start, to = timeline.end }: Action) =>
      [from, ...switches.filter((time) => time > from && time < to)].some((time) => isVisible(core, time));
    const start = ({ from = timeline.start }: Action) => from;
    return [...showings(line, core, switches), ...moves.filter(isSeen)].sort((a, b) => start(a) - start(b));
  }
}

/** When a thing appears or vanishes by a switch of its own. */
function showings(line: readonly Prim[], core: Prim, times: readonly TimeCode[]): Action[] {
  const hides = (time: TimeCode) => line.some((prim) => hidesItself(prim, time));
  const changes = times.flatMap((time, i): Action[] => {
    const before = times[i - 1] ?? time;
    if (hides(time) === hides(before) || isVisible(core, time) === isVisible(core, before)) return [];
    return [{ kind: hides(time) ? "vanish" : "appear", from: time, to: time }];
  });
  return changes.length > MAX_SWITCHES
    ? [{ kind: "blink", from: changes[0]?.from, to: changes.at(-1)?.to }]
    : changes;
}
