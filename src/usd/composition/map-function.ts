import {
  composeOffsets,
  invertOffset,
  isIdentityOffset,
  type LayerOffset,
  NO_OFFSET,
} from "../sdf/layer-offset.ts";
import { hasPrefix, type Path, ROOT_PATH, replacePrefix } from "../sdf/path.ts";

/** A source and a target. An empty side blocks the other: nothing under it maps. */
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
  ) {}

  static of(pairs: readonly PathPair[], offset = NO_OFFSET): MapFunction {
    return new MapFunction(withoutRedundant(pairs), offset);
  }

  toTarget(path: Path): Path | undefined {
    return mapPath(this.pairs, path, SOURCE);
  }

  toSource(path: Path): Path | undefined {
    return mapPath(this.pairs, path, TARGET);
  }

  /** The function that applies `inner` and then this one. */
  after(inner: MapFunction): MapFunction {
    if (this.isIdentity) return inner;
    if (inner.isIdentity) return this;
    const pairs: PathPair[] = this.keepsOtherPaths && inner.keepsOtherPaths ? [ROOT_PAIR] : [];
    for (const [source, target] of inner.pairs) {
      if (source !== ROOT_PATH) pairs.push([source, this.toTarget(target) ?? ""]);
    }
    for (const [middle, target] of this.pairs) {
      const source = middle === ROOT_PATH ? undefined : inner.toSource(middle);
      if (source && !pairs.some((pair) => pair[SOURCE] === source)) pairs.push([source, target]);
    }
    return MapFunction.of(pairs, composeOffsets(this.offset, inner.offset));
  }

  inverse(): MapFunction {
    const pairs = this.pairs.map(([source, target]): PathPair => [target, source]);
    return new MapFunction(pairs, invertOffset(this.offset));
  }

  /** Also maps every path that it doesn't mention to itself. */
  keepingOtherPaths(): MapFunction {
    return this.keepsOtherPaths ? this : MapFunction.of([ROOT_PAIR, ...this.pairs], this.offset);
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
    return this.pairs.length === 1 && this.keepsOtherPaths && isIdentityOffset(this.offset);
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
    if (source === ROOT_PATH || (source === "" && target !== "")) continue;
    const others = kept.filter((other) => other !== pair);
    const repeatsRoot = source === target && closestPair(others, source, SOURCE)?.[SOURCE] === ROOT_PATH;
    if (repeatsRoot || (mapPath(others, source, SOURCE) ?? "") === target) kept = others;
  }
  return kept;
}
