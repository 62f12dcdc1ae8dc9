import { Box3 } from "three";
import type { Diagnostic, Path, Purposes, RenderSceneSource, TimeCode } from "../../scene/index.ts";
import type { Content } from "../viewport-types.ts";
import { Exhibit } from "./loaded-scene.ts";

interface Listeners {
  onDiagnostic(diagnostic: Diagnostic): void;
  onReplaced(exhibit: Exhibit | undefined): void;
  /** The exhibit looks different, and now takes up these bounds. */
  onChanged(bounds: Box3): void;
  /** An image has come after the exhibit was first shown. */
  onLateImage(): void;
}

/** Which exhibit is on show. The one before stays until the next has loaded, and is then freed. */
export class Showing {
  exhibit: Exhibit | undefined;
  /** The time that is wanted, which the exhibit reaches in `catchUp`. */
  time: TimeCode = 0;
  private selection: [path: Path | null, instance: number | undefined] = [null, undefined];
  private isSelectionNew = false;
  private isolates = false;
  private wholeTakes = 0;
  private readonly waiting = new Set<() => void>();
  private loading: AbortController | undefined;
  private latest: { source: RenderSceneSource; key: string; loaded: Promise<void> } | undefined;

  constructor(private readonly listeners: Listeners) {}

  /** Of the scene that is shown or on its way. */
  get source(): RenderSceneSource | undefined {
    return this.latest?.source;
  }

  /** Resolves when the scene has replaced the one before, or when a later call supersedes it. */
  open(source: RenderSceneSource, purposes?: Purposes): Promise<void> {
    this.latest = { source, key: JSON.stringify(purposes ?? null), loaded: this.load(source, purposes) };
    return this.latest.loaded;
  }

  /** Reads the scene again, unless these are the purposes that it has. */
  async ensurePurposes(purposes: Purposes | undefined): Promise<void> {
    const { latest } = this;
    await (latest && latest.key !== JSON.stringify(purposes ?? null)
      ? this.open(latest.source, purposes)
      : latest?.loaded);
  }

  /** A pose is fetched only when a frame is about to be drawn, so none can queue up. */
  async catchUp(time = this.time): Promise<void> {
    const { exhibit } = this;
    // While loading, the source's poses are those of the next picture.
    if (exhibit && !this.loading && (await exhibit.setTime(time)))
      this.listeners.onChanged(exhibit.picture.bounds());
  }

  /** Tells whether that is a change. It shows after `followSelection`, so that a key never waits for it. */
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

  /** Shows the whole scene until `take` is done. */
  async unisolated<Result>(take: () => Promise<Result>): Promise<Result> {
    this.wholeTakes++;
    this.applySelection();
    try {
      return await take();
    } finally {
      this.wholeTakes--;
      this.applySelection();
    }
  }

  get content(): Content {
    const picture = this.exhibit?.picture;
    if (picture?.bounds().isEmpty()) return picture.isAnimated ? "nothingNow" : "nothing";
    return picture?.isIsolating ? "selection" : "everything";
  }

  /** Resolves with nothing if the scene is closed first, since a closed source may never answer. */
  whileOpen<Result>(work: Promise<Result>): Promise<Result | undefined> {
    return new Promise((resolve, reject) => {
      const giveUp = () => resolve(undefined);
      this.waiting.add(giveUp);
      work.then(resolve, reject).finally(() => this.waiting.delete(giveUp));
    });
  }

  close(): void {
    for (const giveUp of this.waiting) giveUp();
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
    const exhibit = await Exhibit.load(source, {
      time: this.time,
      purposes,
      signal,
      report: listeners.onDiagnostic,
    });
    if (!exhibit) return;
    this.loading = undefined;
    exhibit.picture.select(...this.selection, this.isolates && this.wholeTakes === 0);
    exhibit.picture.textures.onArrival = listeners.onLateImage;
    this.replace(exhibit);
    listeners.onChanged(new Box3().setFromPoints(exhibit.home).union(exhibit.picture.bounds()));
    if (exhibit.isComplete) return;
    exhibit.complete.then(() => {
      if (exhibit !== this.exhibit) return;
      listeners.onChanged(exhibit.picture.bounds());
      listeners.onLateImage();
    });
  }

  private applySelection(): void {
    this.isSelectionNew = false;
    const picture = this.exhibit?.picture;
    const wasIsolating = picture?.isIsolating;
    picture?.select(...this.selection, this.isolates && this.wholeTakes === 0);
    if (picture && (wasIsolating || picture.isIsolating)) this.listeners.onChanged(picture.bounds());
  }

  private replace(next: Exhibit | undefined): void {
    this.exhibit?.dispose();
    this.exhibit = next;
    this.listeners.onReplaced(next);
  }
}
