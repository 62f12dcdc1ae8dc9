import { describe, expect, test } from "vitest";
import { ball, block, crowd, group, prim, staged } from "../staged.ts";

const samples = (count, valueAt) =>
  `{ ${Array.from({ length: count + 1 }, (_, i) => `${(i * 40) / count}: ${valueAt(i)}`)} }`;
const box = (ops, body = "") => prim("Cube", "Box", ops, `double size = 1\n${body}`);
const rising = "{ 0: (0, 0, 0), 40: (0, 3, 0) }";
const visibility = (values) => `token visibility.timeSamples = ${values}`;

describe("what an object does", () => {
  test.each([
    [{ translate: rising }, "It rises 3 metres over 4 seconds."],
    [{ translate: "{ 10: (0, 2, 0), 25: (0, 0, 0) }" }, "It falls 2 metres between 1 and 2.5 seconds."],
    [{ translate: "{ 0: (0, 0, 0), 40: (0, 0, 2) }" }, "It moves 2 metres horizontally over 4 seconds."],
    [
      { translate: "{ 0: (0, 0, 0), 20: (2, 0, 0), 40: (0, 0, 0) }" },
      "It moves 2 metres away and returns over 4 seconds.",
    ],
    [
      { translate: "{ 0: (0, 0, 0), 10: (0, 2, 0), 30: (0, 2, 0), 40: (0, 0, 0) }" },
      "It rises 2 metres between 0 and 1 second. It falls 2 metres between 3 and 4 seconds.",
    ],
    [{ translate: samples(41, (i) => `(0, ${i % 2}, 0)`) }, "It moves up and down over 4 seconds."],
    [{ translate: samples(12001, (i) => `(0, ${i % 2}, 0)`) }, "It moves over 4 seconds."],
    [{ translate: samples(40, (i) => `(${i % 2}, 0, 0)`) }, "It moves back and forth over 4 seconds."],
    [{ rotateY: "{ 0: 0, 40: 360 }", translate: [5, 0, 0] }, "It moves in a circle over 4 seconds."],
    [{ rotateY: "{ 0: 0, 40: 90 }", translate: [0.5, 0, 0] }, "It turns 90 degrees over 4 seconds."],
    [{ rotateY: "{ 0: 0, 40: 360 }" }, "It spins once over 4 seconds."],
    [{ rotateY: "{ 0: 0, 40: 36000 }" }, "It spins 100 times over 4 seconds."],
    [{ rotateY: "{ 0: 0, 40: 3600000 }" }, "It spins over 4 seconds."],
    [{ rotateZ: samples(8, (i) => (i % 2) * 30) }, "It turns back and forth over 4 seconds."],
    [{ scale: "{ 0: (0, 0, 0), 40: (2, 2, 2) }", translate: [0, 0.5, 0] }, "It grows over 4 seconds."],
    [{ translate: "{ 0: (1, 2, 3), 40: (1, 2, 3) }" }, ""],
    [{ translate: "{ 50: (0, 0, 0), 60: (0, 3, 0) }" }, ""],
  ])("case %#", async (ops, sentences) => {
    expect((await staged([box(ops)])).does("/Box")).toBe(sentences);
  });

  test("up is the stage's, and the words may be French", async () => {
    const { does } = await staged([box({ translate: "{ 0: (0, 0, 0), 40: (0, 0, 2) }" })], {
      upAxis: "Z",
      lang: "fr",
    });
    expect(does("/Box").replaceAll("\u00a0", " ")).toBe("Cet élément monte de 2 mètres en 4 secondes.");
  });

  test("it appears and vanishes", async () => {
    const { does } = await staged([
      box({}, visibility('{ 0: "invisible", 10: "inherited", 30: "invisible" }')),
    ]);
    expect(does("/Box")).toBe("It appears at 1 second. It vanishes at 3 seconds.");
  });

  test("motion while it is invisible is not told", async () => {
    const { does } = await staged([
      box(
        { translate: "{ 20: (0, 0, 0), 40: (0, 3, 0) }" },
        visibility('{ 0: "inherited", 10: "invisible" }'),
      ),
    ]);
    expect(does("/Box")).toBe("It vanishes at 1 second.");
  });

  test.each([
    ["(0, 0, 0), (1, 0, 0), (0, 3, 0)", "It changes shape over 4 seconds."],
    ["(5, 0, 0), (6, 0, 0), (5, 1, 0)", "It moves over 4 seconds."],
  ])("points that go to %s", async (points, sentences) => {
    const mesh = `int[] faceVertexCounts = [3]\nint[] faceVertexIndices = [0, 1, 2]
      point3f[] points.timeSamples = { 0: [(0, 0, 0), (1, 0, 0), (0, 1, 0)], 40: [${points}] }`;
    expect((await staged([prim("Mesh", "Flag", {}, mesh)])).does("/Flag")).toBe(sentences);
  });

  test.each([
    ["Tail", "It moves its tail over 4 seconds."],
    ["Bone2", "It bends over 4 seconds."],
  ])("a skeleton that bends %s", async (joint, sentence) => {
    const rest = "((1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1))";
    const joints = `uniform token[] joints = ["Root", "Root/${joint}"]`;
    const { does } = await staged([
      `def SkelRoot "Dog" (prepend apiSchemas = ["SkelBindingAPI"]) {
        rel skel:skeleton = </Dog/Skeleton>
        rel skel:animationSource = </Dog/Animation>
        def Skeleton "Skeleton" {
          ${joints}
          uniform matrix4d[] bindTransforms = [${rest}, ${rest}]
          uniform matrix4d[] restTransforms = [${rest}, ${rest}]
        }
        def SkelAnimation "Animation" {
          ${joints}
          float3[] translations = [(0, 0, 0), (0, 0, 0)]
          half3[] scales = [(1, 1, 1), (1, 1, 1)]
          quatf[] rotations.timeSamples = { 0: [(1, 0, 0, 0), (1, 0, 0, 0)], 40: [(1, 0, 0, 0), (0.707, 0.707, 0, 0)] }
        }
        def Mesh "Mesh" {
          point3f[] points = [(0, 0, 0), (1, 0, 0), (0, 1, 0)]
          int[] primvars:skel:jointIndices = [0, 1, 1] (interpolation = "vertex")
          float[] primvars:skel:jointWeights = [1, 1, 1] (interpolation = "vertex")
        }
      }`,
    ]);
    expect(does("/Dog")).toBe(sentence);
  });

  test("a crowd is summed up", async () => {
    const { does } = await staged([
      crowd("Hail", 2, ".timeSamples = { 0: [(0, 5, 0), (1, 5, 0)], 40: [(0, 0, 0), (1, 1, 0)] }"),
    ]);
    expect(does("/Hail")).toBe("Its copies fall over 4 seconds.");
  });
});

