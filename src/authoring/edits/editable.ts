import { DEFAULT } from "../../narration/attribute-names.ts";
import { defaultFirst, isPriorityOrBlank, toPriority } from "../../narration/order.ts";
import { toTags } from "../../narration/sources.ts";
import type { Priority } from "../../narration/types.ts";
import { asString, type Path, type Prim } from "../../usd/index.ts";
import { instanceAround } from "./edit-targets.ts";
import { checkedLanguage, PURPOSE_FIELDS, type Slot } from "./names.ts";
import {
  edited,
  effectiveContent,
  nonEmptyVersions,
  says,
  slotInUse,
  versionsOf,
  versionsOn,
} from "./versions.ts";

export interface EditablePurpose {
  readonly purpose: string;
  /** The static text in this language alone. Empty where it has none. */
  readonly label: string;
  readonly description: string;
  /** Null where the file has a word that is no priority. */
  readonly priority: Priority | null;
  /** The fields that also have samples, which an edit of the static text leaves as they are. */
  readonly sampled: readonly ("label" | "description" | "priority")[];
}

/** A prim's own words in one language, with nothing inherited and no fallback. */
export interface Editable {
  readonly path: Path;
  readonly lang: string | null;
  /** `default` first, and then each purpose that the prim has in any language. */
  readonly purposes: readonly EditablePurpose[];
  /** Each taxonomy that the prim has in any language. */
  readonly tags: readonly {
    readonly taxonomy: string;
    readonly tags: readonly string[];
    readonly isSampled: boolean;
  }[];
  /** The outermost instance that it is inside. It can be edited only where this is null. */
  readonly instance: Path | null;
}

const knownPriority = (text: string) => (isPriorityOrBlank(text) ? toPriority(text) : null);

export function editableWords(prim: Prim, lang: string | null): Editable {
  const tag = checkedLanguage(lang);
  const present = nonEmptyVersions(versionsOn(prim), edited);
  const instancesOf = (fields: readonly string[]) =>
    present.filter(({ field }) => fields.includes(field)).map(({ instance }) => instance);
  const sorted = (names: string[]) => [...new Set(names)].sort(defaultFirst);
  const read = (field: Slot["field"], instance: string) => {
    const { value, samples } = effectiveContent(
      versionsOf(prim, slotInUse(prim, { field, instance, tag })),
      edited,
    );
    return {
      text: asString(value) ?? "",
      tags: toTags(value ?? undefined),
      isSampled: samples.some(([, each]) => says(each)),
    };
  };
  return {
    path: prim.path,
    lang: tag,
    purposes: sorted([DEFAULT, ...instancesOf(PURPOSE_FIELDS)]).map((purpose) => ({
      purpose,
      label: read("label", purpose).text,
      description: read("description", purpose).text,
      priority: knownPriority(read("priority", purpose).text),
      sampled: PURPOSE_FIELDS.filter((field) => read(field, purpose).isSampled),
    })),
    tags: sorted(instancesOf(["tags"])).map((taxonomy) => {
      const { tags, isSampled } = read("tags", taxonomy);
      return { taxonomy, tags, isSampled };
    }),
    instance: instanceAround(prim)?.path ?? null,
  };
}
