import { expect, test } from "vitest";
import { objectIndexOf } from "../../../src/narration/describer/objects/object-index.ts";
import { outlineOf } from "../../../src/narration/outline/outline.ts";
import { narrated } from "../narrated.ts";

async function outlined(text) {
  const { stage, narration } = await narrated(text);
  const outline = outlineOf(stage, narration, objectIndexOf(stage, narration));
  const list = ({ children }) =>
    children.flatMap((node) => {
      const name = node.group?.name.text ?? node.prim.name;
      return node.children.length > 0 ? [name, list(node)] : [name];
    });
  return { outline, rows: () => list(outline.root), at: (path) => outline.nodeFor(stage.primAt(path)) };
}

const pawns = (count) => Array.from({ length: count }, (_, i) => `def Sphere "Pawn_${i + 1}" {}`).join("\n");
const game = (inside) => `def Xform "Game" {
  def Xform "Board" { def Scope "Geom" { def Cube "pCube1" {} } }
  def Scope "Looks" { def Material "Wood" { def Shader "Surface" {} } }
  ${inside}
}`;

test("folds wrappers and shading, and groups three or more repeats where the first stood", async () => {
  expect((await outlined(game(`${pawns(3)}\ndef Cone "King" {}`))).rows()).toEqual([
    "Game",
    ["Board", "3 pawns", ["Pawn_1", "Pawn_2", "Pawn_3"], "King"],
  ]);
  expect((await outlined(game(pawns(2)))).rows()).toEqual(["Game", ["Board", "Pawn_1", "Pawn_2"]]);
});

test("display groups nest at each colon, and a hint beats the attribute", async () => {
  const { rows } = await outlined(
    game(`def Cone "King" { uniform token ui:displayGroup = "Pieces:Royal" }
    def Cone "Rook" { uniform token ui:displayGroup = "Pieces" }
    def Cone "Queen" (uiHints = { string displayGroup = "Pieces: Royal:" }) { uniform token ui:displayGroup = "Other" }
    def Cone "Clock" { uniform token ui:displayGroup = ":" }`),
  );
  expect(rows()).toEqual(["Game", ["Board", "Pieces", ["Royal", ["King", "Queen"], "Rook"], "Clock"]]);
});

test("keeps what an author described, arranged or left a choice on", async () => {
  const { rows } = await outlined(
    game(`def Material "Felt" { string accessibility:default:description = "Soft." }
    def Material "Ink" { def Shader "Noise" { uniform token ui:displayGroup = "Textures" } }
    def Scope "Group1" (variantSets = "size") { variantSet "size" = { "big" {}\n "small" {} } }`),
  );
  expect(rows()).toEqual(["Board", "Felt", "Ink", ["Textures", ["Noise"]], "Group1"]);
});

test.each([
  ["a surface, to its object", "/Game/Board/Geom/pCube1", "/Game/Board"],
  ["a shader, to what holds it", "/Game/Looks/Wood/Surface", "/Game"],
  ["a wrapper, to the one thing inside", "/Game/Xform", "/Game/Xform/King"],
  ["a repeat, to itself", "/Game/Pawn_2", "/Game/Pawn_2"],
])("leads from %s", async (_, from, to) => {
  const { at } = await outlined(game(`${pawns(3)}\ndef Xform "Xform" { def Cone "King" {} }`));
  expect(at(from).path).toBe(to);
});

test("a group is found again by its path in a new outline", async () => {
  const text = game(pawns(3).replaceAll("{}", '{ uniform token ui:displayGroup = "No. #1/2" }'));
  const { path } = (await outlined(text)).at("/Game/Pawn_3").parent;
  expect((await outlined(text)).outline.groupAt(path).group.name.text).toBe("3 pawns");
  expect((await outlined(game(""))).outline.groupAt(path)).toBeUndefined();
});
