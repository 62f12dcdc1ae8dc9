import { parseUrl } from "../../../compat/parse-url.ts";
import type { Diagnostic } from "../../../usd/index.ts";
import { notDownloaded } from "../../../worker/client.ts";

const RANKS = { error: 0, warning: 1, info: 2 };

/** Worst first, and each once. */
export function listProblems(problems: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(problems.map((problem) => [problemKey(problem), problem]));
  return [...distinct.values()].sort((a, b) => RANKS[a.severity] - RANKS[b.severity]);
}

export function problemKey({ message, layer, line, path }: Diagnostic): string {
  return JSON.stringify([message, layer, line, path]);
}

/** Carries a problem that the page itself has found, and can explain. */
export class ProblemError extends Error {
  readonly problem: Diagnostic;

  constructor(problem: Diagnostic) {
    super(problem.message);
    this.problem = problem;
  }
}

/** For a fault that no part of the engine has explained. */
export function unexpectedProblem(error: unknown): Diagnostic {
  if (error instanceof ProblemError) return error.problem;
  const message = `Something went wrong: ${error instanceof Error ? error.message : String(error)}`;
  return notDownloaded(error) ?? { code: "unexpected", severity: "error", message };
}

/** The last part of a URL or a path, as people would write it. */
export function fileName(identifier: string): string {
  const url = parseUrl(identifier);
  if (!url) return identifier.slice(identifier.lastIndexOf("/") + 1);
  const name = url.pathname.split("/").at(-1) || identifier;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