describe("whose motion it is", () => {
  const scene = () =>
    staged([
      group("Park", [
        block("Table", [5, 0, 0], [1, 1, 1]),
        group("Balloon", [ball("Envelope", [0, 1, 0], 1), block("Basket", [0, 0, 0], [0.3, 0.3, 0.3])], {
          translate: rising,
        }),
      ]),
    ]);

  test("a still object and its whole don't move, and a part only rides along", async () => {
    const { does, motion } = await scene();
    expect([does("/Park"), does("/Park/Table"), does("/Park/Balloon/Basket")]).toEqual([
      "",
      "",
      "It moves with the balloon.",
    ]);
    expect(motion.overview()).toEqual(["The balloon rises 3 metres over 4 seconds."]);
    expect(motion.cues()).toMatchObject([
      {
        path: "/Park/Balloon",
        start: 0,
        text: "The balloon rises 3 metres.",
        kind: "caption",
        generated: true,
      },
    ]);
  });

  test("a wrapper's motion is its object's", async () => {
    const { motion } = await staged([group("Xform1", [ball("Ball", [0, 0, 0])], { translate: rising })]);
    expect(motion.overview()).toEqual(["The ball rises 3 metres over 4 seconds."]);
  });

  test.each([
    [-3, ""],
    [-1, "It moves over 4 seconds. It moves with “Lift”."],
  ])("a part that goes %s against its whole is not said to fall", async (by, sentences) => {
    const parts = [ball("Ball", `{ 0: (0, 0, 0), 40: (0, ${by}, 0) }`), block("Cabin", [2, 0, 0], [1, 1, 1])];
    expect((await staged([group("Lift", parts, { translate: rising })])).does("/Lift/Ball")).toBe(sentences);
  });

  test("objects of one name are told together, with only what they share", async () => {
    const together = await staged([ball("Ball1", rising), ball("Ball2", rising)]);
    expect(together.motion.overview()).toEqual(["2 balls rise 3 metres over 4 seconds."]);
    const apart = await staged(
      [1, 2, -3].map((by, i) => ball(`Ball${i}`, `{ 0: (0, 0, 0), 40: (0, ${by}, 0) }`)),
    );
    expect(apart.motion.overview()).toEqual(["3 balls move over 4 seconds."]);
    const swelling = prim("Sphere", "Ball2", {}, "double radius.timeSamples = { 0: 1, 40: 2 }");
    const unlike = await staged([ball("Ball1", rising), swelling]);
    expect(Object.fromEntries(unlike.motion.events().map(({ who, kind }) => [who[0].name, kind]))).toEqual({
      Ball1: "rise",
      Ball2: "grow",
    });
  });

  test("like objects that start in turn make one event", async () => {
    const tips = (i) => ({ translate: [i * i, 0, 0], rotateZ: `{ ${10 + 3 * i}: 0, ${15 + 3 * i}: 90 }` });
    const { motion } = await staged([0, 1, 2, 3].map((i) => prim("Cube", `Tile${i}`, tips(i))));
    expect(motion.overview()).toEqual([
      "4 tiles turn 90 degrees one after another between 1 and 2.4 seconds.",
    ]);
  });

  test("unlike objects that do the same are told together, the largest first", async () => {
    const names = ["Pea", "Plum", "Apple", "Melon", "Pumpkin"];
    const cuesOf = async (some) =>
      (await staged(some.map((name, i) => ball(name, rising, 0.1 * (i + 1))))).motion
        .cues()
        .map(({ text }) => text);
    expect(await cuesOf(names.slice(0, 2))).toEqual(["The plum and the pea rise 3 metres."]);
    expect(await cuesOf(names)).toEqual(["The pumpkin and 4 other objects rise 3 metres."]);
  });

  test("a cue never waits: where too much happens at once, one says so", async () => {
    const names = ["Pea", "Plum", "Apple", "Melon"];
    const { motion } = await staged(
      names.map((name, i) => ball(name, `{ 10: (0, 0, 0), 40: (0, ${i + 1}, 0) }`, i + 1)),
    );
    expect(motion.cues().map(({ start, text }) => [start, text])).toEqual([
      [1, "The melon rises 4 metres."],
      [1, "The apple rises 3 metres."],
      [1, "More happens too."],
    ]);
  });
});
