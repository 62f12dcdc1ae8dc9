import type { AssetStore } from "../assets/asset-store.ts";
import { UsdError } from "../diagnostic.ts";
import { checkLimit, DEFAULT_LIMITS, type Limits } from "../limits.ts";
import type { Layer } from "../sdf/layer.ts";

export type Progress = (layers: { loaded: number; total: number }) => void;

/** Enough to hide a network's delay, and well under any system's limit on open files. */
const MAX_AT_ONCE = 32;

/**
 * Lets synchronous composition use layers that arrive asynchronously. Asking for one that isn't here
 * counts as a miss; work that met a miss is done again once those layers have been fetched.
 */
export class LayerCache {
  /** How many times a layer has been asked for. */
  lookups = 0;
  /** How many times the missed layers have been fetched. */
  round = 0;
  private readonly arrived = new Map<string, Layer | UsdError>();
  private readonly wanted = new Set<string>();
  private misses = 0;

  /** `file` is the stage's, which a refusal names. */
  constructor(
    private readonly assets: AssetStore,
    readonly file: string,
    readonly limits: Limits = DEFAULT_LIMITS,
    private readonly onProgress?: Progress,
  ) {}

  get(identifier: string): Layer | UsdError | undefined {
    this.lookups++;
    const found = this.arrived.get(identifier);
    if (found) return found;
    this.misses++;
    if (this.wanted.has(identifier)) return undefined;
    this.wanted.add(identifier);
    checkLimit("layers", this.arrived.size + this.wanted.size, this.limits, this.file);
    this.reportProgress();
    return undefined;
  }

  /** Counts as a miss, for work that is known to need a layer which was missed in this round. */
  postpone(): void {
    this.misses++;
  }

  async require(identifier: string): Promise<Layer | UsdError> {
    for (;;) {
      const found = this.get(identifier);
      if (found) return found;
      await this.fetchWanted();
    }
  }

  /** The result of `work`, unless it asked for a layer that has yet to arrive. */
  attempt<T>(work: () => T): T | undefined {
    const before = this.misses;
    const result = work();
    return this.misses === before ? result : undefined;
  }

  /** Repeats `work` until it has had every layer that it asks for. */
  async complete<T>(work: () => T): Promise<T> {
    for (;;) {
      const done = this.attempt(() => ({ result: work() }));
      if (done) return done.result;
      await this.fetchWanted();
    }
  }

  /** If `work` fails, the layers that it asked for no longer count against the limit. */
  async orForget<T>(work: () => Promise<T>): Promise<T> {
    const known = this.arrived.size;
    try {
      return await work();
    } catch (error) {
      for (const identifier of [...this.arrived.keys()].slice(known)) this.arrived.delete(identifier);
      this.wanted.clear();
      throw error;
    }
  }

  private async fetchWanted(): Promise<void> {
    this.round++;
    const queue = [...this.wanted].values();
    const fetchInTurn = async () => {
      for (const identifier of queue) {
        const outcome = await this.assets.openLayer(identifier).catch((error: unknown) => {
          if (error instanceof UsdError) return error;
          throw error;
        });
        // It is no longer wanted if another fetch has failed the work.
        if (!this.wanted.delete(identifier)) return;
        this.arrived.set(identifier, outcome);
        this.reportProgress();
      }
    };
    await Promise.all(Array.from({ length: Math.min(this.wanted.size, MAX_AT_ONCE) }, fetchInTurn));
  }

  private reportProgress(): void {
    this.onProgress?.({ loaded: this.arrived.size, total: this.arrived.size + this.wanted.size });
  }
}
