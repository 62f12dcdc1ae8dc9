import type { Scheduler } from "../../../scene/traversal/task.ts";
import type { Diagnostic, TimeCode } from "../../../usd/index.ts";

/** A diagnostic that also says why it matters and how to fix it. */
export interface Finding extends Diagnostic {
  /** The same for every finding of a code, as `fix` is, so a report can say it once. */
  readonly why: string;
  readonly fix: string;
  /** The label of the prim at `path`. */
  readonly label?: string;
  /** The time code at which it starts. */
  readonly time?: TimeCode;
  /** The language of the text that it is about. */
  readonly lang?: string;
  /** Set on the stage's own diagnostics, whose `message` is English whatever the audit's wording. */
  readonly fromStage?: true;
}

/** How many of the notable objects have an accessibility label or description in one language. */
export interface Coverage {
  /** Null for untagged text, where the scene doesn't give its language. */
  readonly lang: string | null;
  readonly described: number;
  readonly total: number;
}

export interface Audit {
  /** Errors first, then warnings, then notes; those of one code are together. */
  readonly findings: readonly Finding[];
  readonly coverage: readonly Coverage[];
}

export interface AuditOptions {
  /** The language of the labels that findings quote, which also gets a row of coverage. The default is `en`. */
  readonly lang?: string;
  /** The language of the findings themselves, where it isn't `lang`. English stands in for one that we lack. */
  readonly wordingLang?: string;
  /**
   * Lets other work in while a large stage is audited.
   * @internal
   */
  readonly scheduler?: Scheduler;
  /**
   * More of the stage's own problems to list, such as those that only reading its textures finds.
   * @internal
   */
  readonly problems?: readonly Diagnostic[];
}
