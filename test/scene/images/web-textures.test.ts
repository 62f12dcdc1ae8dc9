import { unzipSync } from "fflate";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { EMPTY_DRAFT } from "../../../src/authoring/edits/index.ts";
import { savePackage } from "../../../src/authoring/saving/index.ts";
import { createDescriber } from "../../../src/narration/describer/describer.ts";
import { narrate } from "../../../src/narration/index.ts";
import { dimensionsOf } from "../../../src/scene/images/dimensions.ts";
import { decodeWebTexture } from "../../../src/scene/images/web-textures.ts";
import { createRenderSceneSource } from "../../../src/scene/render-scene/render-scene-source.ts";
import { openStage } from "../../../src/usd/index.ts";
import { folderReader } from "../../usd/assets/folder-reader.ts";
import { WEB_TEXTURES } from "./web-texture-files.ts";

const SCENE = `#usda 1.0
def Mesh "Flag" (prepend apiSchemas = ["MaterialBindingAPI"]) {
  point3f[] points = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)]
  int[] faceVertexCounts = [4]
  int[] faceVertexIndices = [0, 1, 2, 3]
  texCoord2f[] primvars:st = [(0, 0.5), (1, 0.5), (1, 1), (0, 1)] (interpolation = "vertex")
  rel material:binding = </Flag/Paint>
  def Material "Paint" {
    token outputs:surface.connect = </Flag/Paint/Surface.outputs:surface>
    def Shader "Surface" {
      uniform token info:id = "UsdPreviewSurface"
      color3f inputs:diffuseColor.connect = </Flag/Paint/Image.outputs:rgb>
    }
    def Shader "Image" {
      uniform token info:id = "UsdUVTexture"
      asset inputs:file = @./paint.image@
      float2 inputs:st.connect = </Flag/Paint/Uv.outputs:result>
    }
    def Shader "Uv" {
      uniform token info:id = "UsdPrimvarReader_float2"
      string inputs:varname = "st"
    }
  }
}`;

async function open(image) {
  const reader = folderReader({ "/flag.usda": SCENE, "/paint.image": image });
  return { reader, stage: await openStage("/flag.usda", { reader }) };
}

function expectRedOverBlue(png) {
  const { width, height, data } = PNG.sync.read(Buffer.from(png));
  expect([width, height]).toEqual([16, 16]);
  const roughly = (at) => Array.from(data.subarray(at, at + 4), (value) => Math.round(value / 110));
  expect([roughly(0), roughly(data.length - 4)]).toEqual([
    [2, 0, 0, 2],
    [0, 0, 2, 2],
  ]);
}

describe.each(Object.entries(WEB_TEXTURES))("%s", (name, image) => {
  test("gives its size without being decoded", () => {
    expect(dimensionsOf(image)).toEqual({ width: 16, height: 16 });
  });

  test("gives an object its spoken colour, the right way up", async () => {
    const { stage } = await open(image);
    const { text } = await createDescriber(stage, narrate(stage, "en")).describe(stage.primAt("/Flag"));
    expect(text).toMatch(/\bred\b/);
    expect(text).not.toContain("blue");
  });

  test("becomes a PNG in a package", async () => {
    const { stage, reader } = await open(image);
    const { bytes, diagnostics } = await savePackage(stage, reader, EMPTY_DRAFT);
    const entries = unzipSync(bytes);
    expect(diagnostics).toEqual([]);
    expectRedOverBlue(entries["scene/paint.png"]);
    expect(new TextDecoder().decode(entries["scene/flag.usda"])).toContain("@./paint.png@");
  });

  test("reaches the picture in a form that browsers decode", async () => {
    const { bytes } = await createRenderSceneSource((await open(image)).stage).readTexture("/paint.image");
    if (name.includes("KTX2")) expectRedOverBlue(bytes);
    else expect(bytes).toEqual(image);
  });

  test("gives nothing when it is cut short, and leaves the next image unharmed", async () => {
    expect(await decodeWebTexture(image.subarray(0, Math.min(image.length / 2, 150)))).toBeUndefined();
    expect(await decodeWebTexture(image)).toMatchObject({ width: 16 });
  });
});

test("a smaller mipmap is taken where it is enough", async () => {
  expect(await decodeWebTexture(WEB_TEXTURES["ETC1S in KTX2"], 5)).toMatchObject({ width: 8, height: 8 });
});

test("the decoders add nothing to the host's globals", async () => {
  await decodeWebTexture(WEB_TEXTURES["lossy WebP"]);
  expect("ImageData" in globalThis).toBe(false);
});
