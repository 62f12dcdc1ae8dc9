import type { PrimSpec } from "../../../../sdf/spec.ts";
import { roundToHalf } from "../../../../sdf/value-types.ts";
import { COSTS } from "../../../decoding/memory-budget.ts";
import type { ModelFile } from "../../model-file.ts";
import { applySchema, definePrim, setAttribute, setTargets, uniqueName } from "../../prims.ts";
import type { Animator, ClipWriter } from "../animation/animator.ts";
import { UNIFORM } from "../geometry/gprim.ts";
import type { Node } from "../nodes/hierarchy.ts";
import type { Rig } from "../nodes/rigs.ts";
import {
  identity,
  type Matrix,
  product,
  restMatrix,
  restValue,
  restWeights,
  TRANSFORM_PARTS,
  toUsdRotation,
} from "../nodes/transform.ts";

/** A rig's Skeleton, and the names that its meshes bind by. */
export interface Skeleton {
  readonly prim: PrimSpec;
  readonly jointPaths: ReadonlyMap<Node, string>;
  readonly blendShapes: ReadonlyMap<Node, readonly string[]>;
}

const CHANNELS = {
  translation: { name: "translations", type: "float3[]", convert: (value: readonly number[]) => value },
  rotation: { name: "rotations", type: "quatf[]", convert: toUsdRotation },
  scale: { name: "scales", type: "half3[]", convert: (value: readonly number[]) => value.map(roundToHalf) },
};

const jointName = ({ json }: Node) => json.name ?? `Joint_${json.index}`;

function takeName(wanted: string, taken: Set<string>): string {
  const name = uniqueName(wanted.trim(), taken);
  taken.add(name);
  return name;
}

function writeJoints(file: ModelFile, prim: PrimSpec, rig: Rig): Map<Node, string> {
  const [paths, binds, taken] = [new Map<Node, string>(), new Map<Node, Matrix>(), new Set<string>()];
  for (const joint of rig.joints) {
    const [above, name] = [joint.parent && paths.get(joint.parent), takeName(jointName(joint), taken)];
    paths.set(joint, above ? `${above}/${name}` : name);
    file.budget.spend(COSTS.spec + (above?.length ?? 0));
    // A joint that moves no point has no bind pose of its own.
    const parentBind = (joint.parent && binds.get(joint.parent)) ?? identity();
    binds.set(joint, rig.binds.get(joint) ?? product(parentBind, restMatrix(joint)));
  }
  const joints = [...rig.joints];
  setAttribute(prim, "joints", "token[]", [...paths.values()], UNIFORM);
  setAttribute(prim, "jointNames", "token[]", joints.map(jointName), UNIFORM);
  setAttribute(prim, "bindTransforms", "matrix4d[]", Float64Array.from([...binds.values()].flat()), UNIFORM);
  setAttribute(prim, "restTransforms", "matrix4d[]", Float64Array.from(joints.flatMap(restMatrix)), UNIFORM);
  return paths;
}

/** Only the joints that the clip moves are listed. The others keep their rest transforms. */
function writePoses(
  { clip, specOf, sample }: ClipWriter,
  animation: PrimSpec,
  paths: Skeleton["jointPaths"],
): void {
  const moved = [...paths].filter(([joint]) =>
    TRANSFORM_PARTS.some((part) => clip.tracks.get(joint)?.has(part)),
  );
  if (moved.length === 0) return;
  setAttribute(
    specOf(animation),
    "joints",
    "token[]",
    moved.map(([, path]) => path),
    UNIFORM,
  );
  for (const part of TRANSFORM_PARTS) {
    const { name, type, convert } = CHANNELS[part];
    const tracks = moved.map(([joint]) => clip.tracks.get(joint)?.get(part));
    const at = (time: number) =>
      Float32Array.from(
        moved.flatMap(([joint], i) => convert(tracks[i]?.at(time) ?? restValue(joint, part))),
      );
    sample(
      animation,
      name,
      type,
      tracks.flatMap((track) => track ?? []),
      at,
    );
  }
}

function writeWeights(animation: PrimSpec, rig: Rig, animator: Animator): Map<Node, string[]> {
  const taken = new Set<string>();
  const morphed = [...rig.meshes.keys()]
    .map((node) => ({ node, rest: restWeights(node) }))
    .filter(({ rest }) => rest.length > 0);
  const names = morphed.map(({ node, rest }) => {
    // Not in the specification, but what Blender and three.js write.
    const extras = node.mesh?.raw("extras");
    const given = Array.isArray(Object(extras).targetNames)
      ? node.mesh?.child("extras").texts("targetNames")
      : [];
    return [node, rest.map((_, i) => takeName(given?.[i]?.trim() || `Shape_${i}`, taken))] as const;
  });
  if (morphed.length === 0) return new Map();
  setAttribute(animation, "blendShapes", "token[]", [...taken], UNIFORM);
  const isAnimated = morphed.some(({ node }) => animator.animates(node, "weights"));
  animator.setRest(
    animation,
    "blendShapeWeights",
    "float[]",
    Float32Array.from(morphed.flatMap(({ rest }) => rest)),
    isAnimated,
  );
  animator.onClip(rig.meshes.keys(), ({ clip, sample }) => {
    const tracks = morphed.map(({ node }) => clip.tracks.get(node)?.get("weights"));
    const at = (time: number) =>
      Float32Array.from(morphed.flatMap(({ rest }, i) => tracks[i]?.at(time) ?? rest));
    if (tracks.some(Boolean))
      sample(
        animation,
        "blendShapeWeights",
        "float[]",
        tracks.flatMap((track) => track ?? []),
        at,
      );
  });
  return new Map(names);
}

export function writeSkeleton(file: ModelFile, parent: PrimSpec, rig: Rig, animator: Animator): Skeleton {
  const prim = definePrim(file, parent, "Skeleton", undefined);
  const animation = definePrim(file, prim, "SkelAnimation", undefined, "Animation");
  applySchema(prim, "SkelBindingAPI");
  setTargets(prim, "skel:animationSource", [animation.path]);
  // Other tools would draw its bones.
  setAttribute(prim, "purpose", "token", "guide", UNIFORM);
  const jointPaths = writeJoints(file, prim, rig);
  animator.onClip(rig.joints, (writer) => writePoses(writer, animation, jointPaths));
  return { prim, jointPaths, blendShapes: writeWeights(animation, rig, animator) };
}
