import { asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";
import { authoredBox, type Box, boxAround, emptyBox, enclose, isEmpty, padded } from "../space/box.ts";
import { identity, type Matrix, product, worldTransformsAt } from "../space/xform-ops.ts";
import { definedChildren } from "../traversal/defined-children.ts";
import { bindingOf, skeletonOf } from "./binding.ts";
import { attempt, BrokenRig } from "./broken-rig.ts";
import { geomBindTransform } from "./influences.ts";
import { readSkeleton } from "./skeleton.ts";

const EARLIEST = -Number.MAX_VALUE;

/** With no time, at rest. */
function jointsBox(skeleton: Prim, time?: TimeCode, placement: Matrix = identity()): Box {
  const pose = attempt(() => readSkeleton(skeleton).pose(time));
  if (pose instanceof BrokenRig) return emptyBox();
  return boxAround(pose.flatMap((joint) => product(placement, joint).slice(12, 15)));
}

export function skeletonExtent(skeleton: Prim, time: TimeCode): Box {
  return jointsBox(skeleton, time);
}

/** How far a gprim, as it was bound, reaches beyond the joints at rest. */
function overhang(gprim: Prim, joints: Box): number {
  const extent = authoredBox(asNumbers(gprim.get("extent", EARLIEST)));
  if (!extent || isEmpty(extent) || isEmpty(joints)) return 0;
  const bound = enclose(emptyBox(), extent, geomBindTransform(bindingOf(gprim) ?? {}, EARLIEST));
  return Math.max(0, ...bound.map((edge, i) => (edge - (joints[i] ?? 0)) * (i < 3 ? -1 : 1)));
}

/** Each skeleton with the gprims that it deforms; where none deforms any, the bare skeletons. */
function rigsUnder(root: Prim): Map<Prim, Prim[]> {
  const [bound, bare] = [new Map<Prim, Prim[]>(), new Map<Prim, Prim[]>()];
  const prims = [root];
  for (const prim of prims) {
    if (prim.isA("Skeleton")) bare.set(prim, []);
    if (!prim.isA("Boundable") || prim.isA("Skeleton") || prim.isA("SkelRoot")) {
      for (const child of definedChildren(prim)) prims.push(child);
      continue;
    }
    const binding = bindingOf(prim);
    const skeleton = skeletonOf(binding);
    const isDeformed =
      (binding?.jointIndices && binding.jointWeights) || prim.relationship("skel:blendShapeTargets");
    if (skeleton && isDeformed && !bound.get(skeleton)?.push(prim)) bound.set(skeleton, [prim]);
  }
  return bound.size > 0 ? bound : bare;
}

/** OpenUSD's estimate, which skins nothing: the joints, padded. Undefined where there are no joints. */
export function skelRootExtent(root: Prim, time: TimeCode): Box | undefined {
  const transformOf = worldTransformsAt(time, root);
  const extent = emptyBox();
  for (const [skeleton, gprims] of rigsUnder(root)) {
    const [posed, atRest] = [jointsBox(skeleton, time, transformOf(skeleton)), jointsBox(skeleton)];
    const padding = gprims.reduce((max, gprim) => Math.max(max, overhang(gprim, atRest)), 0);
    if (!isEmpty(posed)) enclose(extent, padded(posed, padding), identity());
  }
  return isEmpty(extent) ? undefined : extent;
}
