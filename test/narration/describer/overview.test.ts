import { expect, test } from "vitest";
import { changesBetween, traitsOf } from "../../../src/narration/describer/changes.ts";
import { createDescriber, narrate } from "../../../src/narration/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

async function generated(text, header = "", lang = "en") {
  const stage = await stageOf(`(metersPerUnit = 1\nupAxis = "Y"\n${header})\n${text}`);
  const narration = narrate(stage, lang);
  const describer = createDescriber(stage, narration);
  const overview = async (length = undefined) => (await describer.overview(0, { length })).text;
  const objects = [...stage.traverse()].filter(describer.objectIndex.isObject).map(({ name }) => name);
  return { stage, narration, describer, overview, objects };
}

const mesh = (name, inside = "", x = 0) => `def Mesh "${name}" {
  int[] faceVertexCounts = [3, 3, 3, 3]
  int[] faceVertexIndices = [0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2]
  point3f[] points = [(${x}, 0, 0), (${x + 0.4}, 0, 0), (${x}, 1, 0), (${x}, 0, 0.3)]
  ${inside}
}`;
const inside = (names, content) =>
  names.split(" ").reduceRight((text, name) => `def Xform "${name}" {\n${text}\n}`, content);
const titled = (title) => `customLayerData = { string title = "${title}" }`;
const bound = (material) => `rel material:binding = </Looks/${material}>`;
const looks = (...names) =>
  `def Scope "Looks" { ${names.map((name) => `def Material "${name}" { def Shader "S" {} }`).join("\n")} }`;

test.each([
  ["en", /^The scene shows a lamp, .*an item named “Capot” and 1 other thing\./],
  ["fr", /^La scène montre «.Lamp.», .*un élément nommé «.Capot.» et 1 autre élément\./],
])("a noun is stated, another word is a name, and a code is left out, in %s", async (lang, start) => {
  const meshes = ["Lamp", "Vase", "Book", "capot", "int"].map((name, i) => mesh(name, "", i * i));
  const text = await (await generated(meshes.join("\n"), "", lang)).overview();
  expect(text.replace(/(a (vase|book)|«.(Vase|Book).»), /g, "")).toMatch(start);
});

test("Sketchfab's wrappers give way to the title", async () => {
  const text = inside("scene Sketchfab_model final_fbx RootNode _rootJoint", mesh("Object_7"));
  const { narration, overview, objects } = await generated(text, titled("Grey heron"));
  expect([narration.scene.label.text, objects]).toEqual(["Grey heron", ["scene"]]);
  expect(await overview()).toMatch(/^Named Grey heron\. /);
});

test("Reality Composer's groups are wrappers only in its scenes", async () => {
  const content = inside("Children Generated", `${mesh("Hat")}\n${mesh("Cane")}`);
  expect((await generated(`def Scope "Scenes" (kind = "sceneLibrary") { ${content} }`)).objects).toEqual([
    "Hat",
    "Cane",
  ]);
  expect((await generated(content)).objects).toContain("Children");
});

test("the nodes of a skeleton's joints are not the wholes of what they carry", async () => {
  const rig = `def Skeleton "Skeleton" { uniform token[] joints = ["arm", "arm/hand"] }`;
  const { objects } = await generated(
    inside("Knight", `${rig}\n${mesh("Body")}\n${inside("arm hand", mesh("Sword"))}`),
  );
  expect(objects).toEqual(["Knight", "Body", "Sword"]);
});

test("pieces that differ only by material are one part, and numbered ones that are placed are several", async () => {
  const wheel = (name) =>
    inside(name, ["Rubber", "Hub"].map((each) => mesh(`${name}_${each}_0`, bound(each))).join("\n"));
  const placed =
    'double3 xformOp:translate = (1, 0, 0)\nuniform token[] xformOpOrder = ["xformOp:translate"]';
  const trees = inside("Tree", `${mesh("Tree_1", placed)}\n${mesh("Tree_2", placed)}`);
  const { objects } = await generated(
    `${looks("Rubber", "Hub")}\n${wheel("wheel1")}\n${wheel("wheel2")}\n${trees}`,
  );
  expect(objects).toEqual(["wheel1", "wheel2", "Tree", "Tree_1", "Tree_2"]);
});

test("a labelled root with one unnamed mesh is one thing", async () => {
  const { objects, overview } = await generated(
    `def Xform "Root" { string accessibility:default:label = "Bronze bell"\n${mesh("Mesh_0")} }`,
  );
  expect(objects).toEqual(["Root"]);
  expect(await overview("full")).not.toMatch(/unnamed|includes/);
});

