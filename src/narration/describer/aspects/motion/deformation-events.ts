import {
  blendShapeChangesOf,
  type Changes,
  deformationOf,
  instancerChangesOf,
  instancerMotionOf,
  isFlapping,
  joined,
  type Period,
  pointChangesOf,
  scatter,
} from "../../../../scene/index.ts";
import type { Prim } from "../../../../usd/index.ts";
import { periodsOf } from "./budget.ts";
import { eventsOf, isTravel } from "./rigid-events.ts";
import { QUICK_SECONDS, type SegmentOptions } from "./segments.ts";
import type { MotionEvent, MotionKind, TimedEvent } from "./types.ts";

const MAX_GPRIMS = 16;
const MAX_PERIODS = 16;
const [SHAPE_SAMPLES, INSTANCER_SAMPLES] = [8, 48];
const MAX_WEIGHT_READS = 20_000;
/** Telling a flap takes whole poses, so it is tried only with this much budget, and for this many periods. */
const [MIN_FLAP_NUMBERS, MAX_FLAPS] = [100_000, 4];

export interface DeformationOptions extends SegmentOptions {
  readonly timeline: Period;
  /** How many numbers may be decoded. */
  readonly numbers: number;
  /** Is shown what was read, to note whether anything may have been missed. */
  readonly noted: <T extends Changes | undefined>(changes: T) => T;
}

export const eventsDuring = (periods: readonly Period[], kind: MotionKind): TimedEvent[] =>
  periods.map(({ start, end }) => ({ kind, from: start, to: end }));

/** The events in which gprims' points or blend shapes change. `isAll` says that they are the whole object. */
export function shapeEvents(
  gprims: readonly Prim[],
  isAll: boolean,
  options: DeformationOptions,
): TimedEvent[] {
  const { timeline, second, noted } = options;
  const some = scatter(gprims, MAX_GPRIMS);
  const [numbers, gap] = [options.numbers / some.length, (QUICK_SECONDS / 2) * second];
  const found: Record<"shape" | "rigid", Period[]> = { shape: [], rigid: [] };
  for (const gprim of some) {
    const reads = Math.min(MAX_WEIGHT_READS, Math.max(SHAPE_SAMPLES, numbers / 100));
    found.shape.push(...periodsOf([noted(blendShapeChangesOf(gprim, timeline, Math.floor(reads)))], gap));
    for (const period of periodsOf([noted(pointChangesOf(gprim, timeline, numbers))], gap, MAX_PERIODS)) {
      const change = deformationOf(gprim, period, SHAPE_SAMPLES);
      if (change) found[change].push(period);
    }
  }
  const [only] = isAll && numbers >= MIN_FLAP_NUMBERS && found.shape.length <= MAX_FLAPS ? some : [];
  return [
    ...joined(found.shape, gap).flatMap((period) =>
      eventsDuring([period], only && isFlapping(only, period, options.up) ? "flap" : "deform"),
    ),
    ...eventsDuring(joined(found.rigid, gap), isAll ? "move" : "stir"),
  ];
}

function copiesEvents(instancer: Prim, period: Period, samples: number, up: 1 | 2): MotionEvent[] {
  const motion = instancerMotionOf(instancer, period, samples);
  if (!motion) return [];
  const each = motion.paths.map((path) => eventsOf(path, [0, 0, 0, 0, 0, 0], up));
  const ways = new Set(each.map((events) => events.find(isTravel)?.kind));
  const [way] = ways.size === 1 && !motion.isCoarse ? ways : [];
  const events: MotionEvent[] = [];
  if (way === "rise" || way === "fall") events.push({ kind: way === "rise" ? "copiesRise" : "copiesFall" });
  else if (each.some(({ length }) => length > 0))
    events.push({ kind: each.every(({ length }) => length > 0) ? "copiesMove" : "someCopiesMove" });
  return motion.comeAndGo ? [...events, { kind: "copiesChange" }] : events;
}

/** The motion events of a point instancer, from a sample of its instances. */
export function instancerEvents(instancer: Prim, options: DeformationOptions): TimedEvent[] {
  const { timeline, second, numbers, up, noted } = options;
  const changes = instancerChangesOf(instancer, timeline, numbers).map(noted);
  const periods = periodsOf(changes, (QUICK_SECONDS / 2) * second, MAX_PERIODS / 2);
  const samples = Math.max(3, Math.min(INSTANCER_SAMPLES, Math.floor(numbers / 1000 / periods.length)));
  return periods.flatMap((period) =>
    copiesEvents(instancer, period, samples, up).map((event) => ({
      ...event,
      from: period.start,
      to: period.end,
    })),
  );
}
