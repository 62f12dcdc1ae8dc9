import type { Prim, TimeCode } from "../../../usd/index.ts";
import type { Subject } from "../subject.ts";
import type { Finding } from "../types.ts";
import type { Code, Values } from "../wording.ts";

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
  find(subject: Subject): readonly Problem[] | Promise<readonly Problem[]>;
}

/** Long enough to recognise, and on one line. */
export function excerpt(text: string): string {
  const letters = [...text.replace(/\s+/g, " ").trim()];
  return letters.length > 60 ? `${letters.slice(0, 57).join("").trimEnd()}…` : letters.join("");
}
