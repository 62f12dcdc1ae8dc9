import { createStore, type StoreApi } from "zustand/vanilla";
import type { Draft } from "../../../authoring/edits/types.ts";
import type { Cue, Text } from "../../../narration/index.ts";
import type { CameraChoice } from "../../../render/viewport.ts";
import type { Soundscape } from "../../../scene/index.ts";
import type { Listener, PlaybackState } from "../../../speech/index.ts";
import type { Diagnostic, Path, VariantSelection } from "../../../usd/index.ts";
import type { Health, SceneClient } from "../../../worker/client.ts";
import type { PointInstance, PrimFacts } from "../../../worker/facts/types.ts";
import type {
  Overview,
  PickedFiles,
  PrimDetails,
  Progress,
  Tree,
  ViewChoices,
} from "../../../worker/protocol/types.ts";
import type { GeneratedDetails } from "../../../worker/queries/generated-queries.ts";
import { type History, NO_EDITS } from "../../features/editing/state/history.ts";
import type { PreviousScene } from "../../features/opening/loading/opener.ts";
import type { ClosedFile } from "../../features/opening/loading/reload.ts";
import type { Opening } from "../../features/opening/recovery/needs.ts";
import { type Messages, messagesFor } from "../messages/messages.ts";
import { DEFAULT_PREFERENCES, type Preferences } from "../preferences/fields.ts";

export interface ViewerState {
  /** The language that the user asked for. The scene and the interface each come as close as they can. */
  readonly lang: string;
  readonly messages: Messages;
  /** Set while the first catalogue downloads. Nothing is shown or said until then, or it would be in English. */
  readonly firstMessages: Promise<void> | undefined;
  /** Keeps its identity, as each of its fields does, until it changes. */
  readonly preferences: Preferences;
  /** Whether the preference or the system asks for it. */
  readonly reducedMotion: boolean;
  readonly isStorageRefused: boolean;

  readonly loading: {
    readonly title: string;
    readonly progress: Progress | null;
    readonly isLong: boolean;
  } | null;
  readonly failure: Diagnostic | null;
  readonly rootChoice: { readonly files: PickedFiles; readonly roots: readonly string[] } | null;

  readonly client: SceneClient | null;
  /** How the open scene was opened. */
  readonly opened: Opening | null;
  /** The scene that an incomplete one has replaced. */
  readonly previous: PreviousScene | null;
  readonly closedFile: ClosedFile | null;
  /** Goes up each time that a scene is introduced: when it opens, and after a repair. */
  readonly introductions: number;
  /** That of its worker. One that the user has stopped counts as crashed. */
  readonly health: Health;
  /** Null for local files. */
  readonly sceneUrl: string | null;
  /** Those that the user or their link chose, less any inside a variant that has been switched away. */
  readonly variants: readonly VariantSelection[];
  readonly overview: Overview | null;
  /** For a scene with no authored description. It arrives after the tree. */
  readonly generatedOverview: Text | null;
  /** Goes up each time that a variant or a reopening recomposes the scene. */
  readonly revision: number;
  readonly problems: readonly Diagnostic[];

  readonly tree: Tree | null;
  /** For rows with no authored description that the focus has been near. Null where there is nothing to say. */
  readonly generatedRows: ReadonlyMap<Path, Text | null>;
  /** Leads to the row that takes the focus, through `rowAt`. It is the selected row whenever there is one. */
  readonly current: Path | null;
  readonly selected: Path | null;
  readonly details: PrimDetails | null;
  /** They arrive after the details, so they may still be those of the prim before. */
  readonly facts: PrimFacts | null;
  readonly account: GeneratedDetails | null;
  /** The one instance that is selected, of the selected point instancer. */
  readonly instance: PointInstance | null;

  readonly playback: PlaybackState;
  /** Keeps its identity until a cue starts or ends. */
  readonly activeCues: readonly Cue[];
  readonly picture: "loading" | "drawn" | "lost" | "unavailable";
  /** Null until the scene has been drawn. */
  readonly views: ViewChoices | null;
  readonly view: CameraChoice;
  readonly lighting: "scene" | "studio";

  readonly soundscape: Soundscape | null;
  /** Where the camera is. Null without a picture. */
  readonly listener: Listener | null;

  /** All the user's edits of the open scene. */
  readonly draft: Draft;
  readonly history: History;
  readonly isEditing: boolean;
  /** The language being written. Null is the untagged text. */
  readonly editLang: string | null;
  /** That of the untagged text. Null until editing begins, and where the file doesn't say. */
  readonly sourceLang: string | null;
}

export type ViewerStore = StoreApi<ViewerState>;

export function createViewerStore(lang: string, playback: PlaybackState): ViewerStore {
  return createStore<ViewerState>(() => ({
    lang,
    messages: messagesFor(lang),
    firstMessages: undefined,
    preferences: DEFAULT_PREFERENCES,
    reducedMotion: false,
    isStorageRefused: false,
    loading: null,
    failure: null,
    rootChoice: null,
    client: null,
    opened: null,
    previous: null,
    closedFile: null,
    introductions: 0,
    health: "answering",
    sceneUrl: null,
    variants: [],
    overview: null,
    generatedOverview: null,
    revision: 0,
    problems: [],
    tree: null,
    generatedRows: new Map(),
    current: null,
    selected: null,
    details: null,
    facts: null,
    account: null,
    instance: null,
    playback,
    activeCues: [],
    picture: "loading",
    views: null,
    view: { kind: "free" },
    lighting: "scene",
    soundscape: null,
    listener: null,
    ...NO_EDITS,
    isEditing: false,
  }));
}

/** Calls `react` whenever one of the named parts of the state is replaced. */
export function watch(
  store: ViewerStore,
  keys: readonly (keyof ViewerState)[],
  react: (state: ViewerState) => void,
): () => void {
  return store.subscribe((state, before) => {
    if (keys.some((key) => state[key] !== before[key])) react(state);
  });
}
