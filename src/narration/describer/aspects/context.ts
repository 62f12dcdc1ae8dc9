import type { Scheduler } from "../../../scene/index.ts";
import type { Stage, TimeCode } from "../../../usd/index.ts";
import type { Timeline } from "../../types.ts";
import type { Phrases } from "../catalogues/phrases.ts";
import type { NamedObjectIndex } from "../objects/object-index.ts";

export type Units = "metric" | "imperial";

/** What each aspect of a generated description works from. */
export interface Context {
  readonly stage: Stage;
  readonly objectIndex: NamedObjectIndex;
  readonly phrases: Phrases;
  readonly units: Units;
  readonly timeline: Timeline;
  readonly scheduler?: Scheduler | undefined;
}

/** Two times cover most requests: the start of the timeline, and the playhead. */
const TIMES_KEPT = 2;

/** Caches a value for each context and time, and keeps only the most recently used times. */
export function cachedByTime<T>(compute: (context: Context, time: TimeCode) => T) {
  const scenes = new WeakMap<Context, readonly { time: TimeCode; value: T }[]>();
  return (context: Context, time: TimeCode): T => {
    const known = scenes.get(context) ?? [];
    const entry = known.find((each) => each.time === time) ?? { time, value: compute(context, time) };
    if (entry !== known[0])
      scenes.set(context, [entry, ...known.filter((each) => each !== entry)].slice(0, TIMES_KEPT));
    return entry.value;
  };
}
