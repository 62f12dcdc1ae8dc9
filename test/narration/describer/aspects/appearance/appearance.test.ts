import { convertRgbToLrgb, parseHex } from "culori/fn";
import { encode } from "fast-png";
import jpeg from "jpeg-js";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { classify, shadeOf } from "../../../../../src/narration/describer/aspects/appearance/colour-names.ts";
import { describedAppearance, placed } from "./described-appearance.ts";

const [RED, GREEN, BLUE, WHITE] = ["(0.8, 0, 0)", "(0, 0.3, 0)", "(0, 0, 0.8)", "(1, 1, 1)"];
const painted = (colour) => `color3f[] primvars:displayColor = [${colour}]\n`;
const cube = (name, body) => `def Cube "${name}" {\n${body}\n}\n`;
const BOUND = "rel material:binding = </M>\n";
const material = (inputs, shaders = "", name = "M") => `def Material "${name}" {
  token outputs:surface.connect = </${name}/S.outputs:surface>
  def Shader "S" {
    uniform token info:id = "UsdPreviewSurface"
    ${inputs}
  }
  ${shaders}
}\n`;
const textured = (file, more = "") =>
  material(
    `color3f inputs:diffuseColor.connect = </M/T.outputs:rgb>\n${more}`,
    `def Shader "T" {
      uniform token info:id = "UsdUVTexture"
      asset inputs:file = @${file}@
      float4 inputs:fallback = (1, 0, 1, 1)
    }`,
  );
/** Two upright quads, of which the first has `share` of the area. */
const quads = (share, body) => `def Mesh "A" {
  point3f[] points = [(0, 0, 0), (${share}, 0, 0), (1, 0, 0), (0, 1, 0), (${share}, 1, 0), (1, 1, 0)]
  int[] faceVertexCounts = [4, 4]
  int[] faceVertexIndices = [0, 1, 4, 3, 1, 2, 5, 4]
  ${body}
}\n`;
const byFace = (...colours) => `color3f[] primvars:displayColor = [${colours}] (interpolation = "uniform")`;
const mapped = (first, second = first) =>
  `${BOUND}texCoord2f[] primvars:st = [${first}, ${second}] (interpolation = "uniform")`;

/** Red and green above blue and see-through white. */
function atlas(side = 600) {
  const swatches = [
    [220, 0, 0, 255],
    [0, 150, 0, 255],
    [0, 0, 230, 255],
    [255, 255, 255, 0],
  ];
  const half = (at) => Number(at >= side / 2);
  const pixels = Array.from({ length: side * side }, (_, i) => swatches[half(i % side) + 2 * half(i / side)]);
  return { width: side, height: side, data: Buffer.from(pixels.flat()) };
}
const files = {
  "atlas.png": PNG.sync.write(atlas()),
  "atlas.jpg": jpeg.encode(atlas(64), 90).data,
  "tile.1002.png": PNG.sync.write(atlas(2)),
  "indexed.png": encode({
    ...{ width: 2, height: 2, depth: 2, channels: 1, data: new Uint8Array([0b00010000, 0b10110000]) },
    palette: [
      [220, 0, 0],
      [0, 150, 0],
      [0, 0, 230],
      [255, 255, 255],
    ],
  }),
  "deep.png": encode({ ...atlas(2), depth: 16, data: Uint16Array.from(atlas(2).data, (byte) => byte * 257) }),
  "cut.png": PNG.sync.write(atlas(8)).subarray(0, 50),
  "cut.jpg": new Uint8Array([0xff, 0xd8, 1, 2]),
  "other.exr": new Uint8Array([0x76, 0x2f, 0x31, 1]),
};
const appearanceOf = async (text, options = {}) =>
  (await describedAppearance(text, { files, ...options })).look();

test.each(
  Object.entries({
    black: "#000000 #1a1a1a",
    white: "#ffffff #f5f5f5 #fffff0",
    grey: "#808080",
    "dark grey": "#444444",
    "light grey": "#c0c0c0",
    red: "#ff0000 #dc143c #b22222 #e75959",
    "dark red": "#800000",
    orange: "#ffa500 #ff8c00 #ff7f50",
    yellow: "#ffff00 #ffd700 #ffc22e",
    green: "#008000 #00c000 #6b8e23",
    "dark green": "#006400",
    turquoise: "#00ffff #40e0d0",
    "dark turquoise": "#008080",
    blue: "#0000ff #4169e1 #4682b4",
    "dark blue": "#000080",
    "light blue": "#87ceeb #add8e6",
    purple: "#800080 #8a2be2",
    pink: "#ffc0cb #ff69b4 #ff1493",
    brown: "#8b4513 #a0522d",
    "dark brown": "#3b2412",
    beige: "#f5f5dc #d2b48c #f5deb3",
  }),
)("%s is the name of %s", (name, codes) => {
  for (const code of codes.split(" ")) {
    const { r, g, b } = convertRgbToLrgb(parseHex(code));
    const { family, lightness } = classify([r, g, b]);
    expect(`${shadeOf(family, lightness)} ${family}`.replace("plain ", ""), code).toBe(name);
  }
});

