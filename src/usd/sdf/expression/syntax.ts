export type Scalar = string | number | boolean;
export type Result = Scalar | readonly Scalar[] | null;

export type Expression =
  | { readonly kind: "constant"; readonly value: Result }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "text"; readonly parts: readonly (string | { readonly name: string })[] }
  | { readonly kind: "list"; readonly items: readonly Expression[] }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] };

/** Its message finishes the sentence "The expression is ignored, because …". */
export class ExpressionError extends Error {}

/** Ends the whole evaluation, even from a branch that isn't taken. */
export class EvaluationLimitError extends ExpressionError {}

export function isExpression(text: string): boolean {
  return text.length > 2 && text.startsWith("`") && text.endsWith("`");
}

const MAX_NESTING_DEPTH = 100;
const ESCAPES = new Map(Object.entries({ n: "\n", t: "\t", r: "\r" }));

/** Parses what stands between the backticks. */
export function parseExpression(source: string): Expression {
  let at = 0;

  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const expected = (what: string): never => {
    throw new ExpressionError(`it needs ${what} at character ${at + 1}`);
  };

  const readUntil = (close: RegExp, depth: number): Expression[] => {
    const items: Expression[] = [];
    while (!take(close)) {
      if (items.length > 0 && !take(/ *, */y)) expected("a comma or a closing bracket");
      items.push(read(depth + 1));
    }
    return items;
  };

  const read = (depth: number): Expression => {
    if (depth > MAX_NESTING_DEPTH) throw new ExpressionError("it is nested too deeply");
    const name = take(/\$\{([A-Za-z_]\w*)\}/y)?.[1];
    if (name) return { kind: "variable", name };
    const quoted = take(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/sy)?.[0];
    if (quoted) return { kind: "text", parts: partsOf(quoted.slice(1, -1)) };
    const callee = take(/([A-Za-z_]\w*) *\( */y)?.[1];
    if (callee) return { kind: "call", name: callee, args: readUntil(/ *\)/y, depth) };
    if (take(/\[ */y)) return { kind: "list", items: readUntil(/ *\]/y, depth) };
    const word = take(/-?\d+|[Tt]rue|[Ff]alse|[Nn]one/y)?.[0].toLowerCase() ?? expected("a value");
    return {
      kind: "constant",
      value: /\d/.test(word) ? Number(word) : word === "none" ? null : word === "true",
    };
  };

  const expression = read(0);
  return at === source.length ? expression : expected("to end");
}

function partsOf(text: string): (string | { name: string })[] {
  return Array.from(
    text.matchAll(/\\(.)|\$\{([A-Za-z_]\w*)\}|(\$\{)|./gs),
    ([literal, escaped, name, unclosed]) => {
      if (unclosed) throw new ExpressionError("a variable in it is not written as a name in braces");
      if (name) return { name };
      return escaped ? (ESCAPES.get(escaped) ?? escaped) : literal;
    },
  );
}
