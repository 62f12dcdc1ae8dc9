import type { Prim } from "../../../usd/index.ts";

export type PrimTest = (prim: Prim) => boolean;

export const NO_PRIM: PrimTest = () => false;
export const either: Join = (a, b) => (prim) => a(prim) || b(prim);
export const both: Join = (a, b) => (prim) => a(prim) && b(prim);

type Join = (left: PrimTest, right: PrimTest) => PrimTest;

export interface Grammar {
  readonly token: RegExp;
  readonly not: string;
  /** From loosest to tightest. The operator "" joins operands that only stand side by side. */
  readonly operators: readonly (readonly [operator: string, join: Join])[];
}

/** Keeps the recursion shallow, whatever the file holds. */
const MAX_TOKENS = 2000;

/** Undefined where the text is malformed, or `term` refuses a part of it. */
export function compile(
  text: string,
  { token, not, operators }: Grammar,
  term: (text: string) => PrimTest | undefined,
): PrimTest | undefined {
  const ahead = [...(text.match(token) ?? [])].reverse();
  if (ahead.length > MAX_TOKENS) return undefined;
  const take = (wanted: string) => ahead.at(-1) === wanted && ahead.pop() !== undefined;
  const isAtOperand = () => (ahead.at(-1) ?? ")") !== ")" && !operators.some(([o]) => o === ahead.at(-1));
  const readOperand = (): PrimTest | undefined => {
    if (take(not)) {
      const inner = readOperand();
      return inner && ((prim) => !inner(prim));
    }
    if (!take("(")) return isAtOperand() ? term(ahead.pop() ?? "") : undefined;
    const inner = readLevel(0);
    return take(")") ? inner : undefined;
  };
  const readLevel = (level: number): PrimTest | undefined => {
    const [operator, join] = operators[level] ?? [];
    if (!join) return readOperand();
    let left = readLevel(level + 1);
    while (left && (operator ? take(operator) : isAtOperand())) {
      const right = readLevel(level + 1);
      left = right && join(left, right);
    }
    return left;
  };
  const test = readLevel(0);
  return ahead.length === 0 ? test : undefined;
}
