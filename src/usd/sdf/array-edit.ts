import { AssetPath, type Value } from "./value.ts";
import type { Scalar, ValueType } from "./value-types.ts";

/** One of the edit's own literals, or an element of the array as edited so far. */
export type ElementSource = { readonly literal: number } | { readonly index: number };

/** A negative index counts from the end. */
export type EditStep =
  | { readonly op: "write"; readonly source: ElementSource; readonly index: number }
  | { readonly op: "insert"; readonly source: ElementSource; readonly index: number | "end" }
  | { readonly op: "erase"; readonly index: number }
  | { readonly op: "minsize" | "resize" | "maxsize"; readonly size: number; readonly fill?: number };

/** Readers refuse more, since a few bytes could otherwise ask for all the memory there is. */
export const LARGEST_EDITED_SIZE = 2 ** 22;

const BLANKS: { readonly [Name in Scalar]?: unknown } = {
  bool: false,
  int64: 0n,
  uint64: 0n,
  string: "",
  token: "",
  pathExpression: "",
  asset: new AssetPath(""),
};

/** An authored `edit [...]`, which changes the weaker array instead of replacing it. */
export class ArrayEdit {
  /** `literals` is an array of `type`. */
  constructor(
    readonly type: ValueType,
    readonly literals: Value,
    readonly steps: readonly EditStep[],
  ) {}

  /** For restating asset paths and time codes, which mean something only in their own layer. */
  withLiterals(literals: Value): ArrayEdit {
    return new ArrayEdit(this.type, literals, this.steps);
  }

  /** Anything but an array of the same storage counts as empty. Steps that are out of range do nothing. */
  applyTo(weaker: Value | undefined): Value {
    const Storage = this.literals.constructor as ArrayConstructor;
    const literals = this.elementsOf(this.literals);
    const elements = weaker instanceof Storage ? this.elementsOf(weaker) : [];
    const blank = Array(this.type.size).fill(BLANKS[this.type.scalar] ?? 0);
    for (const step of this.steps) applyStep(step, elements, literals, blank);
    return Storage.from(elements.flat()) as Value;
  }

  private elementsOf(array: Value): Element[] {
    const components = Array.from(array as ArrayLike<unknown>);
    const { size } = this.type;
    return Array.from({ length: components.length / size }, (_, i) =>
      components.slice(i * size, (i + 1) * size),
    );
  }
}

type Element = readonly unknown[];

function applyStep(step: EditStep, elements: Element[], literals: readonly Element[], blank: Element): void {
  const { length } = elements;
  if ("size" in step) {
    const fill = step.fill === undefined ? blank : literals[step.fill];
    if (!fill || step.size < 0 || step.op === (step.size < length ? "minsize" : "maxsize")) return;
    elements.length = step.size;
    elements.fill(fill, length);
    return;
  }
  const at = step.index === "end" ? length : step.index + (step.index < 0 ? length : 0);
  if (at < 0 || at > (step.op === "insert" ? length : length - 1)) return;
  if (step.op === "erase") {
    elements.splice(at, 1);
    return;
  }
  const element = "literal" in step.source ? literals[step.source.literal] : elements.at(step.source.index);
  if (element) elements.splice(at, step.op === "write" ? 1 : 0, element);
}
