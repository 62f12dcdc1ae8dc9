import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { visit } from "./support/scenes.ts";
import { isHighlight, test } from "./support/viewer.ts";

const COLOURS = {
  red: [1, 0, 0],
  green: [0, 1, 0],
  blue: [0, 0, 1],
  cyan: [0, 1, 1],
  magenta: [1, 0, 1],
  yellow: [1, 1, 0],
};

/** The channels that the colour has are all bright, and about twice the others or more. */
const isLike = (name) => (r, g, b) => {
  const [on, off] = [1, 0].map((want) => [r, g, b].filter((_, i) => COLOURS[name][i] === want));
  return Math.min(...on) > Math.max(70, 1.8 * Math.max(...off), 0.85 * Math.max(...on));
};

/** How many of the picture's pixels pass the test, and the box around them. */
async function look(viewer) {
  const { data, width } = PNG.sync.read(await viewer.canvas.screenshot());
  return (passes) => {
    const box = { count: 0, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    for (let at = 0; at < data.length / 4; at++) {
      if (!passes(data[at * 4], data[at * 4 + 1], data[at * 4 + 2])) continue;
      const [x, y] = [at % width, Math.floor(at / width)];
      box.count++;
      [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
      [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
    }
    return box;
  };
}

const painted = (name) => `color3f[] primvars:displayColor = [(${COLOURS[name]})]`;
const points = (corners, z = 0) => `point3f[] points = [${corners.map(([x, y]) => `(${x}, ${y}, ${z})`)}]`;
const polygon = (name, corners, z, more = "") => `def Mesh "${name}" {
  uniform token subdivisionScheme = "none"
  ${points(corners, z)}
  int[] faceVertexCounts = [${corners.length}]
  int[] faceVertexIndices = [${corners.map((_, i) => i)}]
  ${more}
}`;
const square = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x + size, y + size],
  [x, y + size],
];
const material = (name, colour) => `def Material "${name}" {
  token outputs:surface.connect = </${name}/Surface.outputs:surface>
  def Shader "Surface" {
    uniform token info:id = "UsdPreviewSurface"
    color3f inputs:diffuseColor${colour}
    float inputs:roughness = 1
  }
}`;

// The green marker shows only through the notch, and the cyan one only through the hole.
const SHAPES = `#usda 1.0
${polygon(
  "Corner",
  [
    [3, 1],
    [1, 1],
    [1, 3],
    [0, 3],
    [0, 0],
    [3, 0],
  ],
  0,
)}
${polygon("BehindNotch", square(1.1, 1.1, 0.8), -0.02, painted("green"))}
${polygon("BehindHole", square(5.1, 0.1, 0.8), -0.02, painted("cyan"))}
${material("Paint", ` = (${COLOURS.magenta})`)}
def Mesh "Strip" {
  uniform token subdivisionScheme = "none"
  ${points(
    [4, 5, 6, 7].flatMap((x) => [
      [x, 0],
      [x, 1],
    ]),
  )}
  int[] faceVertexCounts = [4, 4, 4]
  int[] faceVertexIndices = [0, 2, 3, 1, 2, 4, 5, 3, 4, 6, 7, 5]
  int[] holeIndices = [1]
  def GeomSubset "End" {
    uniform token familyName = "materialBind"
    int[] indices = [2]
    rel material:binding = </Paint>
  }
}
def Points "Dots" {
  ${points([
    [4.5, 2],
    [6.5, 2],
  ])}
  float[] widths = [0.7, 0.7]
  ${painted("blue")}
}
def BasisCurves "Wire" {
  uniform token type = "linear"
  int[] curveVertexCounts = [2]
  ${points([
    [4, 3],
    [7, 3],
  ])}
  float[] widths = [0.3] (interpolation = "constant")
  ${painted("yellow")}
}
def PointInstancer "Boxes" {
  rel prototypes = </Boxes/Box>
  int[] protoIndices = [0, 0, 0]
  point3f[] positions = [(1, 4.5, 0), (3.5, 4.5, 0), (6, 4.5, 0)]
  color3f[] primvars:displayColor = [(0.5, 0.5, 0.5), (1, 0, 0), (0.5, 0.5, 0.5)] (interpolation = "vertex")
  def Cube "Box" { double size = 0.8 }
}`;

test("see n-gons, holes, subsets, points and curves, and pick one point instance", async ({
  page,
  viewer,
}) => {
  await visit(page, { "shapes.usda": SHAPES });
  await viewer.drawn();
  const before = await look(viewer);
  const [notch, hole, subset, dots, wire, box] = ["green", "cyan", "magenta", "blue", "yellow", "red"].map(
    (name) => before(isLike(name)),
  );
  for (const { count } of [notch, hole, subset, dots, wire, box]) expect(count).toBeGreaterThan(300);
  // Each marker has 0.64 of the area of the subset's one face, give or take perspective.
  for (const { count } of [notch, hole]) expect(count / subset.count).toBeGreaterThan(0.35);
  expect(hole.count / subset.count).toBeLessThan(0.8);
  expect(subset.left).toBeGreaterThanOrEqual(hole.right);
  expect(wire.right - wire.left).toBeGreaterThan(dots.right - dots.left);

  await viewer.canvas.click({ position: { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 } });
  await expect(viewer.row("Boxes")).toHaveAttribute("aria-selected", "true");
  const isOutline = (r, g, b) => isHighlight(r, g, b) && r > 250;
  await expect.poll(async () => (await look(viewer))(isOutline).count).toBeGreaterThan(100);
  const outline = (await look(viewer))(isOutline);
  for (const side of ["left", "right", "top", "bottom"])
    expect(Math.abs(outline[side] - box[side])).toBeLessThan(12);
});

const MOTION = `#usda 1.0
(
  startTimeCode = 0
  endTimeCode = 10
)
def "Arm" (references = @arm.usdz@) {}
${material("Fade", `.timeSamples = { 0: (${COLOURS.green}), 10: (${COLOURS.magenta}) }`)}
${polygon("Patch", square(-1.5, 2, 1), 0, "rel material:binding = </Fade>")}
def Mesh "Tile" {
  uniform token subdivisionScheme = "none"
  ${points(square(-1.5, 0, 1))}
  int[] faceVertexCounts.timeSamples = { 0: [3], 10: [4] }
  int[] faceVertexIndices.timeSamples = { 0: [0, 1, 2], 10: [0, 1, 2, 3] }
  ${painted("blue")}
}`;

test("see a skin, a topology and a material change with the timeline", async ({ page, viewer }) => {
  const arm = readFileSync(new URL("../test/loader/fixtures/arm.usdz", import.meta.url));
  await visit(page, { "motion.usda": MOTION, "arm.usdz": arm });
  await viewer.drawn();
  const areas = async () => {
    const find = await look(viewer);
    return Object.fromEntries(Object.keys(COLOURS).map((name) => [name, find(isLike(name)).count]));
  };
  const start = await areas();
  expect(Math.min(start.red, start.green, start.blue)).toBeGreaterThan(300);
  expect(start.magenta).toBe(0);

  await viewer.slider.press("End");
  await expect.poll(async () => (await areas()).green).toBe(0);
  const end = await areas();
  expect(end.magenta / start.green).toBeCloseTo(1, 0);
  expect(end.blue / start.blue).toBeCloseTo(2, 0);
  // The skin's area goes from 1 to 4.5, and its top comes nearer the camera.
  expect(end.red / start.red).toBeGreaterThan(4);
  expect(end.red / start.red).toBeLessThan(6.5);
});
