import { describe, expect, test } from "vitest";
import { ball, block, crowd, group, prim, roomFaces, sheet, staged } from "../staged.ts";

const floor = block("Floor", [0, -0.05, 0], [10, 0.1, 10]);
const table = group("Table", [
  block("Top", [0, 0.95, 0], [2, 0.1, 2]),
  ...[-0.9, 0.9].flatMap((x, i) =>
    [-0.9, 0.9].map((z, k) => block(`Leg${i}${k}`, [x, 0.45, z], [0.1, 0.9, 0.1])),
  ),
]);
const walls = (height) => [
  ...[-0.5, 0.5].map((x, i) => block(`Side${i}`, [x, height / 2, 0], [0.05, height, 1.05])),
  ...[-0.5, 0.5].map((z, i) => block(`End${i}`, [0, height / 2, z], [1.05, height, 0.05])),
];
const bottom = block("Bottom", [0, 0.01, 0], [1, 0.02, 1]);

describe("where an object is", () => {
  test.each([
    ["resting", [table, ball("Ball", [0, 1.1, 0])], "It is on the table."],
    ["hovering", [table, ball("Ball", [0, 1.13, 0])], "It is above the table."],
    ["off the edge", [table, ball("Ball", [3, 1.1, 0])], ""],
    [
      "between the legs",
      [floor, table, ball("Ball", [0, 0.1, 0])],
      "It is on the floor. It is under the table.",
    ],
    [
      "in an open box",
      [group("Crate", [bottom, ...walls(0.6)]), ball("Ball", [0, 0.12, 0])],
      "It is inside the crate.",
    ],
    [
      "in a closed box",
      [block("Chest", [0, 0, 0], [1, 1, 1]), ball("Ball", [0, 0, 0])],
      "It is inside the chest.",
    ],
    ["in the hole of a ring", [group("Ring", walls(0.6)), ball("Ball", [0, 0.3, 0])], ""],
    [
      "next to a long wall",
      [block("Wall", [0.3, 0, 0], [0.1, 2, 10]), ball("Ball", [0, 0, 0])],
      "It is beside the wall.",
    ],
    [
      "next to the empty corner of a slanting wall's box",
      [
        `def Mesh "Wall" {
          point3f[] points = [(0.2, -1, 5), (5, -1, 0), (5, 1, 0), (0.2, 1, 5)]
          int[] faceVertexCounts = [4]
          int[] faceVertexIndices = [0, 1, 2, 3]
        }`,
        ball("Ball", [0, 0, 0]),
      ],
      "",
    ],
    ["next to a neighbour", [ball("Melon", [0.3, 0, 0]), ball("Ball", [0, 0, 0])], "It is beside the melon."],
    ["far from a neighbour", [ball("Melon", [3, 0, 0]), ball("Ball", [0, 0, 0])], ""],
  ])("%s", async (_, prims, sentences) => {
    expect((await staged(prims)).where("/Ball")).toBe(sentences);
  });

  test("a board with a raised rim carries its pieces", async () => {
    const board = `def Xform "Board" (kind = "component") {\n${[bottom, ...walls(0.1)].join("\n")}\n}`;
    expect((await staged([board, ball("Ball", [0, 0.05, 0], 0.03)])).where("/Ball")).toBe(
      "It is on the board.",
    );
  });

  test("a wheel is neither inside nor on its car, nor the car on its wheel", async () => {
    const wheels = [-1, 1].map((x, i) => ball(`Wheel${i}`, [x, 0.3, 0], 0.3));
    const { where } = await staged([
      group("Car", [block("Body", [0, 0.7, 0], [3, 1, 1]), ...wheels]),
      ball("Moon", [0, 50, 50]),
    ]);
    expect([where("/Car/Wheel0"), where("/Car")]).toEqual(["", ""]);
  });

  test("objects that overlap on one floor are not on each other", async () => {
    const { where } = await staged([
      block("Chest", [0, 0.5, 0], [1, 1, 1]),
      block("Post", [0.3, 1, 0], [0.2, 2, 0.2]),
    ]);
    expect(where("/Post")).toBe("");
  });

  test("objects in the same spot are not on each other", async () => {
    const { where } = await staged([block("Cat", [0, 0, 0], [2, 2, 2]), ball("Kettle", [0, 0, 0], 1)]);
    expect([where("/Cat"), where("/Kettle")]).toEqual(["", ""]);
  });

  test("a plank rests on a narrow post", async () => {
    const { where } = await staged([
      block("Post", [0, 0.5, 0], [0.2, 1, 0.2]),
      block("Plank", [0, 1.05, 0], [3, 0.1, 1]),
    ]);
    expect(where("/Plank")).toBe("It is on the post.");
  });

  test("a room's table is named, not the room", async () => {
    const { where } = await staged([group("Room", [floor, table]), ball("Ball", [0, 1.1, 0])]);
    expect(where("/Ball")).toBe("It is on the table.");
  });

  test("an object on a table in a walled room is both", async () => {
    const shell = group("Walls", walls(4), { scale: [9, 1, 9] });
    const { where } = await staged([group("Room", [floor, shell, table]), ball("Ball", [0, 1.1, 0])]);
    expect(where("/Ball")).toBe("It is on the table. It is inside the room.");
  });

  test("Z may be up, and the words French", async () => {
    const prims = [block("Table", [0, 0, 0.5], [1, 1, 1]), ball("Ball", [0, 0, 1.1])];
    expect((await staged(prims, { upAxis: "Z", lang: "fr" })).where("/Ball")).toBe(
      "Cet élément est sur «\u00a0Table\u00a0».",
    );
    expect((await staged(prims)).where("/Ball")).not.toContain(" on ");
  });

  test("relations are also data, and a place starts with the part of the scene", async () => {
    const { stage, spatial } = await staged([floor, table, ball("Ball", [-0.7, 0.1, -0.7])]);
    const { on, under, inside } = spatial.relationsOf(stage.primAt("/Ball"), 0);
    expect([on, under, inside].map((others) => others.map(({ name }) => name))).toEqual([
      ["Floor"],
      ["Table"],
      [],
    ]);
    expect(spatial.placeOf(stage.primAt("/Ball"), 0)).toEqual([
      "Seen from the front, it is at the back left of the scene.",
      "It is on the floor.",
      "It is under the table.",
    ]);
  });

  test("it follows time", async () => {
    const { where } = await staged([table, ball("Ball", "{ 0: (0, 1.1, 0), 40: (0, 2, 0) }")]);
    expect([where("/Ball", 0), where("/Ball", 40)]).toEqual([
      "It is on the table.",
      "It is above the table.",
    ]);
  });

  test.each([
    [1.1, "It is on the table."],
    [2, ""],
  ])("a crowd is on something only if all of it is (%s)", async (height, sentences) => {
    const { where } = await staged([table, crowd("Marbles", 2, ` = [(0, 1.1, 0), (0.5, ${height}, 0)]`)]);
    expect(where("/Marbles")).toBe(sentences);
  });
});

