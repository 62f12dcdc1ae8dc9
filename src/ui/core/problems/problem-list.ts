import type { Diagnostic } from "../../../usd/index.ts";
import { notDownloaded, WorkerStopped } from "../../../worker/client.ts";
import type { Announcer } from "../state/announcer.ts";
import type { ViewerStore } from "../state/open-scene.ts";

const RANKS = { error: 0, warning: 1, info: 2 };

/** Worst first, and each once. */
export function listProblems(problems: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(problems.map((problem) => [problemKey(problem), problem]));
  return [...distinct.values()].sort((a, b) => RANKS[a.severity] - RANKS[b.severity]);
}

export function problemKey({ message, layer, line, path }: Diagnostic): string {
  return JSON.stringify([message, layer, line, path]);
}

/** Adds problems that came to light after the scene opened, such as a missing texture. */
export function addProblems(store: ViewerStore, announcer: Announcer, found: readonly Diagnostic[]): void {
  const known = store.getState().problems;
  const problems = listProblems([...known, ...found]);
  if (problems.length === known.length) return;
  store.setState({ problems });
  announcer.status("problems", ({ text }) => [text("problemsFound", { count: problems.length })]);
}

/** Carries a problem that the page itself has found, and can explain. */
export class ProblemError extends Error {
  readonly problem: Diagnostic;

  constructor(problem: Diagnostic) {
    super(problem.message);
    this.problem = problem;
  }
}

/** Lists a fault among the problems. */
export function reportFault(store: ViewerStore, announcer: Announcer, error: unknown): void {
  // That has its own notice.
  if (error instanceof WorkerStopped) return;
  addProblems(store, announcer, [unexpectedProblem(error)]);
}

/** For a fault that no part of the engine has explained. */
export function unexpectedProblem(error: unknown): Diagnostic {
  if (error instanceof ProblemError) return error.problem;
  const message = `Something went wrong: ${error instanceof Error ? error.message : String(error)}`;
  return notDownloaded(error) ?? { code: "unexpected", severity: "error", message };
}
