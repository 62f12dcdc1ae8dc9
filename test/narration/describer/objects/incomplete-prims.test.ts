import { expect, test } from "vitest";
import { createDescriber } from "../../../../src/narration/index.ts";
import { outlineOf } from "../../../../src/narration/outline/outline.ts";
import { describeStage } from "../../../../src/narration/stage-description/describe-stage.ts";
import { narrated } from "../../narrated.ts";

const HEADER = "metersPerUnit = 1\nstartTimeCode = 0\nendTimeCode = 48";
const MOVES = `double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 48: (9, 0, 0) }
  uniform token[] xformOpOrder = ["xformOp:translate"]`;
const LOST = "(references = @lost.usda@)";
const UNKNOWN = "It may be incomplete.";
const NO_OVERVIEW = "The scene is incomplete: a file that it needs is missing or could not be read.";

async function described(body, { header = "", ...options } = {}) {
  const { stage, narration } = await narrated(`(\n${HEADER}\n${header}\n)\n${body}`, options);
  const { scene, prims } = await describeStage(stage, narration);
  const words = Object.fromEntries(prims.map(({ path, generated }) => [path, generated]));
  return { stage, narration, describer: createDescriber(stage, narration), overview: scene.generated, words };
}

const pawns = (prototype) => `def PointInstancer "Pawns" {
  point3f[] positions = [(0, 0, 0), (3, 0, 0), (6, 0, 0)]
  int[] protoIndices = [0, 0, 0]
  rel prototypes = <${prototype}>
  def Xform "Pawn" ${prototype.startsWith("/Set") ? LOST : ""} {}
}`;

test.each(["/Set/Pawns/Pawn", "/Library/Pawn"])("copies of the missing %s are not counted", async (path) => {
  const { overview, words, describer } = await described(
    `def Xform "Set" { ${pawns(path)} }\ndef Scope "Library" ${LOST} {}`,
  );
  expect(overview).toBe(NO_OVERVIEW);
  expect(words["/Set"]).toBe(`Set. ${UNKNOWN}`);
  expect(Object.values(words).join()).not.toMatch(/\d|empty/);
  expect(describer.spatial.inView(describer.spatial.homeEye(0), 0)).toBe("Nothing is in view.");
});

const ROOM = `def Xform "Room" {
  def Sphere "Ball" { ${MOVES} }
  def Xform "Cart" { ${MOVES}
    def Cube "Crate1" {}
    def Cube "Crate2" {}
    def Xform "Wheel" ${LOST} {}
  }
}`;

test("objects that loaded in full are described, and what holds a missing one is not", async () => {
  const { overview, words, describer, stage } = await described(ROOM);
  expect(overview).toBe("The part of the scene that has loaded includes 2 crates and a ball.");
  expect(words["/Room/Ball"]).toMatch(/^Ball: a sphere\. About 2 metres across.* moves /);
  expect(words["/Room/Ball"]).not.toMatch(/It is (on|in|beside|above|under)/);
  expect(words["/Room"]).toBe(`Room. ${UNKNOWN}`);
  expect(words["/Room/Cart"]).toBe(`Cart. ${UNKNOWN}`);
  expect(words["/Room/Cart/Wheel"]).toBe(UNKNOWN);
  expect(describer.motion.sentences(stage.primAt("/Room/Cart"))).toEqual([]);
  expect(describer.cues().map(({ path }) => path)).toEqual(["/Room/Ball"]);
});

test("French says the same", async () => {
  const { overview, words } = await described(ROOM, { lang: "fr" });
  expect(overview).toMatch(/^La partie chargée de la scène comprend .*Ball/);
  expect(words["/Room/Cart/Wheel"]).toBe("Cet élément est peut-être incomplet.");
});

const ball = (metadata = "", more = "") => `def Sphere "Ball" ${metadata} { ${MOVES}\n${more} }`;
const CLIPS = `(clips = { dictionary default = {
  asset[] assetPaths = [@lost.usda@]
  double2[] active = [(0, 0)]
  string primPath = "/Ball"
} })`;

test.each([
  ["sublayer", ball(), { header: "subLayers = [@lost.usda@]" }],
  ["payload", ball("(payload = @lost.usda@)"), {}],
  ["readable layer", ball(LOST), { files: { "lost.usda": 'def "Ball" {' } }],
  ["clip", ball(CLIPS), {}],
  ["class's layer", `class "Toy" ${LOST} {}\n${ball("(inherits = </Toy>)")}`, {}],
  ["child", ball("", `over "Valve" ${LOST} {}`), {}],
  ["material", `def "Looks" ${LOST} {}\n${ball("", "rel material:binding = </Looks/Red>")}`, {}],
  [
    "reference's sublayer",
    ball("(references = @toy.usda@</Toy>)"),
    { files: { "toy.usda": '(subLayers = [@lost.usda@])\ndef "Toy" {}' } },
  ],
  [
    "reference's only sublayer",
    ball("(references = @toy.usda@</Toy>)"),
    { files: { "toy.usda": "(subLayers = [@lost.usda@])" } },
  ],
])("an object that lacks a %s has no size or motion", async (_, body, options) => {
  const { overview, words, describer } = await described(body, options);
  expect(words["/Ball"]).toBe(`Ball: a sphere. ${UNKNOWN}`);
  expect(overview).toBe(NO_OVERVIEW);
  expect(describer.cues()).toEqual([]);
});

test("a missing layer above an object, or inside an instance, affects it too", async () => {
  const { words } = await described(`def Xform "Shelf" ${LOST} { ${ball()}\ndef Cube "Box" {} }
    class Xform "Model" { def Cube "Seat" {}\ndef "Legs" ${LOST} {} }
    def Xform "Chair" (instanceable = true\nreferences = </Model>) {}
    def Xform "Stool" (instanceable = true\nreferences = </Model>) {}`);
  expect(words["/Shelf/Ball"]).toBe(`Ball: a sphere. ${UNKNOWN}`);
  expect([words["/Chair"], words["/Stool"]]).toEqual([`Chair. ${UNKNOWN}`, `Stool. ${UNKNOWN}`]);
});

test("repeats are a lower bound only where more may be missing", async () => {
  const rings = [1, 2, 3].map((n) => `def Sphere "Ring${n}" {}`).join("\n");
  const { stage, narration, describer } = await described(
    `def Xform "Left" { ${rings}\ndef "Ring4" ${LOST} {} }\ndef Xform "Right" { ${rings} }`,
  );
  const { root } = outlineOf(stage, narration, describer.objectIndex);
  expect(root.children.map(({ children }) => children[0].group.name.text)).toEqual([
    "at least 3 rings",
    "3 rings",
  ]);
});
