import { FILE_FORMATS } from "../../../../file-formats/file-formats.ts";
import type { Diagnostic } from "../../../../usd/index.ts";
import { listProblems, unexpectedProblem } from "../../../core/problems/problem-list.ts";
import { problemParts } from "../../../core/problems/problem-parts.ts";
import type { OpenScene } from "../../../core/state/open-scene.ts";
import { slice } from "../../../core/state/state-owner.ts";
import { draftKeeperOf } from "../drafts/draft-keeper.ts";
import { typingOf } from "../words/typing.ts";

/** A quick save says only its outcome. */
const BUSY_NOTICE_MS = 500;

const MEDIA_TYPES = { saveLayer: FILE_FORMATS.usda.mediaType, savePackage: FILE_FORMATS.usdz.mediaType };
export type SaveKind = keyof typeof MEDIA_TYPES;

interface SaveState {
  readonly isBusy: boolean;
  /** Of the last save. It has no name if it failed. */
  readonly outcome: { readonly name: string | null; readonly problems: readonly Diagnostic[] } | null;
}

const IDLE: SaveState = { isBusy: false, outcome: null };

/** A save belongs to the scene, so it goes on when the editing area is closed. */
export const saverOf = slice((scene: OpenScene) => {
  const { announcer, options } = scene.viewer;
  const state = scene.createStore(IDLE);
  const sayBusy = () => announcer.status("save", ({ text }) => [text("saveBusy")]);

  function fail(problem: Diagnostic): void {
    state.setState({ outcome: { name: null, problems: [problem] } });
    announcer.error("save", (messages) => [messages.text("saveFailed"), ...problemParts(problem, messages)]);
  }

  async function save(kind: SaveKind): Promise<void> {
    if (state.getState().isBusy) return sayBusy();
    state.setState({ isBusy: true, outcome: null });
    const cancelNotice = scene.after(BUSY_NOTICE_MS, sayBusy);
    try {
      // An edit that was just entered may still be waiting for the worker.
      await typingOf(scene).applyAll();
      await scene.commandQueue.run(async () => undefined);
      const { draft } = scene.state;
      const result = await scene.queries[kind]();
      if ("problem" in result) fail(result.problem);
      else {
        const { name, bytes, diagnostics } = result;
        options.saveFile(new Blob([new Uint8Array(bytes)], { type: MEDIA_TYPES[kind] }), name);
        draftKeeperOf(scene).markSaved(draft);
        const problems = listProblems(diagnostics);
        state.setState({ outcome: { name, problems } });
        announcer.status("save", ({ text }) => [
          text("saveDone", { name }),
          problems.length > 0 && text("saveProblems", { count: problems.length }),
        ]);
      }
    } catch (error) {
      fail(unexpectedProblem(error));
    }
    cancelNotice();
    state.setState({ isBusy: false });
  }

  return { state, save };
});
