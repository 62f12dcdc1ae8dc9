import { anchorToLayer } from "../../asset-path.ts";
import { BYTES, type CompositionBudget, WORK_COSTS } from "../../composition/budget.ts";
import type { LayerCache } from "../../composition/layer-cache.ts";
import { layerProblem } from "../../composition/problems.ts";
import { type Report, UsdError } from "../../diagnostic.ts";
import type { Limits } from "../../limits.ts";
import type { Layer } from "../../sdf/layer.ts";
import type { TimeCode } from "../../sdf/layer-offset.ts";
import type { Path } from "../../sdf/path.ts";
import { asAssetPath, asNumbers, asString, type Value } from "../../sdf/value.ts";
import { type Anchor, type ClipMetadata, clipProblem } from "./clip-metadata.ts";
import { expandTemplate, type Fault } from "./template.ts";
import { type Segment, TimeMapping } from "./time-mapping.ts";

/** One file's active period. The first clip also applies before its start, and the last has no end. */
export interface Clip {
  /** Undefined for a file that could not be opened, which counts as an empty one. */
  readonly layer: Layer | undefined;
  readonly authoredStart: TimeCode;
  readonly start: TimeCode;
  readonly end: TimeCode;
  readonly segments: readonly Segment[];
  readonly knotTimes: readonly TimeCode[];
}

/** Its times are those of the anchoring layer. */
export interface ClipSet {
  readonly anchor: Anchor;
  /** The prim in each clip that stands for the anchor's. */
  readonly primPath: Path;
  readonly clips: readonly Clip[];
  readonly starts: readonly TimeCode[];
  readonly mapping: TimeMapping;
  /** Says which attributes the clips speak for. Without one, the clips themselves say. */
  readonly manifest: Layer | undefined;
  readonly interpolatesMissingValues: boolean;
}

type Pair = readonly [stageTime: TimeCode, value: number];

/** Which file is active when, and how it is timed, whether listed or made from a template. */
interface Schedule {
  readonly assetPaths: readonly string[];
  readonly active: readonly Pair[];
  readonly times: readonly Pair[];
}

const PRIM_PATH = /^(\/[\p{XID_Start}_]\p{XID_Continue}*)+$/u;

/** Asks for all of a set's layers. The result is whole only if none of them was missed. */
export function openClipSet(
  metadata: ClipMetadata,
  layers: LayerCache,
  budget: CompositionBudget,
  report: Report,
): ClipSet | undefined {
  const { name, anchor, fields } = metadata;
  const { node, at } = anchor;
  const refuse = (fault: string, limit?: Fault["limit"]) =>
    void report({ ...clipProblem(at, name, fault), ...(limit && { limit }) });
  const identify = (written: string) => {
    const assetPath = node.layerStack.evaluate(written, at, report);
    return assetPath && anchorToLayer(assetPath, at.layer);
  };
  const open = (assetPath: string, role: string) => {
    const identifier = identify(assetPath);
    if (!identifier) return undefined;
    const found = layers.get(identifier);
    if (!(found instanceof UsdError)) return found;
    return void report(layerProblem(at, `${at.spec.path} has the ${role} ${assetPath}`, identifier, found));
  };

  const primPath = asString(typed(metadata, "primPath", "string")) ?? "";
  const isMissing = (assetPath: string) => {
    const identifier = identify(assetPath);
    const found = identifier && layers.get(identifier);
    return found instanceof UsdError && found.diagnostic.code === "file-missing";
  };
  const schedule =
    listedSchedule(metadata, layers.limits, budget) ?? templateSchedule(metadata, layers.limits, isMissing);
  if ("fault" in schedule) return refuse(schedule.fault, schedule.limit);
  // An empty list is how a stronger layer turns clips off.
  if (schedule.active.length === 0) return undefined;
  if (!PRIM_PATH.test(primPath)) return refuse("it needs a string primPath that is a prim's absolute path");
  const fault = faultIn(schedule);
  if (fault) return refuse(fault);

  budget.keep(schedule.active.length * BYTES.clip + schedule.times.length * BYTES.clipTime);
  const mapping = new TimeMapping(schedule.times.map(([stage, clip]) => ({ stage, clip })));
  const active = schedule.active.toSorted(([a], [b]) => a - b);
  const clips = active.map(([authoredStart, index], i): Clip => {
    const [start, end] = [i === 0 ? -Infinity : authoredStart, active[i + 1]?.[0] ?? Infinity];
    const layer = open(schedule.assetPaths[Math.trunc(index)] ?? "", "value clip");
    return { layer, authoredStart, start, end, ...mapping.within(start, end) };
  });
  const manifestPath = asAssetPath(fields.get("manifestAssetPath")?.value)?.authored;
  const manifest = manifestPath ? open(manifestPath, "clip manifest") : undefined;
  if (manifestPath && !manifest) return undefined;
  const interpolatesMissingValues = typed(metadata, "interpolateMissingClipValues", "bool") === true;
  const starts = clips.map(({ start }) => start);
  return { anchor, primPath, clips, starts, mapping, manifest, interpolatesMissingValues };
}

