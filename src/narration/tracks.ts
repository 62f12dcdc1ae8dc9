import type { Prim } from "../usd/index.ts";
import type { SourceIndex, Versions } from "./sources.ts";
import type { Cue } from "./types.ts";

/** A label, description or caption that has samples in at least one of its versions. */
export interface CueTrack {
  readonly prim: Prim;
  readonly kind: Cue["kind"];
  readonly instance: string;
  readonly versions: Versions;
}

export const CUE_KINDS = ["label", "description", "caption"] as const;

/** In the order of the prims. */
export function tracksOf(prims: readonly Prim[], index: SourceIndex): CueTrack[] {
  const tracks: CueTrack[] = [];
  for (const prim of prims) {
    const sources = index.of(prim);
    for (const kind of CUE_KINDS) {
      for (const versions of sources) {
        const { field, instance } = versions[0];
        if (field !== kind) continue;
        const hasSamples = versions.some(({ attribute }) => attribute.timeSamples.length > 0);
        if (hasSamples) tracks.push({ prim, kind, instance, versions });
      }
    }
  }
  return tracks;
}
