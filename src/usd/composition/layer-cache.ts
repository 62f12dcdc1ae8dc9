import type { AssetStore } from "../assets/asset-store.ts";
import { UsdError } from "../diagnostic.ts";
import type { Layer } from "../sdf/layer.ts";

export type Progress = (layers: { loaded: number; total: number }) => void;

/**
 * Lets synchronous composition use layers that arrive asynchronously. Asking for one that isn't here
 * starts its download and counts as a miss; work that met a miss is done again once the layers settle.
 */
export class LayerCache {
  private readonly arrived = new Map<string, Layer | UsdError>();
  private readonly coming = new Map<string, Promise<void>>();
  private misses = 0;

  constructor(
    private readonly assets: AssetStore,
    private readonly onProgress?: Progress,
  ) {}

  get(identifier: string): Layer | UsdError | undefined {
    const found = this.arrived.get(identifier);
    if (found) return found;
    this.misses++;
    if (!this.coming.has(identifier)) this.fetch(identifier);
    return undefined;
  }

  async require(identifier: string): Promise<Layer | UsdError> {
    for (;;) {
      const found = this.get(identifier);
      if (found) return found;
      await this.coming.get(identifier);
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
      await Promise.all(this.coming.values());
    }
  }

  private fetch(identifier: string): void {
    const arrive = (outcome: Layer | UsdError) => {
      this.arrived.set(identifier, outcome);
      this.coming.delete(identifier);
      this.reportProgress();
    };
    const fail = (error: unknown) => {
      if (error instanceof UsdError) return arrive(error);
      this.coming.delete(identifier);
      throw error;
    };
    this.coming.set(identifier, this.assets.openLayer(identifier).then(arrive, fail));
    this.reportProgress();
  }

  private reportProgress(): void {
    this.onProgress?.({ loaded: this.arrived.size, total: this.arrived.size + this.coming.size });
  }
}
