import type { StoreApi } from "zustand/vanilla";
import type { DisplayOptions, Viewport, ViewportEvents } from "../../../render/viewport.ts";
import {
  type Clock,
  Narrator,
  Playback,
  type PlaybackState,
  type SoundOutput,
  SpeechQueue,
} from "../../../speech/index.ts";
import type { TimeCode } from "../../../usd/index.ts";
import type { SceneClient, StartWorker } from "../../../worker/client.ts";
import { loadCatalogue, type Messages, messagesFor } from "../messages/messages.ts";
import { DEFAULT_PREFERENCES, type Preferences } from "../preferences/fields.ts";
import type { PreferenceStorage } from "../preferences/storage.ts";
import type { DraftStorage } from "../storage/draft-storage.ts";
import { type Announcer, createAnnouncer } from "./announcer.ts";
import type { Command, Feature } from "./feature.ts";
import { type LoadedScene, OpenScene } from "./open-scene.ts";
import { keepPreferences, type MatchMedia, storedLanguage } from "./preference-keeper.ts";
import { createProblemReporter, type ProblemReporter } from "./problem-reporter.ts";
import { StateOwner } from "./state-owner.ts";

/** All that a viewer takes from its surroundings, so that a test can supply its own. */
export interface ViewerOptions {
  /** Beats the language that the user chose before. */
  readonly lang?: string | undefined;
  /** For a user who has chosen none. */
  readonly defaultLang?: string;
  readonly clock: Clock;
  readonly speechQueue?: SpeechQueue;
  readonly startWorker: StartWorker;
  readonly loadViewport: () => Promise<{
    createViewport(canvas: HTMLCanvasElement, events: ViewportEvents, display: DisplayOptions): Viewport;
  }>;
  readonly soundOutput: SoundOutput;
  readonly saveFile: (content: Blob, name: string) => void;
  /** Without it, preferences last as long as the viewer. */
  readonly storage?: PreferenceStorage | undefined;
  readonly matchMedia?: MatchMedia | undefined;
  readonly synthesis?: SpeechSynthesis | undefined;
  /** False leaves out the Edit button and all that is behind it, stored edits too. */
  readonly canEdit?: boolean;
  /** Whether to offer the scene that an incomplete one replaced. Not where a host chooses the scene. */
  readonly canGoBack?: boolean;
  /** Without it, edits last as long as the viewer. */
  readonly draftStorage?: DraftStorage | undefined;
}

/** The state that every feature shares, and that outlasts a scene. */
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
  readonly playback: PlaybackState;
  readonly scene: OpenScene | null;
  /** The latest request to show a panel. Each is a new object, so the same panel can be asked for again. */
  readonly panelRequest: { readonly id: string } | null;
}

/** One viewer: its speech, playback, preferences and open scene. It shares nothing with another on the page. */
export class Viewer extends StateOwner {
  readonly options: ViewerOptions;
  readonly commands: readonly Command<unknown>[];
  readonly store: StoreApi<ViewerState>;
  readonly speechQueue: SpeechQueue;
  readonly narrator: Narrator;
  readonly playback: Playback;
  readonly announcer: Announcer;
  readonly problems: ProblemReporter;
  readonly setPreferences: (choices: Partial<Preferences>) => void;
  readonly resetPreferences: () => void;
  readonly #features: readonly Feature[];

  constructor(options: ViewerOptions, features: readonly Feature[]) {
    super(options.clock);
    const lang = options.lang ?? storedLanguage(options.storage) ?? options.defaultLang ?? "en";
    this.options = options;
    this.#features = features;
    this.commands = features.flatMap(({ commands = [] }) => commands);
    this.speechQueue = options.speechQueue ?? new SpeechQueue();
    this.narrator = new Narrator(this.speechQueue, this.clock);
    this.playback = new Playback(this.narrator, this.clock);
    this.store = this.createStore<ViewerState>({
      lang,
      messages: messagesFor(lang),
      firstMessages: undefined,
      preferences: DEFAULT_PREFERENCES,
      reducedMotion: false,
      isStorageRefused: false,
      playback: this.playback.state,
      scene: null,
      panelRequest: null,
    });
    this.playback.subscribe(() => this.store.setState({ playback: this.playback.state }));
    this.announcer = createAnnouncer(this.speechQueue, () => this.state.messages);
    this.problems = createProblemReporter(this);
    ({ set: this.setPreferences, reset: this.resetPreferences } = keepPreferences(this));
    const firstMessages = this.loadMessages(lang)?.then(() =>
      this.store.setState({ firstMessages: undefined }),
    );
    this.store.setState({ firstMessages });
    for (const feature of features) feature.start?.(this);
  }

  get state(): ViewerState {
    return this.store.getState();
  }

  get scene(): OpenScene | null {
    return this.state.scene;
  }

  get canEdit(): boolean {
    return this.options.canEdit ?? true;
  }

  /** Puts the interface in a language, at once if its catalogue is here. If that can't be had, English stands in. */
  loadMessages(lang: string): Promise<void> | undefined {
    const loading = loadCatalogue(lang);
    this.store.setState(loading ? { lang } : { lang, messages: messagesFor(lang) });
    return loading?.catch(this.problems.onError).then(() => {
      if (this.state.lang === lang) this.store.setState({ messages: messagesFor(lang) });
    });
  }

  /** Replaces the open scene with one that a worker has loaded. */
  openScene(worker: SceneClient, loaded: LoadedScene, time?: TimeCode): OpenScene {
    this.scene?.dispose();
    this.playback.open(loaded.overview.timeline, loaded.overview.cues, time);
    const scene = new OpenScene(this, worker, loaded);
    for (const feature of this.#features) feature.openScene?.(scene);
    this.store.setState({ scene });
    return scene;
  }

  closeScene(): void {
    this.playback.pause();
    this.scene?.dispose();
    this.store.setState({ scene: null });
  }

  /** Brings the focus to a panel of `app/panels.tsx`, and opens it where it isn't always shown. */
  showPanel(id: string): void {
    this.store.setState({ panelRequest: { id } });
  }

  /** Stops its workers, sound and speech for good. Unmounting its page frees the viewport. */
  override dispose(): void {
    this.closeScene();
    super.dispose();
  }
}
