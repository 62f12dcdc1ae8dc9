import { createStore } from "zustand/vanilla";
import type { Diagnostic } from "../../../../usd/index.ts";
import { problemParts } from "../../../core/problems/index.ts";
import { listProblems, unexpectedProblem } from "../../../core/problems/problem-list.ts";
import { watch } from "../../../core/state/open-scene.ts";
import type { Viewer } from "../../../core/state/viewer.ts";

/** A quick save says only its outcome. */
const BUSY_NOTICE_MS = 500;

const MEDIA_TYPES = { saveLayer: "model/vnd.usda", savePackage: "model/vnd.usdz+zip" };
export type SaveKind = keyof typeof MEDIA_TYPES;

interface SaveState {
  readonly isBusy: boolean;
  /** Of the last save. It has no name if it failed. */
  readonly outcome: { readonly name: string | null; readonly problems: readonly Diagnostic[] } | null;
}

const IDLE: SaveState = { isBusy: false, outcome: null };

function createSaver({ store, announcer, clock, drafts, saveFile }: Viewer) {
  const state = createStore(() => IDLE);
  let cancelNotice = () => {};
  watch(store, ["client"], () => {
    cancelNotice();
    state.setState(IDLE);
  });
  const sayBusy = () => announcer.status("save", ({ text }) => [text("saveBusy")]);

  function fail(problem: Diagnostic): void {
    state.setState({ outcome: { name: null, problems: [problem] } });
    announcer.error("save", (messages) => [messages.text("saveFailed"), ...problemParts(problem, messages)]);
  }

  async function save(kind: SaveKind): Promise<void> {
    const { client, draft } = store.getState();
    if (!client) return;
    if (state.getState().isBusy) return sayBusy();
    state.setState({ isBusy: true, outcome: null });
    cancelNotice = clock.after(BUSY_NOTICE_MS, sayBusy);
    try {
      const result = await client.queries[kind]();
      if (store.getState().client !== client) return;
      if ("problem" in result) fail(result.problem);
      else {
        const { name, bytes, diagnostics } = result;
        saveFile(new Blob([new Uint8Array(bytes)], { type: MEDIA_TYPES[kind] }), name);
        drafts.markSaved(draft);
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
}

const savers = new WeakMap<Viewer, ReturnType<typeof createSaver>>();

/** Made on first use, and kept, because a save goes on when the editing area is closed. */
export function saverOf(viewer: Viewer) {
  const saver = savers.get(viewer) ?? createSaver(viewer);
  savers.set(viewer, saver);
  return saver;
}
