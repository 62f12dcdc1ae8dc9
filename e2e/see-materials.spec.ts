import { expect } from "@playwright/test";
import { DataTexture, FloatType } from "three";
import { EXRExporter } from "three/addons/exporters/EXRExporter.js";
import { usdz, visit } from "./support/scenes.ts";
import { test } from "./support/viewer.ts";
import { board, glowing, png, readBoard, shader } from "./swatches.ts";

const image = (file, more = "", source = "Place") =>
  shader(
    "Image",
    "UsdUVTexture",
    `asset inputs:file = @${file}@\n float2 inputs:st.connect = <~/${source}.outputs:result>\n${more}`,
  ) + shader("Place", "UsdPrimvarReader_float2", 'string inputs:varname = "st"');
const glowFrom = (output) => `color3f inputs:emissiveColor.connect = <~/${output}>`;
const textured = (file, more = "", output = "rgb") => ({
  inputs: glowFrom(`Image.outputs:${output}`),
  shaders: image(file, more),
});

/** Wholly outside the image. */
const wrapped = (s, t = s) => ({
  ...textured("four.png", `token inputs:wrapS = "${s}"\n token inputs:wrapT = "${t}"`),
  uv: [1, 2],
});

const transformed = (...steps) => ({
  inputs: glowFrom("Image.outputs:rgb"),
  shaders:
    image("four.png", "", `Step${steps.length}`) +
    steps
      .map((step, i) =>
        shader(
          `Step${i + 1}`,
          "UsdTransform2d",
          `${step}\n float2 inputs:in.connect = <~/${i ? `Step${i}` : "Place"}.outputs:result>`,
        ),
      )
      .join(""),
});

const seeThrough = (more) => ({
  inputs: `color3f inputs:emissiveColor = (1, 0, 0)\n${more}`,
  shaders: image("alpha.png"),
});
const ALPHA = "float inputs:opacity.connect = <~/Image.outputs:a>";

/** The quarters lie in the middles of tiles 1011, 1012, 1001 and 1002. */
const tiled = (file) => ({ ...textured(file), uv: [0, 2] });

const SWATCHES = {
  "an image is upright": [textured("four.png"), "R G B Y"],
  "the red channel": [textured("four.png", "", "r"), "W K K W"],
  "the blue channel": [textured("four.png", "", "b"), "K K W K"],
  "scale and bias": [
    textured("four.png", "float4 inputs:scale = (-1, 0, 0, 1)\n float4 inputs:bias = (1, 1, 0, 0)"),
    "G Y Y G",
  ],
  "sRGB by default": [textured("grey.png"), "dim dim dim dim"],
  raw: [textured("grey.png", 'token inputs:sourceColorSpace = "raw"'), "pale pale pale pale"],
  "a missing file": [textured("gone.png", "float4 inputs:fallback = (0, 0, 1, 1)"), "B B B B"],
  repeat: [wrapped("repeat"), "R G B Y"],
  mirror: [wrapped("mirror"), "Y B G R"],
  "clamp across, repeat up": [wrapped("clamp", "repeat"), "G G Y Y"],
  "repeat across, clamp up": [wrapped("repeat", "clamp"), "R G R G"],
  black: [wrapped("repeat", "black"), "K K K K"],
  "a rotation": [transformed("float inputs:rotation = 90"), "B R Y G"],
  "a chain of transforms": [
    transformed("float2 inputs:translation = (1, 0)", "float2 inputs:scale = (0.5, 0.5)"),
    "Y Y Y Y",
  ],
  "a cut-out": [seeThrough(`${ALPHA}\n float inputs:opacityThreshold = 0.5`), "R C R C"],
  "no presence": [seeThrough('float inputs:opacity = 0\n token inputs:opacityMode = "presence"'), "C C C C"],
  "clear, but glowing": [seeThrough("float inputs:opacity = 0"), "R R R R"],
  "displaced behind the wall": [seeThrough("float inputs:displacement = -0.1"), "C C C C"],
  "a primvar for each vertex": [
    {
      inputs: glowFrom("Heat.outputs:result"),
      shaders: shader("Heat", "UsdPrimvarReader_float3", 'string inputs:varname = "heat"'),
      more: 'float3[] primvars:heat = [(1.5, -0.5, 0), (-0.5, 1.5, 0), (-0.5, 1.5, 0), (1.5, -0.5, 0)] (interpolation = "vertex")',
    },
    "R G R G",
  ],
  "UDIM tiles, with a gap": [tiled("tiles/skin.<UDIM>.png"), "B K R G"],
  "UDIM tiles are upright": [{ ...tiled("tiles/far.<UDIM>.png"), uv: [1, 2] }, "R G B Y"],
  "UDIM tiles in TGA": [textured("tiles/old.<UDIM>.tga"), "R G B Y"],
  "a nested package": [{ reference: "one.usdz" }, "G G G G"],
  "another with the same texture path": [{ reference: "two.usdz" }, "Y Y Y Y"],
  TGA: [textured("four.tga"), "R G B Y"],
  HDR: [textured("four.hdr"), "R G B Y"],
  EXR: [textured("four.exr"), "R G B Y"],
  "every lobe at once still compiles": [
    {
      inputs: ["emissiveColor", "normal", "specularColor", "clearcoat", "clearcoatRoughness"]
        .map((name) => `float3 inputs:${name}.connect = <~/Image.outputs:rgb>`)
        .join("\n")
        .concat("\n int inputs:useSpecularWorkflow = 1"),
      shaders: image("four.png", "float4 inputs:scale = (0, 0, 0, 1)\n float4 inputs:bias = (0, 0, 1, 0)"),
    },
    "B B B B",
  ],
};

