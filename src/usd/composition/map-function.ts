import { composeOffsets, isIdentityOffset, type LayerOffset, NO_OFFSET } from "../sdf/layer-offset.ts";
import { hasPrefix, type Path, ROOT_PATH, replacePrefix } from "../sdf/path.ts";

/** A source and a target. An empty target blocks the source: nothing under it maps. */
export type PathPair = readonly [source: Path, target: Path];

const ROOT_PAIR: PathPair = [ROOT_PATH, ROOT_PATH];
const SOURCE = 0;
const TARGET = 1;
type Side = typeof SOURCE | typeof TARGET;

/** How an arc carries paths and times from the site it reaches (the source) to the one that has it. */
export class MapFunction {
  static readonly identity = new MapFunction([ROOT_PAIR], NO_OFFSET);

  private constructor(
    private readonly pairs: readonly PathPair[],
    readonly offset: LayerOffset,
    /** Relocates make a path pass each function in turn, innermost first: merged pairs would let more through. */
    private readonly steps?: readonly (readonly PathPair[])[],
  ) {}

  static of(pairs: readonly PathPair[], offset = NO_OFFSET): MapFunction {
    return new MapFunction(withoutRedundant(pairs), offset);
  }

  static ofRelocates(moves: readonly PathPair[]): MapFunction {
    const pairs = withoutRedundant([ROOT_PAIR, ...moves]);
    return new MapFunction(pairs, NO_OFFSET, [pairs]);
  }

  toTarget(path: Path): Path | undefined {
    if (!this.steps) return mapPath(this.pairs, path, SOURCE);
    return this.steps.reduce<Path | undefined>((at, pairs) => at && mapPath(pairs, at, SOURCE), path);
  }

  toSource(path: Path): Path | undefined {
    if (!this.steps) return mapPath(this.pairs, path, TARGET);
    return this.steps.reduceRight<Path | undefined>((at, pairs) => at && mapPath(pairs, at, TARGET), path);
  }

  /** The function that applies `inner` and then this one. */
  after(inner: MapFunction): MapFunction {
    if (this.isIdentity) return inner;
    if (inner.isIdentity) return this;
    const pairs: PathPair[] = this.keepsOtherPaths && inner.keepsOtherPaths ? [ROOT_PAIR] : [];
    for (const [source, target] of inner.pairs) {
      if (source !== ROOT_PATH) pairs.push([source, mapPath(this.pairs, target, SOURCE) ?? ""]);
    }
    for (const [middle, target] of this.pairs) {
      const source = middle === ROOT_PATH ? undefined : mapPath(inner.pairs, middle, TARGET);
      if (source && !pairs.some((pair) => pair[SOURCE] === source)) pairs.push([source, target]);
    }
    const steps = (this.steps ?? inner.steps) && [inner, this].flatMap((each) => each.steps ?? [each.pairs]);
    return new MapFunction(withoutRedundant(pairs), composeOffsets(this.offset, inner.offset), steps);
  }

  /** A class's map as the far side of `transfer` sees it, where the class and its instance have other names. */
  impliedAcross(transfer: MapFunction): MapFunction {
    if (transfer.isIdentity) return this;
    const pairs: PathPair[] = [ROOT_PAIR];
    const add = (inClass: Path | undefined, target: Path) => {
      const source = inClass && mapPath(transfer.pairs, inClass, SOURCE);
      if (source && !pairs.some((pair) => pair[SOURCE] === source)) pairs.push([source, target]);
    };
    const named = this.pairs.filter(([source]) => source !== ROOT_PATH);
    for (const [source, target] of named) add(source, mapPath(transfer.pairs, target, SOURCE) ?? "");
    // What is relocated out of the instance takes its part of the class along.
    for (const [moved, target] of transfer.pairs) {
      if (named.some(([, instance]) => instance && hasPrefix(moved, instance)))
        add(mapPath(this.pairs, moved, TARGET), target);
    }
    return MapFunction.of(pairs, this.offset);
  }

  /** Also maps every path that it doesn't mention to itself. */
  keepingOtherPaths(): MapFunction {
    return this.keepsOtherPaths ? this : MapFunction.of([ROOT_PAIR, ...this.pairs], this.offset);
  }

  /** The same function onto another prim. It must have no relocates. */
  retargeted(from: Path, to: Path): MapFunction {
    const pairs = this.pairs.map(([source, target]): PathPair => [source, replacePrefix(target, from, to)]);
    return new MapFunction(pairs, this.offset);
  }

  equals(other: MapFunction): boolean {
    return (
      this.offset.offset === other.offset.offset &&
      this.offset.scale === other.offset.scale &&
      this.pairs.length === other.pairs.length &&
      this.pairs.every(([source, target]) =>
        other.pairs.some((pair) => pair[SOURCE] === source && pair[TARGET] === target),
      )
    );
  }

  private get keepsOtherPaths(): boolean {
    return this.pairs.some(([source]) => source === ROOT_PATH);
  }

  private get isIdentity(): boolean {
    const movesNothing = this.pairs.length === 1 && this.keepsOtherPaths && (this.steps?.length ?? 1) === 1;
    return movesNothing && isIdentityOffset(this.offset);
  }
}

function closestPair(pairs: readonly PathPair[], path: Path, side: Side): PathPair | undefined {
  let closest: PathPair | undefined;
  for (const pair of pairs) {
    const prefix = pair[side];
    if (prefix.length >= (closest?.[side].length ?? 1) && hasPrefix(path, prefix)) closest = pair;
  }
  return closest;
}

/** A path maps only if it would map back, which keeps a class from reaching into its own instance. */
function mapPath(pairs: readonly PathPair[], path: Path, from: Side): Path | undefined {
  const to = from === SOURCE ? TARGET : SOURCE;
  const pair = closestPair(pairs, path, from);
  if (!pair?.[to]) return undefined;
  const mapped = replacePrefix(path, pair[from], pair[to]);
  return closestPair(pairs, mapped, to) === pair ? mapped : undefined;
}

function withoutRedundant(pairs: readonly PathPair[]): readonly PathPair[] {
  if (pairs.length === 1 && pairs[0]?.[TARGET]) return pairs;
  let kept = pairs.toSorted((a, b) => a[SOURCE].length - b[SOURCE].length);
  for (const pair of kept) {
    const [source, target] = pair;
    if (source === ROOT_PATH) continue;
    const others = kept.filter((other) => other !== pair);
    const repeatsRoot = source === target && closestPair(others, source, SOURCE)?.[SOURCE] === ROOT_PATH;
    if (repeatsRoot || (mapPath(others, source, SOURCE) ?? "") === target) kept = others;
  }
  return kept;
}
