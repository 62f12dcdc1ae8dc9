import type { StoreApi } from "zustand/vanilla";
import type { Draft } from "../../../authoring/edits/types.ts";
import type { Cue } from "../../../narration/index.ts";
import { activeCues, durationOf, toSeconds } from "../../../speech/index.ts";
import type { Diagnostic, Path, TimeCode, VariantSelection } from "../../../usd/index.ts";
import type { Health, SceneClient } from "../../../worker/client.ts";
import type { PointInstance } from "../../../worker/facts/types.ts";
import type {
  ChangedScene,
  Failure,
  OpenRequest,
  Overview,
  PrimDetails,
  SceneChange,
  SceneSource,
  ShownState,
  Tree,
  ViewChoices,
} from "../../../worker/protocol/types.ts";
import type { SceneQueries } from "../../../worker/queries/scene-queries.ts";
import { listProblems, problemKey } from "../problems/problem-list.ts";
import { type Query, type QueryOptions, startQuery } from "./query.ts";
import { isSameKey, StateOwner } from "./state-owner.ts";
import type { Viewer } from "./viewer.ts";

/** What the user or the host's code has allowed one scene. No address can supply it. */
export type Grants = Pick<OpenRequest, "allowedOrigins" | "limits">;

/** One way to open a scene. */
export interface Opening {
  readonly source: SceneSource;
  readonly grants: Grants;
}

/** What a scene starts with. */
export interface LoadedScene {
  readonly opened: Opening;
  /** Those that the user or their link chose, less any inside a variant that has been switched away. */
  readonly variants: readonly VariantSelection[];
  readonly overview: Overview;
  readonly tree: Tree;
}

/** The state of a scene that several features share. What only one needs is in that feature's slice. */
export interface SceneState extends LoadedScene {
  /** That of its worker. One that the user has stopped counts as crashed. */
  readonly health: Health;
  /** Goes up when a variant or a reopening may have changed the geometry. */
  readonly stageRevision: number;
  /** Goes up with every change, since a variant, an edit and a language may each change the words. */
  readonly wordsRevision: number;
  /** The authored cues, or generated ones once they have arrived. */
  readonly cues: readonly Cue[];
  readonly problems: readonly Diagnostic[];
  /** All the user's edits. */
  readonly draft: Draft;
  /** Null until the scene is drawn or changed. */
  readonly views: ViewChoices | null;
  /** Leads to the row that takes the focus, through `rowAt`. It is the selected row whenever there is one. */
  readonly current: Path | null;
  readonly selected: Path | null;
  /** The one instance that is selected, of the selected point instancer. */
  readonly instance: PointInstance | null;
  /** They follow the selection, so for a moment they may be those of the prim before. */
  readonly details: PrimDetails | null;
}

/** Runs commands one after another, so that a key pressed while the worker is busy acts on the key before it. */
export interface CommandQueue {
  run(command: () => unknown): Promise<void>;
}

const never = () => new Promise<never>(() => {});

/** A scene from when it is shown until another replaces it. Its worker may be replaced in between. */
export class OpenScene extends StateOwner {
  readonly viewer: Viewer;
  readonly store: StoreApi<SceneState>;
  readonly commandQueue: CommandQueue;
  /** Asks the scene's present worker. Once the scene is disposed nothing answers, so no caller need check. */
  readonly queries = new Proxy({} as SceneQueries, {
    get:
      (_, name) =>
      (...values: unknown[]) =>
        Reflect.get(this.#worker.queries, name)(...values).finally(() => this.isDisposed && never()),
  });
  #worker: SceneClient;
  readonly #detailsQuery: Query;
  #active: { key: readonly unknown[]; cues: readonly Cue[] } = { key: [], cues: [] };

  constructor(viewer: Viewer, worker: SceneClient, loaded: LoadedScene) {
    super(viewer.clock, viewer);
    const { overview, tree } = loaded;
    this.viewer = viewer;
    this.#worker = worker;
    this.store = this.createStore<SceneState>({
      ...loaded,
      health: "answering",
      stageRevision: 0,
      wordsRevision: 0,
      cues: overview.cues,
      problems: listProblems([...overview.diagnostics, ...viewer.problems.lasting()]),
      draft: { prims: [] },
      views: null,
      current: tree.revealed ?? tree.first,
      selected: tree.revealed,
      instance: null,
      details: null,
    });
    this.commandQueue = this.createCommandQueue();
    this.#detailsQuery = this.query({
      // A prim's words can change only where a cue starts or ends.
      key: () => [this.state.selected, this.state.wordsRevision, this.activeCues],
      fetch: () => this.#fetchDetails(),
      onAnswer: (details) => this.store.setState({ details }),
    });
    // The worker answers in order, so it has the units before any question that depends on them.
    const sendUnits = () =>
      this.queries.setUnits(viewer.state.preferences.units).catch(viewer.problems.onError);
    this.watch(() => [viewer.state.preferences.units], sendUnits);
    sendUnits();
    this.onDispose(() => this.#worker.close());
  }

