import type { PropertyOpinion } from "../../composition/indexing/property-stack.ts";
import type { Report } from "../../diagnostic.ts";
import { checkLimit } from "../../limits.ts";
import type { TimeSamples } from "../../sdf/fields.ts";
import { stripVariants } from "../../sdf/path.ts";
import { ANIMATION_BLOCKED, type Value } from "../../sdf/value.ts";
import type { Animation } from "../animation.ts";
import { ClipSite } from "../clips/clip-site.ts";
import type { PrimClips } from "../clips/prim-clips.ts";
import { localize, mapText, offsetToStage, type Provenance } from "../localize.ts";
import { anchorPatterns } from "../path-expression.ts";
import { type Sample, type Series, toSample } from "../samples.ts";
import { splineAnimation } from "../spline/spline-animation.ts";
import { composeSamples, mayNeedWeaker, needsWeaker, type ValueLimits } from "./compose-samples.ts";
import { SampledAnimation } from "./sampled-animation.ts";

/** Every source that may contribute to one attribute's value. */
export interface AttributeSources {
  readonly name: string;
  readonly stack: readonly PropertyOpinion[];
  readonly clips: PrimClips | undefined;
  readonly fallback: Sample | undefined;
  readonly report: Report;
  readonly valueLimits: ValueLimits;
}

/** The defaults that count, strongest first: any edits, and then a value, or undefined for a block. */
export function authoredDefaults({ stack, report }: AttributeSources): (Sample | undefined)[] {
  const samples: (Sample | undefined)[] = [];
  for (const opinion of stack) {
    const value = opinion.spec.get("default");
    if (value === undefined || value === ANIMATION_BLOCKED) continue;
    const sample = readDefault(opinion, report);
    samples.push(sample);
    if (!needsWeaker(sample)) break;
  }
  return samples;
}

const hasDefault = ({ spec }: PropertyOpinion) => spec.has("default");
const hasAnimation = ({ spec }: PropertyOpinion) => spec.has("timeSamples") || spec.has("spline");

/** The value where no animation applies. As in OpenUSD, a block hides the fallback only at the default time. */
export function resolveDefault(sources: AttributeSources, when: "default" | "any-time"): Value | undefined {
  const opinion = sources.stack.find(hasDefault);
  if (!opinion) return sources.fallback?.value;
  // Nearly always, the strongest opinion is the whole answer.
  const sample = readDefault(opinion, sources.report);
  if (sample && !needsWeaker(sample)) return sample.value;

  const samples = authoredDefaults(sources);
  const strongest = opinion.spec.get("default");
  if (when === "default" && strongest !== ANIMATION_BLOCKED && samples.includes(undefined)) return undefined;
  return (composeSamples(samples, sources.fallback, sources.valueLimits) ?? sources.fallback)?.value;
}

/** In each layer samples come first, then a spline, then the default, then the clips that it anchors. */
export function resolveAnimation(sources: AttributeSources): Animation | undefined {
  // Looking at a default decodes it, which a large array should be spared until its value is wanted.
  if (!sources.clips && !sources.stack.some(hasAnimation)) return undefined;
  const { name, fallback, report, valueLimits } = sources;
  const found: Series[] = [];
  let sampleCount = 0;
  const add = (series: Series) => {
    sampleCount += series.times.length;
    checkLimit("samples", sampleCount, valueLimits.limits, valueLimits.file);
    found.push(series);
  };
  let isBlocked = false;
  let last: Provenance | undefined;
  for (const source of inStrengthOrder(sources)) {
    // Each layer contributes one opinion, even if that is an array edit.
    if (last?.node === source.node && last.at.layer === source.at.layer) continue;
    if (source instanceof ClipSite) {
      const attribute = isBlocked ? undefined : source.attribute(name, report);
      if (!attribute) continue;
      const { spline, typeName } = attribute;
      if (spline && found.length === 0) return spline;
      last = source;
      add(attribute);
      if (mayNeedWeaker(typeName)) continue;
      break;
    }
    const { spec } = source;
    const typeName = spec.get("typeName") ?? "";
    const samples = isBlocked ? undefined : spec.get("timeSamples");
    if (samples?.times.length) {
      last = source;
      add(sampledSeries(samples, source, report));
      if (mayNeedWeaker(typeName)) continue;
      break;
    }
    const spline = isBlocked || found.length > 0 ? undefined : spec.get("spline");
    const curve = spline && splineAnimation(spline, typeName, source);
    if (curve) return curve;
    if (!spec.has("default")) continue;
    if (spec.get("default") === ANIMATION_BLOCKED) isBlocked = true;
    else {
      const sample = readDefault(source, report);
      last = source;
      found.push({ times: [], mightVary: false, sampleAt: () => sample });
      if (!needsWeaker(sample)) break;
    }
  }
  return found.some(({ times }) => times.length > 0)
    ? new SampledAnimation(found, fallback, valueLimits)
    : undefined;
}

function inStrengthOrder({ stack, clips }: AttributeSources): readonly (PropertyOpinion | ClipSite)[] {
  return clips ? [...stack, ...clips.sites].sort((a, b) => clips.compare(a, b)) : stack;
}

function sampledSeries(samples: TimeSamples, from: PropertyOpinion, report: Report): Series {
  return {
    times: samples.times,
    offset: offsetToStage(from),
    mightVary: samples.times.length > 1,
    sampleAt: (index) => restate(toSample(samples.valueAt(index), from.spec), from, report),
  };
}

/** A default's path expressions are relative to its prim. OpenUSD leaves those in samples as they are. */
function readDefault(from: PropertyOpinion, report: Report): Sample | undefined {
  const sample = toSample(from.spec.get("default"), from.spec);
  if (!sample?.typeName.startsWith("pathExpression")) return restate(sample, from, report);
  const prim = stripVariants(from.at.spec.path);
  return restate(
    { ...sample, value: mapText(sample.value, (text) => anchorPatterns(text, prim)) },
    from,
    report,
  );
}

function restate(sample: Sample | undefined, from: PropertyOpinion, report: Report): Sample | undefined {
  if (!sample) return undefined;
  const value = localize(sample.value, sample.typeName, from, report);
  return value === sample.value ? sample : { ...sample, value };
}
