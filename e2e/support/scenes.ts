import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { PNG } from "pngjs";

function greenPng() {
  const image = new PNG({ width: 2, height: 2 });
  image.data = Buffer.from([0, 1, 2, 3].flatMap(() => [0, 200, 0, 255]));
  return PNG.sync.write(image);
}

/** A red ball on a green mat, for three seconds. It bounces twice, in the same words. */
export const TOY = {
  "toy.usda": `#usda 1.0
(
  defaultPrim = "Toy"
  startTimeCode = 0
  endTimeCode = 72
  timeCodesPerSecond = 24
)
def Xform "Toy" {
  string accessibility:default:description = "A ball on a mat."
  def Sphere "Ball" (variantSets = "paint"; variants = { string paint = "red" }) {
    string semantics:captions:default.timeSamples = { 12: "It bounces.", 24: "", 36: "It bounces.", 60: "It rests." }
    double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 12: (0, 1, 0), 24: (0, 0, 0) }
    uniform token[] xformOpOrder = ["xformOp:translate"]
    variantSet "paint" = {
      "blue" {
        string accessibility:default:description = "A blue ball."
        color3f[] primvars:displayColor = [(0, 0, 0.9)]
      }
      "red" {
        string accessibility:default:description = "A red ball."
        color3f[] primvars:displayColor = [(0.9, 0, 0)]
      }
    }
  }
  def "Mat" (references = @parts/mat.usda@) {}
}`,
  "parts/mat.usda": `#usda 1.0
(defaultPrim = "Mat")
def Mesh "Mat" (apiSchemas = ["MaterialBindingAPI"]) {
  point3f[] points = [(-2, -1, 2), (2, -1, 2), (2, -1, -2), (-2, -1, -2)]
  int[] faceVertexCounts = [4]
  int[] faceVertexIndices = [0, 1, 2, 3]
  texCoord2f[] primvars:st = [(0, 0), (1, 0), (1, 1), (0, 1)] (interpolation = "vertex")
  rel material:binding = </Mat/Felt>
  def Material "Felt" {
    token outputs:surface.connect = </Mat/Felt/Surface.outputs:surface>
    def Shader "Surface" {
      uniform token info:id = "UsdPreviewSurface"
      color3f inputs:diffuseColor.connect = </Mat/Felt/Image.outputs:rgb>
      float inputs:roughness = 1
      token outputs:surface
    }
    def Shader "Image" {
      uniform token info:id = "UsdUVTexture"
      asset inputs:file = @felt.png@
      float2 inputs:st.connect = </Mat/Felt/Place.outputs:result>
      float3 outputs:rgb
    }
    def Shader "Place" {
      uniform token info:id = "UsdPrimvarReader_float2"
      string inputs:varname = "st"
      float2 outputs:result
    }
  }
}`,
  "parts/felt.png": greenPng(),
};

export const TOY_LOADED = "Scene loaded. Toy. A ball on a mat.";

export const asFile = (name, content) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(content),
});

export function usdz(files) {
  const entries = Object.entries(files).map(([name, file]) => [
    name,
    typeof file === "string" ? strToU8(file) : file,
  ]);
  return zipSync(Object.fromEntries(entries), { level: 0 });
}

export function writeFolder(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Serves the files under /scenes/, and opens the viewer on the first, with any more of a query. */
export async function visit(page, files, query = "") {
  await page.context().route(
    (url) => url.pathname.startsWith("/scenes/"),
    (route) => {
      const body = files[new URL(route.request().url()).pathname.replace("/scenes/", "")];
      return route.fulfill(body === undefined ? { status: 404 } : { body: Buffer.from(body) });
    },
  );
  await page.goto(`?src=scenes/${Object.keys(files)[0]}${query}`);
}
