import { childPath, type Path, ROOT_PATH } from "../../sdf/path.ts";
import { CRATE_COSTS } from "./costs.ts";
import type { Cursor } from "./cursor.ts";
import { readCompressedInt32s } from "./integers.ts";

const NO_PATH = -1;
// A path's jump is the distance to its next sibling when it has a child too. The child follows directly.
const ONLY_SIBLING = 0;
const ONLY_CHILD = -1;
/** A property, and its target. */
const LEVELS_BELOW_PRIM = 2;

/** A crate's tree of paths. Few are ever needed as text, so they are spelt out on demand. */
export class PathTable {
  root = NO_PATH;
  private readonly parents: number[];
  /** Each path's last part: `Name`, `.property`, `{set=variant}` or `[target]`. */
  private readonly elements: string[];
  private readonly firstChildren: number[];
  private readonly nextSiblings: number[];
  private readonly texts = new Map<number, Path>();
  private readonly count: number;

  constructor(
    private readonly file: Cursor,
    tokens: readonly string[],
  ) {
    this.count = file.int64();
    const stored = file.int64();
    const column = () => readCompressedInt32s(file, stored);
    const [indices, names, jumps] = [column(), column(), column()];
    file.budget.spend(stored * CRATE_COSTS.path);
    // Paths come in no order, and an array that is filled with gaps becomes a slow dictionary.
    this.parents = new Array(stored);
    this.elements = new Array(stored);
    this.firstChildren = new Array(stored);
    this.nextSiblings = new Array(stored);
    const propertyElements = tokens.map((token) => `.${token}`);
    const pending: [at: number, parent: number, depth: number][] = [[0, NO_PATH, 0]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [at, parent, depth] = next;
      const index = file.item(indices, at, "path");
      const name = file.item(names, at, "path");
      const jump = file.item(jumps, at, "path");
      this.add(index, parent, file.item(name < 0 ? propertyElements : tokens, Math.abs(name), "name"));
      file.budget.check("depth", depth - LEVELS_BELOW_PRIM);
      if (jump >= ONLY_SIBLING) pending.push([at + Math.max(jump, 1), parent, depth]);
      if (jump > ONLY_SIBLING || jump === ONLY_CHILD) pending.push([at + 1, index, depth + 1]);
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
    this.file.budget.spend(elements.reduce<number>((bytes, { length }) => bytes + length, CRATE_COSTS.path));
    const path = elements.slice(0, -1).reduceRight(appendElement, ROOT_PATH);
    this.texts.set(index, path);
    return path;
  }

  private add(index: number, parent: number, element: string): void {
    if (index < 0 || index >= this.count || this.parents[index] !== undefined)
      this.file.fail("its paths are tangled");
    this.parents[index] = parent;
    this.elements[index] = element;
    if (parent === NO_PATH) this.root = index;
    else {
      this.nextSiblings[index] = this.firstChildren[parent] ?? NO_PATH;
      this.firstChildren[parent] = index;
    }
  }
}

function appendElement(path: Path, element: string): Path {
  return /^(\.[^.]|[{[])/.test(element) ? path + element : childPath(path, element);
}
