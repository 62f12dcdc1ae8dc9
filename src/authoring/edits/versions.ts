import { FORMS, type Meaning, meaningInComponent, meaningOf } from "../../narration/attribute-names.ts";
import { rootLanguage } from "../../narration/language.ts";
import { isLoneSample } from "../../narration/lone-sample.ts";
import { bySpelling } from "../../narration/order.ts";
import { isAccessibilityComponent, saysAnything, toTags } from "../../narration/sources.ts";
import { timelineOf } from "../../narration/timeline.ts";
import { type Attribute, asString, asStrings, type Prim, type Value } from "../../usd/index.ts";
import type { Slot } from "./names.ts";
import type { DraftAttribute, DraftValue } from "./types.ts";

/** An attribute that holds a prim's words, on the prim or on its accessibility component. */
export interface Version extends Meaning {
  readonly holder: Prim;
  readonly name: string;
}

/** All that an attribute says. */
export interface Content {
  /** The static default, or null for none. */
  readonly value: DraftValue;
  readonly samples: NonNullable<DraftAttribute["timeSamples"]>;
}

/** Finds a version's attribute, either with the draft applied or as the source has it. */
export type AttributeLookup = (version: Version) => Attribute | undefined;
export const edited: AttributeLookup = ({ holder, name }) => holder.attribute(name);
export const source: AttributeLookup = ({ holder, name }) => holder.sourceAttribute(name);

export const says = (value: DraftValue | undefined) => toTags(value ?? undefined).length > 0;

/** Every version of a prim's words. Within a language, the one that a listener would hear comes first. */
export function versionsOn(prim: Prim): Version[] {
  const on = (holder: Prim, interpret: typeof meaningOf) => {
    const names = new Set([...holder.propertyNames, ...holder.animatedAttributes.map(({ name }) => name)]);
    return [...names].flatMap((name) => {
      const meaning = interpret(name);
      return meaning ? { ...meaning, holder, name } : [];
    });
  };
  const components = prim.children.filter(isAccessibilityComponent);
  return [...on(prim, meaningOf), ...components.flatMap((child) => on(child, meaningInComponent))].sort(
    (a, b) => FORMS.indexOf(a.form) - FORMS.indexOf(b.form) || bySpelling(a.name, b.name),
  );
}

export function versionsOf(prim: Prim, { field, instance, tag }: Slot): Version[] {
  return versionsOn(prim).filter(
    (each) => each.field === field && each.instance === instance && each.tag === tag,
  );
}

/** Untagged text is in the scene's own language, and a priority is in none, so those need no tag of their own. */
export function slotInUse(prim: Prim, slot: Slot): Slot {
  const isShared = slot.field === "priority" || slot.tag === rootLanguage(prim.stage, () => {});
  if (!isShared) return slot;
  const tagged = versionsOf(prim, slot);
  return nonEmptyVersions(tagged, source).length + nonEmptyVersions(tagged, edited).length > 0
    ? slot
    : { ...slot, tag: null };
}

export function nonEmptyVersions(versions: readonly Version[], lookup: AttributeLookup): Version[] {
  return versions.filter((version) => {
    const attribute = lookup(version);
    return attribute && saysAnything(attribute, version.field);
  });
}

function plain(value: Value | undefined, { field }: Version): DraftValue {
  if (value === undefined) return null;
  return field === "tags" ? (asStrings(value) ?? toTags(value)) : (asString(value) ?? null);
}

/** Samples are in stage time, whichever layer or clip they come from. */
export function contentOf(version: Version, lookup: AttributeLookup): Content {
  const attribute = lookup(version);
  if (!attribute?.hasAuthoredValue) return { value: null, samples: [] };
  const start = () => timelineOf(version.holder.stage, () => {}).start;
  const lone =
    isLoneSample(attribute, version.field, start) && plain(attribute.get(attribute.timeSamples[0]), version);
  if (lone && says(lone)) return { value: lone, samples: [] };
  const value = plain(attribute.get(), version);
  return {
    value: says(value) ? value : null,
    samples: attribute.timeSamples.map((time) => [time, plain(attribute.get(time), version)]),
  };
}

/** Whether a field takes a weaker version's default where the winning version has only samples. */
export const borrowsDefault = ({ field }: Pick<Meaning, "field">) => field !== "caption" && field !== "tags";

/** What a listener gets from the versions of one slot. */
export function effectiveContent(versions: readonly Version[], lookup: AttributeLookup): Content {
  const [winner, ...others] = nonEmptyVersions(versions, lookup);
  if (!winner) return { value: null, samples: [] };
  const { value, samples } = contentOf(winner, lookup);
  const lent = borrowsDefault(winner) ? others.map((other) => contentOf(other, lookup).value) : [];
  return { value: [value, ...lent].find(says) ?? null, samples };
}
