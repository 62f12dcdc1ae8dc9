import { toneFor } from "../../../speech/index.ts";
import type { Path } from "../../../usd/index.ts";
import type { Direction } from "../../../worker/queries/explore-queries.ts";
import { selectionOf } from "../../core/selection/selection.ts";
import { asSentence } from "../../core/state/announcer.ts";
import type { OpenScene } from "../../core/state/open-scene.ts";
import { slice } from "../../core/state/state-owner.ts";
import { exploringOf } from "./exploring.ts";

/** Where the user wants it, places each new selection with a tone. `play` places any prim. */
export const tonesOf = slice((scene: OpenScene) => {
  const { viewer } = scene;
  const store = scene.createStore<{ request: { path: Path | null } }>({
    request: { path: scene.state.selected },
  });
  const play = (path: Path | null) => store.setState({ request: { path } });
  scene.watch(
    () => [scene.state.selected],
    ([selected]) => play(selected),
  );
  scene.query({
    key: () => [store.getState().request],
    fetch() {
      const { path } = store.getState().request;
      return path && viewer.state.preferences.spatialSound
        ? scene.queries.bearing(path, exploringOf(scene).viewpoint())
        : null;
    },
    onAnswer: (bearing) => bearing && viewer.options.soundOutput.playTone(toneFor(bearing)),
  });
  return { play };
});

/** The camera stays still, so that left and right keep their meaning from one move to the next. */
export function moveToNearest(scene: OpenScene, direction: Direction): Promise<void> {
  const { commandQueue, viewpoint, say } = exploringOf(scene);
  return commandQueue.run(async () => {
    const { found, isStart } = await scene.queries.nearest(scene.state.selected, direction, viewpoint());
    if (!found)
      return say(({ text }) => [isStart ? text("exploreNoObjects") : text("exploreNothing", { direction })]);
    await selectionOf(scene).move({ to: found.path });
    say((messages) => [
      isStart ? messages.text("exploreStartingPoint") : messages.text("exploreFound", { direction }),
      asSentence(found.name, messages),
      found.description,
    ]);
  });
}

export function sayWhere(scene: OpenScene): Promise<void> {
  const { commandQueue, viewpoint, say } = exploringOf(scene);
  return commandQueue.run(async () => {
    const { selected } = scene.state;
    const found = selected && (await scene.queries.whereIs(selected, viewpoint()));
    if (!found) return say(({ text }) => [text("exploreSelectFirst")]);
    tonesOf(scene).play(selected);
    say((messages) => [asSentence(found.name, messages), found.place ?? messages.text("exploreNowhere")]);
  });
}
