import { asNumber, asNumbers, type Dictionary } from "../value.ts";
import { FUNCTIONS, typeOf } from "./functions.ts";
import {
  EvaluationLimitError,
  type Expression,
  ExpressionError,
  isExpression,
  parseExpression,
  type Result,
  type Scalar,
} from "./syntax.ts";

const MAX_TEXT_LENGTH = 65_536;
/** Characters and items looked at. A real expression needs a few hundred. */
const MAX_STEPS = 100_000;
/** Through the variables that it names too. */
const MAX_EVALUATION_DEPTH = 256;

/**
 * The text that an asset path or a variant selection stands for. What is not an expression stands for
 * itself, and `None` for the empty text.
 */
export function evaluateExpression(
  source: string,
  variables: Dictionary,
): { text: string } | { fault: string } {
  if (!isExpression(source)) return { text: source };
  try {
    const result = new Evaluation(variables).run(source) ?? "";
    return typeof result === "string"
      ? { text: result }
      : { fault: `it gives a ${typeOf(result)}, not a string` };
  } catch (error) {
    if (error instanceof ExpressionError) return { fault: error.message };
    throw error;
  }
}

class Evaluation {
  /** Undefined while a variable is being evaluated. */
  private readonly known = new Map<string, Result | undefined>();
  private steps = 0;
  private depth = 0;

  constructor(private readonly variables: Dictionary) {}

  run(source: string): Result {
    this.spend(source.length);
    return this.evaluate(parseExpression(source.slice(1, -1)));
  }

  private spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new EvaluationLimitError("it takes too much work to evaluate");
  }

  private evaluate(expression: Expression): Result {
    if (++this.depth > MAX_EVALUATION_DEPTH) throw new EvaluationLimitError("it is nested too deeply");
    try {
      const result = this.resultOf(expression);
      // Copying and searching are quick, beside the other steps.
      if (typeof result === "string" || Array.isArray(result)) this.spend(result.length / 8);
      return result;
    } finally {
      this.depth--;
    }
  }

  private resultOf(expression: Expression): Result {
    switch (expression.kind) {
      case "constant":
        return expression.value;
      case "variable":
        return this.variable(expression.name);
      case "text":
        return joined(
          expression.parts.map((part) => (typeof part === "string" ? part : this.substitute(part.name))),
        );
      case "list":
        return listOf(expression.items.map((item) => this.evaluate(item)));
      case "call":
        return this.call(expression.name, expression.args);
    }
  }

  private call(name: string, args: readonly Expression[]): Result {
    const builtin = FUNCTIONS.get(name);
    if (!builtin) throw new ExpressionError(`there is no function named ${name}`);
    const [least, most] = builtin.arity;
    if (args.length < least || args.length > most)
      throw new ExpressionError(`${name} has the wrong number of arguments`);
    return builtin.call(
      args.map((arg) => () => this.evaluate(arg)),
      { isDefined: (variable) => this.variables.has(variable), spend: (steps) => this.spend(steps) },
    );
  }

  /** Inside a string, a variable that has no value is left as it was written. */
  private substitute(name: string): string {
    const value = this.variables.has(name) ? (this.variable(name) ?? "") : `\${${name}}`;
    if (typeof value !== "string") throw new ExpressionError(`${name} is a ${typeOf(value)}, not a string`);
    return value;
  }

  private variable(name: string): Result {
    if (!this.known.has(name)) {
      this.known.set(name, undefined);
      this.known.set(name, this.read(name));
    }
    const value = this.known.get(name);
    if (value === undefined) throw new ExpressionError(`${name} is defined in terms of itself`);
    return value;
  }

  private read(name: string): Result {
    const entry = this.variables.get(name);
    if (!entry) throw new ExpressionError(`${name} has no value`);
    const { type, value } = entry;
    if (!/^(string|bool|int|int64)(\[\])?$/.test(type))
      throw new ExpressionError(`${name} can't be a ${type}`);
    if (typeof value === "string") return isExpression(value) ? this.run(value) : value;
    if (ArrayBuffer.isView(value)) this.spend(value.length);
    if (type.startsWith("int")) return asNumber(value) ?? Array.from(asNumbers(value) ?? []);
    return value as Result;
  }
}

/** Variables that repeat each other can double a string at every step. */
function joined(parts: readonly string[]): string {
  if (parts.reduce((sum, { length }) => sum + length, 0) > MAX_TEXT_LENGTH)
    throw new ExpressionError("its text is too long");
  return parts.join("");
}

function listOf(items: readonly Result[]): Scalar[] {
  return items.map((item) => {
    if (typeof item !== "object" && typeof item === typeof items[0]) return item;
    throw new ExpressionError("a list's items must be strings, numbers or booleans, all of one type");
  });
}
