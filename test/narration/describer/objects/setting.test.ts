import { describe, expect, test } from "vitest";
import { ball, block, group, prim, roomFaces, sheet, staged } from "../aspects/staged.ts";

const faces = roomFaces(6, 3, 5);
const subject = ball("Ball", [0, 0.4, 0], 0.4);
const studio = [
  sheet("Right", [faces.right]),
  sheet("Left", [faces.left]),
  sheet("ground", [faces.floor]),
  sheet("top", [faces.ceiling]),
  sheet("back", [faces.back]),
];

async function settingIn(prims, options?) {
  const { stage, objectIndex } = await staged(prims, options);
  const found = [...stage.traverse()].map((each) => [each.name, objectIndex.settingOf(each)]);
  return Object.fromEntries(found.filter(([, kind]) => kind));
}

async function ranked(prims) {
  const { objectIndex } = await staged(prims);
  const { roots, importanceOf } = objectIndex;
  return roots.toSorted((a, b) => importanceOf(b) - importanceOf(a)).map(({ name }) => name);
}

describe("the setting", () => {
  test.each([
    [
      "a studio",
      [...studio, subject],
      { Right: "wall", Left: "wall", back: "wall", top: "ceiling", ground: "ground" },
    ],
    ["an unnamed ground plane", [sheet("P", [faces.floor]), subject], { P: "ground" }],
    ["a cyclorama", [sheet("C", [faces.floor, faces.back]), subject], { C: "backdrop" }],
    ["a room in one mesh", [sheet("M", Object.values(faces)), subject], { M: "walls" }],
    ["a sky", [ball("S", [0, 0, 0], 100), sheet("P", [faces.floor]), subject], { S: "dome", P: "ground" }],
    [
      "a floor, but not its rug",
      [block("F", [0, -0.05, 0], [8, 0.1, 8]), block("R", [0, 0.005, 0], [4, 0.01, 4]), subject],
      { F: "ground" },
    ],
  ])("is found in %s", async (_, prims, kinds) => {
    expect(await settingIn(prims)).toEqual(kinds);
  });

  test("has no slab for a floor where its size is unknown", async () => {
    const prims = [block("F", [0, -0.05, 0], [8, 0.1, 8]), subject];
    expect(await settingIn(prims)).toEqual({ F: "ground" });
    expect(await settingIn(prims, { extra: "customLayerData = { bool unitless = 1 }" })).toEqual({});
  });

  test("Z may be up", async () => {
    const prims = [block("F", [0, 0, -0.05], [8, 8, 0.1]), ball("Ball", [0, 0, 0.4], 0.4)];
    expect(await settingIn(prims, { upAxis: "Z" })).toEqual({ F: "ground" });
  });

  const legs = [-1, 1].map((x, i) => block(`L${i}`, [x, 0.4, 0], [0.1, 0.8, 2]));
  const sides = [-0.3, 0.3].map((x, i) => block(`S${i}`, [x, 0.2, 0], [0.02, 0.4, 0.6]));
  test.each([
    ["a lone plane", [sheet("Floor", [faces.floor])]],
    ["a lone sky", [ball("Sky", [0, 0, 0], 100)]],
    ["a rug", [sheet("Rug", [faces.floor]), subject]],
    [
      "a painting in its frame",
      [block("A", [0, 1, 0], [3, 2, 0.05]), block("B", [0, 1, 0.03], [0.5, 0.5, 0.02])],
    ],
    ["a table", [block("T", [0, 0.85, 0], [2.4, 0.1, 2.4]), ...legs, ball("Ball", [0, 1, 0])]],
    ["a board", [block("B", [0, -0.01, 0], [0.5, 0.02, 0.5]), ball("Ball", [0, 0.02, 0], 0.02)]],
    ["a crate", [block("B", [0, 0, 0], [0.6, 0.02, 0.6]), ...sides, ball("Ball", [0, 0.1, 0])]],
    ["a body round its parts", [block("B", [0, 0.7, 0], [4, 1.4, 2]), subject]],
    [
      "a wall lamp",
      [block("WallLamp", [0, 1, 0], [0.3, 0.3, 0.02]), block("Wall_lamp_2", [1, 1, 0], [0.3, 0.3, 0.02])],
    ],
  ])("is not %s", async (_, prims) => {
    expect(await settingIn(prims)).toEqual({});
  });

  test("a group is of it only if all that it holds is", async () => {
    const kinds = await settingIn([group("World", [group("Stage", studio), subject])]);
    expect([kinds.Stage, kinds.World]).toEqual(["ground", undefined]);
  });
});

describe("what matters most", () => {
  test("in a studio is the ball", async () => {
    expect((await ranked([...studio, subject]))[0]).toBe("Ball");
  });

  test("is what shows, before what is hidden, however large", async () => {
    const prims = [
      block("Safe", [0, 0, 0], [2, 2, 2]),
      ball("Globe", [0, 0, 0], 0.95),
      ball("Melon", [2, 0, 0], 0.6),
    ];
    expect(await ranked(prims)).toEqual(["Safe", "Melon", "Globe"]);
  });

  test("is what the scene's camera looks at", async () => {
    const prims = [ball("Melon", [0, 0, 0], 1), ball("Apple", [6, 0, 0], 0.5)];
    const camera = prim("Camera", "Camera", { translate: [6, 0, 3] });
    expect([(await ranked(prims))[0], (await ranked([...prims, camera]))[0]]).toEqual(["Melon", "Apple"]);
  });

  test("among equals is what moves, and not what is only baked", async () => {
    const baked = ball("Melon", "{ 0: (1, 0, 0), 40: (1, 0, 0) }");
    expect(await ranked([baked, ball("Apple", "{ 0: (-1, 0, 0), 40: (-1, 1, 0) }")])).toEqual([
      "Apple",
      "Melon",
    ]);
  });

  test("is still what the author labelled", async () => {
    const floor = sheet("Floor", [faces.floor], 'string accessibility:default:label = "Mosaic"');
    expect(await ranked([subject, floor])).toEqual(["Floor", "Ball"]);
  });
});
