// The page asks this before it plays a scene, so it imports nothing from the rest of the audit.
import type { Timeline } from "../../../narration/index.ts";
import { instancersOf, type Occurrence, occurrences } from "../../../scene/space/occurrences.ts";
import { ownVisibilityMightVary } from "../../../scene/space/visibility.ts";
import { dataKey, inherited } from "../../../scene/traversal/inherited.ts";
import type { Task } from "../../../scene/traversal/task.ts";
import type { Attribute, Prim, Stage } from "../../../usd/index.ts";
import { type Burst, burstOf, type Change, changesOf, MAX_CHANGES, MEASURES } from "./changes.ts";
import { isSpline, sampleTimesOf } from "./sample-times.ts";
import {
  blinkingCopies,
  type Cause,
  isShown,
  lightSignal,
  type Signal,
  visibilitySignal,
} from "./signals.ts";
import { surfaceSignals } from "./surface-signals.ts";

export interface Flashing extends Burst {
  readonly cause: Cause;
  /** The attribute whose animation makes it. */
  readonly driver: Attribute;
  /** The prim that is seen to flash: the driver's own, or for a material the first gprim that is bound to it. */
  readonly shown: Prim;
}

const switchesAbove = inherited<readonly Attribute[]>([], (prim, above) => {
  const own = ownVisibilityMightVary(prim) && prim.attribute("visibility");
  return own ? [...above, own] : above;
});

/** The animated `visibility` attributes that can hide an occurrence. */
const switchesOf = ({ prim, via }: Occurrence) => [prim, ...instancersOf(via)].flatMap(switchesAbove);

const isLight = (prim: Prim) =>
  prim.isA("BoundableLightBase") ||
  prim.isA("NonboundableLightBase") ||
  prim.appliedSchemas.some((schema) => /^(Mesh|Volume)?LightAPI$/.test(schema));

const keyOf = ({ prim, name }: Attribute) => `${dataKey(prim)}.${name}`;
const busiest = (drivers: readonly Attribute[]) =>
  drivers.reduce((max, driver) => (driver.keyTimes.length > max.keyTimes.length ? driver : max));
const hasEnoughKeys = (drivers: readonly Attribute[]) =>
  drivers.some(isSpline) || drivers.reduce((sum, { keyTimes }) => sum + keyTimes.length, 0) > MAX_CHANGES;

/** Whether anything but text is animated. */
function* hasMotion(stage: Stage): Task<boolean> {
  // Not `traverse`, because an instancer's prototypes may be under an `over` or a `class`.
  const pending = [stage.pseudoRoot];
  for (let prim = pending.pop(); prim; prim = pending.pop()) {
    if (prim.animatedAttributes.some(({ typeName }) => typeName !== "string")) return true;
    for (const child of prim.allChildren) pending.push(child);
    yield;
  }
  return false;
}

/**
 * Finds what flashes more than three times in a second, earliest first, and once for all the instances that share it.
 * It reads the scene's data, not rendered frames, so it certifies nothing.
 */
export function* findFlashing(stage: Stage, timeline: Timeline): Task<Flashing[]> {
  const { start, end, timeCodesPerSecond } = timeline;
  if (end <= start || !(yield* hasMotion(stage))) return [];
  const found = new Map<string, Flashing>();
  const suspects = new Map<string, Change[][]>();

  const burstsIn = (runs: readonly Change[][], counts: (change: Change) => boolean) =>
    runs.flatMap((run) => burstOf(run.filter(counts), timeCodesPerSecond) ?? []);
  const isPlayed = ({ from, to }: Change) => to > start && from <= end;

  function runsOf({ drivers, at }: Signal): Change[][] {
    const samples = sampleTimesOf(drivers, timeline).map((time) => [time, at(time)] as const);
    return MEASURES.map((measure) => changesOf(samples, measure));
  }

  /** Many prims may follow the same drivers, and differ only in when they are hidden. */
  function examine(
    { cause, drivers }: Omit<Signal, "at">,
    prim: Prim,
    switches: readonly Attribute[],
    measure: () => Change[][],
  ): void {
    if (!hasEnoughKeys(drivers)) return;
    const driver = busiest(drivers);
    if (found.has(keyOf(driver))) return;
    const key = [cause, cause === "light" && dataKey(prim), ...drivers.map(keyOf)].join();
    const runs = suspects.get(key) ?? measure().filter((run) => burstsIn([run], isPlayed).length > 0);
    suspects.set(key, runs);
    const bursts = burstsIn(runs, (change) => isPlayed(change) && isShown(switches, change.to));
    if (bursts.length === 0) return;
    const earliest = bursts.reduce((least, { time }) => Math.min(least, time), end);
    found.set(keyOf(driver), {
      cause: driver.name === "visibility" ? "visibility" : cause,
      driver,
      shown: driver.name.startsWith("inputs:") ? prim : driver.prim,
      // The time is rounded to a thousandth, which removes the tiny offset of the sample before a held value's jump.
      time: Math.max(start, Math.round(earliest * 1000) / 1000),
      perSecond: bursts.reduce((max, { perSecond }) => Math.max(max, perSecond), 0),
    });
  }

  for (const occurrence of occurrences(stage, start, () => {})) {
    yield;
    const { prim } = occurrence;
    const switches = switchesOf(occurrence);
    const follow = (signal: Signal, hiders: readonly Attribute[] = []) =>
      examine(signal, prim, hiders, () => runsOf(signal));
    if (isLight(prim)) follow(lightSignal(prim, switches));
    if (prim.isA("Gprim")) follow(visibilitySignal(switches));
    if (prim.isA("Gprim") || ["GeomSubset", "PointInstancer"].includes(prim.typeName)) {
      for (const signal of surfaceSignals(prim)) follow(signal, switches);
    }
    const ids = prim.typeName === "PointInstancer" ? prim.attribute("invisibleIds") : undefined;
    if (ids?.mightVary)
      examine({ cause: "visibility", drivers: [ids] }, prim, switches, () => blinkingCopies(ids));
  }
  return [...found.values()].sort((a, b) => a.time - b.time);
}
