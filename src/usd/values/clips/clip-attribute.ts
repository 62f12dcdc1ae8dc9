import type { Report } from "../../diagnostic.ts";
import { overLimit } from "../../limits.ts";
import type { Layer } from "../../sdf/layer.ts";
import { applyOffset, invertOffset, NO_OFFSET, type TimeCode } from "../../sdf/layer-offset.ts";
import type { PropertySpec } from "../../sdf/spec.ts";
import { BLOCKED } from "../../sdf/value.ts";
import type { Animation, Interpolation } from "../animation.ts";
import { localize, offsetToStage, type Provenance, retime } from "../localize.ts";
import { blend, indexAtOrBefore, type Sample, type Series, toSample } from "../samples.ts";
import { splineAnimation } from "../spline/spline-animation.ts";
import type { Clip, ClipSet } from "./clip-set.ts";
import { along, SAFE_STEP } from "./time-mapping.ts";

interface Specs {
  /** The manifest's. */
  readonly declared: PropertySpec;
  /** One for each clip. */
  readonly specs: readonly (PropertySpec | undefined)[];
  readonly isSpline: boolean;
}

/** One attribute's samples, or splines, across the clips of a set. */
export class ClipAttribute implements Series {
  private knownTimes: readonly TimeCode[] | undefined;
  private knownLocalTimes: readonly TimeCode[] | undefined;
  /** Mapping a sample's time there and back can land just before it, and so lose a caption. */
  private readonly exactClipTimes = new Map<TimeCode, TimeCode>();
  private readonly curves = new Map<PropertySpec | undefined, Animation | undefined>();
  private hasTooManyTimes = false;

  constructor(
    private readonly site: Provenance & { readonly set: ClipSet },
    private readonly authored: Specs,
    private readonly report: Report,
  ) {}

  get typeName(): string {
    return this.authored.declared.get("typeName") ?? "";
  }

  get mightVary(): boolean {
    return this.site.set.clips.length > 1 || this.times.length > 1;
  }

  get times(): readonly TimeCode[] {
    const offset = offsetToStage(this.site);
    this.knownTimes ??= this.localTimes.map((time) => applyOffset(offset, time));
    return this.knownTimes;
  }

  /** Each clip also has a sample where it starts and at each knot, so no two clips' insides ever blend. */
  private get localTimes(): readonly TimeCode[] {
    if (this.knownLocalTimes) return this.knownLocalTimes;
    const { set, node, at } = this.site;
    const { limits } = node.layerStack;
    const times = new Set<TimeCode>();
    let found = 0;
    const add = (time: TimeCode) => {
      times.add(time);
      // A clip's start and a knot may share a sample's time, but no more than that can be spent on repeats.
      this.hasTooManyTimes ||= times.size > limits.samples || ++found > 3 * limits.samples;
      if (!this.hasTooManyTimes) return;
      this.exactClipTimes.clear();
      throw overLimit("samples", limits, at.layer.identifier);
    };
    set.clips.forEach((clip, i) => {
      if (!this.contributes(i)) return;
      add(clip.authoredStart);
      clip.knotTimes.forEach(add);
      this.addSampleTimes(clip, i, add);
    });
    this.knownLocalTimes =
      times.size > 0 ? [...times].sort((a, b) => a - b) : [set.clips[0]?.authoredStart ?? 0];
    return this.knownLocalTimes;
  }

  /** Defined where the clips hold splines rather than samples. */
  get spline(): Animation | undefined {
    if (!this.authored.isSpline) return undefined;
    const toLocal = invertOffset(offsetToStage(this.site));
    const keyTimes = () => this.times;
    return {
      times: [],
      get keyTimes() {
        return keyTimes();
      },
      mightVary: true,
      valueAt: (time, how) => this.splineValue(applyOffset(toLocal, time), how),
    };
  }

  sampleAt(index: number, interpolation: Interpolation): Sample | undefined {
    const { starts, mapping, clips } = this.site.set;
    const time = this.localTimes[index] ?? 0;
    const active = indexAtOrBefore(starts, time);
    const spec = this.authored.specs[active];
    const samples = spec?.get("timeSamples");
    const layer = clips[active]?.layer;
    if (!layer || !spec || !samples?.times.length) return this.manifestDefault();

    const clipTime = this.exactClipTimes.get(time) ?? mapping.toClip(time);
    const before = indexAtOrBefore(samples.times, clipTime);
    const [start = clipTime, end = Infinity] = [samples.times[before], samples.times[before + 1]];
    const read = (at: number) => toSample(samples.valueAt(at), spec);
    const sample = blend(read(before), () => read(before + 1), { start, end, time: clipTime }, interpolation);
    return sample && this.localized(this.retimed(sample, time), layer);
  }

