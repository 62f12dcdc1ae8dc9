import { Deferred, type PrimSpec } from "../../../../sdf/spec.ts";
import { roundToHalf } from "../../../../sdf/value-types.ts";
import { definePrim, setAttribute, setTargets } from "../../prims.ts";
import type { Node } from "../nodes/hierarchy.ts";
import { toUsdRotation } from "../nodes/transform.ts";
import type { Gltf } from "../source/gltf.ts";
import type { Json } from "../source/json.ts";

export function instancingOf({ json, mesh }: Node): Json | undefined {
  const attributes = mesh && json.extension("EXT_mesh_gpu_instancing")?.child("attributes");
  return attributes && Object.keys(attributes.members).length > 0 ? attributes : undefined;
}

/** Fills a PointInstancer. `definePrototype` makes what is repeated, under the prim that it is given. */
export function writeInstancer(
  { file, root, accessors }: Gltf,
  prim: PrimSpec,
  attributes: Json,
  definePrototype: (parent: PrimSpec) => PrimSpec,
): void {
  const accessorOf = (name: string) => attributes.item(name, root.list("accessors"));
  const [count = 0, ...others] = Object.keys(attributes.members).map((name) =>
    accessorOf(name).count("count"),
  );
  if (others.some((other) => other !== count)) throw attributes.fault("differ in length");
  file.budget.check("instances", count);
  const read = (name: string, size: number) =>
    attributes.has(name)
      ? accessors.floats(accessorOf(name), size)
      : accessors.allocate(Float32Array, count, size);
  const orientations = () => {
    const [rotations, converted] = [read("ROTATION", 4), accessors.allocate(Float32Array, count, 4)];
    for (let at = 0; at < rotations.length; at += 4)
      converted.set(toUsdRotation(rotations.subarray(at, at + 4)), at);
    return converted;
  };
  setTargets(prim, "prototypes", [
    definePrototype(definePrim(file, prim, "Scope", undefined, "Prototypes")).path,
  ]);
  setAttribute(prim, "protoIndices", "int[]", new Deferred(() => accessors.allocate(Int32Array, count)));
  setAttribute(prim, "positions", "point3f[]", new Deferred(() => read("TRANSLATION", 3)));
  if (attributes.has("SCALE")) setAttribute(prim, "scales", "float3[]", new Deferred(() => read("SCALE", 3)));
  if (!attributes.has("ROTATION")) return;
  setAttribute(prim, "orientationsf", "quatf[]", new Deferred(orientations));
  // Older tools read only these.
  setAttribute(prim, "orientations", "quath[]", new Deferred(() => orientations().map(roundToHalf)));
}
