import type { TimeCode } from "../../sdf/layer-offset.ts";
import type { Value } from "../../sdf/value.ts";
import type { Animation, Interpolation } from "../animation.ts";
import { blend, indexAtOrBefore, type Sample, type Series, timeAt } from "../samples.ts";
import { composeSamples, needsWeaker, type ValueLimits } from "./compose-samples.ts";

/**
 * Time samples. They are looked up in stage time, so asking at a sample's time always finds that sample.
 * Weaker series show through only while the stronger ones hold edits to them.
 */
export class SampledAnimation implements Animation {
  private knownTimes: readonly TimeCode[] | undefined;

  /** `stack` is strongest first, and the schema's fallback lies under it. */
  constructor(
    private readonly stack: readonly Series[],
    private readonly fallback: Sample | undefined,
    private readonly valueLimits: ValueLimits,
  ) {}

  get times(): readonly TimeCode[] {
    this.knownTimes ??= this.listTimes();
    return this.knownTimes;
  }

  get keyTimes(): readonly TimeCode[] {
    return this.times;
  }

  get mightVary(): boolean {
    return this.stack[0]?.mightVary || this.times.length > 1;
  }

  valueAt(time: TimeCode, interpolation: Interpolation): Value | undefined {
    const { samples, start, end } = this.heldAt(time, interpolation);
    const readLater = () =>
      composeSamples(this.heldAt(end, interpolation).samples, this.fallback, this.valueLimits);
    return blend(
      composeSamples(samples, this.fallback, this.valueLimits),
      readLater,
      { start, end, time },
      interpolation,
    )?.value;
  }

  private listTimes(): readonly TimeCode[] {
    const [first, second] = this.stack.filter(({ times }) => times.length > 0);
    if (first && !second) return stageTimesOf(first);
    const shown = this.stack.flatMap((series, depth) =>
      stageTimesOf(series).filter((time) => depth === 0 || this.heldAt(time, "held").samples.length > depth),
    );
    return [...new Set(shown)].sort((a, b) => a - b);
  }

  /** The samples that count at a time, strongest first, and the span in which they all hold. */
  private heldAt(time: TimeCode, interpolation: Interpolation) {
    const samples: (Sample | undefined)[] = [];
    let start = -Infinity;
    let end = Infinity;
    for (const series of this.stack) {
      const { times, offset } = series;
      const index = indexAtOrBefore(times, time, offset);
      const at = timeAt(times, index, offset) ?? -Infinity;
      const next = timeAt(times, index + 1, offset) ?? Infinity;
      if (at <= time) start = Math.max(start, at);
      end = Math.min(end, at <= time ? next : at);
      const sample = series.sampleAt(index, interpolation);
      samples.push(sample);
      if (!needsWeaker(sample)) break;
    }
    return { samples, start, end };
  }
}

function stageTimesOf({ times, offset }: Series): readonly TimeCode[] {
  // An array that grew would keep room for 17.
  const listed = new Array<TimeCode>(times.length);
  for (let i = 0; i < times.length; i++) listed[i] = timeAt(times, i, offset) ?? 0;
  return listed;
}
