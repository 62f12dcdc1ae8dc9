import { expect, test } from "vitest";
import { objectIndexOf } from "../../../src/narration/describer/objects/object-index.ts";
import { relatedWordsOf } from "../../../src/narration/outline/related-words.ts";
import { narrated } from "../narrated.ts";

const says = (text) => `string accessibility:default:description = "${text}"`;

async function gathered(text, path) {
  const { stage, narration } = await narrated(text);
  const { moreParts, ...axes } = relatedWordsOf(
    stage.primAt(path),
    narration,
    objectIndexOf(stage, narration),
  );
  const words = ({ label, description }) => [label.text, description?.text].filter(Boolean).join(": ");
  return {
    moreParts,
    ...Object.fromEntries(Object.entries(axes).map(([axis, list]) => [axis, list.map(words)])),
  };
}

const FARM = `def Xform "Farm" {
  ${says("A farm.")}
  def Xform "Barn" {
    ${says("A red barn.")}
    def Sphere "Egg_1" {}
    def Sphere "Egg_2" {}
    def Xform "Group1" {
      def Xform "Stall" {
        string accessibility:default:description.timeSamples = { 0: "", 5: "It falls down." }
        def Cube "Trough" {}
        def SkelRoot "Horse" {
          ${says("A mare.")}
          def Mesh "Mesh" (apiSchemas = ["MaterialBindingAPI", "SkelBindingAPI"]) {
            rel material:binding = </Farm/Barn/Coat>
            rel skel:skeleton = <../Rig>
          }
          def Skeleton "Rig" (apiSchemas = ["SkelBindingAPI"]) {
            ${says("Four legs.")}
            rel skel:animationSource = <Gait>
            def SkelAnimation "Gait" { ${says("A trot.")} }
          }
        }
      }
    }
    def Material "Coat" { ${says("Dappled grey.")} }
  }
}`;
const HORSE = "/Farm/Barn/Group1/Stall/Horse";

test("context runs downwards, without wrappers, the scene's own prim or words that are yet to come", async () => {
  expect((await gathered(FARM, HORSE)).context).toEqual(["Barn: A red barn.", "Stall"]);
});

test("parts are the nearest objects, described ones first and repeats counted", async () => {
  expect((await gathered(FARM, "/Farm/Barn")).parts).toEqual(["2 eggs", "Stall"]);
  expect((await gathered(FARM, "/Farm/Barn/Group1/Stall")).parts).toEqual(["Horse: A mare.", "Trough"]);
});

test("a long list of parts says how many it leaves out", async () => {
  const names = ["Ant", "Bee", "Cat", "Dog", "Eel", "Fox", "Hen_1", "Hen_2"];
  const zoo = `def Xform "Zoo" {\n${names.map((name) => `def Sphere "${name}" {}`).join("\n")}\n}`;
  expect(await gathered(zoo, "/Zoo")).toMatchObject({ parts: names.slice(0, 6), moreParts: 2 });
});

test.each([HORSE, `${HORSE}/Mesh`])(
  "%s has the words on its material, skeleton and animation",
  async (path) => {
    expect(await gathered(FARM, path)).toMatchObject({
      materials: ["Coat: Dappled grey."],
      skeleton: ["Rig: Four legs.", "Gait: A trot."],
    });
  },
);

test("a whole does not take the bindings of its parts", async () => {
  expect(await gathered(FARM, "/Farm/Barn")).toMatchObject({ materials: [], skeleton: [] });
});
