import { ShaderLib } from "three";
import { expect, test } from "vitest";
import { buildMaterial } from "../../../src/render/materials/surface-material.ts";
import { Textures } from "../../../src/render/materials/textures.ts";
import { DEFAULT_SURFACE } from "../../../src/scene/shading/inputs/defaults.ts";

const read = (identifier, more = {}) => ({
  value: [1],
  texture: {
    identifier,
    channels: [3],
    scale: [1, 1, 1, 1],
    bias: [0, 0, 0, 0],
    wrap: ["repeat", "repeat"],
    isSrgb: false,
    uvPrimvar: "st",
    uvTransform: [1, 0, 0, 1, 0, 0],
    ...more,
  },
});

async function build(inputs) {
  const messages = [];
  const source = {
    readTexture: async (identifier) =>
      identifier.startsWith("gone")
        ? { problem: {} }
        : { bytes: new TextEncoder().encode(identifier), dimensions: { width: 1, height: 1 } },
  };
  const decode = async (bytes) => ({ name: new TextDecoder().decode(bytes), close() {} });
  const textures = new Textures(source, ({ message }) => messages.push(message), decode);
  const options = { isDoubleSided: false, fromVertices: [] };
  const { material, texturesLoaded, update } = buildMaterial(
    { ...DEFAULT_SURFACE, ...inputs },
    options,
    textures,
  );
  await texturesLoaded;
  return { material, messages, update: (changed) => update({ ...DEFAULT_SURFACE, ...changed }) };
}

test("every patch finds its place in three's shaders", async () => {
  const { material } = await build({ normal: read("n.png"), displacement: read("h.png") });
  const shader = { ...ShaderLib.physical, uniforms: {} };
  material.onBeforeCompile(shader);
  expect(shader.vertexShader).toContain("usdHeight *= usdTexture(displacementMap,");
  for (const patch of [
    "normalMapBorder).xyz;",
    "*= usdOcclusion",
    "usdTransmissionColor *",
    "usdKept",
    "tbn[1] = cross",
  ]) {
    expect(shader.fragmentShader).toContain(patch);
  }
});

test("an update changes values, blending, the place of a texture and its file", async () => {
  const { material, update } = await build({ roughness: read("a.png") });
  const first = material.roughnessMap;
  await update({
    roughness: read("a.png", { uvTransform: [1, 0, 0, 1, 0.5, 0] }),
    opacity: { value: [0.5] },
  });
  expect(material).toMatchObject({ opacity: 0.5, transparent: true, depthWrite: false });
  expect(material.roughnessMap).toBe(first);
  expect(first.matrix.elements[6]).toBe(0.5);

  let isFreed = false;
  first.addEventListener("dispose", () => (isFreed = true));
  await update({ roughness: read("b.png") });
  expect([material.roughnessMap.image.name, material.transparent, isFreed]).toEqual(["b.png", false, true]);
});

test("a decal that is nowhere opaque hides nothing behind it", async () => {
  const faint = await build({ opacity: read("a.png", { scale: [1, 1, 1, 0.5] }) });
  const leaf = await build({ opacity: read("a.png") });
  expect([faint.material.depthWrite, leaf.material.depthWrite]).toEqual([false, true]);
});

test("MaterialX's lobes reach the physical material", async () => {
  const { material } = await build({
    transmission: { value: [1] },
    sheenColor: { value: [0, 1, 0] },
    specularTint: { value: [1, 0, 0] },
    iridescenceThickness: { value: [300] },
  });
  expect(material).toMatchObject({
    transmission: 1,
    sheen: 1,
    specularColor: { r: 1, g: 0 },
    iridescenceThicknessMaximum: 300,
  });
});

test("a UDIM set with no tiles gives one warning", async () => {
  const { messages } = await build({ roughness: read("gone.%3CUDIM%3E.png") });
  expect(messages).toEqual([expect.stringContaining("none of its tiles")]);
});
