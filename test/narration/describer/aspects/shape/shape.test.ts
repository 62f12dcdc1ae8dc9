import { describe, expect, test } from "vitest";
import { shapeDescriberOf } from "../../../../../src/narration/describer/aspects/shape/index.ts";
import { ball, block, group, prim, staged } from "../staged.ts";

const range = (count) => Array.from({ length: count }, (_, i) => i);
const SIDES = 24;

/** Turns an outline of radii and heights about the vertical. */
function lathe(name, outline, ops = {}) {
  const points = outline.flatMap(([radius, y]) =>
    range(SIDES).map(
      (i) =>
        `(${radius * Math.cos((2 * Math.PI * i) / SIDES)}, ${y}, ${radius * Math.sin((2 * Math.PI * i) / SIDES)})`,
    ),
  );
  const faces = range(points.length - SIDES).map((i) => {
    const next = i - (i % SIDES) + ((i + 1) % SIDES);
    return [i, next, next + SIDES, i + SIDES];
  });
  const body = `uniform token subdivisionScheme = "none"
    point3f[] points = [${points}]
    int[] faceVertexCounts = [${faces.map(() => 4)}]
    int[] faceVertexIndices = [${faces}]`;
  return prim("Mesh", name, ops, body);
}
const turned = (text) => text.split(", ").map((pair) => pair.split(" ").map(Number));
const torus = (name, radius, tube, ops) =>
  lathe(
    name,
    range(9).map((i) => [radius + tube * Math.cos((i * Math.PI) / 4), tube * Math.sin((i * Math.PI) / 4)]),
    ops,
  );
const atCorners = (x, z, make) => range(4).map((i) => make(`Part${i}`, i & 1 ? x : -x, i & 2 ? z : -z));

const CUP = lathe("Cup", turned("0 0, 1 0, 1 2, 0.9 2, 0.9 0.1, 0 0.1"));
const HANDLE = torus("Handle", 0.55, 0.08, { translate: [1.3, 1, 0], rotateX: 90 });
const LEGS = atCorners(0.45, 0.4, (name, x, z) => block(name, [x, 0.45, z], [0.08, 0.9, 0.08]));
const SEAT = block("Seat", [0, 0.95, 0], [1, 0.1, 0.9]);
const BODY = block("Body", [0, 0.9, 0], [4, 1, 1.5]);
const WHEELS = atCorners(1.3, 0.7, (name, x, z) =>
  prim("Cylinder", name, { translate: [x, 0.4, z] }, "double radius = 0.4\ndouble height = 0.25"),
);
const pair = (name, [x, y], size) => [-1, 1].map((way, i) => block(`${name}${i}`, [way * x, y, 0], size));
const TRUNK = [
  ...pair("Leg", [0.13, 0.4], [0.15, 0.8, 0.15]),
  block("Torso", [0, 1.1, 0], [0.42, 0.6, 0.22]),
];
const ARMS = pair("Arm", [0.5, 1.33], [0.6, 0.1, 0.1]);

async function told(parts, { ops = {}, colour = null, ...options } = {}) {
  const { stage, context } = await staged([group("Thing", parts, ops)], options);
  const [shape, thing] = [shapeDescriberOf(context), stage.primAt("/Thing")];
  return {
    phrase: await shape.phrase(thing, 0, colour),
    sentences: await shape.sentences(thing, 0),
    isFigure: await shape.isFigure(thing, 0),
  };
}