  get state(): SceneState {
    return this.store.getState();
  }

  get worker(): SceneClient {
    return this.#worker;
  }

  /** The cues at the playhead. The list keeps its identity until a cue starts or ends. */
  get activeCues(): readonly Cue[] {
    const { timeline, time } = this.viewer.state.playback;
    const key = [this.state.cues, timeline, time];
    if (isSameKey(key, this.#active.key)) return this.#active.cues;
    const cues = activeCues(this.state.cues, toSeconds(timeline, time), durationOf(timeline));
    this.#active = { key, cues: isSameKey(cues, this.#active.cues) ? this.#active.cues : cues };
    return this.#active.cues;
  }

  /** A key for generated text, which also depends on the units. */
  get wordingKey(): readonly unknown[] {
    return [this.state.wordsRevision, this.viewer.state.preferences.units];
  }

  /** A key for what depends on the time, but must keep still while the scene plays. */
  get restingTime(): TimeCode | "playing" {
    const { playing, time } = this.viewer.state.playback;
    return playing ? "playing" : time;
  }

  query<Answer>(options: QueryOptions<Answer>): Query {
    return startQuery(this, options, this.viewer.problems.onError);
  }

  /** For commands that themselves wait for those of `commandQueue`. */
  createCommandQueue(): CommandQueue {
    let last = Promise.resolve();
    return {
      run: (command) => {
        last = last
          .then(async () => void (this.isDisposed || (await command())))
          .catch(this.viewer.problems.onCommandError);
        return last;
      },
    };
  }

  /** What to ask for with a change, to keep the user's place. */
  shownState(): ShownState {
    const { tree, current, selected } = this.state;
    const detailsAt = selected === null ? undefined : this.viewer.state.playback.time;
    return { tree: { view: tree.view, reveal: current }, detailsAt };
  }

  /** Makes a change and shows its outcome in one step. Call it from a command in `commandQueue`. */
  async change(change: SceneChange): Promise<ChangedScene | Failure> {
    const shown = this.shownState();
    const result = await this.queries.change(change, shown);
    if (result.status === "failed") return result;
    const { overview, problems, stageRevision } = this.state;
    // Problems that the viewport or the sound found still stand.
    const outdated = new Set(overview.diagnostics.map(problemKey));
    const standing = problems.filter((problem) => !outdated.has(problemKey(problem)));
    this.#show(result, shown, {
      problems: listProblems([...result.overview.diagnostics, ...standing]),
      ...((change.draft || change.edits) && { draft: result.draft }),
      ...(change.variants && { variants: result.variants, stageRevision: stageRevision + 1, instance: null }),
    });
    return result;
  }

  /** Carries on in a worker that has loaded the scene again. Edits, undo, typed text and the camera are kept. */
  replaceWorker(worker: SceneClient, opened: Opening, result: ChangedScene, shown: ShownState): void {
    this.#worker.stop();
    this.#worker = worker;
    this.#show(result, shown, {
      opened,
      health: "answering",
      problems: listProblems(result.overview.diagnostics),
      stageRevision: this.state.stageRevision + 1,
    });
  }

  #show(
    { overview, tree, details, views }: ChangedScene,
    shown: ShownState,
    rest: Partial<SceneState>,
  ): void {
    this.store.setState({
      ...rest,
      overview,
      tree,
      details,
      views,
      cues: overview.cues,
      current: tree.revealed ?? tree.first,
      selected: details?.path ?? null,
      wordsRevision: this.state.wordsRevision + 1,
    });
    this.viewer.playback.update(overview.timeline, overview.cues);
    if (shown.detailsAt === this.restingTime) this.#detailsQuery.skip();
  }

  async #fetchDetails(): Promise<PrimDetails | null> {
    const { selected, details } = this.state;
    if (selected === null) return null;
    return this.queries.details(selected, this.viewer.state.playback.time).catch((error: unknown) => {
      this.viewer.problems.onError(error);
      // What was shown stays readable after a fault, unless it is another prim's.
      return details?.path === selected ? details : null;
    });
  }
}
