import { expect, test } from "vitest";
import { createDescriber } from "../../../../../src/narration/describer/describer.ts";
import { narrated } from "../../../narrated.ts";
import { ball, block, group, prim, roomFaces, sheet } from "../staged.ts";

async function described(prims, lang = "en") {
  const { stage, narration } = await narrated(`(\nmetersPerUnit = 1\nupAxis = "Y"\n)\n${prims.join("\n")}`, {
    lang,
  });
  const describer = createDescriber(stage, narration);
  return {
    overview: (await describer.overview()).text,
    where: (path) => describer.spatial.sentences(stage.primAt(path), 0).join(" "),
  };
}

/** As RoomPlan lays a scan out, at whatever angle the phone was held. */
const scan = (rotateY: number) =>
  group(
    "Room",
    [
      group("Section_grp", [prim("Xform", "livingRoom0")]),
      group("Arch_grp", [
        group("Wall_0_grp", [
          block("Wall0", [0, 1.2, -2], [5, 2.4, 0.1]),
          block("Door0", [1, 1, -2], [0.9, 2, 0.12]),
        ]),
        group("Wall_1_grp", [
          block("Wall1", [2.5, 1.2, 0], [0.1, 2.4, 4]),
          block("Window0", [2.5, 1.4, 0], [0.12, 1, 1]),
        ]),
        group("Wall_2_grp", [block("Wall2", [0, 1.2, 2], [5, 2.4, 0.1])]),
        group("Wall_3_grp", [block("Wall3", [-2.5, 1.2, 0], [0.1, 2.4, 4])]),
      ]),
      group("Floor_grp", [block("Floor0", [0, -0.05, 0], [5, 0.1, 4])]),
      group("Object_grp", [
        group("Sofa_grp", [block("Sofa0", [2, 0.4, 0], [0.9, 0.8, 2])]),
        group("Chair_grp", [
          block("Chair0", [0, 0.4, 0.5], [0.5, 0.8, 0.5]),
          block("Chair1", [-2.2, 0.4, -1.7], [0.5, 0.8, 0.5]),
        ]),
      ]),
    ],
    { rotateY },
  );

test.each([0, 37])("a scan turned by %i degrees is told as a room", async (angle) => {
  const { overview, where } = await described([scan(angle)]);
  expect(overview).toContain(
    "The scene shows a living room, with 4 walls, a door and a window. The floor is about 5 metres by 4 metres. It holds a sofa and 2 chairs.",
  );
  expect(overview).toContain("Against the wall with the window: a sofa.");
  expect(where("/Room/Object_grp/Sofa_grp")).toMatch(/^It is against the wall with the window\./);
  expect(where("/Room/Object_grp/Chair_grp/Chair0")).not.toMatch(/wall|corner/);
  expect(where("/Room/Object_grp/Chair_grp/Chair1")).toMatch(/^It is in (a|the) corner/);
});

test("in French too", async () => {
  expect((await described([scan(0)], "fr")).overview).toMatch(
    /^La scène montre un salon, avec 4 murs, une porte et une fenêtre\. Le sol mesure environ 5\smètres sur 4\smètres\./,
  );
});

test("a room that has no names is known by its geometry, and its doors and windows by their holes", async () => {
  const { floor, left, right, front } = roomFaces(6, 2.5, 4);
  const patch = (x0, x1, y0, y1) => [
    [x0, y0, -2],
    [x1, y0, -2],
    [x1, y1, -2],
    [x0, y1, -2],
  ];
  const back = [
    patch(-3, -2, 0, 2.5),
    patch(-2, -1, 2, 2.5),
    patch(-1, 1, 0, 2.5),
    patch(1, 2, 0, 1),
    patch(1, 2, 2, 2.5),
    patch(2, 3, 0, 2.5),
  ];
  const { overview } = await described([
    sheet("Mesh", [floor, left, right, front, ...back]),
    block("Bed", [-2, 0.3, 0], [2, 0.6, 1.5]),
  ]);
  expect(overview).toBe(
    "The scene shows a room, with 4 walls, a doorway and a window. The floor is about 6 metres by 4 metres. It holds a bed. Against the left wall: a bed.",
  );
});

test("bare walls round one subject are a studio, which leads with the subject", async () => {
  const { floor, left, right, back, ceiling } = roomFaces(6, 3, 5);
  const walls = Object.entries({ Right: right, Left: left, ground: floor, top: ceiling, back });
  const { overview } = await described([
    ...walls.map(([name, face]) => sheet(name, [face])),
    ball("Ball", [0, 0.4, 0], 0.4),
  ]);
  expect(overview).toMatch(/^The scene shows a ball\./);
});

test("an empty box is no room", async () => {
  const { floor, left, right, back, front } = roomFaces(3, 2, 3);
  expect((await described([sheet("Mesh", [floor, left, right, back, front])])).overview).not.toContain(
    "room",
  );
});
