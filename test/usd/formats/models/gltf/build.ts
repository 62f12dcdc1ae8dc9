import { openStage } from "../../../../../src/usd/index.ts";
import { memoryReader } from "../../../memory-stage.ts";

const COMPONENT_TYPES = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};
const SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

/** Stands where a model names an accessor. `members` may hold a `sparse`, with views in it. */
export const data = (type, values, Type = Float32Array, members = {}) => ({
  accessor: {
    type,
    componentType: COMPONENT_TYPES[Type.name],
    count: values.flat().length / SIZES[type],
    bufferView: view(Type.from(values.flat())),
    // three.js warns without them. They are wrong on purpose, as exporters' often are.
    ...(type === "VEC3" && { min: [0, 0, 0], max: [0, 0, 0] }),
    ...members,
  },
});

/** Stands where a model names a buffer view. */
export const view = (array, members = {}) => ({ view: array, members });

/** Gathers a model's accessors and views into their lists, and their bytes into one buffer. */
export function packed(model) {
  const [accessors, bufferViews, chunks, numbers] = [[], [], [], new Map()];
  let byteLength = 0;
  const resolve = (value) => JSON.parse(JSON.stringify(value, number));
  function number(_, value) {
    if (value?.accessor && !numbers.has(value))
      numbers.set(value, accessors.push(resolve(value.accessor)) - 1);
    if (!value?.view) return numbers.get(value) ?? value;
    const bytes = Buffer.from(value.view.buffer, value.view.byteOffset, value.view.byteLength);
    bufferViews.push({ buffer: 0, byteOffset: byteLength, byteLength: bytes.length, ...value.members });
    chunks.push(bytes, Buffer.alloc(-bytes.length & 3));
    byteLength += bytes.length + (-bytes.length & 3);
    return bufferViews.length - 1;
  }
  const own = resolve(model);
  const json = { asset: { version: "2.0" }, accessors, bufferViews, buffers: [{ byteLength }], ...own };
  return { json, binary: new Uint8Array(Buffer.concat(chunks)) };
}

export function glbOf({ json, binary }) {
  const text = Buffer.from(JSON.stringify(json));
  const padded = Buffer.concat([text, Buffer.alloc(-text.length & 3, " ")]);
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);
  const header = words(0x46546c67, 2, 28 + padded.length + binary.length, padded.length, 0x4e4f534a);
  return new Uint8Array(Buffer.concat([header, padded, words(binary.length, 0x004e4942), binary]));
}

export const glb = (model) => glbOf(packed(model));

export const openGlb = (bytes, options = {}) =>
  openStage("model.glb", { reader: memoryReader({ "model.glb": bytes }), ...options });

export const openModel = (model, options) => openGlb(glb(model), options);
