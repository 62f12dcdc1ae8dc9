import { Box3 } from "three";
import type { Diagnostic, Path, Purposes, RenderSceneSource, TimeCode } from "../../scene/index.ts";
import { LoadedScene } from "./loaded-scene.ts";

/** What is drawn. An animated scene that has `nothingNow` may have something at another time. */
export type VisibleContent = "everything" | "selection" | "nothing" | "nothingNow";

interface Listeners {
  onDiagnostic(diagnostic: Diagnostic): void;
  onReplaced(loadedScene: LoadedScene | undefined): void;
  /** The scene's appearance has changed, and it now has these bounds. */
  onChanged(bounds: Box3): void;
  /** A texture has loaded after the scene was first drawn. */
  onLateImage(): void;
}

/** Swaps the drawn scene once the next one has loaded, and then frees the old one. */
export class SceneSwapper {
  loadedScene: LoadedScene | undefined;
  /** The requested time, which the scene reaches in `syncTime`. */
  time: TimeCode = 0;
  private selection: [path: Path | null, instance: number | undefined] = [null, undefined];
  private isSelectionNew = false;
  private isolates = false;
  private isolationSuspensions = 0;
  private readonly waiting = new Set<() => void>();
  private loading: AbortController | undefined;
  private latest: { source: RenderSceneSource; key: string; loaded: Promise<void> } | undefined;

  constructor(private readonly listeners: Listeners) {}

  /** The source of the scene that is drawn or loading. */
  get source(): RenderSceneSource | undefined {
    return this.latest?.source;
  }

  /** Resolves when the scene has replaced the one before, or when a later call supersedes it. */
  open(source: RenderSceneSource, purposes?: Purposes): Promise<void> {
    this.latest = { source, key: JSON.stringify(purposes ?? null), loaded: this.load(source, purposes) };
    return this.latest.loaded;
  }

  /** Reloads the scene, unless it was loaded with these purposes. */
  async ensurePurposes(purposes: Purposes | undefined): Promise<void> {
    const { latest } = this;
    await (latest && latest.key !== JSON.stringify(purposes ?? null)
      ? this.open(latest.source, purposes)
      : latest?.loaded);
  }

  /** A pose is fetched only when a frame is about to be drawn, so none can queue up. */
  async syncTime(time = this.time): Promise<void> {
    const { loadedScene } = this;
    // While loading, the source's poses belong to the next scene.
    if (loadedScene && !this.loading && (await loadedScene.setTime(time)))
      this.listeners.onChanged(loadedScene.renderScene.bounds());
  }

  /** Returns whether the selection changed. `followSelection` applies it, so that a key press never waits. */
  select(path: Path | null, instance?: number): boolean {
    if (path === this.selection[0] && instance === this.selection[1]) return false;
    this.selection = [path, instance];
    this.isSelectionNew = true;
    return true;
  }

  followSelection(): void {
    if (this.isSelectionNew) this.applySelection();
  }

  isolate(isolates: boolean): void {
    if (isolates === this.isolates) return;
    this.isolates = isolates;
    this.applySelection();
  }

  /** Suspends isolation until `task` is done. */
  async withoutIsolation<Result>(task: () => Promise<Result>): Promise<Result> {
    this.isolationSuspensions++;
    this.applySelection();
    try {
      return await task();
    } finally {
      this.isolationSuspensions--;
      this.applySelection();
    }
  }

  get content(): VisibleContent {
    const renderScene = this.loadedScene?.renderScene;
    if (renderScene?.bounds().isEmpty()) return renderScene.isAnimated ? "nothingNow" : "nothing";
    return renderScene?.isIsolating ? "selection" : "everything";
  }

  /** Resolves with nothing if the scene is closed first, since a closed source may never answer. */
  untilClosed<Result>(work: Promise<Result>): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      const release = () => resolve(undefined);
      this.waiting.add(release);
      work.then(resolve, reject).finally(() => this.waiting.delete(release));
    });
  }

  close(): void {
    for (const release of this.waiting) release();
    this.waiting.clear();
    this.loading?.abort();
    this.latest = undefined;
    this.replace(undefined);
  }

  private async load(source: RenderSceneSource, purposes: Purposes | undefined): Promise<void> {
    const { listeners } = this;
    this.loading?.abort();
    this.loading = new AbortController();
    const { signal } = this.loading;
    const loadedScene = await LoadedScene.load(source, {
      time: this.time,
      purposes,
      signal,
      report: listeners.onDiagnostic,
    });
    if (!loadedScene) return;
    this.loading = undefined;
    loadedScene.renderScene.select(...this.selection, this.isolates && this.isolationSuspensions === 0);
    loadedScene.renderScene.textures.onImageLoaded = listeners.onLateImage;
    this.replace(loadedScene);
    listeners.onChanged(new Box3().setFromPoints(loadedScene.home).union(loadedScene.renderScene.bounds()));
    if (loadedScene.isComplete) return;
    loadedScene.complete.then(() => {
      if (loadedScene !== this.loadedScene) return;
      listeners.onChanged(loadedScene.renderScene.bounds());
      listeners.onLateImage();
    });
  }

  private applySelection(): void {
    this.isSelectionNew = false;
    const renderScene = this.loadedScene?.renderScene;
    const wasIsolating = renderScene?.isIsolating;
    renderScene?.select(...this.selection, this.isolates && this.isolationSuspensions === 0);
    if (renderScene && (wasIsolating || renderScene.isIsolating))
      this.listeners.onChanged(renderScene.bounds());
  }

  private replace(next: LoadedScene | undefined): void {
    this.loadedScene?.dispose();
    this.loadedScene = next;
    this.listeners.onReplaced(next);
  }
}