describe("plain colours", () => {
  test("a material beats the display colour, and is described by its own look", async () => {
    const { look } = await describedAppearance(
      cube("A", BOUND + painted(RED)) + material(`color3f inputs:diffuseColor = ${BLUE}`),
    );
    expect([await look("/A"), await look("/M")]).toEqual(["blue", "blue"]);
  });

  test("no colour is named where none is authored", async () => {
    expect(await appearanceOf(cube("A", ""))).toBe("");
    expect(await appearanceOf(cube("A", BOUND) + material(""))).toBe("");
    const standard = material("").replace("UsdPreviewSurface", "ND_open_pbr_surface_surfaceshader");
    expect(await appearanceOf(cube("A", BOUND) + standard)).toBe("");
  });

  test("the fallback's grey is named where it is authored", async () => {
    expect(
      await appearanceOf(cube("A", BOUND) + material("color3f inputs:diffuseColor = (0.18, 0.18, 0.18)")),
    ).toBe("grey");
  });

  test("the stand-ins for a shader that we can't read are not described", async () => {
    const inputs = `color3f inputs:diffuseColor = ${RED}
      color3f inputs:diffuseColor.connect = </M/N.outputs:out>
      float inputs:roughness = 0
      float inputs:roughness.connect = </M/N.outputs:out>`;
    const noise = 'def Shader "N" {\nuniform token info:id = "StudioNoise"\n}';
    expect(await appearanceOf(cube("A", BOUND) + material(inputs, noise))).toBe("");
  });

  test("colour follows time", async () => {
    const { look } = await describedAppearance(
      cube("A", `color3f[] primvars:displayColor.timeSamples = { 0: [${RED}], 9: [${BLUE}] }`),
    );
    expect([await look("/A", 0), await look("/A", 9)]).toEqual(["red", "blue"]);
  });

  test.each([
    ["float inputs:roughness = 0.1", "red | Its surface is shiny."],
    ["float inputs:roughness = 0.1\nfloat inputs:metallic = 1", "red | Its surface is shiny and metallic."],
    ["float inputs:opacity = 0.3", "red | Its surface is transparent."],
    ["float inputs:opacity = 0.6\nfloat inputs:opacityThreshold = 0.5", "red"],
    ["color3f inputs:emissiveColor = (0, 0, 9)", "blue | Its surface is glowing."],
    ["color3f inputs:emissiveColor = (0, 0, 0.01)", "red"],
  ])("%s", async (inputs, expected) => {
    expect(
      await appearanceOf(cube("A", BOUND) + material(`color3f inputs:diffuseColor = ${RED}\n${inputs}`)),
    ).toBe(expected);
  });

  test("a halo doesn't lend its colour to its lamp", async () => {
    const halo = material("color3f inputs:emissiveColor = (1, 1, 0)\nfloat inputs:opacity = 0.3");
    const lamp = `def Xform "A" {\n${cube("Lamp", painted(RED))}${cube("Halo", `${BOUND}double size = 4`)}}\n`;
    expect(await appearanceOf(lamp + halo)).toBe("red");
  });

  test("yellow metal is gold", async () => {
    const gold = material("color3f inputs:diffuseColor = (1, 0.77, 0.34)\nfloat inputs:metallic = 1");
    expect(await appearanceOf(cube("A", BOUND) + gold)).toBe("gold | Its surface is metallic.");
  });
});

