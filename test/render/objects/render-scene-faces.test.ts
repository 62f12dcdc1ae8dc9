import { Raycaster, Vector3 } from "three";
import { expect, test } from "vitest";
import { pngHeader } from "../../scene/images/headers.ts";
import {
  material,
  moved,
  rounded,
  TRIANGLE,
  TWO_SQUARES,
} from "../../scene/render-scene/read-render-scene.ts";
import { load } from "../load.ts";

const FLAT = 'uniform token subdivisionScheme = "none"\n';
const IMAGE = { "a.png": pngHeader(1, 1) };

const textured = (name, metallic) =>
  material(
    `color3f inputs:diffuseColor.connect = </${name}/Image.outputs:rgb>\n float inputs:metallic = ${metallic}`,
    `def Shader "Image" {
      uniform token info:id = "UsdUVTexture"
      asset inputs:file = @./a.png@
    }`,
    name,
  );

const subset = (name, faces) => `def GeomSubset "${name}Faces" {
  uniform token familyName = "materialBind"
  int[] indices = [${faces}]
  rel material:binding = </${name}>
}\n`;

const hitAt = ({ renderScene }, x, y) =>
  new Raycaster(new Vector3(x, y, 50), new Vector3(0, 0, -1)).intersectObject(renderScene.root)[0];

test("face-varying UVs stay with their faces across subsets", async () => {
  const loaded = await load(
    `${textured("Left", 0)}${textured("Right", 1)}
    def Mesh "A" {${TWO_SQUARES}${FLAT}
      texCoord2f[] primvars:st = [(0, 0), (1, 0), (1, 1), (0, 1)] (interpolation = "faceVarying")
      int[] primvars:st:indices = [0, 1, 2, 3, 2, 3, 0, 1]
      ${subset("Right", 1)}${subset("Left", 0)}
    }`,
    IMAGE,
  );
  const seen = [0.25, 1.25].map((x) => hitAt(loaded, x, 0.1));
  expect(seen.map(({ uv, object }) => [rounded(uv.toArray()), object.material.metalness])).toEqual([
    [[0.25, 0.1], 0],
    [[0.75, 0.9], 1],
  ]);
});

test("a concave n-gon after a triangle keeps its face-varying UVs, and its notch", async () => {
  const corners = [
    [2, 1],
    [1, 1],
    [1, 2],
    [0, 2],
    [0, 0],
    [2, 0],
  ];
  const loaded = await load(
    `${textured("M", 0)}
    def Mesh "A" {${FLAT}
      point3f[] points = [${corners.map(([x, y]) => `(${x}, ${y}, 0)`)}, (3, 0, 0)]
      int[] faceVertexCounts = [3, 6]
      int[] faceVertexIndices = [5, 6, 0, 0, 1, 2, 3, 4, 5]
      texCoord2f[] primvars:st = [(9, 9), (9, 9), (9, 9), ${corners.map(([x, y]) => `(${y / 2}, ${x / 2})`)}] (interpolation = "faceVarying")
      rel material:binding = </M>
    }`,
    IMAGE,
  );
  const uvAt = (x, y) => rounded(hitAt(loaded, x, y)?.uv.toArray() ?? []);
  expect([uvAt(1.8, 0.4), uvAt(0.4, 1.8), uvAt(2.2, 0.2), uvAt(1.2, 1.2)]).toEqual([
    [0.2, 0.9],
    [0.9, 0.2],
    [9, 9],
    [],
  ]);
});

test("faces that no subset covers keep the mesh's own material", async () => {
  const loaded =
    await load(`${material("float inputs:roughness = 0.25")}${material("float inputs:roughness = 1", "", "Right")}
    def Mesh "A" {${TWO_SQUARES}${FLAT} rel material:binding = </M>\n ${subset("Right", 1)} }`);
  expect([0.5, 1.5].map((x) => hitAt(loaded, x, 0.2).object.material.roughness)).toEqual([0.25, 1]);
  expect(loaded.meshes.map(({ geometry }) => geometry.index.count)).toEqual([6, 6]);
});

test.each([
  ["an index out of range", ["[0, 1, 2]", "[0, 1, 3]"], "a face uses point 3"],
  ["counts that disagree", ["[3]", "[4]"], "add up to 4"],
  ["a NaN point", ["(1, 0, 0)", "(nan, 0, 0)"], "point 1 is not a finite number"],
])("a mesh with %s is skipped with a warning, and the rest draws", async (_, [good, bad], cause) => {
  const { meshes, messages, pickAt } = await load(`def Mesh "Bad" {${TRIANGLE.replace(good, bad)}}
    def Cube "Good" {${moved(5, 0, 0)}}`);
  expect(messages).toEqual([expect.stringMatching(`^/Bad is not drawn: .*${cause}`)]);
  expect([meshes.length, pickAt(5)]).toEqual([1, "/Good"]);
});

test("disposing frees every mesh, geometry, material and texture, the highlight's too", async () => {
  const { renderScene, seek } = await load(
    `${textured("M", 0)}
    def Cube "A" { rel material:binding = </M>\n double size.timeSamples = { 0: 1, 1: 2 } }
    def Cube "B" { float3 xformOp:scale = (-1, 1, 1)\n uniform token[] xformOpOrder = ["xformOp:scale"] }`,
    IMAGE,
  );
  renderScene.select("/");
  seek(1);
  const held = new Set();
  for (const mesh of [...renderScene.root.children, ...renderScene.selectionMask.children]) {
    const textures = Object.values(mesh.material).filter((value) => value?.isTexture);
    for (const each of [mesh, mesh.geometry, mesh.material, mesh.customDepthMaterial, ...textures])
      if (each) held.add(each);
  }
  // Four meshes, two geometries, two materials, the white, the depth material and the texture.
  expect(held.size).toBe(11);
  for (const resource of held) resource.addEventListener("dispose", () => held.delete(resource));
  renderScene.dispose();
  expect([held.size, renderScene.root.children, renderScene.selectionMask.children]).toEqual([0, [], []]);
});
