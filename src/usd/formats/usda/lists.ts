import type { Reference, Relocate } from "../../sdf/fields.ts";
import { type LayerOffset, NO_OFFSET } from "../../sdf/layer-offset.ts";
import { type ListEdit, ListOp } from "../../sdf/list-op.ts";
import { depthOf, type Path, ROOT_PATH, stripVariants } from "../../sdf/path.ts";
import type { Dictionary } from "../../sdf/value.ts";
import { COSTS } from "../decoding/memory-budget.ts";
import type { Scanner } from "./scanner.ts";
import { readDictionary } from "./values.ts";

const MAX_PATH_LENGTH = 2 ** 16;
/** Tried first, because it is much quicker to compile. */
const ASCII_PATH = /^[\w/.:]*$/;
const PATH = /^[\p{XID_Continue}/.:{}=|[\]-]*$/u;

export const LIST_EDITS: ReadonlyMap<string, ListEdit> = new Map([
  ["delete", "deleted"],
  ["add", "added"],
  ["prepend", "prepended"],
  ["append", "appended"],
  ["reorder", "ordered"],
]);

const FIELDS_WITHOUT_REPEATS = new Set(
  "references payload inheritPaths specializes variantSetNames targetPaths connectionPaths".split(" "),
);

/** Anchors a path such as `../Lamp.intensity` to a prim. Undefined if it climbs above the root. */
export function absolutePath(path: string, anchor: Path): Path | undefined {
  if (path === "" || (path[0] === "/" && !path.includes("/."))) return path;
  const names = path[0] === "/" ? [] : stripVariants(anchor).split("/").filter(Boolean);
  for (const name of path.split("/")) {
    if (name === "" || name === ".") continue;
    if (name !== "..") names.push(name[0] === "." ? (names.pop() ?? "") + name : name);
    else if (names.pop() === undefined) return undefined;
  }
  return ROOT_PATH + names.join("/");
}

/** `None`, one item, or items in square brackets. */
export function readList<T>(scanner: Scanner, readItem: () => T): T[] {
  if (scanner.acceptWord("None")) return [];
  if (!scanner.accept("[")) return [readItem()];
  const items: T[] = [];
  scanner.commaSeparated(
    "]",
    () => scanner.budget.check("arrayLength", items.push(readItem())),
    COSTS.sample,
  );
  // `slice` drops the array's spare capacity.
  return items.slice();
}

/** OpenUSD refuses a layer with such a list. Composition counts the item once. */
export function warnOfRepeats(scanner: Scanner, field: string, items: readonly unknown[]): void {
  if (items.length < 2 || !FIELDS_WITHOUT_REPEATS.has(field)) return;
  const keyOf = (item: unknown) =>
    typeof item === "string"
      ? item
      : JSON.stringify(item, (_, value) =>
          value instanceof Map ? [...value] : typeof value === "bigint" ? `${value}` : value,
        );
  if (new Set(items.map(keyOf)).size < items.length)
    scanner.warn("item-repeated", "has the same item twice in one list. Other USD tools refuse that.");
}

/** An explicit list and edits exclude each other, so whichever comes later clears the other. */
export function editedList(before: unknown, edit: ListEdit, items: readonly unknown[]): ListOp<unknown> {
  const isKept = before instanceof ListOp && edit !== "explicit" && !before.edits.explicit;
  const edits: { [Edit in ListEdit]?: readonly unknown[] } = isKept ? { ...before.edits } : {};
  edits[edit] = items;
  return new ListOp(edits);
}

export function readPathLiteral(scanner: Scanner): string {
  return scanner.match(/<[^>\n]*>/y) ?? scanner.expected("a path between “<” and “>”");
}

export function readPath(scanner: Scanner, anchor: Path): Path {
  const literal = readPathLiteral(scanner);
  const written = literal.slice(1, -1);
  if (literal.length > MAX_PATH_LENGTH) scanner.fail(`${literal} is too long to be a path`);
  const tidy = written.includes("{") ? written.replace(/\s+/g, "").replaceAll("}/", "}") : written;
  const path = ASCII_PATH.test(tidy) || PATH.test(tidy) ? absolutePath(tidy, anchor) : undefined;
  if (path === undefined) return scanner.fail(`${literal} is not a valid path`);
  // A short relative path repeats the whole of its anchor.
  scanner.budget.spend(written[0] === "/" ? path.length : path.length + anchor.length);
  if (path.length > scanner.budget.limits.depth) scanner.budget.check("depth", depthOf(path));
  return path;
}

/** The target of a composition arc. */
export function readPrimPath(scanner: Scanner, anchor: Path): Path {
  const path = readPath(scanner, anchor);
  return /[{.]/.test(path) ? scanner.fail(`${path} must be the path of a prim, without variants`) : path;
}

/** What may follow a sublayer, reference or payload in parentheses. */
export function readArcOptions(scanner: Scanner): { layerOffset: LayerOffset; customData?: Dictionary } {
  if (!scanner.sees("(")) return { layerOffset: NO_OFFSET };
  const layerOffset = { ...NO_OFFSET };
  let customData: Dictionary | undefined;
  scanner.block("(", ")", () => {
    const key = scanner.choice(["offset", "scale", "customData"]);
    scanner.expect("=");
    if (key === "customData") customData = readDictionary(scanner);
    else layerOffset[key] = scanner.number();
    scanner.accept(",");
  });
  return customData?.size ? { layerOffset, customData } : { layerOffset };
}

export function readReference(scanner: Scanner, anchor: Path): Reference {
  const assetPath = scanner.sees("<") ? "" : scanner.assetPath();
  const primPath = scanner.sees("<") ? readPrimPath(scanner, anchor) : "";
  return { assetPath, primPath, ...readArcOptions(scanner) };
}

export function readRelocates(scanner: Scanner, anchor: Path): Relocate[] {
  const relocates: Relocate[] = [];
  scanner.expect("{");
  scanner.commaSeparated(
    "}",
    () => {
      const source = readPath(scanner, anchor);
      scanner.expect(":");
      relocates.push({ source, target: readPath(scanner, anchor) });
    },
    COSTS.sample,
  );
  return relocates;
}
