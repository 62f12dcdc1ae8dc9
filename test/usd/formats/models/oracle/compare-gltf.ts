import { differences, drawnByThree, drawnByUs } from "./primitives.ts";
import { loadWithThree } from "./three-gltf.ts";

/** Shares of an animation's length. Those in between avoid its keys. */
const MOMENTS = [0, 0.2371, 0.6183, 1];
/** USD keeps a joint's scale in 16 bits, and follows a cubic spline in straight pieces. */
const ANIMATED_TOLERANCE = 1e-3;

/** How a stage differs from three.js's reading of its glTF file, in up to `clips` of its animations. */
export async function compareGltf(stage, bytes, neighbour, clips = Infinity) {
  const { durations, pose } = await loadWithThree(bytes, neighbour);
  const root = stage.defaultPrim;
  const variants = root.variantSets.find(({ name }) => name === "animation")?.variants;
  const found = [];
  const every = Math.ceil(durations.length / clips) || 1;
  for (let clip = 0; clip < Math.max(1, durations.length); clip += every) {
    const duration = durations[clip] ?? 0;
    if (variants) await stage.selectVariant({ path: root.path, set: "animation", variant: variants[clip] });
    const length = (stage.endTimeCode ?? 0) / stage.timeCodesPerSecond;
    if (Math.abs(length - duration) > 1e-3)
      found.push(`Animation ${clip} lasts ${length} s, but ${duration} s in three.js`);
    for (const seconds of new Set(MOMENTS.map((share) => share * duration))) {
      const time = seconds === duration ? (stage.endTimeCode ?? 0) : seconds * stage.timeCodesPerSecond;
      const ours = await drawnByUs(stage, time);
      const tolerance = durations.length > 0 ? ANIMATED_TOLERANCE : undefined;
      const faults = [
        ...ours.diagnostics.map(({ message }) => message),
        ...differences(ours, drawnByThree(pose(clip, seconds)), tolerance),
      ];
      found.push(
        ...faults.map((fault) =>
          durations.length > 0 ? `Animation ${clip} at ${seconds} s: ${fault}` : fault,
        ),
      );
    }
  }
  return found;
}
