import { DEFAULT } from "./attribute-names.ts";
import type { Priority } from "./types.ts";

const PRIORITIES: readonly Priority[] = ["high", "standard", "low"];

export function toPriority(text: string | undefined): Priority {
  const spelling = text?.trim().toLowerCase();
  return PRIORITIES.find((priority) => priority === spelling) ?? "standard";
}

/** Whether a text is a priority, or is blank, in any letter case. */
export function isPriorityOrBlank(text: string): boolean {
  return ["", toPriority(text)].includes(text.trim().toLowerCase());
}

export function byPriority(a: { priority: Priority }, b: { priority: Priority }): number {
  return PRIORITIES.indexOf(a.priority) - PRIORITIES.indexOf(b.priority);
}

/** By code unit, so that every machine gives the same order. */
export function bySpelling(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

export function defaultFirst(a: string, b: string): number {
  return Number(b === DEFAULT) - Number(a === DEFAULT) || bySpelling(a, b);
}
