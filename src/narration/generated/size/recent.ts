import type { TimeCode } from "../../../usd/index.ts";
import type { Context } from "../context.ts";

/** The start of the timeline and the playhead, mostly. */
const TIMES_KEPT = 2;

/** Works something out once for a scene at one time, and forgets all but the latest times asked of. */
export function recent<T>(compute: (context: Context, time: TimeCode) => T) {
  const scenes = new WeakMap<Context, Map<TimeCode, T>>();
  return (context: Context, time: TimeCode): T => {
    const known = scenes.get(context) ?? new Map<TimeCode, T>();
    const value = known.get(time) ?? compute(context, time);
    known.delete(time);
    scenes.set(context, known.set(time, value));
    const [oldest = time] = known.keys();
    if (known.size > TIMES_KEPT) known.delete(oldest);
    return value;
  };
}
