import type { Limits } from "../../limits.ts";
import { Layer } from "../../sdf/layer.ts";
import { ROOT_PATH } from "../../sdf/path.ts";
import type { PrimSpec } from "../../sdf/spec.ts";
import { decodeFile } from "../decoding/decode-text.ts";
import { COSTS, MemoryBudget } from "../decoding/memory-budget.ts";
import { NOT_A_SCENE } from "../decoding/mistaken-files.ts";
import { unreadable } from "../decoding/unreadable.ts";
import { readList } from "./lists.ts";
import { readMetadata } from "./metadata.ts";
import { readProperty } from "./properties.ts";
import { Scanner } from "./scanner.ts";

/** How early USD wrote that a prim has no type. */
export const ANY_TYPE = "__AnyType__";

const SPECIFIERS = new Set(["def", "over", "class"]);
/** Tried first, because a pattern of Unicode classes takes a millisecond to compile. */
const ASCII_NAME = /^[A-Za-z_]\w*$/;
const PRIM_NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const VARIANT_NAME = /^\.?[\p{XID_Continue}|-]*$/u;
const ORDER_FIELDS = [
  ["rootPrims", "primOrder"],
  ["nameChildren", "primOrder"],
  ["properties", "propertyOrder"],
] as const;

export function readUsda(bytes: Uint8Array, identifier: string, limits: Limits, outer?: MemoryBudget): Layer {
  const budget = new MemoryBudget(identifier, limits, outer);
  const { text, isGuess } = decodeFile(bytes, budget);
  const layer = new Layer(identifier);
  const scanner = new Scanner(text, identifier, layer.diagnostics, 0, budget);
  if (!/^\s*#(usda|sdf)\b/.test(text)) {
    if (text.trim() === "") throw unreadable("file-empty", identifier, "is empty.");
    if (!/^[ \t]*((def|over|class)\b|\()/m.test(text))
      throw unreadable("layer-unsupported", identifier, NOT_A_SCENE);
    scanner.warn("header-missing", "does not start with the line “#usda 1.0”. Other USD tools need it.");
  }
  if (isGuess) {
    const predicate =
      "is not in UTF-8, so it was read as Windows-1252. If letters are wrong, save it as UTF-8.";
    scanner.warn("encoding-guessed", predicate, text.search(/\P{ASCII}/u));
  }

  readMetadata(scanner, layer.pseudoRoot, ROOT_PATH);
  while (!scanner.atEnd())
    if (!scanner.accept(";")) scanner.statement(() => readStatement(scanner, layer.pseudoRoot));
  return layer;
}

function readStatement(scanner: Scanner, parent: PrimSpec): void {
  const isRoot = parent.path === ROOT_PATH;
  const what = isRoot ? "“def”, “over” or “class”" : "a property, a prim or “}”";
  const start = scanner.at;
  const word = scanner.word(what);
  if (SPECIFIERS.has(word)) readPrim(scanner, parent, word);
  else if (word === "reorder" && readOrder(scanner, parent)) return;
  else if (isRoot) scanner.expected(what, start);
  else if (word === "variantSet") readVariantSet(scanner, parent);
  else readProperty(scanner, parent, word);
}

function readPrim(scanner: Scanner, parent: PrimSpec, specifier: string): void {
  const what = "a prim name in straight quotes";
  let typeName = scanner.seesString() ? "" : scanner.word(what);
  while (typeName && scanner.accept(".")) typeName += `.${scanner.word("a type name")}`;
  const name = scanner.string(what);
  if (!ASCII_NAME.test(name) && !PRIM_NAME.test(name)) {
    scanner.fail(
      `“${name}” is not a valid prim name. Use letters, digits and “_”, and don't start with a digit`,
    );
  }
  const earlier = parent.children.get(name);
  if (earlier) scanner.fail(`the prim ${earlier.path} is declared twice`);

  const prim = parent.ensureChild(name);
  prim.set("specifier", specifier);
  if (typeName && typeName !== ANY_TYPE) prim.set("typeName", typeName);
  readBody(scanner, prim);
}

function readBody(scanner: Scanner, prim: PrimSpec): void {
  scanner.budget.spend(COSTS.sample + prim.path.length);
  prim.line = scanner.lineAt(scanner.at);
  readMetadata(scanner, prim, prim.path);
  scanner.block("{", "}", () => readStatement(scanner, prim));
}

function readOrder(scanner: Scanner, prim: PrimSpec): boolean {
  const field = ORDER_FIELDS.find(([keyword]) => scanner.acceptWord(keyword))?.[1];
  if (!field) return false;
  scanner.expect("=");
  const names = readList(scanner, () => scanner.string());
  prim.set(field, names);
  return true;
}

function readVariantSet(scanner: Scanner, prim: PrimSpec): void {
  const readName = (what: string) => {
    const name = scanner.string(`a ${what} name in straight quotes`);
    return ASCII_NAME.test(name) || VARIANT_NAME.test(name)
      ? name
      : scanner.fail(`“${name}” is not a valid ${what} name`);
  };
  const set = readName("variant set");
  prim.ensureVariantSet(set);
  scanner.expect("=");
  scanner.block("{", "}", () => readBody(scanner, prim.ensureVariant(set, readName("variant"))));
}
