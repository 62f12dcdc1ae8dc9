/** A triangle named Flag, which takes its colour from the top of an image. */

export const FLAG_BUFFER = Buffer.from(
  Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0.5, 0, 0, 0.5).buffer,
);

export const flagGltf = ({ buffer = "flag.bin", image = "red.webp", extension = "EXT_texture_webp" } = {}) =>
  JSON.stringify({
    asset: { version: "2.0" },
    extensionsUsed: [extension],
    scenes: [{ nodes: [0] }],
    nodes: [{ name: "Flag", mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 }, metallicFactor: 0 } }],
    textures: [{ extensions: { [extension]: { source: 0 } } }],
    images: [{ uri: image }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 3, type: "VEC3", min: [0, 0, 0], max: [1, 1, 0] },
      { bufferView: 0, byteOffset: 36, componentType: 5126, count: 3, type: "VEC2" },
    ],
    bufferViews: [{ buffer: 0, byteLength: FLAG_BUFFER.length }],
    buffers: [{ uri: buffer, byteLength: FLAG_BUFFER.length }],
  });
