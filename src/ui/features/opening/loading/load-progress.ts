import type { Progress, SceneSource } from "../../../../worker/protocol/types.ts";
import type { Messages } from "../../../core/messages/messages.ts";
import { fileName } from "../../../core/problems/problem-list.ts";
import type { Viewer } from "../../../core/state/viewer.ts";
import { type OpeningState, openingStoreOf } from "./opening-state.ts";

/** A quick load says only its outcome. */
const FIRST_NOTICE_MS = 1000;
const NEXT_NOTICE_MS = 5000;
/** After this many notices the user is told that they can stop, and the rest come less often. */
const NOTICES_BEFORE_LONG = 3;
const LONG_NOTICE_MS = 15_000;

/** Shows a load, and says now and then that it goes on. The page does this, so a stuck worker can't silence it. */
export function createLoadProgress(viewer: Viewer) {
  const { announcer, clock } = viewer;
  const store = openingStoreOf(viewer);
  let cancel = () => {};

  function update(change: Partial<NonNullable<OpeningState["loading"]>>): void {
    const { loading } = store.getState();
    if (loading) store.setState({ loading: { ...loading, ...change } });
  }

  function notice(count: number): void {
    if (count === NOTICES_BEFORE_LONG) update({ isLong: true });
    const { title, progress, isLong } = store.getState().loading ?? {};
    announcer.status("loading", ({ text }) => [
      (count === 0 && title) ||
        (progress && progress.total > 1 ? text("progress", progress) : text("stillLoading")),
      count === NOTICES_BEFORE_LONG && text("loadingLong"),
    ]);
    cancel = clock.after(isLong ? LONG_NOTICE_MS : NEXT_NOTICE_MS, () => notice(count + 1));
  }

  return {
    begin(title: string): void {
      store.setState({ loading: { title, progress: null, isLong: false }, failure: null });
      cancel = clock.after(FIRST_NOTICE_MS, () => notice(0));
    },
    retitle: (title: string) => update({ title }),
    advance: (progress: Progress) => update({ progress }),
    stop: () => cancel(),
  };
}

export function loadingTitle(source: SceneSource, { text }: Messages): string {
  if ("url" in source) return text("opening", { name: fileName(source.url) });
  const paths = source.root ? [source.root] : [...source.files.keys()];
  const [name, ...others] = new Set(paths.map((path) => (source.root ? fileName(path) : path.split("/")[0])));
  return name && others.length === 0
    ? text("opening", { name })
    : text("openingFiles", { count: paths.length });
}
