import type { Cue, Text } from "../../../narration/index.ts";
import type { Path } from "../../../usd/index.ts";

const cache = new WeakMap<readonly Cue[], ReadonlyMap<Path, Text>>();

/** The labels that the timeline has changed. Taken from cues, so that none shows before its time. */
export function liveLabels(active: readonly Cue[]): ReadonlyMap<Path, Text> {
  const labels =
    cache.get(active) ??
    new Map(
      active
        .filter((cue) => cue.kind === "label" && cue.instance === "default")
        .map((cue) => [cue.path, cue]),
    );
  cache.set(active, labels);
  return labels;
}
