import type { Task } from "../../../scene/traversal/task.ts";
import type { Prim, TimeCode } from "../../../usd/index.ts";
import type { AuditContext } from "../context/audit-context.ts";
import type { Finding } from "../findings/types.ts";
import type { Code, Values } from "../findings/wording.ts";

/** Where a rule is broken, before it is put into words. */
export interface Problem {
  /** Left out for a problem of the whole scene. */
  readonly prim?: Prim | undefined;
  /** The attribute at fault, which tells which layer is. */
  readonly attribute?: string | undefined;
  readonly time?: TimeCode | undefined;
  readonly lang?: string | null;
  /** In place of the rule's. */
  readonly severity?: Finding["severity"];
  /** For the message, which also gets `label`, `attribute` and `language`. */
  readonly values?: Values;
}

export interface AuditRule {
  readonly code: Code;
  readonly severity: Finding["severity"];
  find(context: AuditContext): readonly Problem[] | Task<readonly Problem[]>;
}

/** Collects each item's problems, yielding after each, because there may be hundreds of thousands. */
export function* problemsIn<T>(
  items: Iterable<T>,
  check: (item: T) => Problem | readonly Problem[],
): Task<Problem[]> {
  const problems: Problem[] = [];
  for (const item of items) {
    const found = check(item);
    if (Array.isArray(found)) for (const problem of found) problems.push(problem);
    else problems.push(found as Problem);
    yield;
  }
  return problems;
}

/** The start of a text, on one line, for quoting in a message. */
export function excerpt(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  if (line.length <= 60) return line;
  const letters = [...line.slice(0, 122)];
  return letters.length > 60 ? `${letters.slice(0, 57).join("").trimEnd()}…` : letters.join("");
}
