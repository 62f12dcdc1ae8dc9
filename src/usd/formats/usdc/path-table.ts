import { childPath, type Path, ROOT_PATH } from "../../sdf/path.ts";
import type { Cursor } from "./cursor.ts";
import { readCompressedInt32s } from "./integers.ts";
import { SINCE } from "./version.ts";

const NO_PATH = -1;
const HAS_CHILD = 1;
const HAS_SIBLING = 2;
const IS_PROPERTY = 4;

/** One path of the stored tree. `child` and `sibling` say where those are stored. */
interface Node {
  readonly index: number;
  readonly token: number;
  readonly isProperty: boolean;
  readonly child: number | undefined;
  readonly sibling: number | undefined;
}

/** A crate's tree of paths. Few are ever needed as text, so they are spelt out on demand. */
export class PathTable {
  root = NO_PATH;
  private readonly parents: number[] = [];
  /** Each path's last part: `Name`, `.property`, `{set=variant}` or `[target]`. */
  private readonly elements: string[] = [];
  private readonly firstChildren: number[] = [];
  private readonly nextSiblings: number[] = [];
  private readonly texts = new Map<number, Path>();
  private readonly count: number;

  constructor(
    private readonly file: Cursor,
    tokens: readonly string[],
    version: number,
  ) {
    this.count = file.int64();
    if (this.count === 0) return;
    const isCompressed = version >= SINCE.compressedTables;
    const pending: [at: number, parent: number][] = [[isCompressed ? 0 : file.at, NO_PATH]];
    const nodeAt = isCompressed ? compressedNodes(file) : plainNodes(file, version);
    const propertyElements: string[] = [];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [at, parent] = next;
      const { index, token, isProperty, child, sibling } = nodeAt(at);
      if (index < 0 || index >= this.count || this.parents[index] !== undefined)
        file.fail("its paths are tangled");
      this.parents[index] = parent;
      if (parent === NO_PATH) this.root = index;
      else {
        const name = file.item(tokens, token, "name");
        if (isProperty) propertyElements[token] ??= `.${name}`;
        this.elements[index] = (isProperty && propertyElements[token]) || name;
        this.nextSiblings[index] = this.firstChildren[parent] ?? NO_PATH;
        this.firstChildren[parent] = index;
      }
      if (sibling !== undefined) pending.push([sibling, parent]);
      if (child !== undefined) pending.push([child, index]);
    }
  }

  /** The paths directly under one, by their last part. */
  childrenOf(index: number): Map<string, number> {
    const children = new Map<string, number>();
    for (
      let child = this.firstChildren[index] ?? NO_PATH;
      child !== NO_PATH;
      child = this.nextSiblings[child] ?? NO_PATH
    ) {
      children.set(this.elements[child] ?? "", child);
    }
    return children;
  }

  /** An index that the tree leaves out is the empty path. */
  text(index: number): Path {
    if (index >= this.count) this.file.fail("it refers to a path that it doesn't hold");
    if (this.parents[index] === undefined) return "";
    const known = this.texts.get(index);
    if (known) return known;
    const elements: string[] = [];
    for (let at = index; at !== NO_PATH; at = this.parents[at] ?? NO_PATH)
      elements.push(this.elements[at] ?? "");
    const path = elements.slice(0, -1).reduceRight(appendElement, ROOT_PATH);
    this.texts.set(index, path);
    return path;
  }
}

function appendElement(path: Path, element: string): Path {
  return /^(\.[^.]|[{[])/.test(element) ? path + element : childPath(path, element);
}

function compressedNodes(file: Cursor): (at: number) => Node {
  const count = file.int64();
  const indices = readCompressedInt32s(file, count);
  const tokens = readCompressedInt32s(file, count);
  const jumps = readCompressedInt32s(file, count);
  return (at) => {
    const token = file.item(tokens, at, "path");
    // -2 is a leaf, -1 has only a child, 0 has only a sibling, and more is the distance to the sibling.
    const jump = file.item(jumps, at, "path");
    return {
      index: file.item(indices, at, "path"),
      token: Math.abs(token),
      isProperty: token < 0,
      child: jump > 0 || jump === -1 ? at + 1 : undefined,
      sibling: jump >= 0 ? at + Math.max(jump, 1) : undefined,
    };
  };
}

function plainNodes(file: Cursor, version: number): (at: number) => Node {
  return (at) => {
    const node = file.from(version < SINCE.packedRecords ? at + 4 : at);
    const [index, token, bits] = [node.uint32(), node.uint32(), node.uint32()];
    const siblingAt = bits & HAS_CHILD && bits & HAS_SIBLING ? node.int64() : node.at;
    return {
      index,
      token,
      isProperty: (bits & IS_PROPERTY) !== 0,
      child: bits & HAS_CHILD ? node.at : undefined,
      sibling: bits & HAS_SIBLING ? siblingAt : undefined,
    };
  };
}
