import type { WordsEdit } from "../../../../authoring/edits/types.ts";
import type { Path } from "../../../../usd/index.ts";
import type { Compose } from "../../../core/state/announcer.ts";

export const PARTS = ["label", "description", "tags"] as const;

/** One text field of one prim, in one language. */
export interface FormField {
  readonly path: Path;
  readonly lang: string | null;
  readonly part: (typeof PARTS)[number];
  /** A purpose, or for tags a taxonomy. */
  readonly name: string;
}

/** Text that is in a field and not yet in the draft. */
export interface Typed extends FormField {
  readonly text: string;
}

export const fieldKey = ({ path, lang, part, name }: FormField) => JSON.stringify([path, lang, part, name]);

/** A tag with a comma or a quotation mark in it is quoted, as in CSV. */
export const joinTags = (tags: readonly string[]) =>
  tags.map((tag) => (/[,，、،"]/.test(tag) ? `"${tag.replaceAll('"', '""')}"` : tag)).join(", ");

export function splitTags(text: string): string[] {
  const tags = [...text.matchAll(/\s*"((?:[^"]|"")*)"|[^,，、،]+/g)].map(
    ([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain.trim(),
  );
  return [...new Set(tags)].filter((tag) => tag !== "");
}

export function toEdit({ path, lang, part, name, text }: Typed): WordsEdit {
  return part === "tags"
    ? { kind: "words", path, lang, tags: [{ taxonomy: name, tags: splitTags(text) }] }
    : { kind: "words", path, lang, purposes: [{ purpose: name, [part]: text.trim() }] };
}

/** It names the object, because it is heard again on undo, when another may be selected. */
export function confirmation({ part, name, lang, text: typed }: Typed, label: string): Compose {
  const text = part === "tags" ? joinTags(splitTags(typed)) : typed.trim();
  return (messages) => {
    if (name !== "default" || part === "tags") {
      return [messages.text(text ? "editNamedSet" : "editNamedRemoved", { part, name, label })];
    }
    if (text === "") return [messages.text("editRemoved", { part, label })];
    return part === "label"
      ? [messages.text("editLabelSet", { label }), { text, lang }]
      : [messages.text("editDescriptionSet", { label })];
  };
}
