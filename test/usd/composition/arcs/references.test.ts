import { expect, test } from "vitest";
import { codesOf, stackOf, stageOf } from "../../memory-stage.ts";

const lamp = `(defaultPrim = "Lamp")
def Xform "Lamp" {
  rel bulb = </Lamp/Bulb>
  rel outside = </Elsewhere>
  float glow.connect = <Bulb.watts>
  def Sphere "Bulb" { float watts = 40 }
}`;

test("a reference brings the default prim's type, children and values", async () => {
  const stage = await stageOf('def "Desk" (references = @props/lamp.usda@) {}', { "props/lamp.usda": lamp });
  expect(stage.primAt("/Desk").typeName).toBe("Xform");
  expect(stage.primAt("/Desk/Bulb").get("watts")).toBe(40);
  expect(stage.layers).toEqual(["root.usda", "props/lamp.usda"]);
});

test("targets and connections move with the prim, and those outside it are dropped with a warning", async () => {
  const stage = await stageOf('def "Desk" (payload = @lamp.usda@) {}', { "lamp.usda": lamp });
  const desk = stage.primAt("/Desk");
  expect(desk.relationship("bulb").targets).toEqual(["/Desk/Bulb"]);
  expect(desk.attribute("glow").connections).toEqual(["/Desk/Bulb.watts"]);
  expect(desk.relationship("outside").targets).toEqual([]);
  expect(codesOf(stage)).toEqual(["target-out-of-scope"]);
});

test("arcs rank in LIVERPS order", async () => {
  const stage = await stageOf(`
    def "S" {}
    def "P" {}
    def "R" {}
    class "I" {}
    def "A" (specializes = </S>; payload = </P>; references = </R>; inherits = </I>
             variantSets = "v"; variants = { string v = "x" }) { variantSet "v" = { "x" {} } }`);
  expect(stage.primAt("/A").primStack.map(({ path }) => path)).toEqual([
    "/A",
    "/I",
    "/A{v=x}",
    "/R",
    "/P",
    "/S",
  ]);
});

test("a stronger layer deletes a reference however its path is spelt", async () => {
  const stage = await stageOf(
    '(subLayers = [@set/weak.usda@])\nover "A" (delete references = @lamp.usda@) {}',
    {
      "set/weak.usda": 'def "A" (prepend references = @../lamp.usda@) {}',
      "lamp.usda": lamp,
    },
  );
  expect(stackOf(stage, "/A")).toEqual(["root.usda /A", "set/weak.usda /A"]);
});

test("a reference below the root gets what the target's ancestors give it", async () => {
  const stage = await stageOf('def "A" (references = @desk.usda@</Desk/Bulb>) {}', {
    "desk.usda": 'def "Desk" (references = @lamp.usda@) {}',
    "lamp.usda": lamp,
  });
  expect(stackOf(stage, "/A")).toEqual(["root.usda /A", "lamp.usda /Lamp/Bulb"]);
  expect(stage.diagnostics).toEqual([]);
});

test("a missing layer is named with its line, and the rest opens", async () => {
  const stage = await stageOf('def "Room" {\n def "Stove" (references = @stove.usd@) {}\n def "Sink" {} }');
  expect(stage.primAt("/Room").children.map(({ name }) => name)).toEqual(["Stove", "Sink"]);
  expect(stage.diagnostics).toEqual([
    {
      code: "layer-missing",
      severity: "warning",
      message:
        "/Room/Stove references stove.usd, which was not found. Open the whole folder, or a .usdz that includes it.",
      layer: "root.usda",
      line: 3,
      path: "/Room/Stove",
      asset: "stove.usd",
    },
  ]);
});

test.each([
  ["a cycle", 'def "A" (references = </B>) {}\ndef "B" (references = </A>) {}', ["arc-cycle", "arc-cycle"]],
  ["its own ancestor", 'def "A" { def "B" (references = </A>) {} }', ["arc-cycle"]],
  ["no such prim", 'def "A" (references = @other.usda@</Nothing>) {}', ["prim-missing"]],
  ["no default prim", 'def "A" (references = @other.usda@) {}', ["prim-missing"]],
  ["a broken layer", 'def "A" (references = @broken.usda@) {}', ["layer-unreadable"]],
  ["a scale of zero", 'def "A" (references = @other.usda@</B> (scale = 0)) {}', ["offset-invalid"]],
  ["a sublayer cycle", '(subLayers = [@root.usda@])\ndef "A" {}', ["sublayer-cycle"]],
])("%s is a warning", async (_, text, codes) => {
  const stage = await stageOf(text, { "other.usda": 'def "B" {}', "broken.usda": 'def "B" { = }' });
  expect(codesOf(stage)).toEqual(codes);
  expect(stage.primAt("/A").isDefined).toBe(true);
});
