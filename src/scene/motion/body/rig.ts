import { asNumber, asNumbers, asStrings, type Prim } from "../../../usd/index.ts";
import { bindingOf, positionsIn, skeletonOf } from "../../skeleton/binding.ts";
import { readSkeleton } from "../../skeleton/skeleton.ts";
import { jitter } from "../../space/scatter.ts";
import { definedChildren } from "../../traversal/defined-children.ts";
import { remembered } from "../../traversal/inherited.ts";

const MAX_PRIMS = 2000;
const [MAX_GPRIMS, MAX_POINTS] = [64, 4000];
const MIN_WEIGHT = 0.1;

/** The skeleton that bends a gprim. */
export function skeletonBending(gprim: Prim): Prim | undefined {
  const binding = bindingOf(gprim);
  return binding?.jointIndices ? skeletonOf(binding) : undefined;
}

/** Whether a skeleton's joints are animated. */
export const isPosed = (skeleton: Prim): boolean => readSkeleton(skeleton).mightVary;

/** The skeletons that bend the gprims at or below a prim, each with those gprims. */
export const rigsUnder = remembered((top: Prim): ReadonlyMap<Prim, readonly Prim[]> => {
  const [rigs, prims] = [new Map<Prim, Prim[]>(), [top]];
  for (const prim of prims) {
    const skeleton = prim.isA("Gprim") ? skeletonBending(prim) : undefined;
    if (skeleton && !rigs.get(skeleton)?.push(prim)) rigs.set(skeleton, [prim]);
    for (const child of definedChildren(prim).slice(0, MAX_PRIMS - prims.length)) prims.push(child);
  }
  return rigs;
});

/** The joints that move some of a gprim's points, going by a sample of those. */
function jointsMoving(gprim: Prim, joints: readonly string[]): number[] {
  const binding = bindingOf(gprim);
  const [indices = [], weights = []] = [binding?.jointIndices, binding?.jointWeights].map((attribute) =>
    asNumbers(attribute?.get(0)),
  );
  const order = asStrings(binding?.joints?.get());
  const positions = order && positionsIn(joints, order);
  const size = Math.max(1, asNumber(binding?.jointIndices?.metadata("elementSize")) ?? 1);
  const points = Math.floor(indices.length / size);
  const found = new Set<number>();
  for (let i = 0; i < Math.min(points, MAX_POINTS); i++) {
    const point = points > MAX_POINTS ? Math.floor(jitter(i) * points) : i;
    for (let at = point * size; at < (point + 1) * size; at++)
      if ((weights[at] ?? 0) >= MIN_WEIGHT) found.add(indices[at] ?? 0);
  }
  return [...found].flatMap((index) => (positions ? (positions[index] ?? []) : index));
}

/** The joints that the skin follows. Controls and IK targets are not among them. */
export const deformingJointsOf = remembered((skeleton: Prim): ReadonlySet<number> => {
  let root = skeleton;
  while (root.parent?.parent && !root.isA("SkelRoot")) root = root.parent;
  const { joints } = readSkeleton(skeleton);
  const gprims = (rigsUnder(root).get(skeleton) ?? []).slice(0, MAX_GPRIMS);
  return new Set(gprims.flatMap((gprim) => jointsMoving(gprim, joints)).filter((i) => i in joints));
});
