import type { Diagnostic } from "../../diagnostic.ts";
import { DEFAULT_LIMITS } from "../../limits.ts";
import type { TimeCode } from "../../sdf/layer-offset.ts";
import { asNumber, asString, type Dictionary } from "../../sdf/value.ts";

/** One file that a template may name, and when it would take over. */
interface TemplateFrame {
  readonly assetPath: string;
  readonly time: TimeCode;
  readonly activeFrom: TimeCode;
}

export interface ExpandedTemplate {
  readonly frames: readonly TemplateFrame[];
  /** With an active offset, time runs on this far outside the first and last frames. */
  readonly margins: readonly TimeCode[];
}

/** Why a clip set is ignored. */
export interface Fault {
  readonly fault: string;
  readonly limit?: Diagnostic["limit"];
}

/** No file system takes a longer path. */
const MAX_TEMPLATE_LENGTH = 4096;
/** OpenUSD counts in ten-thousandths, so that a stride of 0.1 doesn't drift. */
const TICKS = 10_000;
const NUMBERED_NAME = /^((?:.*[/\\])?(?:[^/\\]*?\.)??)(#+)(?:\.(#+))?((?:\.[^/\\#]*)?)$/;

/** The files that a clip set's template stands for, whether or not they exist. */
export function expandTemplate(
  clipSet: Dictionary,
  maxFiles = DEFAULT_LIMITS.layers,
): ExpandedTemplate | Fault {
  const template = asString(clipSet.get("templateAssetPath")?.value) ?? "";
  const [start, end, stride, offset] = ["StartTime", "EndTime", "Stride", "ActiveOffset"].map((key) => {
    const entry = clipSet.get(`template${key}`);
    return entry?.type === "double" ? asNumber(entry.value) : undefined;
  });
  if (start === undefined || end === undefined || stride === undefined) {
    return { fault: "it needs templateStartTime, templateEndTime and templateStride, each a double" };
  }
  if (!(stride > 0)) return { fault: "its templateStride must be above zero" };
  if (!(start <= end)) return { fault: "its templateStartTime is after its templateEndTime" };
  if (Math.abs(offset ?? 0) > stride) return { fault: "its templateActiveOffset exceeds its templateStride" };
  if (template.length > MAX_TEMPLATE_LENGTH) return { fault: "its templateAssetPath is too long" };
  const [, before = "", whole, fraction = "", after = ""] = NUMBERED_NAME.exec(template) ?? [];
  if (!whole) return { fault: "its templateAssetPath must look like clip.###.usd or clip.###.##.usd" };

  // Beyond this, adding the stride leaves the time as it was.
  const farthest = Math.max(Math.abs(start), Math.abs(end)) * TICKS;
  if (!(farthest + (stride * TICKS) / 2 > farthest))
    return { fault: "its templateStride is too small for its times" };
  if ((end - start) / stride >= maxFiles) {
    const fault = `its template names more than ${maxFiles.toLocaleString("en")} files, which is the limit “layers”`;
    return { fault, limit: { name: "layers", most: maxFiles } };
  }

  const frames: TemplateFrame[] = [];
  for (let tick = start * TICKS; tick <= end * TICKS; tick += stride * TICKS) {
    const time = tick / TICKS;
    const assetPath = before + frameNumber(time, whole.length, fraction.length) + after;
    frames.push({ assetPath, time, activeFrom: (tick + (offset ?? 0) * TICKS) / TICKS });
  }
  if (offset === undefined) return { frames, margins: [] };
  const margin = Math.abs(offset) * TICKS;
  return { frames, margins: [(start * TICKS - margin) / TICKS, (end * TICKS + margin) / TICKS] };
}

/** 7 is `007` for `###` and `7.00` for `#.##`. A minus sign takes the place of a digit. */
function frameNumber(time: TimeCode, digits: number, decimals: number): string {
  const sign = time <= -1 ? "-" : "";
  const whole = sign + String(Math.abs(Math.trunc(time))).padStart(digits - sign.length, "0");
  return decimals === 0 ? whole : `${whole}.${decimalsOf(Math.abs(time), Math.min(decimals, 99))}`;
}

/** Rounds an exact tie to even, as C does and `toFixed` doesn't. */
function decimalsOf(time: TimeCode, count: number): string {
  const exact = time.toFixed(100).split(".")[1] ?? "";
  const roundsDown = /^[02468]50*$/.test(exact.slice(count - 1));
  return roundsDown ? exact.slice(0, count) : time.toFixed(count).slice(-count);
}
