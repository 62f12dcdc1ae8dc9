import { expect, test } from "vitest";
import { shapesAt } from "../../../../src/narration/describer/objects/shapes.ts";
import { stageOf } from "../../../usd/memory-stage.ts";

/** Turns an outline of [radius, height] pairs about the Y axis. */
function turned(outline, sides, scheme = "none") {
  const points = outline.flatMap(([radius, y]) =>
    Array.from({ length: sides }, (_, i) => {
      const angle = ((i + 0.5) * 2 * Math.PI) / sides;
      return `(${radius * Math.cos(angle)}, ${y}, ${radius * Math.sin(angle)})`;
    }),
  );
  const faces = outline.slice(1).flatMap((_, ring) =>
    Array.from({ length: sides }, (_, i) => {
      const [a, b] = [ring * sides + i, ring * sides + ((i + 1) % sides)];
      return [a, b, b + sides, a + sides];
    }),
  );
  return `def Mesh "pCube1" {
    uniform token subdivisionScheme = "${scheme}"
    point3f[] points = [${points}]
    int[] faceVertexCounts = [${faces.map(() => 4)}]
    int[] faceVertexIndices = [${faces.flat()}]
  }`;
}

const can = (height) => [
  [0, 0],
  [1, 0],
  [1, height],
  [0, height],
];
const arc = (from) =>
  Array.from({ length: 13 }, (_, i) => from + ((Math.PI - from) * i) / 12).map((a) => [
    Math.sin(a),
    Math.cos(a),
  ]);
const stretched = (type) =>
  `def ${type} "A" { float3 xformOp:scale = (1, 3, 1)\n uniform token[] xformOpOrder = ["xformOp:scale"] }`;

test.each([
  ["a cube", turned(can(Math.SQRT2), 4), "cube"],
  ["a long box", turned(can(5), 4), "box"],
  ["a box that subdivision rounds", turned(can(5), 4, "catmullClark"), "roundedBox"],
  ["a tray", turned(can(1).slice(0, 3), 4), undefined],
  ["a cylinder", turned(can(3), 24), "cylinder"],
  ["a coin", turned(can(0.1), 24), "disc"],
  ["a cup", turned(can(3).slice(0, 3), 24), undefined],
  ["a hexagonal prism", turned(can(3), 6), undefined],
  [
    "a cone",
    turned(
      [
        [0, 0],
        [1, 0],
        [0, 2],
      ],
      24,
    ),
    "cone",
  ],
  [
    "a pyramid",
    turned(
      [
        [0, 0],
        [1, 0],
        [0, 2],
      ],
      4,
    ),
    undefined,
  ],
  ["a sphere", turned(arc(0), 24), "sphere"],
  ["a bowl", turned(arc(Math.PI / 2), 24), undefined],
  [
    "a square",
    turned(
      [
        [0, 0],
        [1, 0],
      ],
      4,
    ),
    "sheet",
  ],
  [
    "a flat ring",
    turned(
      [
        [0.8, 0],
        [1, 0],
      ],
      24,
    ),
    undefined,
  ],
  ["a mesh with no points", 'def Mesh "Sphere" {}', undefined],
  ["a stretched built-in cube", stretched("Cube"), "box"],
  ["a stretched built-in sphere", stretched("Sphere"), "ellipsoid"],
])("the shape of %s", async (_, text, shape) => {
  const stage = await stageOf(text);
  expect(shapesAt(0)(stage.pseudoRoot.children[0])).toBe(shape);
});
