import { expect, test } from "vitest";
import {
  material,
  readRenderScene,
  rounded,
  TRIANGLE,
  TWO_SQUARES,
} from "../render-scene/read-render-scene.ts";

const RED_AND_BLUE =
  material("color3f inputs:diffuseColor = (1, 0, 0)", "", "Red") +
  material("color3f inputs:diffuseColor = (0, 0, 1)", "", "Blue");
const BOUND = 'def Cube "A" { rel material:binding = </M> }';
const colours = ({ items }) => items.map(({ surface }) => String(surface.diffuseColor.value));

test.each([
  ["rel material:binding = </Red>", "", "1,0,0"],
  ["rel material:binding = </Red>", "rel material:binding = </Blue>", "0,0,1"],
  ["rel material:binding:preview = </Red>", "rel material:binding = </Blue>", "1,0,0"],
  [
    'rel material:binding = </Red> (bindMaterialAs = "strongerThanDescendants")',
    "rel material:binding = </Blue>",
    "1,0,0",
  ],
])("under %j, a prim with %j is %s", async (above, own, expected) => {
  const picture = await readRenderScene(
    `${RED_AND_BLUE} def Xform "A" {\n${above}\n def Cube "B" {\n${own}\n} }`,
  );
  expect(colours(picture)).toEqual([expected]);
});

test("faces in no subset keep the mesh's material", async () => {
  const picture = await readRenderScene(`${RED_AND_BLUE} def Mesh "A" {${TWO_SQUARES}
    rel material:binding = </Red>
    def GeomSubset "Right" {
      uniform token familyName = "materialBind"
      int[] indices = [1, 99]
      rel material:binding = </Blue>
    }
  }`);
  expect(colours(picture)).toEqual(["0,0,1", "1,0,0"]);
  expect(picture.geometries[0].parts.map(String)).toEqual(["1,2,5,1,5,4", "0,1,4,0,4,3"]);
});

test("inputs are read through node graphs and the material's interface, and loops end", async () => {
  const { surfaces } = await readRenderScene(
    material(
      `float inputs:roughness.connect = </M/Graph.outputs:out>
       float inputs:metallic.connect = </M/Surface.inputs:metallic>`,
      `float inputs:rough = 0.25
       def NodeGraph "Graph" {
         float inputs:in = 0.75
         float inputs:in.connect = </M.inputs:rough>
         float outputs:out.connect = </M/Graph.inputs:in>
       }`,
    ) + BOUND,
  );
  expect(surfaces[0]).toMatchObject({ roughness: { value: [0.25] }, metallic: { value: [0] } });
});

test("a texture brings its channels, colour space, wrap, transform and coordinates", async () => {
  const { surfaces, geometries } = await readRenderScene(`${material(
    `color3f inputs:diffuseColor.connect = </M/Image.outputs:rgb>
     float inputs:roughness.connect = </M/Image.outputs:g>
     normal3f inputs:normal.connect = </M/Image.outputs:rgb>`,
    `def Shader "Image" {
       uniform token info:id = "UsdUVTexture"
       asset inputs:file = @./wood.png@
       token inputs:wrapS = "mirror"
       float2 inputs:st.connect = </M/Turn.outputs:result>
     }
     def Shader "Turn" {
       uniform token info:id = "UsdTransform2d"
       float inputs:rotation = 90
       float2 inputs:scale = (2, 3)
       float2 inputs:translation = (4, 5)
       float2 inputs:in.connect = </M/Reader.outputs:result>
     }
     def Shader "Reader" {
       uniform token info:id = "UsdPrimvarReader_float2"
       string inputs:varname = "map1"
     }`,
  )} def Mesh "A" {${TRIANGLE}
    rel material:binding = </M>
    texCoord2f[] primvars:map1 = [(0, 0), (1, 0), (0, 1)] (interpolation = "faceVarying")
  }`);
  const { diffuseColor, roughness, normal } = surfaces[0];
  expect(diffuseColor.texture).toMatchObject({
    identifier: "wood.png",
    isSrgb: true,
    wrap: ["mirror", "repeat"],
  });
  expect(rounded(diffuseColor.texture.uvTransform)).toEqual([0, 2, -3, 0, 4, 5]);
  expect(roughness.texture).toMatchObject({ channels: [1], isSrgb: false });
  expect(normal.texture).toMatchObject({ scale: [2, 2, 2, 1], bias: [-1, -1, -1, 0], isSrgb: false });
  expect([...geometries[0].primvars.get("map1").values]).toEqual([0, 0, 1, 0, 0, 1]);
});

test("an unknown shader falls back to inherited display colour, with one warning", async () => {
  const { items, messages } = await readRenderScene(`${RED_AND_BLUE.replaceAll("UsdPreviewSurface", "Velvet")}
    def Xform "A" {
      color3f[] primvars:displayColor = [(0, 1, 0)]
      float[] primvars:displayOpacity = [0.5]
      def Cube "B" { rel material:binding = </Red> }
      def Cube "C" { rel material:binding = </Blue> }
    }`);
  expect(items).toMatchObject(Array(2).fill({ tint: [0, 1, 0], surface: { opacity: { value: [0.5] } } }));
  expect(messages).toEqual([
    "Shaders of the kind Velvet are not supported, so their objects are drawn in their display colour.",
  ]);
});
