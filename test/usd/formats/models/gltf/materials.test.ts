import { encode } from "fast-png";
import { expect, test } from "vitest";
import { describeStage, narrate } from "../../../../../src/narration/index.ts";
import { readCamera, windowOf } from "../../../../../src/scene/render-setup/camera.ts";
import { createRenderSetupSource } from "../../../../../src/scene/render-setup/index.ts";
import { boundMaterial } from "../../../../../src/scene/shading/binding.ts";
import { readSurface } from "../../../../../src/scene/shading/surface.ts";
import { data, openModel, view } from "./build.ts";
import { MODELS, quad, RED, single, textured } from "./models.ts";

const map = { index: 0 };
const close = (...values) => values.map((value) => expect.closeTo(value, 5));

async function surfaceOf(...model) {
  const stage = await openModel(textured(...model));
  return readSurface(boundMaterial(stage.primAt("/Scene/Thing")), 0, (problem) =>
    expect.unreachable(problem.message),
  );
}

/** What an input is where its texture has `texel`. */
const valueAt = ({ value, texture }, texel = [0.1, 0.2, 0.3, 0.4]) =>
  texture?.channels.map((i) => texel[i] * texture.scale[i] + texture.bias[i]) ?? value;
const extension = (name, members) => ({ extensions: { [`KHR_materials_${name}`]: members } });
const halfClear = { pbrMetallicRoughness: { baseColorFactor: [1, 0.5, 0, 0.5], baseColorTexture: map } };

test.each([
  [{}, { diffuseColor: [1, 1, 1], metallic: [1], roughness: [1], emissiveColor: [0, 0, 0], unlit: [0] }],
  [halfClear, { diffuseColor: [0.1, 0.1, 0], opacity: [1] }],
  [
    { ...halfClear, alphaMode: "BLEND" },
    { opacity: [0.2], opacityThreshold: [0], opacityIsPresence: [1] },
  ],
  [
    { ...halfClear, alphaMode: "MASK" },
    { opacity: [0.2], opacityThreshold: [0.5] },
  ],
  [{ ...halfClear, alphaMode: "MASK", alphaCutoff: 0 }, { opacity: [1] }],
  [
    { pbrMetallicRoughness: { metallicFactor: 0.5, metallicRoughnessTexture: map } },
    { metallic: [0.15], roughness: [0.2] },
  ],
  [
    { normalTexture: { ...map, scale: 0.5 }, occlusionTexture: { ...map, strength: 0.5 } },
    { normal: [-0.4, -0.3, -0.4], occlusion: [0.55] },
  ],
  [
    { emissiveFactor: [1, 0.5, 0], ...extension("emissive_strength", { emissiveStrength: 4 }) },
    { emissiveColor: [4, 2, 0] },
  ],
  [
    extension("pbrSpecularGlossiness", {
      diffuseFactor: [0, 1, 0, 1],
      glossinessFactor: 0.5,
      specularGlossinessTexture: map,
    }),
    { diffuseColor: [0, 1, 0], useSpecularWorkflow: [1], specularColor: [0.1, 0.2, 0.3], roughness: [0.8] },
  ],
  [
    { ...halfClear, ...extension("unlit", {}) },
    { diffuseColor: [0.1, 0.1, 0], unlit: [1], metallic: [0] },
  ],
  [
    extension("clearcoat", { clearcoatFactor: 1, clearcoatTexture: map }),
    { clearcoat: [0.1], clearcoatRoughness: [0] },
  ],
  [extension("ior", { ior: 1.33 }), { ior: [1.33] }],
  [
    extension("specular", { specularTexture: map, specularColorFactor: [1, 0, 0] }),
    { specularIntensity: [0.4], specularTint: [1, 0, 0] },
  ],
  [
    extension("sheen", { sheenColorFactor: [0, 0, 1], sheenRoughnessFactor: 1, sheenRoughnessTexture: map }),
    { sheenColor: [0, 0, 1], sheenRoughness: [0.4] },
  ],
  [extension("iridescence", { iridescenceFactor: 1 }), { iridescence: [1], iridescenceThickness: [400] }],
  [extension("anisotropy", { anisotropyStrength: 0.5 }), { anisotropy: [0.5] }],
  [
    { ...halfClear, ...extension("transmission", { transmissionFactor: 1 }) },
    { transmission: [1], transmissionColor: [1, 0.5, 0], opacity: [1] },
  ],
])("the material %j", async (material, expected) => {
  const surface = await surfaceOf(material);
  for (const [name, values] of Object.entries(expected))
    expect(valueAt(surface[name]), name).toEqual(close(...values));
});