  private splineValue(time: TimeCode, interpolation: Interpolation) {
    const { starts, mapping, clips } = this.site.set;
    const active = indexAtOrBefore(starts, time);
    const valueIn = (index: number, at: TimeCode) => {
      const curve = this.curve(index);
      if (!curve) return this.manifestDefault()?.value;
      const value = curve.valueAt(mapping.toSpline(at), interpolation);
      const layer = clips[index]?.layer;
      if (value === undefined || !layer) return undefined;
      return this.localized(this.retimed({ value, typeName: this.typeName }, at), layer).value;
    };
    if (this.contributes(active)) return valueIn(active, time);

    const before = starts.findLastIndex((_, i) => i < active && this.contributes(i));
    const after = starts.findIndex((_, i) => i > active && this.contributes(i));
    const [start = -Infinity, end = Infinity] = [before < 0 ? undefined : starts[before + 1], starts[after]];
    const read = (index: number, at: TimeCode) => toSample(valueIn(index, at), this.authored.declared);
    if (before < 0) return after < 0 ? undefined : valueIn(after, end);
    // A step just where the clip ends was never played, so the gap starts from the value before it.
    const last = read(before, start - SAFE_STEP);
    return blend(last, () => read(after, end), { start, end, time }, interpolation)?.value;
  }

  /** In clip time, so the root node stands in for one with no offset. */
  private curve(index: number): Animation | undefined {
    const spec = this.authored.specs[index];
    if (!this.curves.has(spec)) {
      const spline = spec?.get("spline");
      const layer = this.site.set.clips[index]?.layer;
      const from = layer && { node: this.site.node.root, at: { layer, offset: NO_OFFSET } };
      this.curves.set(spec, spline && from && splineAnimation(spline, this.typeName, from));
    }
    return this.curves.get(spec);
  }

  /** A clip with nothing to say is a gap to blend across, if the set asks for that and has no default. */
  private contributes(index: number): boolean {
    const { manifest, interpolatesMissingValues, clips } = this.site.set;
    const { declared, specs, isSpline } = this.authored;
    const hasDefault = declared.has("default") && !(isSpline && declared.get("default") === BLOCKED);
    if (!interpolatesMissingValues || (manifest && hasDefault)) return true;
    if (isSpline) return specs[index]?.has("spline") ?? false;
    if (!specs[index]?.get("timeSamples")?.times.length) return false;
    const marks = manifest && declared.get("timeSamples");
    if (!marks) return true;
    const start = clips[index]?.authoredStart ?? 0;
    const mark = indexAtOrBefore(marks.times, start);
    return marks.times[mark] !== start || marks.valueAt(mark) !== BLOCKED;
  }

  /** A sample, or a knot of a spline, appears once for each segment that passes through its time. */
  private addSampleTimes({ start, end, segments }: Clip, index: number, add: (time: TimeCode) => void): void {
    const { specs, isSpline } = this.authored;
    const inClip = (isSpline ? this.curve(index)?.keyTimes : specs[index]?.get("timeSamples")?.times) ?? [];
    const isActive = (time: TimeCode) => start <= time && time < end;
    if (this.site.set.mapping.isIdentity) {
      for (const time of timesAround(inClip, start, end)) if (isActive(time)) add(time);
    }
    for (const segment of segments) {
      const [from, to] = segment;
      const [low, high] = [Math.min(from.clip, to.clip), Math.max(from.clip, to.clip)];
      // Many clips may share one long segment, so each looks only at its own part.
      const inSegment = (time: TimeCode) =>
        along(segment, Math.min(Math.max(time, from.stage), to.stage), "stage");
      const ends = [inSegment(start), inSegment(end)];
      for (const clipTime of timesAround(inClip, Math.min(...ends), Math.max(...ends))) {
        const time = along(segment, clipTime, "clip");
        if (clipTime <= low || clipTime >= high || !isActive(time)) continue;
        add(time);
        this.exactClipTimes.set(time, clipTime);
      }
    }
  }

  private manifestDefault(): Sample | undefined {
    const { manifest } = this.site.set;
    const { declared } = this.authored;
    const sample = manifest && toSample(declared.get("default"), declared);
    return manifest && sample && this.localized(sample, manifest);
  }

  private retimed(sample: Sample, time: TimeCode): Sample {
    const segment = this.site.set.mapping.segmentAt(time);
    const [from, to] = segment;
    const scale = from.clip === to.clip ? 1 : (to.stage - from.stage) / (to.clip - from.clip);
    return {
      ...sample,
      value: retime(sample.value, sample.typeName, (at) => along(segment, at, "clip"), scale),
    };
  }

  private localized(sample: Sample, layer: Layer): Sample {
    const from = { node: this.site.node, at: { layer, offset: this.site.at.offset } };
    return { ...sample, value: localize(sample.value, sample.typeName, from, this.report) };
  }
}

/** The times in a span, and one more on each side, which rounding may bring into it. */
function* timesAround(times: ArrayLike<TimeCode>, low: TimeCode, high: TimeCode): Iterable<TimeCode> {
  const last = Math.min(indexAtOrBefore(times, high) + 1, times.length - 1);
  for (let i = Math.max(indexAtOrBefore(times, low) - 1, 0); i <= last; i++) yield times[i] ?? 0;
}
