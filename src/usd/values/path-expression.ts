import { UsdError } from "../diagnostic.ts";
import { type Path, ROOT_PATH } from "../sdf/path.ts";

/** From loosest to tightest. A space is a union too. */
const OPERATORS = ["-", "&", "+", " "] as const;
type Operator = (typeof OPERATORS)[number];

/** A string is a pattern, or a reference such as `%_`. */
type Expression =
  | string
  | { readonly not: Expression }
  | { readonly operator: Operator; readonly left: Expression; readonly right: Expression };

const NOTHING = "";
const EVERYTHING = "//";
const WEAKER = "%_";
const MAX_TOKENS = 2000;
const MAX_CHARACTERS = 200_000;
const MAX_BRACKETS_DEPTH = 100;
const TOKEN = /[-&+~()]|(?:[^-&+~()\s{[]|\[[^\][]*\]|\{(?:[^{}"']|"[^"]*"|'[^']*')*\})+/g;
/** The prim names at the start of an absolute pattern, up to the first wildcard or predicate. */
const LITERAL_PREFIX = /^(?:\/\p{XID_Continue}+(?=[/.:]|$))*/u;

export function refersToWeaker(text: string): boolean {
  return tokensOf(text)?.includes(WEAKER) ?? false;
}

/** Puts the weaker opinion in the place of each `%_`. Throws a `UsdError` where that multiplies it too far. */
export function fillWeaker(text: string, weaker: string): string {
  const uses = tokensOf(text)?.filter((token) => token === WEAKER).length ?? 0;
  if (uses * weaker.length > MAX_CHARACTERS || uses * (tokensOf(weaker)?.length ?? 0) > MAX_TOKENS) {
    const message = "Its path expression grows too long when each %_ is filled in.";
    throw new UsdError({ code: "expression-invalid", message });
  }
  const under = parse(weaker, (term) => term) ?? NOTHING;
  return rewrite(text, (term) => (term === WEAKER ? under : term));
}

/** Makes relative patterns absolute. */
export function anchorPatterns(text: string, prim: Path): string {
  return rewritePaths(text, (pattern) => {
    if (pattern.startsWith("/")) return pattern;
    const [dots = ""] = /^(?:\.\.?(?:\/(?!\/)|(?=\/|:|$)))*/.exec(pattern) ?? [];
    const names = prim.split("/");
    const base = names.slice(0, Math.max(1, names.length - (dots.split("..").length - 1))).join("/");
    const rest = pattern.slice(dots.length);
    return base + (/^([/.:]|$)/.test(rest) ? rest : `/${rest}`) || ROOT_PATH;
  });
}

/** Moves each pattern to another namespace. One that has no place there matches nothing. */
export function mapPatterns(text: string, map: (path: Path) => Path | undefined): string {
  return rewritePaths(text, (pattern) => {
    if (pattern.startsWith(EVERYTHING)) return pattern;
    const [prefix = ""] = LITERAL_PREFIX.exec(pattern) ?? [];
    const mapped = pattern.startsWith("/") ? map(prefix || ROOT_PATH) : undefined;
    if (mapped === undefined) return undefined;
    return prefix ? mapped + pattern.slice(prefix.length) : pattern;
  });
}

/** Patterns have paths, and so do references to another prim's collection. */
function rewritePaths(text: string, change: (pattern: string) => string | undefined): string {
  return rewrite(text, (term) => {
    if (term === WEAKER || term.startsWith("%:")) return term;
    const mark = term.startsWith("%") ? "%" : "";
    const changed = change(term.slice(mark.length));
    return changed === undefined ? NOTHING : mark + changed;
  });
}

/** Text that is no expression stays as it is. */
function rewrite(text: string, change: (term: string) => Expression): string {
  const expression = parse(text, change);
  return expression === undefined ? text : print(expression);
}

function tokensOf(text: string): string[] | undefined {
  return text.length > MAX_CHARACTERS ? undefined : (text.match(TOKEN) ?? []);
}

function isTooDeep(tokens: readonly string[]): boolean {
  let depth = 0;
  return tokens.some((token) => {
    depth += Number(token === "(") - Number(token === ")" && depth > 0);
    return depth > MAX_BRACKETS_DEPTH;
  });
}

function parse(text: string, change: (term: string) => Expression): Expression | undefined {
  const tokens = tokensOf(text);
  if (!tokens || tokens.length > MAX_TOKENS || isTooDeep(tokens)) return undefined;
  if (tokens.length === 0) return NOTHING;
  const ahead = tokens.reverse();
  let isWellFormed = true;
  const take = (token: string) => ahead.at(-1) === token && ahead.pop() !== undefined;
  const startsOperand = () => !/^[-&+)]$/.test(ahead.at(-1) ?? ")");
  const operand = (): Expression => {
    if (take("~")) return complement(operand());
    isWellFormed &&= startsOperand();
    if (!take("(")) return change(ahead.pop() ?? NOTHING);
    const inner = operation(0);
    isWellFormed &&= take(")");
    return inner;
  };
  const operation = (level: number): Expression => {
    const operator = OPERATORS[level];
    if (!operator) return operand();
    let left = operation(level + 1);
    while (operator === " " ? startsOperand() : take(operator)) {
      left = combine(operator, left, operation(level + 1));
    }
    return left;
  };
  const expression = operation(0);
  return isWellFormed && ahead.length === 0 ? expression : undefined;
}

function complement(expression: Expression): Expression {
  if (expression === NOTHING) return EVERYTHING;
  if (expression === EVERYTHING) return NOTHING;
  return typeof expression === "object" && "not" in expression ? expression.not : { not: expression };
}

/** Nothing and everything never stay as operands. */
function combine(operator: Operator, left: Expression, right: Expression): Expression {
  const has = (constant: string) => left === constant || right === constant;
  if (!has(NOTHING) && !has(EVERYTHING)) return { operator, left, right };
  if (operator === "-") return combine("&", left, complement(right));
  const [absorbing, neutral] = operator === "&" ? [NOTHING, EVERYTHING] : [EVERYTHING, NOTHING];
  if (has(absorbing)) return absorbing;
  return left === neutral ? right : left;
}

function print(expression: Expression, tightest = 0): string {
  if (typeof expression === "string") return expression;
  if ("not" in expression) return `~${print(expression.not, OPERATORS.length)}`;
  const { operator, left, right } = expression;
  const level = OPERATORS.indexOf(operator);
  const text = print(left, level) + (operator === " " ? " " : ` ${operator} `) + print(right, level + 1);
  return level < tightest ? `(${text})` : text;
}
