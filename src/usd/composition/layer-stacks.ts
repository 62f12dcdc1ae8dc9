import type { Layer } from "../sdf/layer.ts";
import type { LayerCache } from "./layer-cache.ts";
import { LayerStack } from "./layer-stack.ts";

/** Makes each layer stack once, so that sites can be compared by identity. */
export class LayerStacks {
  private readonly byRoot = new Map<Layer, LayerStack>();
  private count = 0;

  constructor(readonly layers: LayerCache) {}

  /** Undefined until all its sublayers have arrived. */
  rootedAt(root: Layer): LayerStack | undefined {
    const stack =
      this.byRoot.get(root) ?? this.layers.attempt(() => new LayerStack(this.count++, root, this.layers));
    if (stack) this.byRoot.set(root, stack);
    return stack;
  }

  /** The stage's own stack. A reference to its root layer gets another, without the session layer. */
  forStage(root: Layer, session: Layer): Promise<LayerStack> {
    return this.layers.complete(() => new LayerStack(this.count++, root, this.layers, session));
  }
}
