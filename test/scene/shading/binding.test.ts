import { expect, test } from "vitest";
import { baseMaterialOf, boundMaterial, coordinateSystemsOf } from "../../../src/scene/shading/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

// The expected bindings, members and bases are OpenUSD's.

const STRONG = '(bindMaterialAs = "strongerThanDescendants")';
const PATHS = ["/A", "/A/B", "/A/B/C1", "/A/D"];

const scene = (onA, onB = "") =>
  stageOf(`
    def Material "X" { rel other = </Y> }
    def Material "Y" {}
    def Xform "A" (apiSchemas = ["CollectionAPI:p", "CollectionAPI:q"]; kind = "group") {
      ${onA}
      def Xform "B" (kind = "component") {
        ${onB}
        def Mesh "C1" {}
      }
      def Cube "D" {}
    }`);

/** One letter for each of PATHS. */
const bound = (stage, purposes = undefined) =>
  PATHS.map((path) => boundMaterial(stage.primAt(path), purposes)?.name ?? "-").join("");

const bind = (name, material, collection = "p") =>
  `rel material:binding:collection:${name} = [</A.collection:${collection}>, </${material}>]`;
const HOLDS_B = "rel collection:p:includes = </A/B>\n";

test.each([
  [HOLDS_B, "-XX-"],
  [`${HOLDS_B} uniform token collection:p:expansionRule = "explicitOnly"`, "-X--"],
  ["uniform bool collection:p:includeRoot = 1\n rel collection:p:excludes = </A/B>", "X--X"],
  ["rel collection:p:includes = [</A>, </A/B/C1>]\n rel collection:p:excludes = </A/B>", "X-XX"],
  [
    "rel collection:p:includes = </A.collection:q>\n rel collection:q:includes = [</A/D>, </A.collection:p>]",
    "---X",
  ],
  [`${HOLDS_B} uniform pathExpression collection:p:membershipExpression = "//D"`, "-XX-"],
  [
    `${HOLDS_B} uniform pathExpression collection:p:membershipExpression = "//D"
     uniform token collection:p:mode = "expression"`,
    "---X",
  ],
])("a collection with %j binds %s", async (collection, expected) => {
  expect(bound(await scene(`${collection}\n${bind("a", "X")}`))).toBe(expected);
});

test.each([
  ["/A/*", "-X-X"],
  ["B//", "-XX-"],
  ["//C[0-9] //D", "--XX"],
  ["//[!AB]*", "--XX"],
  ["/A// - //B//", "X--X"],
  ["~//B & /A/?", "---X"],
  ["//{isa:Gprim}", "--XX"],
  ["/A//{isa:Xform}", "XX--"],
  ["//*{not model or kind(group, strict=true)}", "X-XX"],
  ["//{hasAPI:CollectionAPI}/*", "-X-X"],
  ["%:q", "---X"],
  ["//*.size", "----"],
  ["//{unheardOf}", "----"],
])("the expression %s binds %s", async (expression, expected) => {
  const stage = await scene(`
    uniform pathExpression collection:p:membershipExpression = "${expression}"
    uniform pathExpression collection:q:membershipExpression = "//D %:p"
    ${bind("a", "X")}`);
  expect(bound(stage)).toBe(expected);
});

test.each([
  [
    "a collection beats a direct binding beside it",
    `${bind("a", "X")}\n rel material:binding = </Y>`,
    "",
    "YXXY",
  ],
  ["a descendant beats a collection", bind("a", "X"), "rel material:binding = </Y>", "-YY-"],
  [
    "a strong collection beats a descendant",
    `${bind("a", "X")} ${STRONG}`,
    "rel material:binding = </Y>",
    "-XX-",
  ],
  [
    "the outermost strong one wins",
    `rel material:binding = </X> ${STRONG}`,
    `rel material:binding = </Y> ${STRONG}`,
    "XXXX",
  ],
  ["collections go in dictionary order", `${bind("a10", "X")}\n${bind("A9", "Y")}`, "", "-YY-"],
  [
    "collections can be reordered",
    `${bind("a", "X")}\n${bind("b", "Y")}\n reorder properties = ["material:binding:collection:b"]`,
    "",
    "-YY-",
  ],
  ["a purpose beats strength", `rel material:binding = </X> ${STRONG}`, bind("preview:a", "Y"), "XYYX"],
  [
    "a missing material hides the inherited one",
    "rel material:binding = </X>",
    "rel material:binding = </Z>",
    "X--X",
  ],
  ["an empty binding hides nothing", "rel material:binding = </X>", "rel material:binding = None", "XXXX"],
  ["relationships forward", "rel material:binding = </X.other>", "", "YYYY"],
  ["a collection must be applied", `rel collection:r:includes = </A>\n${bind("a", "X", "r")}`, "", "----"],
])("%s", async (_, onA, onB, expected) => {
  expect(bound(await scene(HOLDS_B + onA, onB))).toBe(expected);
});

test("purposes are tried in the order given", async () => {
  const stage = await scene("rel material:binding = </X>", "rel material:binding:full = </Y>");
  expect([bound(stage), bound(stage, ["full", ""]), bound(stage, ["full"])]).toEqual([
    "XXXX",
    "XYYX",
    "-YY-",
  ]);
});

test("a variant switch changes a collection's members", async () => {
  const stage = await stageOf(`def Material "X" {}
    def "A" (apiSchemas = ["CollectionAPI:p"]; variantSets = "v"; variants = { string v = "off" }) {
      ${bind("a", "X")}
      variantSet "v" = { "off" {} "on" { rel collection:p:includes = </A> } }
    }`);
  expect(boundMaterial(stage.primAt("/A"))).toBeUndefined();
  await stage.selectVariant({ path: "/A", set: "v", variant: "on" });
  expect(boundMaterial(stage.primAt("/A")).path).toBe("/X");
});

test("a base material is the one specialized, where the stage has put it", async () => {
  const stage = await stageOf(`
    def "Library" {
      def Material "Metal" {}
      def Material "Gold" (specializes = </Library/Metal>) {}
      def Material "Worn" (specializes = </Library/Gold>) {}
      def Material "Heir" (inherits = </Library/Metal>) {}
    }
    def "Car" (references = </Library>) {}`);
  const bases = ["/Library/Gold", "/Car/Worn", "/Car/Metal", "/Car/Heir"].map(
    (path) => baseMaterialOf(stage.primAt(path))?.path,
  );
  expect(bases).toEqual(["/Library/Metal", "/Car/Gold", undefined, undefined]);
});

test("coordinate systems are inherited, in both forms, and the nearest of a name wins", async () => {
  const stage = await scene(
    "rel coordSys:paint:binding = </A>\n rel coordSys:dirt = </A/D>",
    "rel coordSys:paint:binding = </A/B>\n rel coordSys:dirt = None",
  );
  expect(coordinateSystemsOf(stage.primAt("/A/B/C1"))).toEqual([
    { name: "paint", path: "/A/B" },
    { name: "dirt", path: "/A/D" },
  ]);
});
