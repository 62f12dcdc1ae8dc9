import { asNumbers, type Prim, type Report, type TimeCode } from "../../usd/index.ts";
import { type Polygons, primvarProblem } from "../geometry/mesh-data/polygons.ts";
import { localTransformMightVary, resetsXformStack } from "../space/xform-ops.ts";
import { type Binding, bindingOf, skeletonOf } from "./binding.ts";
import { blendShapesOf, offsetsAt } from "./blend-shapes.ts";
import { attempt, BrokenRig } from "./broken-rig.ts";
import { deform } from "./deform.ts";
import { readSkeleton } from "./skeleton.ts";
import { skinningAt } from "./skinning.ts";

export interface Skin {
  readonly mightVary: boolean;
  /** Blend shapes, then skinning. The result is in the gprim's own space, so it is placed as ever. */
  deform(polygons: Polygons, time: TimeCode): Polygons;
}

/** Whether a gprim and its skeleton can move apart. What moves an ancestor of both doesn't count. */
function mightDrift(gprim: Prim, skeleton: Prim): boolean {
  const ancestry = (prim: Prim | undefined): Prim[] => (prim ? [prim, ...ancestry(prim.parent)] : []);
  const [own, other] = [ancestry(gprim), ancestry(skeleton)];
  const apart = [...own, ...other].filter((prim) => own.includes(prim) !== other.includes(prim));
  return (apart.some(resetsXformStack) ? [...own, ...other] : apart).some(localTransformMightVary);
}

/** Points and curves have no corners, so only a normal at each point says which point it follows. */
function canFollowPoints(polygons: Polygons): boolean {
  const { normals, deferredMesh } = polygons;
  return (
    normals?.size === 3 &&
    (!deferredMesh || normals.interpolation === "vertex") &&
    !primvarProblem(polygons, normals)
  );
}

function readSkin(gprim: Prim, binding: Binding): Skin | undefined {
  const isSkinned = binding.jointIndices !== undefined || binding.jointWeights !== undefined;
  const prim = skeletonOf(binding);
  const [target] = binding.binder?.relationship("skel:skeleton")?.targets ?? [];
  if (!prim && target && isSkinned) throw new BrokenRig(`${target} is not a Skeleton`);
  if (!prim) return undefined;
  const skeleton = readSkeleton(prim);
  const shapes = blendShapesOf(gprim, skeleton.animation);
  if (!isSkinned && shapes.length === 0) return undefined;
  const weights = shapes.length > 0 ? skeleton.animation?.attribute("blendShapeWeights") : undefined;
  const inputs = [weights, binding.jointIndices, binding.jointWeights, binding.geomBindTransform];
  return {
    mightVary:
      inputs.some((input) => input?.mightVary) ||
      (isSkinned && (skeleton.mightVary || mightDrift(gprim, prim))),
    deform(polygons, time) {
      const count = Math.floor(polygons.points.length / 3);
      const amounts = asNumbers(weights?.get(time)) ?? [];
      const { normals } = polygons;
      const fits = canFollowPoints(polygons);
      const deformed = deform(
        { ...polygons, normals: fits ? normals : undefined },
        {
          offsets: offsetsAt(shapes, amounts, "offsets", count),
          normalOffsets: fits ? offsetsAt(shapes, amounts, "normalOffsets", count) : undefined,
          ...(isSkinned && skinningAt(gprim, binding, skeleton, count, time)),
        },
      );
      // Other normals are kept as they are, and whoever draws them reports any that don't fit.
      return fits ? deformed : { ...deformed, normals };
    },
  };
}

/** How a skeleton deforms a gprim, if one does. A broken rig gets one warning, and deforms nothing. */
export function skinOf(gprim: Prim, report?: Report): Skin | undefined {
  const binding = bindingOf(gprim);
  if (!binding) return undefined;
  let hasWarned = false;
  function unlessBroken<T>(compute: () => T): T | undefined {
    const result = attempt(compute);
    if (!(result instanceof BrokenRig)) return result;
    const message = `${gprim.path} is drawn unskinned: ${result.message}.`;
    if (!hasWarned) report?.({ code: "rig-invalid", severity: "warning", message, path: gprim.path });
    hasWarned = true;
    return undefined;
  }
  const skin = unlessBroken(() => readSkin(gprim, binding));
  return (
    skin && {
      ...skin,
      deform: (polygons, time) => unlessBroken(() => skin.deform(polygons, time)) ?? polygons,
    }
  );
}
