import { chainsOf, hidesItself, isVisible, type Period } from "../../../../scene/index.ts";
import type { Prim, TimeCode } from "../../../../usd/index.ts";
import { withoutDetail } from "./rigid-events.ts";
import { QUICK_SECONDS } from "./segments.ts";
import type { TimedEvent } from "./types.ts";

const MAX_QUICK_SWITCHES = 4;

/** The start, and the times at which any of the prims is shown or hidden. */
export function switchTimes(prims: readonly Prim[], { start, end }: Period): TimeCode[] {
  const keys = prims.flatMap((prim) => {
    const visibility = prim.attribute("visibility");
    const times = (visibility?.keyTimes ?? []).filter((time) => time > start && time <= end);
    const values = [start, ...times].map((time) => times.length > 0 && visibility?.get(time));
    return times.filter((_, i) => values[i] !== values[i + 1]);
  });
  return [start, ...new Set(keys)].sort((a, b) => a - b);
}

/** The events in which an object's own `visibility` shows or hides it. */
export function visibilityEvents(
  chain: readonly Prim[],
  core: Prim,
  times: readonly TimeCode[],
  second: number,
): TimedEvent[] {
  const hides = (time: TimeCode) => chain.some((prim) => hidesItself(prim, time));
  const changes = times.flatMap((time, i): TimedEvent[] => {
    const before = times[i - 1] ?? time;
    if (hides(time) === hides(before) || isVisible(core, time) === isVisible(core, before)) return [];
    return [{ kind: hides(time) ? "vanish" : "appear", from: time, to: time }];
  });
  return chainsOf(changes, (a, b) => b.from - a.from <= QUICK_SECONDS * second).flatMap(
    (quick): TimedEvent[] =>
      quick.length > MAX_QUICK_SWITCHES
        ? [{ kind: "blink", from: quick[0]?.from ?? 0, to: quick.at(-1)?.to ?? 0 }]
        : quick,
  );
}

/** What is seen of an event. Its amount is left out if some of it is hidden. */
export function visiblePart(event: TimedEvent, core: Prim, switches: readonly TimeCode[]): TimedEvent[] {
  const times = [event.from, ...switches.filter((time) => time > event.from && time < event.to)];
  const shown = times.map((time) => isVisible(core, time));
  if (!shown.includes(true)) return [];
  const [from = event.from, to = event.to] = [times[shown.indexOf(true)], times[shown.lastIndexOf(true) + 1]];
  return [
    to - from > 0.95 * (event.to - event.from)
      ? { ...event, from, to }
      : { ...withoutDetail(event), from, to },
  ];
}