const SHAPES = [
  ["a round, hollow, open-topped shape", [CUP]],
  ["a round, hollow, open-topped shape with a loop at one side", [CUP, HANDLE]],
  ["a round, straight-sided shape", [lathe("Can", turned("0 0, 1 0, 1 2, 0 2"))]],
  ["an upright tube, open at both ends", [lathe("Pipe", turned("1 0, 1 5"))]],
  ["a shallow, round shape with a raised rim", [lathe("Plate", turned("0 0, 0.8 0, 1 0.15"))]],
  ["a ring", [torus("Ring", 1, 0.2)]],
  [
    "a tall, round shape, wide below and narrow at the top",
    [lathe("Bottle", turned("0 0, 1 0, 1 4, 0.3 5, 0.3 7"))],
  ],
  ["a round shape, tapered to a point at the top", [lathe("Hat", turned("1 0, 0 2.5"))]],
  [
    "a tall, round shape with a wide top on a narrow stalk",
    [lathe("Tree", turned("0.15 0, 0.15 2, 1 2.2, 1 3.5, 0 4"))],
  ],
  [
    "a ball-like shape with a small part on top",
    [ball("Fruit", [0, 0, 0], 1), block("Stalk", [0, 1.15, 0], [0.1, 0.4, 0.1])],
  ],
  ["a flat top on 4 legs", [SEAT, ...LEGS]],
  ["a long, boxy shape on 4 wheels", [BODY, ...WHEELS]],
  ["an upright figure with two arms and two legs", [...TRUNK, ...ARMS, ball("Head", [0, 1.55, 0], 0.16)]],
];

describe("a shape's phrase", () => {
  test.each(SHAPES)("%s, whichever way it faces and is up", async (phrase, parts) => {
    expect((await told(parts)).phrase).toBe(phrase);
    const inner = [group("Inner", parts, { rotateX: 90, rotateY: 37, scale: [30, 30, 30] })];
    expect((await told(inner, { upAxis: "Z" })).phrase).toBe(phrase);
  });

  test("finds a handle that lies across the mesh's own axes", async () => {
    const { phrase } = await told([CUP, group("Turned", [HANDLE], { rotateY: 40 })]);
    expect(phrase).toBe("a round, hollow, open-topped shape with a loop at one side");
  });

  test("takes the colour, in each language", async () => {
    const ring = [torus("Ring", 1, 0.2)];
    expect((await told(ring, { colour: "orange" })).phrase).toBe("an orange ring");
    expect((await told([SEAT, ...LEGS], { colour: "verte", lang: "fr" })).phrase).toBe(
      "une surface plane de couleur verte sur 4 pieds",
    );
  });

  test("is found in a cloud of points, in spite of a stray one", async () => {
    const points = range(8000).map((i) => {
      const [y, angle] = [1 - (2 * i + 1) / 8000, i * 2.39996];
      return `(${Math.sqrt(1 - y * y) * Math.cos(angle)}, ${y}, ${Math.sqrt(1 - y * y) * Math.sin(angle)})`;
    });
    const cloud = prim("Points", "Scan", {}, `point3f[] points = [(9, 9, 9), ${points}]`);
    expect((await told([cloud])).phrase).toBe("a ball-like shape");
  });
});

describe("the sentences", () => {
  test("tell what the phrase leaves out", async () => {
    const { phrase, sentences } = await told([SEAT, ...LEGS, block("Back", [0, 1.5, -0.41], [1, 1, 0.08])]);
    expect([phrase, sentences[0]]).toEqual(["a tall shape on 4 legs", "It has a tall part along one edge."]);
  });

  test("list a turned object's profile", async () => {
    const pawn = lathe(
      "Pawn",
      turned("0 0, 1 0, 1 0.4, 0.3 0.8, 0.25 2.2, 0.55 2.45, 0.62 2.75, 0.55 3.05, 0.33 3.28, 0 3.37"),
    );
    expect((await told([pawn])).sentences).toEqual([
      "From bottom to top: a wide base, a narrow stem and a rounded top.",
    ]);
  });
});

