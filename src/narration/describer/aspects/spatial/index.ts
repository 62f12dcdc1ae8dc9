import {
  diagonalOf,
  metersPerUnit,
  middleOf,
  runScheduled,
  runToEnd,
  spatialIndexTaskOf,
} from "../../../../scene/index.ts";
import type { TimeCode } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { LONGEST_SPOKEN, spokenLength } from "../size/index.ts";
import { homeEyeOf, View } from "./frustum.ts";
import { inViewSentence } from "./in-view.ts";
import { nearestTo } from "./nearest.ts";
import { Layout } from "./spatial-layout.ts";
import type { SpatialDescriber } from "./types.ts";
import { whereSentences } from "./where.ts";

export type * from "./types.ts";

/** The sine of the angle, about 5 degrees, within which a thing is in the middle of the view. */
const AHEAD = 0.09;

export function createSpatialDescriber(context: Context): SpatialDescriber {
  const { stage, phrases } = context;
  const solidsAt = spatialIndexTaskOf(stage);
  let latest: Layout | undefined;
  function layoutAt(time: TimeCode): Layout {
    const solids = runToEnd(solidsAt(time));
    if (latest?.solids !== solids) latest = new Layout(context, solids);
    return latest;
  }

  const bearing: SpatialDescriber["bearing"] = (prim, eye, time) => {
    const layout = layoutAt(time);
    const box = layout.solids.boxOf(prim);
    if (!box) return null;
    const [right, up, forward] = new View(eye).locate(middleOf(box));
    const distance = Math.hypot(right, up, forward);
    if (!(distance > 0)) return { right: 0, up: 0, forward: 1, metres: 0, share: 0 };
    return {
      right: right / distance,
      up: up / distance,
      forward: forward / distance,
      metres: distance * metersPerUnit(stage),
      share: distance / (diagonalOf(layout.box ?? box) / 2 || distance),
    };
  };

  return {
    bearing,
    prepare: async (time) => void (await runScheduled(solidsAt(time), context.scheduler)),
    sentences: (prim, time) =>
      context.objectIndex.isObject(prim) ? whereSentences(context, layoutAt(time), prim) : [],
    inView: (eye, time) => inViewSentence(context, layoutAt(time), new View(eye)),
    nearest: (from, direction, eye, time) => nearestTo(layoutAt(time), from, direction, new View(eye)),
    homeEye: (time) => homeEyeOf(layoutAt(time)),
    fromView(prim, eye, time) {
      const found = bearing(prim, eye, time);
      if (!found?.metres || found.metres >= LONGEST_SPOKEN) return null;
      const { right, up, forward, metres } = found;
      const distance = spokenLength(context, metres);
      const height = up > AHEAD ? "above" : up < -AHEAD ? "below" : "level";
      if (Math.hypot(right, forward) < AHEAD) return phrases.text("place.overhead", { height, distance });
      const hour = ((Math.round((Math.atan2(right, forward) * 6) / Math.PI) + 11) % 12) + 1;
      // Nearly all of a picture is at 12 o'clock.
      const side = hour !== 12 || Math.abs(right) <= AHEAD ? "none" : right > 0 ? "right" : "left";
      return phrases.text("place.fromView", { hour, side, height, distance });
    },
  };
}
