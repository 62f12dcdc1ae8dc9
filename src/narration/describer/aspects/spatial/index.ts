import { diagonalOf, metersPerUnit, middleOf, runScheduled, runToEnd } from "../../../../scene/index.ts";
import type { TimeCode } from "../../../../usd/index.ts";
import type { Context } from "../context.ts";
import { MAX_SPOKEN_METRES, spokenLength } from "../size/index.ts";
import { Frustum, homeEyeOf } from "./frustum.ts";
import { inViewSentence } from "./in-view.ts";
import { nearestTo } from "./nearest.ts";
import { SpatialLayout } from "./spatial-layout.ts";
import type { SpatialDescriber } from "./types.ts";
import { whereSentences } from "./where.ts";

export type * from "./types.ts";

/** The sine of the angle, about 5 degrees, within which an object is in the middle of the view. */
const AHEAD = 0.09;

export function createSpatialDescriber(context: Context): SpatialDescriber {
  const { stage, phrases } = context;
  const { spatialIndexAt } = context.objectIndex.survey;
  let latest: SpatialLayout | undefined;
  function layoutAt(time: TimeCode): SpatialLayout {
    const spatialIndex = runToEnd(spatialIndexAt(time));
    if (latest?.spatialIndex !== spatialIndex) latest = new SpatialLayout(context, spatialIndex);
    return latest;
  }

  const bearing: SpatialDescriber["bearing"] = (prim, eye, time) => {
    const layout = layoutAt(time);
    const box = layout.spatialIndex.boxOf(prim);
    if (!box) return null;
    const [right, up, forward] = new Frustum(eye).locate(middleOf(box));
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
    layoutAt,
    prepare: async (time) => void (await runScheduled(spatialIndexAt(time), context.scheduler)),
    sentences: (prim, time) =>
      context.objectIndex.isObject(prim) ? whereSentences(context, layoutAt(time), prim) : [],
    inView: (eye, time) => inViewSentence(context, layoutAt(time), new Frustum(eye)),
    nearest: (from, direction, eye, time) => nearestTo(layoutAt(time), from, direction, new Frustum(eye)),
    homeEye: (time) => homeEyeOf(layoutAt(time)),
    fromView(prim, eye, time) {
      const found = bearing(prim, eye, time);
      if (!found?.metres || found.metres >= MAX_SPOKEN_METRES) return null;
      const { right, up, forward, metres } = found;
      const distance = spokenLength(context, metres);
      const height = up > AHEAD ? "above" : up < -AHEAD ? "below" : "level";
      if (Math.hypot(right, forward) < AHEAD) return phrases.text("place.overhead", { height, distance });
      const hour = ((Math.round((Math.atan2(right, forward) * 6) / Math.PI) + 11) % 12) + 1;
      // Nearly all that is in view is at 12 o'clock, so the side is given too.
      const side = hour !== 12 || Math.abs(right) <= AHEAD ? "none" : right > 0 ? "right" : "left";
      return phrases.text("place.fromView", { hour, side, height, distance });
    },
  };
}