const packaged = (colour) =>
  usdz({
    "look.usda": `#usda 1.0\n(defaultPrim = "Look")\n${glowing("/Look", glowFrom("Image.outputs:rgb"), image("textures/paint.png"))}`,
    "textures/paint.png": png([colour]),
  });

/** Four by four texels of red, green and blue numbers, with the given row of blocks first. */
const texels = (...rows) =>
  rows
    .flatMap((row) => [...row, ...row])
    .flatMap((letter) => [letter, letter])
    .map((letter) => ["RY", "GY", "B"].map((lit) => Number(lit.includes(letter))));

// TGA is stored from the bottom, blue first. HDR's fourth byte is an exponent.
const TGA = Uint8Array.from([
  ...[0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0, 4, 0, 24, 0],
  ...texels("BY", "RG").flatMap((rgb) => rgb.toReversed().map((n) => n * 255)),
]);
const HDR = Uint8Array.from([
  ...Buffer.from("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 4 +X 4\n"),
  ...texels("RG", "BY").flatMap((rgb) => [...rgb.map((n) => n * 255), 128]),
]);

test("materials are drawn as authored, from inside a package", async ({ page, viewer }) => {
  const floats = Float32Array.from(texels("BY", "RG").flatMap((rgb) => [...rgb, 1]));
  const swatches = Object.entries(SWATCHES);
  const scene = usdz({
    "board.usda": board(swatches.map(([, [swatch]]) => swatch)),
    "four.png": png("RG", "BY"),
    "four.tga": TGA,
    "four.hdr": HDR,
    "four.exr": await new EXRExporter().parse(new DataTexture(floats, 4, 4, undefined, FloatType), {
      compression: 0,
    }),
    "grey.png": png([[128, 128, 128, 255]]),
    "alpha.png": png(
      ...[
        [255, 0],
        [160, 100],
      ].map((row) => row.map((alpha) => [0, 0, 0, alpha])),
    ),
    "tiles/skin.1001.png": png("R"),
    "tiles/skin.1002.png": png("G"),
    "tiles/skin.1011.png": png("B"),
    "tiles/far.1012.png": png("RG", "BY"),
    "tiles/old.1001.tga": TGA,
    "one.usdz": packaged("G"),
    "two.usdz": packaged("Y"),
  });
  await page.setViewportSize({ width: 1400, height: 900 });
  await visit(page, { "board.usdz": scene });
  await viewer.drawn();

  const seen = async () => {
    const colours = readBoard(await viewer.canvas.screenshot(), swatches.length);
    return swatches.map(([name], i) => `${name}: ${colours[i]}`);
  };
  await expect
    .poll(seen, { timeout: 60_000 })
    .toEqual(swatches.map(([name, [, colours]]) => `${name}: ${colours}`));
});
