import { ExpressionError, type Result } from "./syntax.ts";

/** Arguments are evaluated on demand, so that a branch which isn't taken may name a missing variable. */
type Argument = () => Result;

interface Builtin {
  readonly arity: readonly [least: number, most: number];
  call(args: readonly Argument[], isDefined: (name: string) => boolean): Result;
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

function comparison(holds: (order: number) => boolean): Builtin {
  return strict(2, (a, b) => {
    if (typeOf(a) !== typeOf(b) || Array.isArray(a))
      refuse(`a ${typeOf(a)} can't be compared with a ${typeOf(b)}`);
    return holds(a === null || b === null ? 0 : Number(a > b) - Number(a < b));
  });
}

function unlessInvalid(argument: Argument | undefined): Result {
  try {
    return argument?.() ?? null;
  } catch (error) {
    if (error instanceof ExpressionError) return null;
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

function itemAt(within: Result, index: Result): Result {
  const item = typeof index === "number" ? sequence(within).at(index) : undefined;
  return item ?? refuse(`there is no item at ${index}`);
}

function matches(within: Result, pattern: Result): boolean {
  const candidates = [sequence(within)].flat().map(text);
  try {
    const regex = new RegExp(text(pattern));
    return candidates.some((candidate) => regex.test(candidate));
  } catch {
    return refuse(`${pattern} is not a regular expression`);
  }
}

export const FUNCTIONS = new Map<string, Builtin>([
  ["if", { arity: [2, 3], call: choose }],
  ["and", { arity: [2, Infinity], call: (args) => args.every((arg) => truth(arg())) }],
  ["or", { arity: [2, Infinity], call: (args) => args.some((arg) => truth(arg())) }],
  ["not", strict(1, (value) => !truth(value))],
  ["eq", comparison((order) => order === 0)],
  ["neq", comparison((order) => order !== 0)],
  ["lt", comparison((order) => order < 0)],
  ["leq", comparison((order) => order <= 0)],
  ["gt", comparison((order) => order > 0)],
  ["geq", comparison((order) => order >= 0)],
  ["contains", strict(2, contains)],
  ["at", strict(2, itemAt)],
  ["len", strict(1, (value) => sequence(value).length)],
  ["matches_regex", strict(2, matches)],
  [
    "defined",
    { arity: [1, Infinity], call: (args, isDefined) => args.every((arg) => isDefined(text(arg()))) },
  ],
]);