/** OpenUSD ignores a field of any other type. */
function typed({ fields }: ClipMetadata, key: string, type: string): Value | undefined {
  const entry = fields.get(key);
  return entry?.type === type ? entry.value : undefined;
}

function listedSchedule(
  metadata: ClipMetadata,
  limits: Limits,
  budget: CompositionBudget,
): Schedule | Fault | undefined {
  const listed = typed(metadata, "assetPaths", "asset[]");
  if (!Array.isArray(listed)) return undefined;
  const lists = ["active", "times"].map((key) => asNumbers(typed(metadata, key, "double2[]")));
  // Each entry makes a time sample.
  const entries = Math.max(...lists.map((flat) => (flat?.length ?? 0) / 2));
  if (entries > limits.samples) {
    const fault = `it lists more than ${limits.samples.toLocaleString("en")} times, which is the limit “samples”`;
    return { fault, limit: { name: "samples", most: limits.samples } };
  }
  budget.spend((entries + listed.length) * WORK_COSTS.clipTime);
  const [active, times] = lists.map((flat) => {
    if (!flat) return undefined;
    return Array.from({ length: flat.length / 2 }, (_, i): Pair => [flat[2 * i] ?? 0, flat[2 * i + 1] ?? 0]);
  });
  if (!active) return { fault: "it needs a double2[] named active, to say when each clip is used" };
  return { assetPaths: listed.map((path) => asAssetPath(path)?.authored ?? ""), active, times: times ?? [] };
}

/** A template may skip frames, so only the files that exist take part. */
function templateSchedule(
  metadata: ClipMetadata,
  limits: Limits,
  isMissing: (path: string) => boolean,
): Schedule | Fault {
  const template = expandTemplate(metadata.fields, limits.layers);
  if ("fault" in template) return template;
  const frames = template.frames.filter(({ assetPath }) => !isMissing(assetPath));
  if (frames.length === 0) {
    return { fault: `none of its files, such as ${template.frames[0]?.assetPath}, was found` };
  }
  const times = [...frames.map(({ time }) => time), ...template.margins];
  return {
    assetPaths: frames.map(({ assetPath }) => assetPath),
    active: frames.map(({ activeFrom }, i) => [activeFrom, i]),
    times: times.map((time) => [time, time]),
  };
}

function faultIn({ assetPaths, active, times }: Schedule): string | undefined {
  if (assetPaths.includes("")) return "one of its assetPaths is empty";
  if (![...active, ...times].flat().every(Number.isFinite)) return "active and times must be finite numbers";
  const stray = active.find(([, index]) => index < 0 || index >= assetPaths.length);
  if (stray) return `active names clip ${stray[1]}, which is not among its assetPaths (the first is 0)`;
  const shared = timeRepeated(active, 2);
  if (shared !== undefined) return `two clips become active at time ${shared}`;
  const crowded = timeRepeated(times, 3);
  return crowded === undefined ? undefined : `times has more than two entries for time ${crowded}`;
}

function timeRepeated(pairs: readonly Pair[], count: number): TimeCode | undefined {
  const times = pairs.map(([time]) => time).sort((a, b) => a - b);
  return times.find((time, i) => time === times[i + count - 1]);
}