const eye = { position: [0, 0, 10], forward: [0, 0, -1], up: [0, 1, 0], fovDegrees: 40, aspect: 1.5 };

describe("from the view", () => {
  test.each([
    [[0, 0, 0], "It is at 12 o’clock, 10 metres away."],
    [[3, 0, 10], "It is at 3 o’clock, 3 metres away."],
    [[0, -3, 14], "It is at 6 o’clock, below your line of sight, 5 metres away."],
    [[-1.5, 0, 0], "It is at 12 o’clock, slightly left, 10 metres away."],
    [[0, 2, 10], "It is straight above you, 2 metres away."],
  ])("an object at %j", async (at, sentence) => {
    const { stage, spatial } = await staged([ball("Ball", at)]);
    expect(spatial.fromView(stage.primAt("/Ball"), eye, 0)).toBe(sentence);
  });

  test("what is in view leaves out what is hidden or outside, and keeps what is tiny", async () => {
    const { spatial } = await staged([
      block("Wall", [0, 0, 0], [2, 2, 0.1]),
      ball("Mouse", [0, 0, -1]),
      ball("Moon", [30, 0, 0]),
      ball("Pea", [2, 0, 5], 0.002),
      ...[0, 1].map((i) => ball(`Melon${i}`, [-4, i, 0], 0.4)),
    ]);
    expect(spatial.inView(eye, 0)).toBe(
      "In view: the wall further back in the centre, 2 melons further back on the left and the pea nearby on the right.",
    );
  });

  test("a wall whose back is turned is not in view, and what is behind it is", async () => {
    const { front, back } = roomFaces(4, 2, 4);
    const { spatial } = await staged([
      sheet("Screen", [front]),
      sheet("Curtain", [back]),
      ball("Ball", [0, 1, 0], 0.3),
    ]);
    expect(spatial.inView(eye, 0)).toBe("In view: the curtain in the centre and the ball in the centre.");
  });

  test("glass is in view, and so is what is behind it", async () => {
    const pane = prim("Cube", "Pane", { scale: [1, 1, 0.01] }, "float[] primvars:displayOpacity = [0.1]");
    const { spatial } = await staged([pane, ball("Ball", [0, 0, -1], 0.3)]);
    expect(spatial.inView(eye, 0)).toBe("In view: the pane in the centre and the ball in the centre.");
  });

  test("an orthographic view doesn't widen with distance", async () => {
    const { spatial } = await staged([ball("Ball", [0, 0, 0]), ball("Melon", [4, 0, -20], 0.5)]);
    expect(spatial.inView(eye, 0)).toContain("melon");
    expect(spatial.inView({ ...eye, orthographicHeight: 2 }, 0)).toBe("In view: the ball in the centre.");
  });

  test("from close up, parts are named, and what fills the picture has no side", async () => {
    const { spatial } = await staged([table, ball("Moon", [0, 50, 0])]);
    const close = { ...eye, position: [0, 1.5, 0], forward: [0, -1, 0], up: [0, 0, -1] };
    expect(spatial.inView(close, 0)).toBe("In view: “Top”.");
  });

  test("a crowd that the picture cuts is not all claimed", async () => {
    const { spatial } = await staged([crowd("Marbles", 2, " = [(0, 0, 0), (50, 0, 0)]")]);
    expect(spatial.inView(eye, 0)).toBe("In view: some of 2 marbles.");
  });

  test("an empty view says where the scene is", async () => {
    const { spatial } = await staged([ball("Ball", [0, 0, 20])]);
    expect(spatial.inView(eye, 0)).toBe("Nothing is in view. The scene is behind you.");
    expect(spatial.inView(spatial.homeEye(0), 0)).toBe("In view: the ball in the centre.");
    expect((await staged([prim("Xform", "Empty")])).spatial.inView(eye, 0)).toBe(
      "Nothing is in view: the scene shows no objects.",
    );
  });

  test("what is gathered in the middle of the picture still has sides", async () => {
    const { spatial } = await staged([ball("Pea", [-1, 0, 0], 0.3), ball("Melon", [1, 0, 0], 0.4)]);
    expect(spatial.inView(eye, 0)).toBe("In view: the melon on the right and the pea on the left.");
  });

  test("a move doesn't lead to what is all round", async () => {
    const { stage, spatial } = await staged([ball("Sky", [2, 0, 0], 20), ball("Ball", [0, 0, 0])]);
    expect(spatial.nearest(stage.primAt("/Ball"), "right", eye, 0)).toBeUndefined();
  });

  test("below is what it stands on, though that reaches higher elsewhere", async () => {
    const land = group("Land", [floor, block("Cliff", [4, 2, 0], [1, 4, 10])]);
    const { stage, spatial } = await staged([land, ball("Ball", [0, 0.1, 0])]);
    expect(spatial.nearest(stage.primAt("/Ball"), "below", eye, 0).path).toMatch(/^\/Land/);
  });

  test("moves go piece by piece, as the viewer sees them", async () => {
    const pieces = { King: [0, 0], Queen: [1, 0], Rook: [2, 0], Pawn: [0, 1] };
    const { stage, spatial } = await staged([
      floor,
      ...Object.entries(pieces).map(([name, [x, z]]) => ball(name, [x, 0.1, z])),
    ]);
    const moves = (from, view) =>
      ["left", "right", "front", "behind", "above", "below"]
        .map((way) => spatial.nearest(stage.primAt(from), way, view, 0)?.name ?? "-")
        .join(" ");
    expect(moves("/King", spatial.homeEye(0))).toBe("Pawn Queen Pawn - - Floor");
    expect(moves("/King", { ...eye, position: [0, 0, -10], forward: [0, 0, 1] })).toBe(
      "Queen - - Pawn - Floor",
    );
    expect(moves("/Floor", { ...eye, position: [0, 2, 10] })).toBe("- - - - King -");
  });
});
