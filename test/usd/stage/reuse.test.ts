import { expect, test } from "vitest";
import { stageOf } from "../memory-stage.ts";

const lamp = `def "Lamp" (variantSets = "state"; variants = { string state = "off" }) {
  variantSet "state" = { "off" { def "Bulb" { int watts = 0 } } "on" { def "Bulb" { int watts = 40 } } }
}`;
const room = `def "Room" {\n${lamp}\ndef "Desk" { def "Drawer" {} }\n}\ndef "Garden" { def "Tree" {} }`;
const on = { path: "/Room/Lamp", set: "state", variant: "on" };

/** Switches the lamp on, and lists the prims whose index was built again. */
async function switchOn(text, files = {}) {
  const stage = await stageOf(text, files);
  const before = new Set([...stage.traverse()].map((prim) => prim.data.index));
  await stage.selectVariant(on);
  const rebuilt = [...stage.traverse()].filter((prim) => !before.has(prim.data.index));
  return { stage, rebuilt: rebuilt.map(({ path }) => path) };
}

test("a switch recomposes the prim, its ancestors and its descendants, and nothing else", async () => {
  const { stage, rebuilt } = await switchOn(room);
  expect(rebuilt).toEqual(["/Room", "/Room/Lamp", "/Room/Lamp/Bulb"]);
  expect(stage.primAt("/Room/Lamp/Bulb").get("watts")).toBe(40);
});

test("a switch keeps all that is known of an untouched prim with no children", async () => {
  const stage = await stageOf(room);
  const { data } = stage.primAt("/Garden/Tree");
  await stage.selectVariant(on);
  expect(stage.primAt("/Garden/Tree").data).toBe(data);
});

test.each(["references", "payload", "inherits", "specializes"])("a switch follows %s", async (arc) => {
  const { stage, rebuilt } = await switchOn(`${room}
    def "Same" (${arc} = </Room/Lamp>) {}
    def "Above" (${arc} = </Room>) {}
    def "Below" (${arc} = </Room/Lamp/Bulb>) {}
    def "Beside" (${arc} = </Room/Desk>) {}`);
  const bulbs = ["/Same/Bulb", "/Above/Lamp/Bulb", "/Below"];
  expect(bulbs.map((path) => stage.primAt(path).get("watts"))).toEqual([40, 40, 40]);
  expect(rebuilt.filter((path) => /Room\/Desk|Garden|Beside/.test(path))).toEqual([]);
});

test("under an arc to an ancestor, the switched prim's siblings are left alone", async () => {
  const { rebuilt } = await switchOn(`${room}\ndef "Above" (references = </Room>) {}`);
  expect(rebuilt).not.toContain("/Above/Desk");
});

test("another use of the same file is left alone", async () => {
  const { stage, rebuilt } = await switchOn(
    'def "Room" (references = @room.usda@</Room>) {}\ndef "Twin" (references = @room.usda@</Room>) {}',
    { "room.usda": room },
  );
  expect(rebuilt).toEqual(["/Room", "/Room/Lamp", "/Room/Lamp/Bulb"]);
  expect(["/Room", "/Twin"].map((path) => stage.primAt(`${path}/Lamp/Bulb`).get("watts"))).toEqual([40, 0]);
});

test("a prim that is relocated out of the switched one follows the switch", async () => {
  const { stage } = await switchOn(
    '(relocates = { </Room/Lamp/Bulb>: </Room/Desk/Bulb> })\ndef "Room" (references = @room.usda@</Room>) {}',
    { "room.usda": room },
  );
  expect(stage.primAt("/Room/Desk/Bulb").get("watts")).toBe(40);
});

test("a reference to a prim that only the new variant has comes to life", async () => {
  const glowing = room.replace("int watts = 40", 'def "Glow" { int lumens = 400 }');
  const { stage } = await switchOn(`${glowing}\ndef "A" (references = </Room/Lamp/Bulb/Glow>) {}`);
  expect([stage.primAt("/A").get("lumens"), stage.diagnostics]).toEqual([400, []]);
});

test("a switch is followed through an arc on an ancestor of another arc's target", async () => {
  const { stage } = await switchOn(`${room}
    def "Above" (references = </Room>) {}
    def "Through" (references = </Above/Lamp>) {}`);
  expect(stage.primAt("/Through/Bulb").get("watts")).toBe(40);
});
