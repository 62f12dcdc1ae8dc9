/** A problem in the user's file. The message stands alone, and says what to do where it can. */
export interface Diagnostic {
  readonly code: string;
  readonly severity: "error" | "warning" | "info";
  readonly message: string;
  readonly layer?: string;
  readonly line?: number;
  readonly path?: string;
  /** The file that a warning could not load. */
  readonly asset?: string;
  /** The limit that was passed, which the user may raise. */
  readonly limit?: { readonly name: string; readonly most: number };
  /** The other site that was not asked for a file, because the user has not allowed it. */
  readonly origin?: string;
}

export type Report = (diagnostic: Diagnostic) => void;

/** Thrown only when nothing can be shown. */
export class UsdError extends Error {
  override readonly name = "UsdError";
  readonly diagnostic: Diagnostic;

  constructor(problem: Omit<Diagnostic, "severity">) {
    super(problem.message);
    this.diagnostic = { ...problem, severity: "error" };
  }
}
