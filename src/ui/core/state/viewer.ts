import {
  type Clock,
  Narrator,
  Playback,
  type SoundOutput,
  SoundPlayer,
  SpeechQueue,
} from "../../../speech/index.ts";
import { type StartWorker, WorkerStopped } from "../../../worker/client.ts";
import { createDraftKeeper } from "../../features/editing/drafts/draft-keeper.ts";
import { createShelf } from "../../features/editing/state/buffered-storage.ts";
import { createEditingMode } from "../../features/editing/state/editing-mode.ts";
import { createEditor } from "../../features/editing/state/editor.ts";
import { createExplorer } from "../../features/explore/explorer.ts";
import { createOpener } from "../../features/opening/loading/opener.ts";
import { announceNeeds } from "../../features/opening/recovery/announce-needs.ts";
import { announceHealth, sayStopped } from "../../features/opening/recovery/worker-health.ts";
import { createFlashingGate } from "../../features/playback/flashing/flashing-gate.ts";
import { followGenerated } from "../../features/playback/generated-cues.ts";
import { createNarrationControls } from "../../features/playback/narration/index.ts";
import { createSceneSound } from "../../features/playback/sound/scene-sound.ts";
import { followRowDescriptions } from "../../features/tree/row-descriptions.ts";
import type { PreferenceStorage } from "../preferences/storage.ts";
import { reportFault } from "../problems/problem-list.ts";
import { createSceneSwitches } from "../scene-changes/language-and-variant.ts";
import { createTreeNavigator } from "../selection/selection.ts";
import type { DraftStorage } from "../storage/draft-storage.ts";
import type { SaveFile } from "../viewport/image-saver.ts";
import { createPicture, type LoadViewport } from "../viewport/viewport-controller.ts";
import { adoptLanguage } from "./adopt-language.ts";
import { createAnnouncer } from "./announcer.ts";
import { createTurns } from "./command-queue.ts";
import { createViewerStore } from "./open-scene.ts";
import { createPreferenceKeeper, type MatchMedia, storedLanguage } from "./preference-keeper.ts";
import { followFacts, followPlayback, followSelection } from "./query.ts";

export interface ViewerOptions {
  /** Beats the language that the user chose before. */
  readonly lang?: string | undefined;
  /** For a user who has chosen none. */
  readonly defaultLang?: string;
  readonly clock: Clock;
  readonly queue?: SpeechQueue;
  readonly startWorker: StartWorker;
  readonly loadViewport: LoadViewport;
  readonly soundOutput: SoundOutput;
  readonly saveFile: SaveFile;
  /** Without it, preferences last as long as the viewer. */
  readonly storage?: PreferenceStorage | undefined;
  readonly matchMedia?: MatchMedia | undefined;
  readonly synthesis?: SpeechSynthesis | undefined;
  /** False leaves out the Edit button and all that is behind it. */
  readonly canEdit?: boolean;
  /** Whether to offer the scene that an incomplete one replaced. Not where a host chooses the scene. */
  readonly canGoBack?: boolean;
  /** Without it, edits last as long as the viewer. */
  readonly draftStorage?: DraftStorage | undefined;
}

/** One viewer's state and commands. It shares nothing with another on the same page. */
export function createViewer({
  lang,
  defaultLang = "en",
  clock,
  queue = new SpeechQueue(),
  startWorker,
  loadViewport,
  soundOutput,
  saveFile,
  storage,
  matchMedia,
  synthesis,
  canEdit = true,
  canGoBack = false,
  draftStorage,
}: ViewerOptions) {
  const narrator = new Narrator(queue, clock);
  const playback = new Playback(narrator, clock);
  const store = createViewerStore(lang ?? storedLanguage(storage) ?? defaultLang, playback.state);
  const announcer = createAnnouncer(store, queue);
  const onError = (error: unknown) => reportFault(store, announcer, error);
  store.setState({
    firstMessages: adoptLanguage(store, store.getState().lang, onError)?.then(() =>
      store.setState({ firstMessages: undefined }),
    ),
  });
  /** The user is waiting for the outcome of a command, so they hear each time that there is none. */
  function onCommandError(error: unknown): void {
    const known = store.getState().problems;
    onError(error);
    if (store.getState().health === "crashed") sayStopped(announcer);
    else if (!(error instanceof WorkerStopped) && known === store.getState().problems)
      announcer.error("problems", ({ text }) => [text("problemUnexpected")]);
  }
  const turns = createTurns(store, onCommandError);
  announceHealth(store, announcer, clock);
  announceNeeds(store, announcer);
  const tree = createTreeNavigator(store, announcer, turns, clock);
  followGenerated({ store, announcer, playback, onError });
  followRowDescriptions(store, onError);
  followPlayback(store, playback);
  followSelection(store, onError);
  followFacts(store, onError);
  const player = new SoundPlayer(playback, soundOutput, clock);
  const opener = createOpener({ store, announcer, playback, clock, turns, startWorker, canGoBack });
  const sound = createSceneSound({ store, announcer, player, output: soundOutput, onError });
  const narration = createNarrationControls({
    store,
    announcer,
    queue,
    narrator,
    playback,
    clock,
    sound,
    synthesis,
  });
  // Last, so that all the above hear of what was stored as they would of any change.
  const preferences = createPreferenceKeeper({ store, announcer, storage, matchMedia, locale: defaultLang });
  const picture = createPicture({ store, announcer, loadViewport, saveFile, onPick: tree.pick });
  const editor = createEditor({ store, announcer, playback, turns });
  // A viewer that can't edit must not show the edits that were made in one that can.
  const draftsKept = canEdit ? draftStorage : undefined;
  const drafts = createDraftKeeper({ store, announcer, editor, storage: draftsKept, onError });
  const shelf = draftsKept && createShelf(draftsKept);
  const editing = canEdit
    ? createEditingMode({ store, announcer, editor, tree, picture, shelf, onError })
    : null;
  return {
    editor,
    editing,
    drafts,
    flashing: createFlashingGate({ store, announcer, playback, clock }),
    store,
    clock,
    queue,
    playback,
    tree,
    turns,
    announcer,
    saveFile,
    onCommandError,
    setPreferences: preferences.set,
    resetPreferences: preferences.reset,
    opener,
    picture,
    explorer: createExplorer({ store, queue, clock, tree, picture, soundOutput, onError: onCommandError }),
    sound,
    narration,
    ...createSceneSwitches(store, announcer, playback, turns, clock),

    /** Stops its workers, sound and speech for good. Unmounting its page frees the picture. */
    dispose(): void {
      opener.close();
      preferences.dispose();
      drafts.dispose();
      shelf?.dispose();
      narration.outputs.setRegions(null);
    },
  };
}

export type Viewer = ReturnType<typeof createViewer>;
