import { compilePattern } from "./pattern.ts";
import { EvaluationLimitError, ExpressionError, type Result, type Scalar } from "./syntax.ts";

/** Arguments are evaluated on demand, so that a branch which isn't taken may name a missing variable. */
type Argument = () => Result;

interface Context {
  isDefined(name: string): boolean;
  /** Throws once the expression has done too much work. */
  spend(steps: number): void;
}

interface Builtin {
  readonly arity: readonly [least: number, most: number];
  call(args: readonly Argument[], context: Context): Result;
}

export function typeOf(value: Result): string {
  return value === null ? "None" : Array.isArray(value) ? "list" : typeof value;
}

function refuse(reason: string): never {
  throw new ExpressionError(reason);
}

const truth = (value: Result) =>
  typeof value === "boolean" ? value : refuse("a condition must be true or false");
const text = (value: Result) =>
  typeof value === "string" ? value : refuse(`a ${typeOf(value)} is used as a string`);

function sequence(value: Result) {
  return typeof value === "string" || (typeof value === "object" && value)
    ? value
    : refuse(`a ${typeOf(value)} has no items`);
}

function strict(count: number, call: (a: Result, b: Result) => Result): Builtin {
  return { arity: [count, count], call: ([a, b]) => call(a?.() ?? null, b?.() ?? null) };
}

function areEqual(a: Result, b: Result): boolean {
  const isComparable = typeOf(a) === typeOf(b) && !Array.isArray(a);
  return isComparable ? a === b : refuse(`a ${typeOf(a)} can't be compared with a ${typeOf(b)}`);
}

function orderOf(a: Result, b: Result): number {
  if (a === null || b === null) return refuse("None is neither less nor greater than anything");
  return areEqual(a, b) ? 0 : a < b ? -1 : 1;
}

function unlessInvalid(argument: Argument | undefined): Result {
  try {
    return argument?.() ?? null;
  } catch (error) {
    if (error instanceof ExpressionError && !(error instanceof EvaluationLimitError)) return null;
    throw error;
  }
}

function choose([condition, yes, no]: readonly Argument[]): Result {
  const [taken, other] = truth(condition?.() ?? null) ? [yes, no] : [no, yes];
  const [value, alternative] = [taken?.() ?? null, unlessInvalid(other)];
  const agree = value === null || alternative === null || typeOf(value) === typeOf(alternative);
  return agree ? value : refuse("the two branches of an “if” have different types");
}

function contains(within: Result, wanted: Result): boolean {
  const items = sequence(within);
  if (typeof items === "string") return items.includes(text(wanted));
  const isComparable = items.every((item) => typeOf(item) === typeOf(wanted));
  return isComparable
    ? items.some((item) => item === wanted)
    : refuse(`the list can't hold a ${typeOf(wanted)}`);
}

/** OpenUSD counts a string in bytes. One byte of a longer character is not text. */
function itemsOf(value: Result): readonly Scalar[] {
  const items = sequence(value);
  if (typeof items !== "string") return items;
  return Array.from(new TextEncoder().encode(items), (byte) =>
    String.fromCharCode(byte < 0x80 ? byte : 0xfffd),
  );
}

function itemAt(within: Result, index: Result): Result {
  const item = typeof index === "number" ? itemsOf(within).at(index) : undefined;
  return item ?? refuse(`there is no item at ${index}`);
}

function matches([within, pattern]: readonly Argument[], { spend }: Context): boolean {
  const candidates = [sequence(within?.() ?? null)].flat().map(text);
  return candidates.some(compilePattern(text(pattern?.() ?? null), spend));
}

export const FUNCTIONS = new Map<string, Builtin>([
  ["if", { arity: [2, 3], call: choose }],
  ["and", { arity: [2, Infinity], call: (args) => args.every((arg) => truth(arg())) }],
  ["or", { arity: [2, Infinity], call: (args) => args.some((arg) => truth(arg())) }],
  ["not", strict(1, (value) => !truth(value))],
  ["eq", strict(2, areEqual)],
  ["neq", strict(2, (a, b) => !areEqual(a, b))],
  ["lt", strict(2, (a, b) => orderOf(a, b) < 0)],
  ["leq", strict(2, (a, b) => orderOf(a, b) <= 0)],
  ["gt", strict(2, (a, b) => orderOf(a, b) > 0)],
  ["geq", strict(2, (a, b) => orderOf(a, b) >= 0)],
  ["contains", strict(2, contains)],
  ["at", strict(2, itemAt)],
  ["len", strict(1, (value) => itemsOf(value).length)],
  ["matches_regex", { arity: [2, 2], call: matches }],
  [
    "defined",
    { arity: [1, Infinity], call: (args, { isDefined }) => args.every((arg) => isDefined(text(arg()))) },
  ],
]);
