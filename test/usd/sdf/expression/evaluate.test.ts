// biome-ignore-all lint/suspicious/noTemplateCurlyInString: USD writes its variables this way.
import { expect, test } from "vitest";
import { evaluateExpression } from "../../../../src/usd/sdf/expression/evaluate.ts";

const variables = new Map([
  ["COLOR", { type: "string", value: "red" }],
  ["LOUD", { type: "string", value: '`"${COLOR}!"`' }],
  ["LOOP", { type: "string", value: "`${LOOP}`" }],
  ["COUNT", { type: "int", value: 3 }],
  ["ON", { type: "bool", value: true }],
  ["NAMES", { type: "string[]", value: ["a", "b"] }],
  ["SIZES", { type: "int[]", value: Int32Array.of(1, 2) }],
  ["SCALE", { type: "double", value: 1.5 }],
]);
const evaluate = (source) => evaluateExpression(`\`${source}\``, variables);

test("text without backticks stands for itself", () => {
  expect(evaluateExpression("${COLOR}.usda", variables)).toEqual({ text: "${COLOR}.usda" });
});

test.each([
  ["'single'", "single"],
  ['"${COLOR}_${COLOR}"', "red_red"],
  ["${LOUD}", "red!"],
  ['"a\\"b\\n"', 'a"b\n'],
  ['"\\${COLOR}"', "${COLOR}"],
  ['"$5"', "$5"],
  ['"${MISSING}"', "${MISSING}"],
  ["None", ""],
  ['if(${ON}, "y", "n")', "y"],
  ['if(False, "y", "n")', "n"],
  ['if( false , "y" )', ""],
  ['if(True, "y", ${MISSING})', "y"],
  ["at(${NAMES}, 1)", "b"],
  ["at(${NAMES}, -2)", "a"],
  ['at("abc", 1)', "b"],
  ['at("éa", 2)', "a"],
])("%s gives %j", (source, text) => {
  expect(evaluate(source)).toEqual({ text });
});

test.each([
  ["and(true, ${ON})", true],
  ["and(true, true, false)", false],
  ["and(false, ${MISSING})", false],
  ["or(false, false)", false],
  ["or(false, true)", true],
  ["or(true, ${MISSING})", true],
  ["not(false)", true],
  ["eq(${COUNT}, 3)", true],
  ["eq(None, None)", true],
  ['neq("a", "a")', false],
  ["lt(-1, 0)", true],
  ["lt(3, 3)", false],
  ["lt(false, true)", true],
  ["leq(3, 3)", true],
  ['gt("b", "a")', true],
  ["gt(3, 3)", false],
  ["geq(3, 3)", true],
  ["geq(2, 3)", false],
  ['contains(${NAMES}, "b")', true],
  ["contains(${SIZES}, 3)", false],
  ['contains("abc", "bc")', true],
  ["contains([], 1)", false],
  ["eq(len(${SIZES}), 2)", true],
  ["eq(len([]), 0)", true],
  ['eq(len("é"), 2)', true],
  ['matches_regex("shot_01", "[0-9]+$")', true],
  ['matches_regex("shot_01", "^hot")', false],
  ['matches_regex("shot_01", "^[[:lower:][:punct:]]+[[:digit:]]{2}$")', true],
  ['matches_regex(${NAMES}, "b")', true],
  ['defined("COLOR", "COUNT")', true],
  ['defined("COLOR", "MISSING")', false],
])("%s is %s", (condition, truth) => {
  expect(evaluate(`if(${condition}, "true", "false")`)).toEqual({ text: String(truth) });
});

test.each([
  [' "x"', "needs a value at character 1"],
  ['"open', "needs a value at character 1"],
  ['"a" "b"', "needs to end at character 4"],
  ["[1,]", "needs a value at character 4"],
  ["[1 2]", "needs a comma or a closing bracket"],
  ['"${COLOR"', "not written as a name in braces"],
  ["${MISSING}", "MISSING has no value"],
  ["${LOOP}", "LOOP is defined in terms of itself"],
  ["${SCALE}", "SCALE can't be a double"],
  ['"${COUNT}"', "COUNT is a number, not a string"],
  ['[1, "a"]', "all of one type"],
  ['shout("a")', "no function named shout"],
  ["if(true)", "wrong number of arguments"],
  ['if(1, "y")', "must be true or false"],
  ['if(true, "y", 1)', "different types"],
  ['eq(1, "1")', "a number can't be compared with a string"],
  ["eq([1], [1])", "a list can't be compared"],
  ["leq(None, None)", "neither less nor greater"],
  ["contains(${NAMES}, 1)", "can't hold a number"],
  ["at(${NAMES}, 2)", "no item at 2"],
  ["len(1)", "a number has no items"],
  ['matches_regex("a", "(")', "not a regular expression"],
])("%s is refused: %s", (source, fault) => {
  expect(evaluate(source).fault).toContain(fault);
});

test("a result that is not text can't name a file or a variant", () => {
  expect(evaluate("${COUNT}")).toEqual({ fault: "it gives a number, not a string" });
});

test("nesting and doubling have limits", () => {
  expect(evaluate(`${"not(".repeat(200)}true${")".repeat(200)}`).fault).toContain("nested too deeply");
  const doubling = new Map([["V0", { type: "string", value: "x" }]]);
  for (let i = 1; i <= 40; i++)
    doubling.set(`V${i}`, { type: "string", value: `\`"\${V${i - 1}}\${V${i - 1}}"\`` });
  expect(evaluateExpression("`${V40}`", doubling).fault).toContain("too long");
});
