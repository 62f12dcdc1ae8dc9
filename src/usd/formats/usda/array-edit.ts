import { ArrayEdit, type EditStep, type ElementSource } from "../../sdf/array-edit.ts";
import type { ValueType } from "../../sdf/value-types.ts";
import type { Scanner } from "./scanner.ts";
import { type Component, elementCost, readElement, toArray } from "./values.ts";

const OPS = ["write", "insert", "prepend", "append", "erase", "minsize", "resize", "maxsize"] as const;

/** Reads the bracketed steps after the word `edit`. */
export function readArrayEdit(scanner: Scanner, type: ValueType): ArrayEdit {
  if (!type.isArray) scanner.fail("only an array can have an “edit”");
  const literals: Component[] = [];
  const readLiteral = () => {
    readElement(scanner, type, literals, literals.length);
    return literals.length / type.size - 1;
  };
  const steps: EditStep[] = [];
  scanner.block("[", "]", () => steps.push(readStep(scanner, type, readLiteral)));
  return new ArrayEdit(type, toArray(literals, type), steps);
}

function readStep(scanner: Scanner, type: ValueType, readLiteral: () => number): EditStep {
  const op = scanner.choice(OPS);
  if (op === "erase") return { op, index: readIndex(scanner) };
  if (op === "minsize" || op === "resize" || op === "maxsize") {
    const size = Number(scanner.match(/\d+/y) ?? scanner.expected("a size"));
    if (op !== "maxsize") {
      scanner.budget.check("arrayLength", size);
      scanner.budget.spend(size * elementCost(type));
    }
    return op !== "maxsize" && scanner.acceptWord("fill") ? { op, size, fill: readLiteral() } : { op, size };
  }
  const source: ElementSource = scanner.sees("[")
    ? { index: readIndex(scanner) }
    : { literal: readLiteral() };
  if (op === "prepend" || op === "append")
    return { op: "insert", source, index: op === "append" ? "end" : 0 };
  scanner.choice([op === "write" ? "to" : "at"]);
  return { op, source, index: readIndex(scanner) };
}

function readIndex(scanner: Scanner): number {
  scanner.expect("[");
  const index = Number(scanner.match(/-?\d+/y) ?? scanner.expected("an index"));
  scanner.expect("]");
  return index;
}
