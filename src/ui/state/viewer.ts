import {
  type Clock,
  Narrator,
  Playback,
  type SoundOutput,
  SoundPlayer,
  SpeechQueue,
} from "../../speech/index.ts";
import type { SceneClient } from "../../worker/client.ts";
import { createOpener } from "../opening/opener.ts";
import type { SaveFile } from "../picture/image-saver.ts";
import { createPicture, type LoadViewport } from "../picture/picture.ts";
import { createPreferenceKeeper, type MatchMedia } from "../preferences/preference-keeper.ts";
import type { PreferenceStorage } from "../preferences/storage.ts";
import { createSceneSound } from "../sound/scene-sound.ts";
import { createTreeNavigator } from "../tree/tree-navigator.ts";
import { createAnnouncer } from "./announcer.ts";
import { followFacts, followPlayback, followSelection } from "./follow.ts";
import { addProblems, unexpectedProblem } from "./problems.ts";
import { createSceneSwitches } from "./scene-switches.ts";
import { createTurns } from "./turns.ts";
import { createViewerStore } from "./viewer-store.ts";

export interface ViewerOptions {
  readonly lang: string;
  readonly clock: Clock;
  readonly startWorker: () => SceneClient;
  readonly loadViewport: LoadViewport;
  readonly soundOutput: SoundOutput;
  readonly saveFile: SaveFile;
  /** Without it, preferences last as long as the viewer. */
  readonly storage?: PreferenceStorage | undefined;
  readonly matchMedia?: MatchMedia | undefined;
  readonly synthesis?: SpeechSynthesis | undefined;
}

/** One viewer's state and commands. It shares nothing with another on the same page. */
export function createViewer({
  lang,
  clock,
  startWorker,
  loadViewport,
  soundOutput,
  saveFile,
  storage,
  matchMedia,
}: ViewerOptions) {
  const queue = new SpeechQueue();
  const playback = new Playback(new Narrator(queue, clock), clock);
  const store = createViewerStore(lang, playback.state);
  const announcer = createAnnouncer(store, queue);
  const preferences = createPreferenceKeeper({ store, announcer, storage, matchMedia });
  const onError = (error: unknown) => addProblems(store, announcer, [unexpectedProblem(error)]);
  const turns = createTurns(store, onError);
  const tree = createTreeNavigator(store, announcer, turns, clock);
  followPlayback(store, playback);
  followSelection(store, onError);
  followFacts(store, onError);
  const player = new SoundPlayer(playback, soundOutput, clock);
  return {
    store,
    clock,
    queue,
    playback,
    tree,
    announcer,
    saveFile,
    setPreferences: preferences.set,
    resetPreferences: preferences.reset,
    opener: createOpener({ store, announcer, playback, clock, startWorker }),
    picture: createPicture({ store, announcer, loadViewport, saveFile, onPick: tree.pick }),
    sound: createSceneSound({ store, announcer, player, output: soundOutput, onError }),
    ...createSceneSwitches(store, announcer, playback, turns),
  };
}

export type Viewer = ReturnType<typeof createViewer>;
