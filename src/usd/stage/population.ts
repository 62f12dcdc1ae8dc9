import { CompositionBudget, WORK_COSTS } from "../composition/budget.ts";
import { withinCallStack } from "../composition/depth.ts";
import { type Composer, PrimIndex } from "../composition/indexing/prim-index.ts";
import { SharedIndexes } from "../composition/indexing/shared-indexes.ts";
import { instanceKey } from "../composition/instancing.ts";
import type { LayerStack } from "../composition/layer-stack.ts";
import { checkLimit } from "../limits.ts";
import { PrimData, type Prototype } from "./prim-data.ts";
import { type Before, keptChildren } from "./reuse.ts";
import { sizeEstimator } from "./size-estimate.ts";
import { checkSizeLimits } from "./size-limits.ts";

export interface Population {
  readonly layerStack: LayerStack;
  readonly composer: Composer;
  /** By instance key. A number is never given to another key, because prims from before an edit stay in use. */
  readonly prototypeIds: Map<string, number>;
}

/** A stage that has grown to this many bytes is paused, to see whether it is worth going on. */
const ESTIMATE_AT_BYTES = 20_000_000;

/** A prim whose children are still being composed. */
interface Unfinished {
  readonly data: PrimData;
  readonly names: readonly string[];
  readonly children: (PrimData | undefined)[];
  readonly kept: ReturnType<typeof keptChildren>;
}

/**
 * Composes every prim of a stage, setting aside those that need a layer until it has arrived. After an
 * edit, only the indexes that it touches are built again. Rejects with a `UsdError` past a limit.
 */
export async function populate(population: Population, before?: Before): Promise<PrimData> {
  const { layerStack, prototypeIds } = population;
  const { layers } = population.composer.stacks;
  const composer = { ...population.composer, sharedIndexes: new SharedIndexes<PrimIndex>(layers) };
  const keysOfSources = new Map<PrimIndex, string>();
  const prototypes = new Map<string, Prototype>();
  const { limits, file } = layers;
  const budget = new CompositionBudget(limits, file);
  let waiting: Unfinished[] = [];
  let pauseAt = ESTIMATE_AT_BYTES;

  const keyOf = ({ source, nodes }: PrimIndex): string => {
    const key = (source && keysOfSources.get(source)) ?? instanceKey(nodes);
    if (source) keysOfSources.set(source, key);
    return key;
  };

  const begin = (data: PrimData, earlier: Before | undefined): Unfinished | undefined => {
    if (!data.isActive) return undefined;
    if (data.index.isInstance) {
      const key = keyOf(data.index);
      const id = prototypeIds.get(key) ?? prototypeIds.size;
      prototypeIds.set(key, id);
      data.prototype = prototypes.get(key) ?? { id, source: data };
      prototypes.set(key, data.prototype);
      if (data.prototype.source !== data) return undefined;
    }
    if (!data.index.mayHaveChildren) return undefined;
    const { names } = data.index.childNames();
    budget.addPrims(names.length);
    return names.length > 0
      ? { data, names, children: [], kept: keptChildren(data.index, earlier) }
      : undefined;
  };

  const compose = (name: string, parent: PrimData, kept?: PrimIndex): PrimData | undefined => {
    const { lookups } = layers;
    const child = layers.attempt(
      () => new PrimData(name, kept ?? parent.index.child(name, composer, budget), parent, layers, budget),
    );
    budget.spend((layers.lookups - lookups) * WORK_COSTS.layer);
    return child;
  };

  const advance = (parent: Unfinished | undefined): void => {
    if (!parent) return;
    const { data, names, children, kept } = parent;
    names.forEach((name, i) => {
      if (children[i] || budget.kept > pauseAt) return;
      if (composer.sharedIndexes.mustStillWait(data.index, name)) {
        budget.spend(WORK_COSTS.node);
        layers.postpone();
        return;
      }
      const { data: same, index, before } = kept(name, i);
      const child = same ?? budget.attempt(() => compose(name, data, index));
      if (!child) return;
      budget.keep(child.index.bytes);
      children[i] = child;
      advance(begin(child, before));
    });
    data.children = children.filter((child) => child !== undefined).slice();
    if (data.children.length < names.length) waiting.push(parent);
  };

  const pseudoRoot = new PrimData("", PrimIndex.ofPseudoRoot(layerStack), undefined, layers, budget);
  const first = begin(pseudoRoot, before);
  if (first) waiting.push(first);
  const complete = <T>(work: () => T) => layers.complete(() => withinCallStack(file, work));
  const advanceAll = () => {
    const round = waiting;
    waiting = [];
    round.forEach(advance);
  };
  await complete(advanceAll);
  if (waiting.length > 0) {
    const estimate = sizeEstimator(pseudoRoot, (name, parent) => budget.borrow(() => compose(name, parent)));
    await complete(() => checkLimit("prims", estimate(), limits, file));
    pauseAt = Infinity;
    await complete(advanceAll);
  }
  checkSizeLimits(pseudoRoot, limits, file);
  return pseudoRoot;
}

/** Each composed prim once, however many instances show it. */
export function everyPrim(data: PrimData, into: PrimData[] = []): PrimData[] {
  into.push(data);
  for (const child of data.children) everyPrim(child, into);
  return into;
}
