import { COSTS, type MemoryBudget } from "../../decoding/memory-budget.ts";
import type { TextScanner } from "../plain-mesh/text-scanner.ts";

export interface NumberType {
  readonly bytes: number;
  readonly kind: "int" | "uint" | "float";
}

export interface Property {
  /** In lower case. */
  readonly name: string;
  readonly type: NumberType;
  /** Only a list has one. */
  readonly countType: NumberType | undefined;
}

export interface Element {
  readonly name: string;
  readonly count: number;
  readonly properties: Property[];
}

export interface Header {
  readonly format: (typeof FORMATS)[number];
  readonly comments: readonly string[];
  readonly elements: readonly Element[];
}

const FORMATS = ["ascii", "binary_little_endian", "binary_big_endian"] as const;

const TYPES = new Map(
  (
    [
      ["char int8", 1, "int"],
      ["uchar uint8", 1, "uint"],
      ["short int16", 2, "int"],
      ["ushort uint16", 2, "uint"],
      ["int int32", 4, "int"],
      ["uint uint32", 4, "uint"],
      ["int64", 8, "int"],
      ["uint64", 8, "uint"],
      ["float float32", 4, "float"],
      ["double float64", 8, "float"],
    ] as const
  ).flatMap(([names, bytes, kind]) =>
    names.split(" ").map((name): [string, NumberType] => [name, { bytes, kind }]),
  ),
);

function readWord<T>(scanner: TextScanner, what: string, meaningOf: (word: string) => T | undefined): T {
  const { at } = scanner;
  const meaning = meaningOf(scanner.word().toLowerCase());
  if (meaning !== undefined) return meaning;
  scanner.at = at;
  return scanner.expected(what);
}

function readProperty(scanner: TextScanner): Property {
  const readType = () => readWord(scanner, "a type, such as “float”,", (word) => TYPES.get(word));
  const countType = scanner.hasMore() && scanner.accept("list") ? readType() : undefined;
  const type = readType();
  return { name: scanner.word().toLowerCase(), type, countType };
}

/** Leaves the scanner at the end of the line `end_header`. */
export function readHeader(scanner: TextScanner, budget: MemoryBudget): Header {
  if (!scanner.seekWord() || !scanner.accept("ply")) scanner.expected("“ply”");
  const comments: string[] = [];
  const elements: Element[] = [];
  let format: Header["format"] | undefined;
  for (; scanner.seekWord(); scanner.skipLine()) {
    const start = scanner.at;
    const keyword = scanner.word().toLowerCase();
    if (keyword === "end_header") {
      scanner.skipLine();
      return { format: format ?? scanner.fail("the header has no “format” line"), comments, elements };
    }
    if (keyword === "format")
      format = readWord(scanner, "“ascii” or a binary format", (word) =>
        FORMATS.find((each) => each === word),
      );
    else if (keyword === "element") {
      const name = scanner.word().toLowerCase();
      const count = readWord(scanner, "a count", (word) =>
        /^\d{1,15}$/.test(word) ? Number(word) : undefined,
      );
      elements.push({ name, count, properties: [] });
    } else if (keyword === "property")
      (elements.at(-1) ?? scanner.fail("a property comes before any element")).properties.push(
        readProperty(scanner),
      );
    // Old exporters write comments with no keyword, but to pass over a declaration would shift every value.
    else if (/property|element/.test(keyword))
      scanner.fail("“property” or “element” has a stray character", start);
    else comments.push(scanner.rest());
    budget.spend(COSTS.item + 2 * (scanner.at - start));
  }
  return scanner.fail("the header has no “end_header” line");
}
