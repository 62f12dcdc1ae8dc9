import { Deferred, type PrimSpec } from "../../../../sdf/spec.ts";
import { applySchema, definePrim, setAttribute, setTargets } from "../../prims.ts";
import { PER_VERTEX, UNIFORM } from "../geometry/gprim.ts";
import type { Part } from "../geometry/part.ts";
import type { Node } from "../nodes/hierarchy.ts";
import type { Skin } from "../nodes/rigs.ts";
import type { Gltf } from "../source/gltf.ts";
import type { Skeleton } from "./skeleton.ts";

/** glTF has four influences in each set. Weights are made to add up to 1, which quantised ones seldom do. */
function influencesOf({ accessors }: Gltf, part: Part, sets: number) {
  const [{ pointCount }, size] = [part.topology(), sets * 4];
  const joints = accessors.allocate(Int32Array, pointCount, size);
  const weights = accessors.allocate(Float32Array, pointCount, size);
  for (let set = 0; set < sets; set++) {
    const read = (name: string) => part.values(`${name}_${set}`, 4);
    const [ownJoints, ownWeights] = [read("JOINTS"), read("WEIGHTS")];
    for (let i = 0; i < ownWeights.length; i++) {
      const to = Math.floor(i / 4) * size + set * 4 + (i % 4);
      weights[to] = ownWeights[i] ?? 0;
      // An unused slot may hold any index.
      joints[to] = weights[to] ? (ownJoints[i] ?? 0) : 0;
    }
  }
  for (let start = 0; start < weights.length; start += size) {
    let total = 0;
    for (let i = start; i < start + size; i++) total += weights[i] ?? 0;
    for (let i = start; i < start + size; i++)
      weights[i] = total > 0 ? (weights[i] ?? 0) / total : Number(i === start);
  }
  return { joints, weights };
}

function writeInfluences(
  gltf: Gltf,
  gprim: PrimSpec,
  part: Part,
  skin: Skin,
  { jointPaths }: Skeleton,
): void {
  let sets = 0;
  while (part.has(`JOINTS_${sets}`) && part.has(`WEIGHTS_${sets}`)) sets++;
  if (sets === 0) return;
  const influences = part.shared("influences", () => influencesOf(gltf, part, sets));
  const layout = { ...PER_VERTEX, elementSize: sets * 4 };
  setAttribute(gprim, "primvars:skel:jointIndices", "int[]", new Deferred(() => influences().joints), layout);
  setAttribute(
    gprim,
    "primvars:skel:jointWeights",
    "float[]",
    new Deferred(() => influences().weights),
    layout,
  );
  setAttribute(gprim, "primvars:skel:geomBindTransform", "matrix4d", skin.geomBind);
  gltf.file.budget.spend(skin.joints.length * 8);
  setAttribute(
    gprim,
    "skel:joints",
    "token[]",
    skin.joints.map((joint) => jointPaths.get(joint) ?? ""),
    UNIFORM,
  );
}

function writeBlendShapes({ file }: Gltf, gprim: PrimSpec, part: Part, names: readonly string[]): void {
  const shapes = names.map((name, target) => {
    const shape = definePrim(file, gprim, "BlendShape", name);
    const offsets = (attribute: string) =>
      new Deferred(part.shared(`${attribute} ${target}`, () => part.values(attribute, 3, target)));
    setAttribute(shape, "offsets", "vector3f[]", offsets("POSITION"), UNIFORM);
    file.budget.spend(part.primitives.length);
    const targets = part.primitives.flatMap(({ json }) => json.list("targets")[target] ?? []);
    if (targets.some((each) => each.has("NORMAL")))
      setAttribute(shape, "normalOffsets", "vector3f[]", offsets("NORMAL"), UNIFORM);
    if (targets.some((each) => each.has("COLOR_0") || each.has("TEXCOORD_0")))
      file.warn("model-part-omitted", "morphs colours or texture coordinates, which are shown still.");
    return shape.path;
  });
  setAttribute(gprim, "skel:blendShapes", "token[]", names, UNIFORM);
  setTargets(gprim, "skel:blendShapeTargets", shapes);
}

export interface Deformer {
  readonly node: Node;
  readonly skeleton: Skeleton;
  readonly skin: Skin | undefined;
}

export function bindToSkeleton(
  gltf: Gltf,
  gprim: PrimSpec,
  part: Part,
  { node, skeleton, skin }: Deformer,
): void {
  applySchema(gprim, "SkelBindingAPI");
  setTargets(gprim, "skel:skeleton", [skeleton.prim.path]);
  if (skin) writeInfluences(gltf, gprim, part, skin, skeleton);
  const names = skeleton.blendShapes.get(node);
  if (names) writeBlendShapes(gltf, gprim, part, names);
}
