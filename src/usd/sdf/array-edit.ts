import { elementAt, forEachRun, join, lengthOf, type Run, type Runs, runsOf, split } from "./runs.ts";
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
    const { size } = this.type;
    const from = weaker instanceof Storage ? weaker : [];
    let runs = runsOf({ from, start: 0, count: Math.floor(from.length / size), stride: 1 });
    for (const step of this.steps)
      runs = "size" in step ? this.resized(runs, step) : this.spliced(runs, step);

    const edited = new Storage(lengthOf(runs) * size);
    let at = 0;
    forEachRun(runs, ({ from, start, count, stride }) => {
      for (let i = 0; i < count; i++)
        for (let part = 0; part < size; part++) edited[at++] = from[(start + i * stride) * size + part];
    });
    return edited as Value;
  }

  private literal(index: number): Run | undefined {
    const from = this.literals as ArrayLike<unknown>;
    const exists = index >= 0 && (index + 1) * this.type.size <= from.length;
    return exists ? { from, start: index, count: 1, stride: 0 } : undefined;
  }

  private resized(runs: Runs, { op, size, fill }: Extract<EditStep, { size: number }>): Runs {
    const length = lengthOf(runs);
    const element =
      fill === undefined
        ? { from: Array(this.type.size).fill(BLANKS[this.type.scalar] ?? 0), start: 0 }
        : this.literal(fill);
    if (!element || size < 0 || op === (size < length ? "minsize" : "maxsize")) return runs;
    if (size < length) return split(runs, size)[0];
    return join(runs, runsOf({ ...element, count: size - length, stride: 0 }));
  }

  private spliced(runs: Runs, step: Exclude<EditStep, { size: number }>): Runs {
    const length = lengthOf(runs);
    const position = (index: number) => index + (index < 0 ? length : 0);
    const at = step.index === "end" ? length : position(step.index);
    if (at < 0 || at > (step.op === "insert" ? length : length - 1)) return runs;
    let element: Run | undefined;
    if (step.op !== "erase") {
      const { source } = step;
      element = "literal" in source ? this.literal(source.literal) : elementAt(runs, position(source.index));
      if (!element) return runs;
    }
    const [head, tail] = split(runs, at);
    return join(join(head, element && runsOf(element)), step.op === "insert" ? tail : split(tail, 1)[1]);
  }
}
