import { expect, test } from "vitest";
import { readSurface } from "../../../src/scene/shading/surface.ts";
import { surfacePrimvarsOf } from "../../../src/scene/shading/surface-primvars.ts";
import { surfaceMightVary } from "../../../src/scene/shading/surface-reader.ts";
import { stageOf } from "../../usd/memory-stage.ts";
import { material, rounded } from "../render-scene/read-render-scene.ts";

async function read(inputs, others = "", beside = "") {
  const stage = await stageOf(material(inputs, others) + beside);
  const prim = stage.primAt("/M");
  return {
    stage,
    surface: readSurface(prim, 0, () => expect.unreachable()),
    mightVary: surfaceMightVary(prim),
  };
}

const shader = (name, id, inputs) =>
  `def Shader "${name}" {\n uniform token info:id = "${id}"\n${inputs}\n}\n`;
const TEXTURED = "color3f inputs:diffuseColor.connect = </M/Image.outputs:rgb>";
const FILE = "asset inputs:file = @a.png@";

test.each([
  [FILE, true],
  [`${FILE} (colorSpace = "lin_rec709")`, false],
  [`${FILE} (colorSpace = "raw")\n token inputs:sourceColorSpace = "sRGB"`, true],
  [`${FILE} (colorSpace = "raw")\n token inputs:sourceColorSpace = "auto"`, false],
  ["asset inputs:file.connect = </M.inputs:linear>", false],
])("a colour texture with %j is sRGB: %s", async (inputs, isSrgb) => {
  const linear = 'asset inputs:linear = @a.png@ (colorSpace = "Raw")';
  const { surface } = await read(TEXTURED, shader("Image", "UsdUVTexture", inputs) + linear);
  expect(surface.diffuseColor.texture.isSrgb).toBe(isSrgb);
});

test("a plain colour is decoded from the colour space that it names", async () => {
  const { surface } = await read('color3f inputs:diffuseColor = (0.5, 0, 1) (colorSpace = "srgb_texture")');
  expect(rounded(surface.diffuseColor.value)).toEqual([0.214, 0, 1]);
});

test("transforms apply from the reader towards the texture, and animation in one is noticed", async () => {
  const { surface, mightVary } = await read(
    TEXTURED,
    shader("Image", "UsdUVTexture", `${FILE}\n float2 inputs:st.connect = </M/Last.outputs:result>`) +
      shader(
        "Last",
        "UsdTransform2d",
        "float2 inputs:scale = (2, 2)\n float2 inputs:in.connect = </M/First.outputs:result>",
      ) +
      shader(
        "First",
        "UsdTransform2d",
        "float2 inputs:translation.timeSamples = { 0: (1, 0), 9: (2, 0) }\n float2 inputs:in.connect = </M/Last.outputs:result>",
      ),
  );
  expect(rounded(surface.diffuseColor.texture.uvTransform)).toEqual([2, 0, 0, 2, 2, 0]);
  expect(mightVary).toBe(true);
});

test("a broken connection is passed over, and a loop keeps a value", async () => {
  const { surface, mightVary } = await read(
    `float inputs:roughness.connect = [</Gone.outputs:r>, </M.inputs:a>]
     float inputs:metallic = 1
     float inputs:metallic.connect = </M.inputs:gone>`,
    "float inputs:a = 0.25\n float inputs:a.connect = </M.inputs:b>\n float inputs:b.connect = </M.inputs:a>",
  );
  expect(surface).toMatchObject({ roughness: { value: [0.25] }, metallic: { value: [1] } });
  expect(mightVary).toBe(false);
});

test.each([
  ["float inputs:opacity = 0.5", 0],
  ['token inputs:opacityMode = "presence"', 1],
  ["float inputs:opacity.connect = </M/Image.outputs:a>", 1],
  ['float inputs:opacity.connect = </M/Image.outputs:a>\n token inputs:opacityMode = "transparent"', 0],
])("with %j, opacity is presence: %i", async (inputs, expected) => {
  const { surface } = await read(inputs, shader("Image", "UsdUVTexture", FILE));
  expect(surface.opacityIsPresence.value).toEqual([expected]);
});

test("displacement comes from the shader at its own terminal", async () => {
  const { surface } = await read(
    "float inputs:displacement = 1",
    `token outputs:displacement.connect = </M/Height.outputs:displacement>
     ${shader("Height", "UsdPreviewSurface", "float inputs:displacement = 2")}`,
  );
  expect(surface.displacement.value).toEqual([2]);
});

test("a primvar reader gives an inherited, animated value, or else its fallback", async () => {
  const { surface, stage } = await read(
    "float inputs:roughness.connect = </M/Wear.outputs:result>",
    shader("Wear", "UsdPrimvarReader_float", 'string inputs:varname = "wear"\n float inputs:fallback = 0.75'),
    'def "A" {\n float primvars:wear.timeSamples = { 0: 0, 4: 1 }\n def Cube "B" {}\n}\n def Cube "C" {}',
  );
  const looks = ["/A/B", "/C"].map((path) => surfacePrimvarsOf(surface, stage.primAt(path), 1));
  expect(looks.map(({ settled, mightVary }) => [settled.roughness, mightVary])).toEqual([
    [{ value: [0.25] }, true],
    [{ value: [0.75] }, false],
  ]);
});
