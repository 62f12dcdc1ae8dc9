import { asNumbers, type Prim, type TimeCode } from "../../usd/index.ts";

/** The sample that holds at a time, and the one that will replace it. */
function bracket(prim: Prim, name: string, time: TimeCode): readonly [TimeCode, TimeCode] | undefined {
  const times = prim.attribute(name)?.timeSamples ?? [];
  const [first] = times;
  if (first === undefined) return undefined;
  const held = times.findLast((sample) => sample <= time) ?? first;
  return [held, times.find((sample) => sample > time) ?? held];
}

/** Three numbers for each instance, by which its value changes every second. */
export interface Rate {
  readonly values: ArrayLike<number>;
  /** The time since they were sampled. */
  readonly seconds: number;
}

/** A rate counts only where it is sampled at the same times as what it changes, and for every instance. */
export function rateOf(
  prim: Prim,
  name: string,
  of: string,
  count: number,
  time: TimeCode,
): Rate | undefined {
  const own = bracket(prim, name, time);
  const other = own && bracket(prim, of, time);
  if (!own || own[0] !== other?.[0] || own[1] !== other[1]) return undefined;
  const values = asNumbers(prim.get(name, own[0]));
  if (values?.length !== count * 3) return undefined;
  return { values, seconds: (time - own[0]) / prim.stage.timeCodesPerSecond };
}