describe("mixed colours", () => {
  test.each([
    [0.55, "It is red and white.", "De couleur rouge et blanche."],
    [
      0.8,
      "It is mostly red, with some white.",
      "Surtout de couleur rouge, avec des parties de couleur blanche.",
    ],
    [0.97, "red", "rouge"],
  ])("are weighed by area: %d", async (share, english, french) => {
    expect(await appearanceOf(quads(share, byFace(RED, WHITE)))).toBe(english);
    expect(await appearanceOf(quads(share, byFace(RED, WHITE)), { lang: "fr" })).toBe(french);
  });

  test("dark and light don't average out", async () => {
    expect(await appearanceOf(quads(0.6, byFace("(0.06, 0.06, 0.06)", "(0.55, 0.55, 0.55)")))).toBe(
      "It is dark grey and light grey.",
    );
  });

  test("the grain of something black is not another colour", async () => {
    expect(await appearanceOf(quads(0.5, byFace("(0.02, 0.02, 0.02)", "(0.045, 0.045, 0.045)")))).toBe(
      "black",
    );
  });

  test("a subset has its own material", async () => {
    const subset = `def GeomSubset "Part" {\nint[] indices = [0]\n${BOUND}}`;
    const { look } = await describedAppearance(
      quads(0.6, painted(RED) + subset) + material(`color3f inputs:diffuseColor = ${BLUE}`),
    );
    expect([await look("/A"), await look("/A/Part")]).toEqual(["It is blue and red.", "blue"]);
  });

  test("an underside counts for little", async () => {
    const board = `def Mesh "A" {
      point3f[] points = [(0, 0, 0), (0, 0, 1), (1, 0, 0)]
      int[] faceVertexCounts = [3, 3]
      int[] faceVertexIndices = [0, 1, 2, 2, 1, 0]
      ${byFace(RED, GREEN)}
    }`;
    expect(await appearanceOf(board)).toBe("red");
    expect(await appearanceOf(board.replace(/}$/, `${placed({ rotateX: 180 })}}`))).toBe("green");
  });

  test("a group's hidden, guide and tiny parts don't colour it", async () => {
    const parts = [
      cube("Body", painted(BLUE)),
      cube("Knob", painted(RED) + placed({ scale: "(0.1, 0.1, 0.1)" })),
      cube("Hidden", `${painted(RED)}token visibility = "invisible"`),
      cube("Guide", `${painted(RED)}uniform token purpose = "guide"`),
    ];
    expect(await appearanceOf(`def Xform "A" {\n${parts.join("")}}`)).toBe("blue");
  });

  test("a group that is mostly uncoloured has no colour", async () => {
    expect(
      await appearanceOf(`def Xform "A" {\n${cube("B", painted(RED))}${cube("C", "double size = 4")}}`),
    ).toBe("");
  });

  test("sampling a large group doesn't fall in step with its pattern", async () => {
    const parts = Array.from({ length: 640 }, (_, i) => cube(`C${i}`, painted(i % 2 ? RED : BLUE)));
    expect(await appearanceOf(`def Xform "A" {\n${parts.join("")}}`)).toMatch(
      /^It is (red and blue|blue and red)\.$/,
    );
  });

  test("a point instancer lends its colours, weighed by each instance's size", async () => {
    const instancer = `def PointInstancer "A" {
      rel prototypes = </A/P>
      int[] protoIndices = [0, 0]
      point3f[] positions = [(0, 0, 0), (9, 0, 0)]
      float3[] scales = [(1, 1, 1), (2, 2, 2)]
      color3f[] primvars:displayColor = [${RED}, ${BLUE}] (interpolation = "vertex")
      ${cube("P", "")}
    }`;
    expect(await appearanceOf(instancer)).toBe("It is mostly blue, with some red.");
  });
});

describe("textures", () => {
  test.each(["atlas.png", "atlas.jpg", "indexed.png", "deep.png"])(
    "%s is sampled where the mesh's coordinates fall",
    async (file) => {
      expect(await appearanceOf(quads(0.5, mapped("(0.25, 0.75)")) + textured(file))).toBe("red");
      expect(await appearanceOf(quads(0.6, mapped("(0.25, 0.25)", "(1.75, -0.25)")) + textured(file))).toBe(
        "It is blue and green.",
      );
    },
  );

  test("a UDIM set is read from the tile that is used", async () => {
    expect(await appearanceOf(quads(0.5, mapped("(1.25, 0.25)")) + textured("tile.<UDIM>.png"))).toBe("blue");
  });

  test("what is cut away has no colour", async () => {
    const cutOut = textured("atlas.png", "float inputs:opacity.connect = </M/T.outputs:a>");
    expect(await appearanceOf(quads(0.2, mapped("(0.75, 0.75)", "(0.75, 0.25)")) + cutOut)).toBe("green");
  });

  test.each(["missing.png", "cut.png", "cut.jpg", "other.exr"])(
    "'%s' means silence, not the fallback",
    async (file) => {
      expect(await appearanceOf(quads(0.5, mapped("(0.25, 0.75)")) + textured(file))).toBe("");
    },
  );

  test("a texture that names no file has its fallback's colour, in every renderer", async () => {
    expect(await appearanceOf(quads(0.5, mapped("(0.25, 0.75)")) + textured(""))).toBe("pink");
  });

  test("a mesh with no coordinates has no known colour", async () => {
    expect(await appearanceOf(quads(0.5, BOUND) + textured("atlas.png"))).toBe("");
  });
});
