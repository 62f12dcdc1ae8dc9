import { createRenderSceneSource } from "../../../src/scene/index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

export const TRIANGLE = `
  point3f[] points = [(0, 0, 0), (1, 0, 0), (0, 1, 0)]
  int[] faceVertexCounts = [3]
  int[] faceVertexIndices = [0, 1, 2]
`;

/** Two unit squares side by side, facing +Z. */
export const TWO_SQUARES = `
  point3f[] points = [(0, 0, 0), (1, 0, 0), (2, 0, 0), (0, 1, 0), (1, 1, 0), (2, 1, 0)]
  int[] faceVertexCounts = [4, 4]
  int[] faceVertexIndices = [0, 1, 4, 3, 1, 2, 5, 4]
`;

export const moved = (x, y, z) => `
  double3 xformOp:translate = (${x}, ${y}, ${z})
  uniform token[] xformOpOrder = ["xformOp:translate"]
`;

/** A material named M, with any other shaders beside its surface. */
export const material = (inputs, others = "", name = "M") => `
  def Material "${name}" {
    token outputs:surface.connect = </${name}/Surface.outputs:surface>
    def Shader "Surface" {
      uniform token info:id = "UsdPreviewSurface"
      ${inputs}
    }
    ${others}
  }
`;

export const rounded = (numbers) => Array.from(numbers, (n: number) => Math.round(n * 1e4) / 1e4 + 0);

export const chunks = (numbers, size) =>
  Array.from({ length: numbers.length / size }, (_, i) => rounded(numbers.slice(i * size, (i + 1) * size)));

/** For each item of a pose, the translation of each of its places. */
export function placesOf({ counts, matrices }) {
  const all = chunks(matrices, 16).map((matrix) => matrix.slice(12, 15));
  return Array.from(counts, (count: number) => all.splice(0, count));
}

/** Reads the whole picture as one batch, with each item's data looked up. */
export async function readRenderScene(text, time = 0, files = {}) {
  const source = createRenderSceneSource(await stageOf(text, files), () => 0);
  await source.begin(time);
  const batch = await source.nextBatch();
  const places = placesOf(batch.pose);
  const items = batch.items.map((item, i) => ({
    ...item,
    geometry: batch.geometries[item.geometry],
    surface: batch.surfaces[item.surface],
    places: places[i],
  }));
  return { ...batch, items, source, messages: batch.diagnostics.map(({ message }) => message) };
}
