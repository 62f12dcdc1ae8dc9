import { cached } from "../../../../cached.ts";
import { Deferred, type PrimSpec } from "../../../../sdf/spec.ts";
import type { Value } from "../../../../sdf/value.ts";
import { COSTS } from "../../../decoding/memory-budget.ts";
import { LazySamples } from "../../../decoding/time-samples.ts";
import { definePrim, setAttribute } from "../../prims.ts";
import type { Hierarchy, Node } from "../nodes/hierarchy.ts";
import type { Gltf } from "../source/gltf.ts";
import { lazy } from "../source/lazy.ts";
import { addReference, defineVariantSet, overAt } from "../specs/variants.ts";
import { type Clip, frameRateOf, type Property, readClips } from "./clips.ts";
import type { Track } from "./track.ts";

/** Writes one clip's opinions about a prim. */
export interface ClipWriter {
  readonly clip: Clip;
  specOf(prim: PrimSpec): PrimSpec;
  /** Samples an attribute wherever any of `tracks` needs it. Nothing is decoded until it is asked for. */
  sample(
    prim: PrimSpec,
    name: string,
    typeName: string,
    tracks: readonly Track[],
    at: (time: number) => Value,
  ): void;
}

type Writing = (writer: ClipWriter) => void;

/** Writes a model's one animation into its prims, or several into the variant set `animation`. */
export class Animator {
  private readonly rate: number;
  private readonly clips: readonly Clip[];
  private readonly animated = new Map<Node, Set<Property>>();
  private readonly writings = new Map<Node, Writing[]>();
  private readonly restPose: () => PrimSpec;

  constructor(
    private readonly gltf: Gltf,
    hierarchy: Hierarchy,
    private readonly root: PrimSpec,
  ) {
    this.rate = frameRateOf(gltf);
    this.clips = readClips(gltf, hierarchy, this.rate);
    for (const { tracks } of this.clips)
      for (const [node, own] of tracks)
        for (const property of own.keys()) cached(this.animated, node, () => new Set()).add(property);
    this.restPose = lazy(() => {
      const prim = definePrim(gltf.file, gltf.file.layer.pseudoRoot, "Xform", undefined, "RestPose");
      prim.set("specifier", "class");
      addReference(root, prim);
      return prim;
    });
  }

  animates(node: Node, property: Property): boolean {
    return this.animated.get(node)?.has(property) ?? false;
  }

  /**
   * Sets the value that an attribute has where no clip animates it. A prim's own default would hide its variants'
   * samples, so it goes in a class that the default prim references, which is weaker.
   */
  setRest(prim: PrimSpec, name: string, typeName: string, value: Value, isAnimated: boolean): void {
    const spec = isAnimated && this.clips.length > 1 ? overAt(this.gltf.file, this.restPose(), prim) : prim;
    this.gltf.file.budget.spend(COSTS.spec);
    setAttribute(spec, name, typeName, value);
  }

  /** Has `writing` called for each clip that animates any of `nodes`. */
  onClip(nodes: Iterable<Node>, writing: Writing): void {
    for (const node of nodes)
      if (this.animated.has(node)) cached(this.writings, node, () => []).push(writing);
  }

  write(): void {
    const [first, ...others] = this.clips;
    if (!first) return;
    const { file } = this.gltf;
    file.layer.pseudoRoot.set("timeCodesPerSecond", this.rate);
    file.layer.pseudoRoot.set("framesPerSecond", this.rate);
    file.layer.pseudoRoot.set("startTimeCode", 0);
    file.layer.pseudoRoot.set("endTimeCode", first.end);
    if (others.length === 0) {
      this.writeClip(first, (prim) => prim);
      return;
    }
    for (const [clip, variant] of defineVariantSet(this.root, "animation", this.clips)) {
      // The stage reads this, so that its timeline follows the variant. To other tools it stays the first clip's.
      variant.set(
        "customData",
        new Map([["replaceEndTimeCode", { type: "double2", value: [first.end, clip.end] }]]),
      );
      this.writeClip(clip, (prim) => overAt(file, variant, prim));
    }
  }

  private writeClip(clip: Clip, specOf: ClipWriter["specOf"]): void {
    const { budget } = this.gltf.file;
    const sample: ClipWriter["sample"] = (prim, name, typeName, tracks, at) => {
      budget.spend(COSTS.spec);
      const samples = new Deferred(() => {
        // An animation starts at 0, even if its keys start later.
        const times = new Set([0]);
        for (const track of tracks) track.addTimes(times);
        const sorted = Float64Array.from(times)
          .filter((time) => time >= 0)
          .sort();
        const first = at(0);
        budget.spend(sorted.length * (COSTS.sample + (ArrayBuffer.isView(first) ? first.byteLength : 0)));
        return new LazySamples(sorted, [first], (index) => at(sorted[index] ?? 0));
      });
      setAttribute(specOf(prim), name, typeName).set("timeSamples", samples);
    };
    const writings = new Set([...clip.tracks.keys()].flatMap((node) => this.writings.get(node) ?? []));
    for (const writing of writings) writing({ clip, specOf, sample });
  }
}
