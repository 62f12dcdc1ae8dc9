import { mat4, quat } from "gl-matrix";
import { asNumbers, ListOp, type Prim, type TimeCode } from "../../usd/index.ts";
import { identity } from "./xform-ops.ts";

const INSTANCE_ATTRIBUTES = [
  "protoIndices",
  "positions",
  "orientations",
  "orientationsf",
  "scales",
  "ids",
  "invisibleIds",
];

export function instancesMightVary(instancer: Prim): boolean {
  return INSTANCE_ATTRIBUTES.some((name) => instancer.attribute(name)?.mightVary);
}

function hiddenIds(instancer: Prim, time: TimeCode): Set<number> {
  const inactive = instancer.metadata("inactiveIds");
  return new Set([
    ...(inactive instanceof ListOp ? inactive.applyTo([], Number) : (asNumbers(inactive) ?? [])),
    ...(asNumbers(instancer.get("invisibleIds", time)) ?? []),
  ]);
}

function readArrays(instancer: Prim, time: TimeCode) {
  const read = (name: string) => asNumbers(instancer.get(name, time)) ?? [];
  const precise = read("orientationsf");
  return {
    protoIndices: read("protoIndices"),
    ids: read("ids"),
    positions: read("positions"),
    scales: read("scales"),
    orientations: precise.length > 0 ? precise : read("orientations"),
  };
}

function disagreement(arrays: ReturnType<typeof readArrays>): string | undefined {
  const count = arrays.protoIndices.length;
  const sizes = [
    ["positions", 3],
    ["scales", 3],
    ["orientations", 4],
  ] as const;
  const wrong = sizes.find(
    ([name, size]) =>
      arrays[name].length !== count * size && (name === "positions" || arrays[name].length > 0),
  );
  return wrong && `it has ${count} protoIndices but ${arrays[wrong[0]].length / wrong[1]} ${wrong[0]}`;
}

/** Why no instance can be placed, if so. */
export function instancerProblem(instancer: Prim, time: TimeCode): string | undefined {
  return disagreement(readArrays(instancer, time));
}

/** For each prototype's index, the matrices of its visible instances, in the instancer's space. */
export function instanceTransforms(instancer: Prim, time: TimeCode): Map<number, Float64Array> {
  const arrays = readArrays(instancer, time);
  if (disagreement(arrays)) return new Map();
  const { protoIndices, ids, positions, scales, orientations } = arrays;
  const hidden = hiddenIds(instancer, time);
  const instances = new Map<number, number[]>();
  protoIndices.forEach((prototype, i) => {
    if (hidden.has(ids[i] ?? i)) return;
    if (!instances.get(prototype)?.push(i)) instances.set(prototype, [i]);
  });

  const matrix = identity();
  const place = (i: number) => {
    const [s, q] = [i * 3, i * 4];
    const turn = [
      orientations[q + 1] ?? 0,
      orientations[q + 2] ?? 0,
      orientations[q + 3] ?? 0,
      orientations[q] ?? 1,
    ];
    mat4.fromRotationTranslationScale(
      matrix,
      quat.normalize(turn, turn),
      [positions[s] ?? 0, positions[s + 1] ?? 0, positions[s + 2] ?? 0],
      [scales[s] ?? 1, scales[s + 1] ?? 1, scales[s + 2] ?? 1],
    );
    return matrix;
  };
  const transforms = new Map<number, Float64Array>();
  for (const [prototype, indices] of instances) {
    const matrices = new Float64Array(indices.length * 16);
    for (const [slot, i] of indices.entries()) matrices.set(place(i), slot * 16);
    transforms.set(prototype, matrices);
  }
  return transforms;
}
