import { anchorToLayer, fileNameOf } from "../../asset-path.ts";
import type { Limits } from "../../limits.ts";
import { Layer } from "../../sdf/layer.ts";
import { AssetPath } from "../../sdf/value.ts";
import { MemoryBudget } from "../decoding/memory-budget.ts";

const MAX_WARNINGS = 20;

/** How a reader reaches the files beside the one that it reads. */
export interface Neighbours {
  readonly redirectedTo: string | undefined;
  read(identifier: string): Promise<Uint8Array>;
}

/** A model in another format than USD, and the layer that its reader fills. */
export class ModelFile {
  readonly layer: Layer;
  readonly budget: MemoryBudget;

  constructor(
    readonly bytes: Uint8Array,
    readonly identifier: string,
    readonly limits: Limits,
    outer: MemoryBudget | undefined,
    private readonly neighbours: Neighbours | undefined,
  ) {
    this.budget = new MemoryBudget(identifier, limits, outer);
    this.layer = new Layer(identifier);
    this.layer.isModel = true;
    this.layer.redirectedTo = neighbours?.redirectedTo;
  }

  /** A file that the model is read with, such as a buffer. Rejects with a `UsdError` if it can't be had. */
  async readNeighbour(assetPath: string): Promise<Uint8Array> {
    if (!this.neighbours) throw new Error("This reader was given no way to read other files.");
    if (!this.layer.neighbours.includes(assetPath)) this.layer.neighbours.push(assetPath);
    return this.neighbours.read(anchorToLayer(assetPath, this.layer));
  }

  /** Keeps a file that the model holds, such as an image, and gives the asset path that finds it. */
  embed(name: string, bytes: Uint8Array): AssetPath {
    this.layer.embedded.set(name, bytes);
    return new AssetPath(`[${name}]`);
  }

  /** `predicate` finishes a sentence that starts with the file's name. */
  warn(code: string, predicate: string, severity: "warning" | "info" = "warning"): void {
    const { identifier: layer, diagnostics } = this.layer;
    const message = `${fileNameOf(layer)} ${predicate}`;
    const alike = diagnostics.filter((other) => other.code === code);
    if (alike.length >= MAX_WARNINGS || alike.some((other) => other.message === message)) return;
    diagnostics.push({ code, severity, message, layer });
  }
}
