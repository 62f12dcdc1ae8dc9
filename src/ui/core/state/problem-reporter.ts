import type { Diagnostic } from "../../../usd/index.ts";
import { WorkerStopped } from "../../../worker/client.ts";
import { listProblems, unexpectedProblem } from "../problems/problem-list.ts";
import type { Viewer } from "./viewer.ts";

export interface ProblemReporter {
  /** Lists problems that came to light after the scene opened, such as a missing texture. */
  add(found: readonly Diagnostic[]): void;
  /** What the page itself lacks, which is still missing with another scene. */
  lasting(): Diagnostic[];
  /** Lists a fault among the problems. */
  onError(error: unknown): void;
  /** The user is waiting for the outcome of a command, so they hear each time that there is none. */
  onCommandError(error: unknown): void;
  sayWorkerStopped(): void;
}

export function createProblemReporter(viewer: Viewer): ProblemReporter {
  let withoutScene: readonly Diagnostic[] = [];
  const known = () => viewer.scene?.state.problems ?? withoutScene;

  function add(found: readonly Diagnostic[]): void {
    const problems = listProblems([...known(), ...found]);
    if (problems.length === known().length) return;
    if (viewer.scene) viewer.scene.store.setState({ problems });
    else withoutScene = problems;
    viewer.announcer.status("problems", ({ text }) => [text("problemsFound", { count: problems.length })]);
  }

  function onError(error: unknown): void {
    // A stopped worker has its own notice.
    if (!(error instanceof WorkerStopped)) add([unexpectedProblem(error)]);
  }

  const sayWorkerStopped = () =>
    viewer.announcer.error("health", ({ text }) => [text("readerStopped"), text("readerStoppedText")]);

  return {
    add,
    onError,
    sayWorkerStopped,
    lasting: () => known().filter(({ code }) => code === "code-not-downloaded"),
    onCommandError(error) {
      const before = known();
      onError(error);
      if (viewer.scene?.state.health === "crashed") sayWorkerStopped();
      else if (!(error instanceof WorkerStopped) && before === known())
        viewer.announcer.error("problems", ({ text }) => [text("problemUnexpected")]);
    },
  };
}
