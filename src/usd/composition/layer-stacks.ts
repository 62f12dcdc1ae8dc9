import type { Layer } from "../sdf/layer.ts";
import type { Dictionary } from "../sdf/value.ts";
import { withinCallStack } from "./depth.ts";
import type { LayerCache } from "./layer-cache.ts";
import { LayerStack } from "./layer-stack.ts";

/** Makes each layer stack once, so that sites can be compared by identity. */
export class LayerStacks {
  /** The same root layer makes another stack under other expression variables. */
  private readonly made = new Map<Dictionary, Map<Layer, LayerStack>>();
  private count = 0;

  constructor(readonly layers: LayerCache) {}

  /** Undefined until all its sublayers have arrived. */
  reachedFrom(outer: LayerStack, root: Layer): LayerStack | undefined {
    const known = this.made.get(outer.variables)?.get(root);
    if (known) return known;
    const variables = variablesOf(root, outer.variables);
    const stack = this.layers.attempt(() => new LayerStack(this.count++, root, this.layers, variables));
    if (stack) this.remember(outer.variables, stack);
    return stack;
  }

  /** The stage's own stack. If it has layers above, a reference to its root layer gets another without. */
  async forStage(root: Layer, above: readonly Layer[] = []): Promise<LayerStack> {
    const variables = variablesOf(root, new Map());
    const stack = await this.layers.complete(() =>
      withinCallStack(
        this.layers.file,
        () => new LayerStack(this.count++, root, this.layers, variables, above),
      ),
    );
    if (above.length === 0) this.remember(variables, stack);
    return stack;
  }

  private remember(variables: Dictionary, stack: LayerStack): void {
    this.made.set(variables, (this.made.get(variables) ?? new Map()).set(stack.root, stack));
  }
}

function variablesOf(root: Layer, outer: Dictionary): Dictionary {
  const added = [...(root.pseudoRoot.get("expressionVariables") ?? [])].filter(([name]) => !outer.has(name));
  return added.length > 0 ? new Map([...outer, ...added]) : outer;
}