test("a texture has its sampler, its UV set and its transform", async () => {
  const transform = { offset: [0.1, 0.2], rotation: Math.PI / 2, scale: [2, 3], texCoord: 1 };
  const material = {
    pbrMetallicRoughness: { baseColorTexture: { ...map, extensions: { KHR_texture_transform: transform } } },
    normalTexture: map,
  };
  const members = {
    textures: [{ source: 0, sampler: 0 }],
    samplers: [{ wrapS: 33071, wrapT: 33648, magFilter: 9728 }],
  };
  const { diffuseColor, normal } = await surfaceOf(material, {}, members);
  expect(diffuseColor.texture).toMatchObject({
    wrap: ["clamp", "mirror"],
    isSrgb: true,
    isPixelated: true,
    uvPrimvar: "st1",
  });
  expect(normal.texture).toMatchObject({ isSrgb: false, uvPrimvar: "st" });
  // glTF takes (u, v) to (0.1 + 3v, 0.2 - 2u). Ours has 1 - v on both sides.
  expect(diffuseColor.texture.uvTransform).toEqual(close(0, 2, -3, 0, 3.1, 0.8));
});

test("images are embedded under the extension of their content, or named by a decoded path", async () => {
  const fileOf = async (image, textures = [{ source: 0 }]) => {
    const stage = await openModel(textured(halfClear, {}, { images: [image], textures }));
    const { identifier } = readSurface(boundMaterial(stage.primAt("/Scene/Thing")), 0, () => {}).diffuseColor
      .texture;
    return [identifier, await stage.readAsset(identifier).catch(() => "missing")];
  };
  const webp = new TextEncoder().encode("RIFF....WEBP");
  expect(await fileOf({ uri: `data:image/jpeg;base64,${Buffer.from(RED).toString("base64")}` })).toEqual([
    "model.glb[image0.png]",
    RED,
  ]);
  expect(
    await fileOf({ bufferView: view(webp) }, [{ extensions: { EXT_texture_webp: { source: 0 } } }]),
  ).toEqual(["model.glb[image0.webp]", webp]);
  expect(await fileOf({ uri: "my%20maps/caf%C3%A9.png" })).toEqual(["my maps/café.png", "missing"]);
});

test("vertex colours multiply the base colour, and its texture", async () => {
  const COLOR_0 = data("VEC4", Array(4).fill([0, 255, 255, 255]), Uint8Array, { normalized: true });
  const yellow = encode({ width: 1, height: 1, data: Uint8Array.of(255, 255, 0, 255) });
  for (const base of [{ baseColorFactor: [1, 1, 0, 1] }, { baseColorTexture: map }]) {
    const stage = await openModel(
      textured({ pbrMetallicRoughness: base }, { COLOR_0 }, { images: [{ bufferView: view(yellow) }] }),
    );
    const { prims } = await describeStage(stage, narrate(stage, "en"));
    expect(prims.find(({ path }) => path === "/Scene/Thing").generated).toContain("green");
  }
});

test("faces with one side and faces with two are kept apart", async () => {
  const stage = await openModel(
    single(
      [0, 1].map((material) => quad({}, { material })),
      { materials: [{}, { doubleSided: true }] },
    ),
  );
  expect(stage.primAt("/Scene/Thing").children.map((mesh) => mesh.get("doubleSided"))).toEqual([false, true]);
});

test("material variants change bindings and vertex colours, in instances too", async () => {
  const stage = await openModel(MODELS.looks);
  expect(stage.defaultPrim.variantSets).toEqual([
    { name: "material", variants: ["default", "Brick_red", "Navy"], selection: "default" },
  ]);
  const expected = {
    default: ["Red", "Glass", [0.5, 0, 0]],
    Brick_red: ["Red", "Red", [0.5, 0, 0]],
    Navy: ["Blue", "Glass", [0, 0, 1]],
  };
  for (const [variant, look] of Object.entries(expected)) {
    await stage.selectVariant({ path: "/Scene", set: "material", variant });
    const [shoe, vase] = ["/Scene/Shoe", "/Scene/Vase_1/Mesh/Glass"].map((path) => stage.primAt(path));
    const names = [shoe, vase]
      .map((prim) => boundMaterial(prim))
      .map((material) => material.metadata("displayName") ?? material.name);
    expect([...names, [...shoe.get("primvars:displayColor").slice(0, 3)]]).toEqual(look);
  }
});

test("a camera keeps its angle of view, and a light its candelas and its cone", async () => {
  const stage = await openModel(MODELS.looks);
  expect(windowOf(readCamera(stage.primAt("/Scene/Eye"), 0))).toEqual(close(-2, -1, 2, 1));
  const [spot] = (await createRenderSetupSource(stage).lightsAt(0)).emitters;
  expect([...spot.strength, spot.cone.angle, spot.cone.softness]).toEqual(close(30, 15, 0, 30, 0.5));
});
