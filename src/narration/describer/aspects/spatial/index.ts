import {
  diagonalOf,
  metersPerUnit,
  middleOf,
  runScheduled,
  runToEnd,
  type Task,
} from "../../../../scene/index.ts";
import { toViewSpace } from "../../../../scene/raster/index.ts";
import type { TimeCode } from "../../../../usd/index.ts";
import { mayBeIncomplete } from "../../objects/incomplete-prims.ts";
import { arrangementDescriberOf } from "../arrangement/index.ts";
import type { Context } from "../context.ts";
import { MAX_SPOKEN_METRES, spokenLength } from "../size/index.ts";
import { homeEyeOf, viewOf } from "./eye.ts";
import { inViewSentence } from "./in-view.ts";
import { nearestTo } from "./moves.ts";
import { Picture } from "./picture.ts";
import { regionSentences } from "./region.ts";
import { relationSentences, relationsOf } from "./relations.ts";
import { SpatialLayout } from "./spatial-layout.ts";
import { Trail } from "./trail.ts";
import type { Eye, SpatialDescriber } from "./types.ts";

export type * from "./types.ts";

/** The sine of the angle, about 5 degrees, within which an object is in the middle of the view. */
const AHEAD = 0.09;

export function createSpatialDescriber(context: Context): SpatialDescriber {
  const { stage, phrases, objectIndex, scheduler } = context;
  const { survey } = objectIndex;
  let latest: SpatialLayout | undefined;
  function layoutAt(time: TimeCode): SpatialLayout {
    const spatialIndex = runToEnd(survey.spatialIndexAt(time));
    if (latest?.spatialIndex !== spatialIndex) latest = new SpatialLayout(context, spatialIndex);
    return latest;
  }

  let drawn: { layout: SpatialLayout; key: string; picture: Picture } | undefined;
  function* pictureAt(eye: Eye, time: TimeCode): Task<Picture> {
    const rasterizer = yield* survey.rasterizerAt(time);
    const [layout, key] = [layoutAt(time), JSON.stringify(eye)];
    if (drawn?.layout === layout && drawn.key === key) return drawn.picture;
    const picture = yield* Picture.of(layout, rasterizer, viewOf(eye, layout.box));
    drawn = { layout, key, picture };
    return picture;
  }

  const bearing: SpatialDescriber["bearing"] = (prim, eye, time) => {
    const layout = layoutAt(time);
    const box = layout.spatialIndex.boxOf(prim);
    if (!box) return null;
    const [right, up, forward] = toViewSpace(viewOf(eye, box), middleOf(box));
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

  const trail = new Trail();
  return {
    bearing,
    layoutAt,
    async prepare(time, eye) {
      await runScheduled(survey.prepare(), scheduler);
      await runScheduled<unknown>(eye ? pictureAt(eye, time) : survey.spatialIndexAt(time), scheduler);
    },
    relationsOf: (prim, time) => relationsOf(layoutAt(time), prim),
    sentences: (prim, time) => relationSentences(context, layoutAt(time), prim),
    placeOf(prim, time) {
      // What an object is on, in or beside may be among what is missing.
      if (mayBeIncomplete(stage.pseudoRoot)) return [];
      const [layout, among] = [layoutAt(time), arrangementDescriberOf(context).sentences(prim, time)];
      return [
        ...(among.length > 0 ? among : regionSentences(context, layout, prim)),
        ...relationSentences(context, layout, prim),
      ];
    },
    inView: (eye, time) => inViewSentence(context, layoutAt(time), runToEnd(pictureAt(eye, time))),
    objectsInView: (eye, time) =>
      runToEnd(pictureAt(eye, time))
        .sightings()
        .seen.toSorted((a, b) => b.pixels - a.pixels)
        .map(({ object }) => object),
    nearest(from, direction, eye, time) {
      const [origin, picture] = [objectIndex.objectOf(from) ?? from, runToEnd(pictureAt(eye, time))];
      const find = () => nearestTo(layoutAt(time), picture, origin, direction);
      return trail.move(origin, direction, JSON.stringify(eye), find);
    },
    homeEye: (time) => homeEyeOf(stage, layoutAt(time).box),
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
