import { expect, test } from "vitest";
import { commandLine } from "../command-line.ts";

const shed = `(
  startTimeCode = 0
  endTimeCode = 36
)
def Xform "Shed" {
  string accessibility:default:description = "Small and\\ndark."
  string semantics:captions:weather = "It rains."
  token[] semantics:labels:kind = ["building"]
  def Cube "tool_box" (variantSets = ["lid", "paint"]) {
    string accessibility:default:label:lang:fr = "Boîte"
    token accessibility:default:priority = "high"
    token[] semantics:labels:kind = ["box"]
    token visibility.timeSamples = { 0: "invisible", 10: "inherited" }
    variantSet "lid" = { "open" {\n string accessibility:__proto__:label = "Open"\n } }
    variantSet "paint" = { "red" {\n string accessibility:color:description = "Red"\n } }
    def "Hinge" {}
  }
}`;

test("the outline says each thing once, where it is authored", async () => {
  const stagevoice = await commandLine({ "shed.usda": shed });
  const { status, stdout, stderr } = await stagevoice(
    "describe",
    "shed.usda",
    "--variant",
    "/Shed/tool_box{paint=red}",
  );
  expect([status, stderr]).toEqual([0, ""]);
  // What follows the first generated sentence is tested with the generator.
  expect(stdout.replace(/(Generated: [^.]*\.).*/g, "$1")).toBe(`Shed
Small and dark.
Generated: The scene shows no objects.
Timeline: 1.5 seconds, from time code 0 to 36
Languages: fr

- Shed (Xform)
  Small and dark.
  Caption (weather): It rains.
  Tags (kind): building
  Generated: Shed.
  - Boîte (Cube, high priority, invisible)
    Detail (color): Red
    Tags (kind): box
    Generated: A cube.
    - Hinge
`);
});

test("JSON follows the time and every variant, and keeps any name as a key", async () => {
  const stagevoice = await commandLine({ "shed.usda": shed });
  const variants = ["--variant", "/Shed/tool_box{lid=open}", "--variant", "/Shed/tool_box{paint=red}"];
  const { scene, prims } = JSON.parse(
    (await stagevoice("describe", "shed.usda", "--json", "--time", "10", ...variants)).stdout,
  );
  expect(scene).toEqual({
    credits: { title: null, author: null, license: null, copyright: null, source: null },
    label: "Shed",
    generated: expect.stringMatching(/^The scene shows a shed\. It includes “Boîte”\./),
    description: "Small and\ndark.",
    languages: ["fr"],
    start: 0,
    end: 36,
    timeCodesPerSecond: 24,
  });
  expect(prims[1]).toMatchObject({
    path: "/Shed/tool_box",
    type: "Cube",
    label: "Boîte",
    labelSource: "accessibility",
    lang: "fr",
    description: null,
    captions: { weather: { text: "It rains.", from: "/Shed" } },
    tags: { kind: ["box", "building"] },
    visible: true,
  });
  expect(Object.keys(prims[1].details)).toEqual(["__proto__", "color"]);
});

test("a negative time is a time, not an option", async () => {
  const stagevoice = await commandLine({ "shed.usda": shed });
  expect((await stagevoice("describe", "shed.usda", "--time", "-2.5")).status).toBe(0);
});

test("warnings go to standard error, or into the JSON", async () => {
  const stagevoice = await commandLine({ "sets/room.usda": 'def "Stove" (references = @stove.usd@) {}' });
  const outline = await stagevoice("describe", "sets/room.usda");
  expect(outline.stderr).toMatch(/^sets.room\.usda(:\d+)?: warning: .*stove\.usd.*\n$/);
  expect(outline.status).toBe(0);
  const json = await stagevoice("describe", "sets/room.usda", "--json");
  expect(JSON.parse(json.stdout).diagnostics).toMatchObject([{ layer: expect.stringMatching(/^sets.room/) }]);
  expect(json.stderr).toBe("");
});

test("a path in the wrong letter case finds its file", async () => {
  const stagevoice = await commandLine({
    "room.usda": 'def "A" (references = @PROPS/Box.usda@</Box>) {}',
    "props/box.usda": 'def Cube "Box" {}',
  });
  expect((await stagevoice("describe", "room.usda")).stdout).toContain("- A (Cube)");
});

test("control characters can't reach the terminal, and JSON still holds them", async () => {
  const label = "a\u001b[2Jb\u009bc";
  const stagevoice = await commandLine({ "a.usda": `def "A" {\nstring accessibility:label = "${label}"\n}` });
  expect((await stagevoice("describe", "a.usda")).stdout).toContain("- a\uFFFD[2Jb\uFFFDc\n");
  expect((await stagevoice("describe", `${label}.usda`)).stderr).toMatch(/^\P{Cc}+\n$/u);
  const { stdout } = await stagevoice("describe", "a.usda", "--json");
  expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  expect(JSON.parse(stdout).prims[0].label).toBe(label);
});

test("generated sizes are in the units asked for", async () => {
  const stagevoice = await commandLine({ "ball.usda": '(metersPerUnit = 0.1)\ndef Sphere "Ball" {}' });
  expect((await stagevoice("describe", "ball.usda")).stdout).toContain("20 centimetres");
  expect((await stagevoice("describe", "ball.usda", "--units", "imperial")).stdout).toContain("inches");
  expect((await stagevoice("describe", "ball.usda", "--units", "cubits")).status).toBe(2);
});

test("JSON is printed a prim at a time, so a long inherited caption can't outgrow the longest string", async () => {
  const caption = "word ".repeat(20_000);
  const parts = Array.from({ length: 20 }, (_, i) => `def "Part${i}" {}`).join("\n");
  const writes = [];
  const stagevoice = await commandLine(
    { "a.usda": `def "A" {\nstring semantics:captions:default = "${caption}"\n${parts}\n}` },
    { stdout: { write: (text) => writes.push(text) } },
  );
  expect((await stagevoice("describe", "a.usda", "--json")).status).toBe(0);
  expect(Math.max(...writes.map(({ length }) => length))).toBeLessThan(2 * caption.length);
  const description = JSON.parse(writes.join(""));
  expect(description.prims.map(({ captions }) => captions.default.text)).toEqual(Array(21).fill(caption));
  expect(writes.join("")).toBe(`${JSON.stringify(description, null, 2)}\n`);
});
