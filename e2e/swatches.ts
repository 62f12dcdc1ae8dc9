import { PNG } from "pngjs";

/** Colours as they reach the screen. Magenta is kept for the corners of the board. */
const COLOURS = {
  R: [255, 0, 0],
  G: [0, 255, 0],
  B: [0, 0, 255],
  Y: [255, 255, 0],
  C: [0, 255, 255],
  K: [0, 0, 0],
  W: [255, 255, 255],
  // A byte of 128 read as sRGB, and read as linear light.
  dim: [120, 120, 120],
  pale: [185, 185, 185],
};
const COLUMNS = 6;
const BLOCK = 16;

/** Rows of texels from the top, each a colour's letter or four bytes, drawn as large blocks. */
export function png(...rows) {
  const image = new PNG({ width: rows[0].length * BLOCK, height: rows.length * BLOCK });
  for (let at = 0; at < image.width * image.height; at++) {
    const texel = rows[Math.floor(at / image.width / BLOCK)][Math.floor((at % image.width) / BLOCK)];
    image.data.set(typeof texel === "string" ? [...COLOURS[texel], 255] : texel, at * 4);
  }
  return PNG.sync.write(image);
}

export const shader = (name, id, inputs) =>
  `def Shader "${name}" {\n uniform token info:id = "${id}"\n${inputs}\n}\n`;

/** A square from (x, y) that faces +Z. */
const square = (x, y, z, size = 1) => `
  uniform token subdivisionScheme = "none"
  point3f[] points = [(${x}, ${y}, ${z}), (${x + size}, ${y}, ${z}), (${x + size}, ${y + size}, ${z}), (${x}, ${y + size}, ${z})]
  int[] faceVertexCounts = [4]
  int[] faceVertexIndices = [0, 1, 2, 3]`;

/** A material that only glows, so that the lighting has no say. In connections, `~` is its own path. */
export const glowing = (path, inputs, shaders = "") =>
  `def Material "${path.split("/").at(-1)}" {
    token outputs:surface.connect = <~/Surface.outputs:surface>
    ${shader("Surface", "UsdPreviewSurface", `color3f inputs:diffuseColor = (0, 0, 0)\n float inputs:occlusion = 0\n float inputs:ior = 1\n float inputs:roughness = 1\n${inputs}`)}
    ${shaders}
  }\n`.replaceAll("<~", `<${path}`);

const plain = (name, colour, shape) =>
  `${glowing(`/${name}Look`, `color3f inputs:emissiveColor = (${colour})`)}
   def Mesh "${name}" {${shape}\n rel material:binding = </${name}Look>\n}\n`;

const placeOf = (i) => [i % COLUMNS, Math.floor(i / COLUMNS)];

/** A layer that lays the swatches out before a cyan wall, with a magenta mark on each corner. */
export function board(swatches) {
  const squares = swatches.map(({ inputs, shaders, reference, more = "", uv: [lo, hi] = [0, 1] }, i) => {
    const look = reference
      ? `def "Look${i}" (references = @${reference}@) {}`
      : glowing(`/Look${i}`, inputs, shaders);
    return `${look}
      def Mesh "Swatch${i}" {${square(...placeOf(i), 0)}
        texCoord2f[] primvars:st = [(${lo}, ${lo}), (${hi}, ${lo}), (${hi}, ${hi}), (${lo}, ${hi})] (interpolation = "vertex")
        rel material:binding = </Look${i}>
        ${more}
      }`;
  });
  const marks = [0, 1, 2, 3].map((i) =>
    plain(`Mark${i}`, "1, 0, 1", square((i % 2) * COLUMNS - 0.1, (i >> 1) * COLUMNS - 0.1, 0.002, 0.2)),
  );
  return `#usda 1.0\n${squares.join("\n")}\n${marks.join("")}${plain("Wall", "0, 1, 1", square(0, 0, -0.02, COLUMNS))}`;
}

const mean = (points) => [0, 1].map((axis) => points.reduce((sum, p) => sum + p[axis], 0) / points.length);

/** From the unit square to the screen, in whatever perspective the marks were drawn. */
function perspectiveOf({ data, width }) {
  const marked = [];
  for (let at = 0; at < data.length / 4; at++) {
    const [r, g, b] = data.subarray(at * 4, at * 4 + 3);
    // Brighter than any blend of a red texel with a blue one.
    if (r > 220 && b > 220 && g < 90) marked.push([at % width, Math.floor(at / width)]);
  }
  const halves = (points, axis) => {
    const values = points.map((point) => point[axis]);
    const middle = (Math.min(...values) + Math.max(...values)) / 2;
    return [points.filter((p) => p[axis] < middle), points.filter((p) => p[axis] >= middle)];
  };
  const [[d, a], [c, b]] = halves(marked, 0).map((side) => halves(side, 1).map(mean));
  const cross = (p, q) => p[0] * q[1] - p[1] * q[0];
  const [e, f, skew] = [(i) => b[i] - c[i], (i) => d[i] - c[i], (i) => a[i] - b[i] + c[i] - d[i]].map((of) =>
    [0, 1].map(of),
  );
  const [g, h] = [cross(skew, f) / cross(e, f), cross(e, skew) / cross(e, f)];
  return (u, v) =>
    [0, 1].map(
      (i) => (a[i] + (b[i] * (1 + g) - a[i]) * u + (d[i] * (1 + h) - a[i]) * v) / (1 + g * u + h * v),
    );
}

/** For each swatch, the nearest colours in the middles of its quarters, in reading order. */
export function readBoard(screenshot, count) {
  const image = PNG.sync.read(screenshot);
  const toScreen = perspectiveOf(image);
  const colourAt = (x, y) => {
    const [column, row] = toScreen(x / COLUMNS, y / COLUMNS).map(Math.round);
    const at = (row * image.width + column) * 4;
    const distance = (name) => Math.hypot(...COLOURS[name].map((byte, i) => byte - image.data[at + i]));
    return Object.keys(COLOURS).sort((p, q) => distance(p) - distance(q))[0];
  };
  return Array.from({ length: count }, (_, i) => {
    const [x, y] = placeOf(i);
    return [0.75, 0.25].flatMap((v) => [0.25, 0.75].map((u) => colourAt(x + u, y + v))).join(" ");
  });
}
