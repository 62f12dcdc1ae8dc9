import type { Prim } from "../../usd/index.ts";
import { checkOutsideInstances, keepingReachable } from "./edit-targets.ts";
import { type Slot, shippedName, shippedType } from "./names.ts";
import { withAttribute } from "./opinions.ts";
import type { Draft, DraftAttribute } from "./types.ts";
import {
  borrowsDefault,
  type Content,
  contentOf,
  edited,
  effectiveContent,
  nonEmptyVersions,
  says,
  slotInUse,
  source,
  type Version,
  versionsOf,
} from "./versions.ts";

type Opinion = Omit<DraftAttribute, "name">;

export const isSame = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

const isSilent = ({ value, samples }: Content) => !says(value) && !samples.some(([, each]) => says(each));

/** The layers of one attribute should agree on its type, unless OpenUSD's schema settles it. */
function typeOf(version: Version, slot: Slot): Opinion["typeName"] {
  const isSettled = version.form === "shipped" && version.tag === null && version.field !== "caption";
  const existing = source(version)?.typeName;
  const isText = slot.field !== "tags" && (existing === "string" || existing === "token");
  return isText && !isSettled ? existing : shippedType(slot);
}

/**
 * The smallest opinion that gives an attribute the content `wanted`. A stronger default hides weaker samples, and
 * stronger samples replace them, so any opinion has all the samples. Samples leave a weaker default alone.
 */
function opinionFor(target: Version, slot: Slot, wanted: Content): Opinion | undefined {
  const beneath = contentOf(target, source);
  const typeName = typeOf(target, slot);
  // An empty sample may be all that holds the timeline's start where it is.
  if (isSilent(beneath) && isSilent(wanted) && wanted.samples.length === 0) return undefined;
  if (wanted.samples.length === 0) return { typeName, default: wanted.value };
  // Static text that is written as a lone sample would be replaced with the samples.
  const isKeptBeneath = beneath.value === null || source(target)?.get() !== undefined;
  if (isKeptBeneath && isSame(wanted.value, beneath.value)) return { typeName, timeSamples: wanted.samples };
  return { typeName, default: wanted.value, timeSamples: wanted.samples };
}

/** Whether another version would be heard where the target has been made to say nothing. */
function showsThrough(rival: Version, wanted: Content): boolean {
  if (isSilent(wanted)) return true;
  return !says(wanted.value) && borrowsDefault(rival) && says(contentOf(rival, source).value);
}

/**
 * Changes what one field says in one language, whatever forms and spellings it has. `change` is given what it
 * says now, and what it says in the source. The opinions are worked out afresh from the source each time.
 */
export function rewrite(
  draft: Draft,
  prim: Prim,
  asked: Slot,
  change: (now: Content, original: Content) => Content,
): Draft {
  const slot = slotInUse(prim, asked);
  const versions = versionsOf(prim, slot);
  const original = effectiveContent(versions, source);
  const wanted = change(effectiveContent(versions, edited), original);
  const cleared = versions.reduce((next, { holder, name }) => withAttribute(next, holder.path, name), draft);
  if (isSame(wanted, original)) return cleared;

  // The first shipped spelling outranks every other version, so that is the one to write.
  const target: Version = versions.find((each) => each.form === "shipped" && source(each)) ?? {
    ...slot,
    form: "shipped",
    holder: prim,
    name: shippedName(slot),
  };
  const rivals = nonEmptyVersions(versions, source).filter(
    (each) => each !== target && showsThrough(each, wanted),
  );
  const opinions = new Map<Version, Opinion | undefined>(
    rivals.map((rival) => [rival, { typeName: typeOf(rival, slot), default: null }]),
  ).set(target, opinionFor(target, slot, wanted));
  return [...opinions].reduce((next, [{ holder, name }, opinion]) => {
    if (!opinion) return next;
    checkOutsideInstances(holder);
    return withAttribute(keepingReachable(next, holder), holder.path, name, opinion);
  }, cleared);
}
