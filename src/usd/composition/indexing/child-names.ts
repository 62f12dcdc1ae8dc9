import { reorder } from "../../sdf/list-op.ts";
import { parentPath, primName } from "../../sdf/path.ts";
import type { Node } from "../node.ts";

export interface ChildNames {
  readonly names: readonly string[];
  /** Names that were relocated away, and that nothing may use again. */
  readonly prohibited: ReadonlySet<string>;
}

export function namesChildren({ layerStack, specs }: Node): boolean {
  return !layerStack.relocates.isEmpty || specs.some(({ spec }) => spec.children.size > 0);
}

/** Each node, from the weakest, moves the names that it relocates, adds its own and reorders them. */
export function composeChildNames(nodes: readonly Node[]): ChildNames {
  let names = new Set<string>();
  const prohibited = new Set<string>();
  for (const node of nodes.toReversed()) {
    if (!node.layerStack.relocates.isEmpty) names = relocated(names, node, prohibited);
    for (const { spec } of node.specs.toReversed()) {
      for (const name of spec.children.keys()) names.add(name);
      const order = spec.get("primOrder");
      if (order) names = new Set(reorder([...names], order));
    }
  }
  for (const name of prohibited) names.delete(name);
  return { names: [...names], prohibited };
}

/** A renamed child keeps its place. Those that move here from elsewhere come last, in alphabetical order. */
function relocated(
  names: ReadonlySet<string>,
  { layerStack, path }: Node,
  prohibited: Set<string>,
): Set<string> {
  const isChild = (other: string) => other !== "" && parentPath(other) === path;
  const newNames = new Map<string, string | undefined>();
  const arrivals: string[] = [];
  for (const [source, target] of layerStack.relocates.targetOf) {
    if (isChild(source)) newNames.set(primName(source), isChild(target) ? primName(target) : undefined);
    else if (isChild(target)) arrivals.push(primName(target));
  }
  for (const name of newNames.keys()) prohibited.add(name);
  const kept = [...names].flatMap((name) => {
    if (!newNames.has(name)) return name;
    const renamed = newNames.get(name);
    return renamed === undefined || names.has(renamed) ? [] : renamed;
  });
  return new Set([...kept, ...arrivals.sort()]);
}
