import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluateExpression } from "../../../../src/usd/sdf/expression/evaluate.ts";
import { compilePattern } from "../../../../src/usd/sdf/expression/pattern.ts";

const evaluate = (source, strings = []) =>
  evaluateExpression(
    `\`${source}\``,
    new Map(strings.map(([name, value]) => [name, { type: "string", value }])),
  );
const variable = (name) => `\${${name}}`;
const matching = (text, pattern) => evaluate(`if(matches_regex("${text}", "${pattern}"), "yes", "no")`);

test("a pattern matches what a RegExp does", () => {
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("a", "b", ".", "[ab]", "[^a]", "\\.", "^", "$", ""),
      fc.tuple(tie("pattern"), fc.constantFrom("", "|"), tie("pattern")).map((parts) => parts.join("")),
      fc
        .tuple(tie("pattern"), fc.constantFrom("*", "+", "?", "{2}", "{1,2}", "{2,}"))
        .map(([part, repeat]) => `(${part})${repeat}`),
    ),
  }));
  fc.assert(
    fc.property(pattern, fc.string({ unit: fc.constantFrom(..."ab."), maxLength: 6 }), (source, text) => {
      for (const whole of [source, `^(${source})$`])
        expect(compilePattern(whole, () => {})(text)).toBe(new RegExp(whole).test(text));
    }),
    { seed: 9, numRuns: 500 },
  );
});

test("any pattern gives an answer or a fault", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."a()[]{}|*+?^$,9-:") }), (pattern) => {
      expect(Object.keys(matching("aaa", pattern))).toEqual([expect.stringMatching(/^(text|fault)$/)]);
    }),
    { seed: 9, numRuns: 300 },
  );
});

test("a pattern that would backtrack for years is answered", () => {
  expect(matching(`${"a".repeat(60)}!`, "^(a+)+$")).toEqual({ text: "no" });
});

test("endless work is a fault", () => {
  expect(matching("a", "((){999999}){999999}").fault).toContain("too much work");
  const counts = Array(99).fill(`eq(len(${variable("A")}), 0)`);
  expect(evaluate(`or(${counts})`, [["A", "a".repeat(60_000)]]).fault).toContain("too much work");
});

test("a long chain of variables is a fault", () => {
  const chain = Array.from({ length: 20_000 }, (_, i) => [`V${i}`, `\`${variable(`V${i + 1}`)}\``]);
  expect(evaluate(variable("V0"), chain).fault).toContain("nested too deeply");
});

test.each(["__proto__", "constructor", "toString"])("%s is just a name", (name) => {
  expect(evaluate(variable(name), [[name, "x"]])).toEqual({ text: "x" });
  expect(evaluate(variable(name))).toEqual({ fault: `${name} has no value` });
  expect(evaluate(`${name}(1)`)).toEqual({ fault: `there is no function named ${name}` });
});
