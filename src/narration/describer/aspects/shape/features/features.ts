import { type Outline, outlineOf } from "../voxels/regions.ts";
import { type Body, type Section, sectionsOf } from "../voxels/sections.ts";
import { LENGTH } from "../voxels/voxels.ts";
import { type Appendage, prongsOf, withoutHandles, withoutTip } from "./appendages.ts";
import { cavityOf } from "./cavity.ts";
import { type Arms, armsOf, type Figure } from "./figure.ts";
import { type Form, formOf } from "./form.ts";
import { holesOf } from "./holes.ts";
import { type Ends, endsOf, type Profile, profileOf, widthsOf } from "./profile.ts";
import { type Relief, reliefOf } from "./relief.ts";
import { type Supports, supportsOf } from "./supports.ts";
import { isSymmetric } from "./symmetry.ts";

/** All that is sure about an object's shape. It holds for any copy, wherever that stands and whichever way it faces. */
export interface Features {
  readonly form?: Form | undefined;
  readonly figure?: Figure;
  readonly arms?: Arms | undefined;
  readonly supports?: Pick<Supports, "kind" | "count"> | undefined;
  readonly appendage?: Appendage;
  readonly prongs?: { readonly count: number; readonly at: "top" | "end" } | undefined;
  readonly holes?: number | undefined;
  readonly profile?: Profile | undefined;
  readonly ends?: Ends | undefined;
  readonly relief?: Relief | undefined;
  /** Seen from above, where the form doesn't say. */
  readonly plan?: Outline | undefined;
  readonly isSymmetric?: boolean;
}

const among =
  (...forms: (Form | undefined)[]) =>
  (form: Form | undefined) =>
    forms.includes(form);
const isBall = among("ball", "oval", "squat", "rounded");
/** Round at every height, as if made on a lathe. */
const isTurned = among("round", "tallRound", "lowRound", "cup", "bowl");
const isLong = among("long", "longRound", "longFlat", "rod");
const isVague = among(undefined, "tall", "upright", "long", "low");
const isUpright = among(undefined, "tall", "upright", "pole", "thin", "box", "tallBox", "vessel");
const isBoxy = among("box", "longBox", "lowBox", "tallBox");
const mayHaveHandles = among("dish", "disc", "cylinder", "tallCylinder", "openBox");

/** Whether a clear space parts the object, so that it is several things, and has no one shape. */
function isScattered({ silhouettes, levels, isScan }: Body): boolean {
  const isParted = silhouettes.map(
    ({ parts: [main], whole }) => (main?.area ?? 0) < (isScan ? 0.7 : 0.85) * whole.area,
  );
  return (
    isParted[1] ||
    (isParted.includes(true) && levels.filter(({ whole }) => !whole).length > 0.15 * levels.length)
  );
}

function upwardProfile(body: Body, form: Form | undefined): Profile | undefined {
  const { sides, levels, isScan, count } = body;
  const widths =
    (isTurned(form) || isUpright(form)) &&
    sides[1] > 0.35 * sides[0] &&
    widthsOf(levels, [sides[0], sides[2]], isScan);
  if (!widths) return undefined;
  if (isTurned(form)) return profileOf(widths, true);
  // The areas show a neck that a beak or a tail hides from the widths.
  const areas = levels.map(({ whole }) => whole?.area ?? 0);
  const byArea = profileOf(areas.map((area) => Math.sqrt(area / Math.max(...areas))));
  if (!isScan && byArea.trend === "headed") return byArea;
  // The widths of something tilted or lopsided say little of its shape.
  const isCentred = levels.every(({ whole }) =>
    whole?.spans.every(
      ({ middle }, i) => Math.abs(middle / count - 0.5) * (sides[2 * i] ?? 0) < 0.18 * sides[0],
    ),
  );
  const profile = profileOf(widths);
  // Under something wider than it is tall, a narrow part is more often a fin or a chin than a stalk.
  if (profile.trend === "stemmed" || profile.trend === "stalked")
    return sides[1] >= sides[0] ? profile : undefined;
  return isCentred ? profile : undefined;
}

/** A round body whose form shows only once its handle or stalk is left out. */
function trimmedFeatures(body: Body): Features | undefined {
  for (const trim of [withoutHandles, withoutTip]) {
    const trimmed = trim(body);
    if (!trimmed) continue;
    const form = formOf(trimmed.body, cavityOf(trimmed.body), () => []);
    const isHandle = trimmed.appendage !== "tip";
    if (isBall(form) || isTurned(form) || (isHandle && mayHaveHandles(form)))
      return { form, appendage: trimmed.appendage, profile: upwardProfile(trimmed.body, form) };
  }
  return undefined;
}

function prongsAt(
  { sides: [length, height, width] }: Body,
  at: "top" | "end",
  ...ends: (readonly Section[])[]
): Features["prongs"] {
  const [count, other] = ends.flatMap(
    (sections) => prongsOf(sections, at === "top" ? [height, length, width] : [length, width, height]) ?? [],
  );
  return count && !other ? { count, at } : undefined;
}

export function featuresOf(body: Body): Features {
  if (isScattered(body)) return body.silhouettes[1].parts.length > 1 ? { form: "scattered" } : {};
  const { sides, levels, isScan, silhouettes } = body;
  let sections: Section[] | undefined;
  const along = () => {
    sections ??= sectionsOf(body, LENGTH);
    return sections;
  };
  const found = supportsOf(body);
  const arms = armsOf(body, found);
  if (arms) return { figure: "upright", arms };
  const form = formOf(body, cavityOf(body), along);
  const profile = found ? undefined : upwardProfile(body, form);
  const mayBeTrimmed =
    !found && !["pointed", "peaked", "stemmed", "stalked"].includes(profile?.trend ?? "") && form !== "base";
  const trimmed = mayBeTrimmed && trimmedFeatures(body);
  if (trimmed) return trimmed;

  const relief = isVague(form) || isBoxy(form) ? reliefOf(body) : undefined;
  const outline = isVague(form) || form === "base" ? outlineOf(silhouettes[1].whole, isScan) : undefined;
  const plan = outline === "round" && sides[2] < 0.85 * sides[0] ? undefined : outline;
  const isTable = relief === "flatTop" && found?.kind === "legs" && found.top > 0.65 * body.count;
  const lengthways = isLong(form) && !found && plan !== "triangular" ? [along(), along().toReversed()] : [];
  return {
    form: isTable ? "table" : form,
    supports: found && { kind: found.kind, count: found.count },
    prongs:
      isScan || found
        ? undefined
        : isUpright(form)
          ? prongsAt(body, "top", levels.toReversed())
          : prongsAt(body, "end", ...lengthways),
    holes:
      found || form === "ring" || form === "loop" || form === "frame" || form === "tube"
        ? undefined
        : holesOf(body),
    // Nearly any lump is widest in the middle.
    profile: relief === "back" || (isVague(form) && profile?.trend === "bulging") ? undefined : profile,
    ends: lengthways.length > 0 ? endsOf(widthsOf(along(), [sides[2], sides[1]], true)) : undefined,
    relief:
      relief === "flatTop" ||
      (relief === "back" && found?.kind === "wheels") ||
      (relief !== "back" && profile?.trend)
        ? undefined
        : relief,
    plan: form || found ? plan : undefined,
    isSymmetric: (isVague(form) || form === "flat" || form === "thin") && isSymmetric(body),
  };
}
