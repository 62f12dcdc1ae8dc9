import { expect, test } from "vitest";
import { stageOf } from "../../memory-stage.ts";

const defs = (names) => [...names].map((name) => `def "${name}" {}`).join("\n");
const reorder = (names, field = "nameChildren") => `reorder ${field} = ${JSON.stringify([...names])}\n`;
const namesOf = (prim) => prim.children.map(({ name }) => name).join("");

test.each([
  ["DB", "ADEBC"],
  ["EDCBA", "EDCBA"],
  ["CXA", "CDEAB"],
  ["BAB", "BCDEA"],
  ["C", "ABCDE"],
])("reordering ABCDE by %s gives %s, as each name takes its followers along", async (order, names) => {
  const stage = await stageOf(`def "P" {\n${reorder(order)}${defs("ABCDE")}\n}`);
  expect(namesOf(stage.primAt("/P"))).toBe(names);
});

test.each([
  ["weaker names come first", defs("CA"), defs("AB"), "ABC"],
  ["a stronger order moves weaker names", reorder("CA") + defs("C"), defs("AB"), "CAB"],
  ["a weaker order can't move stronger names", defs("C"), reorder("CBA") + defs("AB"), "BAC"],
])("%s", async (_, strong, weak, names) => {
  const stage = await stageOf(`def "P" (references = @weak.usda@</P>) {\n${strong}\n}`, {
    "weak.usda": `def "P" {\n${weak}\n}`,
  });
  expect(namesOf(stage.primAt("/P"))).toBe(names);
});

test("root prims are reordered across sublayers", async () => {
  const stage = await stageOf(`(subLayers = [@weak.usda@])\n${reorder("CA", "rootPrims")}${defs("C")}`, {
    "weak.usda": defs("AB"),
  });
  expect(namesOf(stage.pseudoRoot)).toBe("CAB");
});