describe("nothing false is said of", () => {
  test("things that stand apart", async () => {
    expect(await told(LEGS)).toEqual({ phrase: null, sentences: [], isFigure: false });
  });

  test("a sign on two posts, or a body with no head", async () => {
    const sign = [...pair("Post", [0.2, 0.5], [0.1, 1, 0.1]), block("Board", [0, 1.4, 0], [1.4, 0.8, 0.1])];
    expect([(await told(sign)).isFigure, (await told([...TRUNK, ...ARMS])).isFigure]).toEqual([false, false]);
  });

  test("round feet, which are not wheels", async () => {
    const feet = atCorners(1.3, 0.5, (name, x, z) => ball(name, [x, 0.3, z], 0.3));
    expect((await told([BODY, ...feet])).phrase).not.toMatch(/wheel/);
  });

  test("a fin under a wide body, which is not a stalk", async () => {
    const fish = [block("Body", [0, 1, 0], [3, 1, 1.2]), block("Fin", [0, 0.25, 0], [0.5, 0.5, 0.1])];
    const { phrase, sentences } = await told(fish);
    expect([phrase, ...sentences].join()).not.toMatch(/stalk/);
  });

  test("drips, which are not legs", async () => {
    const drips = [-1, 1].map((z, i) => block(`Drip${i}`, [0.6, -0.2, z / 2], [0.1, 0.4, 0.1]));
    const { phrase, sentences } = await told([lathe("Cake", turned("0 0, 1 0, 1 0.3, 0 0.3")), ...drips]);
    expect([phrase, ...sentences].join()).not.toMatch(/legs/);
  });

  test("a faceted ball, which has nothing on top", async () => {
    const { phrase } = await told([lathe("Ball", turned("0 -1, 0.7 -0.65, 1 0, 0.7 0.65, 0 1"))]);
    expect(phrase).toBe("a ball-like shape");
  });

  test("a wheel, which is not a box", async () => {
    const wheel = lathe("Wheel", turned("0 0, 1 0, 1 1, 0 1"), { rotateX: 90 });
    expect((await told([wheel])).phrase).toBe("a round shape on its side");
  });

  test("a mesh whose points are not finite", async () => {
    const body =
      "point3f[] points = [(0, 0, 0), (inf, 0, 0), (0, nan, 1)]\nint[] faceVertexCounts = [3]\nint[] faceVertexIndices = [0, 1, 2]";
    expect((await told([prim("Mesh", "Broken", {}, body)])).phrase).toBeNull();
  });
});

test("in a crowded scene only the largest objects are measured, whichever is asked for first", async () => {
  const grit = range(1100).map((i) => block(`Grit${i}`, [i, 0, 9], [0.1, 0.1, 0.3]));
  const { stage, context } = await staged([torus("Ring", 1, 0.2), ...grit]);
  const phraseOf = (path) => shapeDescriberOf(context).phrase(stage.primAt(path), 0, null);
  expect([await phraseOf("/Grit0"), await phraseOf("/Ring")]).toEqual([null, "a ring"]);
});

describe("what a detail would overstate is left out", () => {
  const candles = range(6).map((i) =>
    block(`Candle${i}`, [0.6 * Math.cos(i * 1.047), 1.15, 0.6 * Math.sin(i * 1.047)], [0.05, 0.3, 0.05]),
  );
  const struts = [-0.06, 0.06].flatMap((gap, i) =>
    atCorners(0.4, 0.4, (name, x, z) => block(`${name}_${i}`, [x + gap, 0.45, z], [0.03, 0.9, 0.03])),
  );
  const sword = [
    block("Grip", [0, 0.15, 0], [0.07, 0.3, 0.05]),
    block("Guard", [0, 0.34, 0], [0.6, 0.08, 0.1]),
    block("Blade", [0, 0.9, 0], [0.14, 1.04, 0.05]),
  ];
  test.each([
    ["a small part on top", [lathe("Cake", turned("0 0, 1 0, 1 1, 0 1")), ...candles]],
    ["8 legs", [block("Deck", [0, 0.95, 0], [1.1, 0.1, 1]), ...struts]],
    ["a wide top", sword],
  ])("%s", async (detail, parts) => {
    const { context, stage } = await staged([group("Thing", parts)]);
    expect((await shapeDescriberOf(context).phrase(stage.primAt("/Thing"), 0, null)) ?? "").not.toContain(
      detail,
    );
  });
});