test("where the meshes have no names, the materials' are reported", async () => {
  const { overview } = await generated(`${looks("Trunk", "lambert2")}\n${mesh("Mesh_0", bound("Trunk"))}`);
  expect(await overview()).toContain("A material is named “Trunk”.");
});

test("a mesh with no points is neither shown nor hidden", async () => {
  const { overview } = await generated('def Mesh "Fountain" {}');
  expect(await overview()).toBe("The scene shows no objects.");
});

test.each([
  ["Kettle", 170, true],
  ["House", 0.02, true],
  ["Kettle", 0.2, false],
  ["Rock", 170, false],
])("a %s of %d metres is in doubt: %s", async (name, size, isDoubted) => {
  const { overview } = await generated(`def Cube "${name}" { double size = ${size} }`);
  expect((await overview()).includes("its units may be wrong")).toBe(isDoubted);
});

test("an overview keeps to about 50 words, and the rest comes on request", async () => {
  const parts = (names) =>
    names
      .split(" ")
      .map((name, i) => mesh(name, "", i * i))
      .join("\n");
  const { overview } = await generated(
    [
      inside("Desk", parts("Lamp Book Pen Cup Phone Clock Vase")),
      inside("Shelf", parts("Jar Box Bowl Plate Bottle Kettle Pan")),
      inside("Cart", parts("Wheel Axle Seat Handle Basket Bell Chain")),
      'def SphereLight "Light" {}',
    ].join("\n"),
  );
  const [brief, rest, full] = [await overview(), await overview("rest"), await overview("full")];
  const sentences = (text) => text.split(/(?<=\.) /).sort();
  expect(brief.split(" ").length).toBeLessThanOrEqual(52);
  expect(rest).toContain("The scene has a light.");
  expect(sentences(`${brief} ${rest}`)).toEqual(sentences(full));
});

test("a floor is told last, as the setting", async () => {
  const { overview } = await generated(
    `def Plane "Floor" { uniform token axis = "Y"\ndouble width = 20\ndouble length = 20 }\n${mesh("Vase")}`,
  );
  expect(await overview()).toMatch(/^The scene shows a vase\..* The setting is (a floor|the ground)\./);
});

test("what differs between two variants is told, and nothing else", async () => {
  const measured = async (colour, part) => {
    const tint = `color3f[] primvars:displayColor = [${colour}]`;
    const { stage, describer } = await generated(
      inside("Doll", `${mesh("Body", tint)}\n${mesh(part, tint)}`),
    );
    return { describer, traits: await traitsOf(describer, stage.primAt("/Doll"), 0) };
  };
  const [before, after] = [await measured("(0.8, 0, 0)", "Hat"), await measured("(0, 0.3, 0)", "Crown")];
  expect(changesBetween(after.describer, before.traits, after.traits)?.text).toBe(
    "It is green. It now has a crown. It no longer has a hat.",
  );
  expect(changesBetween(after.describer, after.traits, after.traits)).toBeNull();
});

test("an irregular plural takes no article, and doesn't follow another noun's", async () => {
  const { overview } = await generated(inside("Stool", `def Cube "Seat" {}\n${mesh("StoolFeet", "", 2)}`));
  expect(await overview()).toContain("It includes feet and a seat.");
});

test("a whole isn't given the shape of its only part", async () => {
  const { overview } = await generated('def Xform "Kitchen" { def Sphere "Kettle" {} }');
  expect(await overview()).toMatch(/^The scene shows a kitchen\. It includes a kettle\./);
});

const block = (colour, place, size) => `def Cube "Cube_${place.join("_")}" {
  color3f[] primvars:displayColor = [(${colour})]
  double3 xformOp:translate = (${place})
  double3 xformOp:scale = (${size})
  uniform token[] xformOpOrder = ["xformOp:translate", "xformOp:scale"]
}`;

test("the full overview tells which colour is at the top or at an end, where it isn't the usual one", async () => {
  const [red, blue] = ["0.8, 0.02, 0.02", "0.02, 0.02, 0.8"];
  const post = await generated(
    inside("Post", `${block(red, [0, 4, 0], [1, 4, 1])}\n${block(blue, [0, 9, 0], [1, 1, 1])}`),
  );
  expect((await post.overview("full")).match(/The very [^.]*|\w+ ends? /g)).toEqual([
    "The very top is mostly blue",
  ]);
  expect(await post.overview()).not.toContain("very top");
  const log = await generated(
    inside("Log", `${block(red, [8, 0, 0], [8, 1, 1])}\n${block(blue, [17, 0, 0], [1, 1, 1])}`),
  );
  expect((await log.overview("full")).match(/The very |\w+ ends? [^.]*/g)).toEqual([
    "One end is mostly blue",
  ]);
});
