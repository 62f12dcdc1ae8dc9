import type { Prim, Stage } from "../usd/index.ts";
import type { SourceIndex, Versions } from "./sources.ts";
import type { Cue } from "./types.ts";

/** A label, description or caption that has samples in at least one of its versions. */
export interface Track {
  readonly prim: Prim;
  readonly kind: Cue["kind"];
  readonly instance: string;
  readonly versions: Versions;
}

const KINDS = ["label", "description", "caption"] as const;

/** In tree order. */
export function tracksOf(stage: Stage, index: SourceIndex): Track[] {
  const tracks: Track[] = [];
  for (const prim of stage.traverse()) {
    const sources = index.of(prim);
    for (const kind of KINDS) {
      for (const [instance, versions] of sources.get(kind) ?? []) {
        const hasSamples = versions.some(({ attribute }) => attribute.timeSamples.length > 0);
        if (hasSamples) tracks.push({ prim, kind, instance, versions });
      }
    }
  }
  return tracks;
}
