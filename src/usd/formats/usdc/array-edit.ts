import type { EditStep } from "../../sdf/array-edit.ts";
import type { ValueType } from "../../sdf/value-types.ts";
import { CRATE_COSTS } from "./costs.ts";
import type { Cursor } from "./cursor.ts";

const END = -(2 ** 63);
const position = (index: number) => (index === END ? "end" : index);

/** By the number that a crate stores. Each takes as many arguments as its function does. */
const STEPS: readonly ((first: number, second: number) => EditStep)[] = [
  (literal, index) => ({ op: "write", source: { literal }, index }),
  (from, index) => ({ op: "write", source: { index: from }, index }),
  (literal, index) => ({ op: "insert", source: { literal }, index: position(index) }),
  (from, index) => ({ op: "insert", source: { index: from }, index: position(index) }),
  (index) => ({ op: "erase", index }),
  (size) => ({ op: "minsize", size }),
  (size, fill) => ({ op: "minsize", size, fill }),
  (size) => ({ op: "resize", size }),
  (size, fill) => ({ op: "resize", size, fill }),
  (size) => ({ op: "maxsize", size }),
];

/** Steps come in runs: a word with the operation in its top byte and a count below, and then the arguments. */
export function decodeEditSteps(words: BigInt64Array, type: ValueType, file: Cursor): EditStep[] {
  file.budget.spend(words.length * CRATE_COSTS.listItem);
  const steps: EditStep[] = [];
  let at = 0;
  const next = () => words[at++] ?? file.fail("an array edit is incomplete");
  while (at < words.length) {
    const run = next();
    const makeStep = file.item(STEPS, Number(run >> 56n), "kind of array edit");
    for (let left = BigInt.asUintN(56, run); left > 0; left--) {
      steps.push(makeStep(Number(next()), makeStep.length > 1 ? Number(next()) : 0));
    }
  }
  for (const step of steps) {
    if (!("size" in step) || step.op === "maxsize" || step.size < 0) continue;
    file.budget.check("arrayLength", step.size);
    file.budget.spend(step.size * type.size * CRATE_COSTS.element);
  }
  return steps;
}
