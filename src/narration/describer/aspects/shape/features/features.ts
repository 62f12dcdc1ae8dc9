import { type Outline, outlineOf } from "../voxels/regions.ts";
import { type Body, type Section, sectionsOf } from "../voxels/sections.ts";
import { LENGTH } from "../voxels/voxels.ts";
import { cavityOf } from "./cavity.ts";
import { type Arms, armsOf, type Figure } from "./figure.ts";
import { type Form, formOf } from "./form.ts";
import { type Profile, profileOf, widthsOf } from "./profile.ts";
import { type Supports, supportsOf } from "./supports.ts";
import { mirrorAxesOf } from "./symmetry.ts";

/** All that is sure about an object's shape. It holds for any copy, wherever that stands and whichever way it faces. */
export interface Features {
  readonly form?: Form | undefined;
  readonly supports?: Pick<Supports, "kind" | "count"> | undefined;
  readonly figure?: Figure;
  readonly arms?: Arms | undefined;
  readonly profile?: Profile | undefined;
  /** How a long object changes from end to end. */
  readonly ends?: "thinEnd" | "thinEnds" | "tapered" | "thickEnds" | undefined;
  /** The openings that can be seen through. A loop is a single one at the edge, as a handle makes. */
  readonly holes?: { readonly count: number; readonly isLoop: boolean } | undefined;
  /** Seen from above, where the form doesn't say. */
  readonly plan?: Outline | undefined;
  readonly isSymmetric?: boolean;
}

const HOLLOW: readonly (Form | undefined)[] = ["cup", "bowl", "dish", "openBox", "tray", "vessel"];
const LONG: readonly (Form | undefined)[] = ["long", "longRound", "longFlat", "rod"];
const VAGUE: readonly (Form | undefined)[] = [undefined, "tall", "long", "low"];
const UPRIGHT: readonly (Form | undefined)[] = [
  undefined,
  "tall",
  "pole",
  "thin",
  "round",
  "tallRound",
  "lowRound",
  "cup",
  "bowl",
  "vessel",
  "box",
  "tallBox",
];
/** A hole with less than this share of the silhouette is a chink between parts. */
const MIN_HOLE = 0.02;

/** Whether a clear space parts the object, so that it is several things, and has no one shape. */
function isScattered({ silhouettes, isScan }: Body): boolean {
  return silhouettes.some(
    ({ parts: [main], whole }) => (main?.area ?? 0) < (isScan ? 0.7 : 0.85) * whole.area,
  );
}

function holesOf({ silhouettes, isScan, count }: Body, isHollow: boolean): Features["holes"] {
  if (isScan) return undefined;
  const views = silhouettes.map(({ holes, whole }, axis) => ({
    axis,
    holes: holes.filter(({ area }) => area > MIN_HOLE * whole.area),
    doubtful: holes.filter(({ area }) => area > (MIN_HOLE / 3) * whole.area).length,
  }));
  const { holes, doubtful, axis } = views.reduce((a, b) => (b.holes.length > a.holes.length ? b : a));
  if (holes.length === 0 || doubtful > holes.length) return undefined;
  const isAtSide = holes.every(({ spans }) => Math.abs(spans[0].middle / count - 0.5) > 0.25);
  return { count: holes.length, isLoop: isHollow && holes.length <= 2 && isAtSide && axis !== 1 };
}

function endsOf({ sides, isScan }: Body, sections: readonly Section[]): Features["ends"] {
  const widths = widthsOf(sections, [sides[2], sides[1]], isScan);
  if (!widths) return undefined;
  const [forwards, backwards] = [profileOf(widths).trend, profileOf(widths.toReversed()).trend];
  const has = (...trends: (typeof forwards)[]) => trends.includes(forwards) || trends.includes(backwards);
  if (has("stalked", "necked")) return "thinEnd";
  if (has("pointed", "narrowing")) return "tapered";
  return has("bulging") ? "thinEnds" : has("waisted") ? "thickEnds" : undefined;
}

export function featuresOf(body: Body): Features {
  if (isScattered(body)) return {};
  const { sides, levels, isScan, silhouettes } = body;
  let sections: Section[] | undefined;
  const along = () => {
    sections ??= sectionsOf(body, LENGTH);
    return sections;
  };
  const [cavity, found] = [cavityOf(body), supportsOf(body)];
  const arms = armsOf(body, found);
  const supports = found && { kind: found.kind, count: found.count };
  if (arms) return { figure: "upright", arms };
  const form = formOf(body, cavity, along);
  const widths =
    !supports &&
    UPRIGHT.includes(form) &&
    sides[1] > 0.35 * sides[0] &&
    widthsOf(levels, [sides[0], sides[2]], isScan);
  const holes =
    supports || form === "ring" || form === "tube" ? undefined : holesOf(body, HOLLOW.includes(form));
  const isPlain = VAGUE.includes(form) || form === "flat" || form === "thin";
  return {
    form,
    supports,
    holes,
    // A handle widens the outline, but not the vessel.
    profile: widths && !holes ? profileOf(widths) : undefined,
    ends: LONG.includes(form) && !supports ? endsOf(body, along()) : undefined,
    plan: VAGUE.includes(form) ? planOf(body, outlineOf(silhouettes[1].whole, isScan)) : undefined,
    isSymmetric: isPlain && !isScan && mirrorAxesOf(body).length > 0,
  };
}

const planOf = ({ sides }: Body, outline: Outline | undefined) =>
  outline === "round" && sides[2] < 0.85 * sides[0] ? undefined : outline;
