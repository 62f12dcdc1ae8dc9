import type { Prim } from "../../../usd/index.ts";
import { both, compile, either, type Grammar, NO_PRIM, type PrimTest } from "./boolean-grammar.ts";
import { globMatcher } from "./glob.ts";
import { compilePredicate } from "./predicates.ts";

// No bracket is looked for past the next opening one, which keeps a run of them linear.
const BRACED = /\{(?:[^{}"']|"[^"]*"|'[^']*')*\}/.source;

const GRAMMAR: Grammar = {
  token: new RegExp(String.raw`(?:[^-&+~()\s{[]|\[[^[\]]*\]|${BRACED})+|\S`, "g"),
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

/** From the prims where the rest of a pattern could start, deepest first, to those where this step could. */
type Step = (prims: Prim[]) => Prim[];

const stretch: Step = ([deepest]) => {
  const prims: Prim[] = [];
  for (let at = deepest; at; at = at.parent) prims.push(at);
  return prims;
};

function compilePattern(pattern: string): PrimTest | undefined {
  const steps: Step[] = [];
  for (const [step, name = "", predicate] of pattern.matchAll(STEP)) {
    // The rest of the pattern is about properties.
    if (name.includes(".")) return NO_PRIM;
    const isNamed = globMatcher(name || "*");
    const passes = predicate ? compilePredicate(predicate.slice(1, -1)) : () => true;
    if (!passes) return undefined;
    const accepts: PrimTest = (prim) => prim.parent !== undefined && isNamed(prim.name) && passes(prim);
    // A bare predicate after `//` may also hold of the prim before it: `/A//{model}` can match `/A`.
    const mayStay = name === "" && steps.at(-1) === stretch;
    if (step === "//") steps.push(stretch);
    else steps.push((prims) => prims.filter(accepts).flatMap((at) => (mayStay ? at : (at.parent ?? []))));
  }
  // From the prim upwards, since most prims fail at their own name.
  steps.reverse();
  return (prim) => steps.reduce((prims, step) => step(prims), [prim]).some((at) => !at.parent);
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
