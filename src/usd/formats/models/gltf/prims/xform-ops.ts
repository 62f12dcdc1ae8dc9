import type { PrimSpec } from "../../../../sdf/spec.ts";
import { setAttribute } from "../../prims.ts";
import type { Animator } from "../animation/animator.ts";
import { UNIFORM } from "../geometry/gprim.ts";
import type { Node } from "../nodes/hierarchy.ts";
import {
  identity,
  NEUTRAL,
  restMatrix,
  restValue,
  TRANSFORM_PARTS,
  toUsdRotation,
} from "../nodes/transform.ts";

const OPS = {
  translation: { op: "translate", type: "double3", convert: (value: readonly number[]) => value },
  rotation: {
    op: "orient",
    type: "quatf",
    convert: (value: readonly number[]) => toUsdRotation(value).map(Math.fround),
  },
  scale: { op: "scale", type: "float3", convert: (value: readonly number[]) => value.map(Math.fround) },
};

const isEqual = (a: readonly number[], b: readonly number[]) => a.every((value, i) => value === b[i]);

/** Writes the ops of one node, and gives their names. */
function writeOps(prim: PrimSpec, node: Node, suffix: string, animator: Animator): string[] {
  if (node.json.has("matrix") && !TRANSFORM_PARTS.some((part) => animator.animates(node, part))) {
    if (isEqual(restMatrix(node), identity())) return [];
    animator.setRest(prim, `xformOp:transform${suffix}`, "matrix4d", restMatrix(node), false);
    return [`xformOp:transform${suffix}`];
  }
  return TRANSFORM_PARTS.flatMap((part) => {
    const { op, type, convert } = OPS[part];
    const [name, rest, isAnimated] = [
      `xformOp:${op}${suffix}`,
      restValue(node, part),
      animator.animates(node, part),
    ];
    if (!isAnimated && isEqual(rest, NEUTRAL[part])) return [];
    animator.setRest(prim, name, type, convert(rest), isAnimated);
    animator.onClip([node], ({ clip, sample }) => {
      const track = clip.tracks.get(node)?.get(part);
      if (track) sample(prim, name, type, [track], (time) => convert(track.at(time)));
    });
    return name;
  });
}

/**
 * `bones` lie between the node and the prim above it, outermost first. USD can't parent a prim to a joint, so what a
 * joint carries, such as a sword, repeats their ops before its own. Unlike baked matrices, that is exact between keys.
 */
export function writeXformOps(prim: PrimSpec, node: Node, bones: readonly Node[], animator: Animator): void {
  const carried = bones.flatMap((bone) => writeOps(prim, bone, `:joint${bone.json.index}`, animator));
  const order = [...carried, ...writeOps(prim, node, "", animator)];
  if (order.length > 0) setAttribute(prim, "xformOpOrder", "token[]", order, UNIFORM);
}

export function writeVisibility(prim: PrimSpec, node: Node, animator: Animator): void {
  const token = (isVisible: unknown) => (isVisible ? "inherited" : "invisible");
  const isVisible = node.json.extension("KHR_node_visibility")?.raw("visible") !== false;
  if (!isVisible)
    animator.setRest(prim, "visibility", "token", token(false), animator.animates(node, "visible"));
  animator.onClip([node], ({ clip, sample }) => {
    const track = clip.tracks.get(node)?.get("visible");
    if (track) sample(prim, "visibility", "token", [track], (time) => token(track.at(time)[0]));
  });
}
