import type { Prim } from "../../../usd/index.ts";
import { both, compile, either, type Grammar, NO_PRIM, type PrimTest } from "./boolean-grammar.ts";
import { globMatcher } from "./glob.ts";
import { compilePredicate } from "./predicates.ts";

const BRACED = /\{(?:[^}"']|"[^"]*"|'[^']*')*\}/.source;

const GRAMMAR: Grammar = {
  token: new RegExp(String.raw`(?:[^-&+~()\s{[]|\[[^\]]*\]|${BRACED})+|\S`, "g"),
  not: "~",
  operators: [
    ["-", (left, right) => (prim) => left(prim) && !right(prim)],
    ["&", both],
    ["+", either],
    ["", either],
  ],
};

/** Either `//`, which spans any number of prims, or one prim's name and predicate. */
const STEP = new RegExp(`//|(?=[^/])([^/{]*)(${BRACED})?`, "g");

function compilePattern(pattern: string): PrimTest | undefined {
  const steps: (PrimTest | "any")[] = [];
  for (const [step, name = "", predicate] of pattern.matchAll(STEP)) {
    // The rest of the pattern is about properties.
    if (name.includes(".")) return NO_PRIM;
    const isNamed = globMatcher(name || "*");
    const passes = predicate ? compilePredicate(predicate.slice(1, -1)) : () => true;
    if (!passes) return undefined;
    steps.push(step === "//" ? "any" : (prim) => isNamed(prim.name) && passes(prim));
  }
  // From the prim upwards, since most prims fail at their own name.
  steps.reverse();
  return (prim) => {
    let reached = [prim];
    for (const step of steps) {
      if (step === "any") reached = upToRoot(reached[0]);
      else reached = reached.flatMap((at) => (at.parent && step(at) ? [at.parent] : []));
    }
    return reached.some((at) => !at.parent);
  };
}

function upToRoot(prim: Prim | undefined): Prim[] {
  const prims: Prim[] = [];
  for (let at = prim; at; at = at.parent) prims.push(at);
  return prims;
}

/** The stage has made the patterns absolute. `refer` is given the two halves of each `%/Prim:name`. */
export function compileExpression(text: string, refer: (path: string, name: string) => PrimTest): PrimTest {
  const test = compile(text, GRAMMAR, (term) => {
    if (!term.startsWith("%")) return compilePattern(term);
    const [, path = "", name] = /^%([^:]*):(.+)$/.exec(term) ?? [];
    return name ? refer(path, name) : NO_PRIM;
  });
  return test ?? NO_PRIM;
}
