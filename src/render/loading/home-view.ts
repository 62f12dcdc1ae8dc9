import { Box3, Vector3 } from "three";
import type { RenderSceneSource, TimeCode } from "../../scene/index.ts";
import type { RenderScene } from "../objects/render-scene.ts";

const STEPS = 6;
/** Motion that would shrink the opening view by more than this is allowed to leave it. */
const MAX_GROWTH = 8;
/** Sampling the motion of more instances than this would delay the first frame. */
const MAX_ANIMATED_INSTANCES = 2000;

const sizeOf = (points: Vector3[]) => new Box3().setFromPoints(points).getSize(new Vector3()).length();

/** The points that the home view frames: the scene at `time`, and its motion up to `MAX_GROWTH`. */
export async function homePoints(
  renderScene: RenderScene,
  source: RenderSceneSource,
  time: TimeCode,
): Promise<Vector3[]> {
  let points = renderScene.hullOf(null);
  const { timeline } = renderScene.layout;
  if (!timeline || !renderScene.isAnimated) return points;
  const initialPose = await source.poseAt(time);
  if (initialPose.matrices.length / 16 > MAX_ANIMATED_INSTANCES) return points;

  const limit = sizeOf(points) * MAX_GROWTH || Infinity;
  for (let step = 0; step <= STEPS; step++) {
    const pose = await source.poseAt(timeline.start + ((timeline.end - timeline.start) * step) / STEPS);
    const wider = renderScene.setPose(pose) ? points.concat(renderScene.hullOf(null)) : points;
    if (sizeOf(wider) <= limit) points = wider;
  }
  renderScene.setPose(initialPose);
  return points;
}
