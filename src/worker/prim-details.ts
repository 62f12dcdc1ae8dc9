import type { Cue, Narration, Text } from "../narration/index.ts";
import { hasPrefix, type Path, type Prim, type TimeCode } from "../usd/index.ts";
import type { PrimDetails } from "./types.ts";

/** Cue times have been through a division, so a playhead on a cue's own frame may fall just short of it. */
const ROUNDING = 1e-6;

export function primDetails(prim: Prim, narration: Narration, time: TimeCode): PrimDetails {
  const { start, timeCodesPerSecond } = narration.timeline;
  const seconds = (time - start) / timeCodesPerSecond;
  const cues = narration.cues.filter((cue) => hasPrefix(prim.path, cue.path));

  // USD holds a first sample before its time, but the page tells nothing before it happens.
  const isEarly = (text: Text | null, path: Path, kind: Cue["kind"], instance: string) => {
    const first = cues.find((cue) => cue.path === path && cue.kind === kind && cue.instance === instance);
    return first !== undefined && first.text === text?.text && first.start > seconds + ROUNDING;
  };

  const words = narration.words(prim, time);
  const still = narration.words(prim).details;
  const details = words.details.map((detail) => {
    const told = (kind: "label" | "description") =>
      [detail, still.find(({ purpose }) => purpose === detail.purpose)]
        .map((version) => version?.[kind] ?? null)
        .find((text) => !isEarly(text, prim.path, kind, detail.purpose)) ?? null;
    return { ...detail, label: told("label"), description: told("description") };
  });
  const captions = words.captions.map(({ instance, chain }) => ({
    instance,
    chain: chain
      .filter((caption) => !isEarly(caption, caption.from, "caption", instance))
      .map((caption) => ({
        ...caption,
        fromLabel: narration.label(prim.stage.primAt(caption.from) ?? prim),
      })),
  }));

  return {
    path: prim.path,
    typeName: prim.typeName,
    label: narration.label(prim),
    description: narration.staticDescription(prim),
    details: details.filter(({ label, description }) => label ?? description),
    captions: captions.filter(({ chain }) => chain.length > 0),
    tags: words.tags,
    variantSets: prim.variantSets.map(({ name, variants, selection }) => ({ name, variants, selection })),
    canSwitchVariants: !prim.isInstanceProxy,
  };
}
