import { expect, test } from "vitest";
import { readRenderScene } from "../render-scene/read-render-scene.ts";

const list = (count, make) => `[${Array.from({ length: count }, (_, i) => make(i))}]`;

test("a concave face with a very long outline keeps its notch", async () => {
  const count = 9001;
  const corner = (i) =>
    i === 0
      ? "(0, 0, 0)"
      : `(${Math.cos((i / count) * 1.5 * Math.PI)}, ${Math.sin((i / count) * 1.5 * Math.PI)}, 0)`;
  // It starts at the edge of the notch, from where a fan would cover the notch.
  const { items } = await readRenderScene(`def Mesh "M" {
    point3f[] points = ${list(count, corner)}
    int[] faceVertexCounts = [${count}]
    int[] faceVertexIndices = ${list(count, (i) => (i + 1) % count)}
  }`);
  const { positions, parts } = items[0].geometry;
  const at = (corner, axis) => positions[parts[0][corner] * 3 + axis];
  const side = (from, to, axis) => at(to, axis) - at(from, axis);
  let area = 0;
  for (let i = 0; i < parts[0].length; i += 3)
    area += Math.abs(side(i, i + 1, 0) * side(i, i + 2, 1) - side(i, i + 1, 1) * side(i, i + 2, 0)) / 2;
  expect(parts[0]).toHaveLength((count - 2) * 3);
  expect(area).toBeCloseTo(0.75 * Math.PI, 1);
});

test("thousands of faces at one point are drawn as they are", async () => {
  const { items } = await readRenderScene(`def Mesh "M" {
    uniform token subdivisionScheme = "catmullClark"
    point3f[] points = [(0, 0, 0), (1, 0, 0), (0, 1, 0)]
    int[] faceVertexCounts = ${list(2001, () => 3)}
    int[] faceVertexIndices = ${list(2001, () => "0, 1, 2")}
  }`);
  expect(items[0].geometry.parts[0]).toHaveLength(2001 * 3);
});

test("a NURBS curve of a very high order is left out, with the reason", async () => {
  const { messages } = await readRenderScene(`def NurbsCurves "N" {
    int[] curveVertexCounts = [33]
    int[] order = [33]
    point3f[] points = ${list(33, (i) => `(${i}, 0, 0)`)}
    double[] knots = ${list(66, (i) => i)}
  }`);
  expect(messages).toEqual(["/N is not drawn: a curve has order 33, and the highest drawn is 32."]);
});
