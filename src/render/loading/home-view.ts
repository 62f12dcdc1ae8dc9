import { Box3, Vector3 } from "three";
import type { RenderSceneSource, TimeCode } from "../../scene/index.ts";
import type { Picture } from "../objects/render-scene.ts";

const STEPS = 6;
/** Motion that would shrink the opening view by more than this is allowed to leave it. */
const MOST_GROWTH = 8;
/** Looking ahead through more moving things than this would hold up the first frame. */
const MOST_MOVERS = 2000;

const sizeOf = (points: Vector3[]) => new Box3().setFromPoints(points).getSize(new Vector3()).length();

/** The points that the home view shows: the picture at `time`, and where it goes next, within reason. */
export async function homePoints(
  picture: Picture,
  source: RenderSceneSource,
  time: TimeCode,
): Promise<Vector3[]> {
  let points = picture.hullOf(null);
  const { timeline } = picture.layout;
  if (!timeline || !picture.isAnimated) return points;
  const opening = await source.poseAt(time);
  if (opening.matrices.length / 16 > MOST_MOVERS) return points;

  const limit = sizeOf(points) * MOST_GROWTH || Infinity;
  for (let step = 0; step <= STEPS; step++) {
    const pose = await source.poseAt(timeline.start + ((timeline.end - timeline.start) * step) / STEPS);
    const wider = picture.setPose(pose) ? points.concat(picture.hullOf(null)) : points;
    if (sizeOf(wider) <= limit) points = wider;
  }
  picture.setPose(opening);
  return points;
}
