import { cached } from "../../../../cached.ts";
import type { Hierarchy, Node } from "../nodes/hierarchy.ts";
import type { Gltf } from "../source/gltf.ts";
import { type Json, unlessFaulty } from "../source/json.ts";
import { FRAME_TOLERANCE, Track, toTimeCode } from "./track.ts";

export type Property = "translation" | "rotation" | "scale" | "weights" | "visible";

/** One of a model's animations. */
export interface Clip {
  readonly name: string;
  /** The time code of its last key. */
  readonly end: number;
  readonly tracks: ReadonlyMap<Node, ReadonlyMap<Property, Track>>;
}

const SIZES: Record<Property, (node: Node) => number> = {
  translation: () => 3,
  rotation: () => 4,
  scale: () => 3,
  weights: (node) => node.morphTargets,
  visible: () => 1,
};
const NODE_POINTER = /^\/nodes\/(\d+)\/(?:extensions\/KHR_node_visibility\/)?(\w+)$/;
const FRAME_RATES = [24, 30, 25, 60, 50] as const;

/** The times, in seconds, of each of an animation's lists of keys. */
function keysOf({ root, accessors, file }: Gltf, animation: Json | undefined): Float32Array[] {
  const inputs = animation?.list("samplers").map((sampler) => sampler.item("input", root.list("accessors")));
  return [...new Set(inputs)].map((input) => {
    file.budget.check("samples", input.count("count"));
    return accessors.floats(input, 1);
  });
}

function endOf(gltf: Gltf, animation: Json, rate: number): number {
  const seconds = keysOf(gltf, animation).reduce((end, keys) => Math.max(end, keys.at(-1) ?? 0), 0);
  if (!Number.isFinite(seconds)) throw animation.fault("ends at a time that is not a number");
  return toTimeCode(seconds, rate);
}

/** glTF counts in seconds. Time codes are frames where the keys of the first animation show a usual rate. */
export function frameRateOf(gltf: Gltf): number {
  const keys =
    unlessFaulty(gltf.file, "an animation", () => keysOf(gltf, gltf.root.list("animations")[0])) ?? [];
  const isFrame = (time: number) => Math.abs(time - Math.round(time)) < FRAME_TOLERANCE;
  return (
    FRAME_RATES.find((rate) => keys.every((all) => all.every((key) => isFrame(key * rate)))) ?? FRAME_RATES[0]
  );
}

function targetOf({ root, file }: Gltf, channel: Json): [Json, Property] | undefined {
  const target = channel.child("target");
  const pointer = target.extension("KHR_animation_pointer")?.text("pointer");
  const [, index, property = target.text("path") ?? ""] = NODE_POINTER.exec(pointer ?? "") ?? [];
  const node = index ? root.list("nodes")[Number(index)] : target.optionalItem("node", root.list("nodes"));
  if (node && Object.hasOwn(SIZES, property)) return [node, property as Property];
  const what = (pointer?.replace(/\/\d+(?=\/)/g, "") ?? property).slice(0, 120);
  file.warn("model-part-omitted", `animates “${what}”, which is shown still.`);
  return undefined;
}

function readClip(gltf: Gltf, animation: Json, { nodeOf }: Hierarchy, rate: number): Clip {
  const tracks = new Map<Node, Map<Property, Track>>();
  for (const channel of animation.list("channels")) {
    const target = targetOf(gltf, channel);
    if (!target) continue;
    const [node, property] = [nodeOf(target[0]), target[1]];
    const [sampler, size] = [channel.item("sampler", animation.list("samplers")), SIZES[property](node)];
    if (size > 0)
      cached(tracks, node, () => new Map()).set(property, new Track(gltf, sampler, property, size, rate));
  }
  return {
    name: animation.name ?? `animation_${animation.index}`,
    end: endOf(gltf, animation, rate),
    tracks,
  };
}

export function readClips(gltf: Gltf, hierarchy: Hierarchy, rate: number): Clip[] {
  return gltf.root
    .list("animations")
    .flatMap(
      (animation) =>
        unlessFaulty(gltf.file, "an animation", () => readClip(gltf, animation, hierarchy, rate)) ?? [],
    );
}
