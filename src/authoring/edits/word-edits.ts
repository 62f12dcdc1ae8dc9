import { isPriorityOrBlank } from "../../narration/order.ts";
import { type Prim, UsdError } from "../../usd/index.ts";
import { checkedSlot, PURPOSE_FIELDS, type Slot } from "./names.ts";
import { rewrite } from "./rewrite.ts";
import type { Draft, DraftValue, WordsEdit } from "./types.ts";
import { says } from "./versions.ts";

function checkedPriority(text: string): string {
  if (isPriorityOrBlank(text)) return text.trim().toLowerCase();
  const message = `"${text}" is not a priority. Use high, standard or low.`;
  throw new UsdError({ code: "edit-priority-invalid", message });
}

function withStatic(draft: Draft, prim: Prim, slot: Slot, value: DraftValue): Draft {
  return rewrite(draft, prim, slot, ({ samples }, original) => {
    const isImplied = slot.field === "priority" && value === "standard" && original.value === null;
    return { value: says(value) && !isImplied ? value : null, samples };
  });
}

/** Changes static text, and leaves its cues as they are. */
export function editWords(draft: Draft, prim: Prim, { lang, purposes = [], tags = [] }: WordsEdit): Draft {
  let next = draft;
  for (const edit of purposes) {
    for (const field of PURPOSE_FIELDS) {
      const text = edit[field];
      if (text === undefined) continue;
      const slot = checkedSlot(field, edit.purpose, lang);
      next = withStatic(next, prim, slot, field === "priority" ? checkedPriority(text) : text);
    }
  }
  for (const edit of tags) {
    const slot = checkedSlot("tags", edit.taxonomy, lang);
    next = withStatic(next, prim, slot, [...new Set(edit.tags.filter(says))]);
  }
  return next;
}
