import { openStage } from "../../../../src/usd/index.ts";
import { memoryReader } from "../../memory-stage.ts";

/** Opens the first of the files. */
export const modelOf = (files, options = {}) =>
  openStage(Object.keys(files)[0], { reader: memoryReader(files), ...options });

export const refusalOf = (files, options) =>
  modelOf(files, options).then(
    () => undefined,
    (error) => error.diagnostic,
  );

/** An attribute's numbers, to three places. */
export const numbersAt = (stage, path, name) =>
  Array.from(stage.primAt(path).get(name), (value) => Math.round(value * 1000) / 1000 + 0);

export const outlineOf = (stage) =>
  [...stage.traverse()]
    .filter(({ typeName }) => typeName !== "Shader")
    .map(({ path, typeName }) => `${typeName} ${path}`);

/** Text, and runs of numbers such as `["Float32", 1, 2]`, as bytes. */
function packed(parts, isLittleEndian = true) {
  const bytes = parts.flatMap((part) => {
    if (typeof part === "string") return [...part].map((letter) => letter.charCodeAt(0));
    const [type, ...values] = part;
    return values.flatMap((value) => {
      const view = new DataView(new ArrayBuffer(Number(/\d+/.exec(type)[0]) / 8));
      view[`set${type}`](0, value, isLittleEndian);
      return [...new Uint8Array(view.buffer)];
    });
  });
  return Uint8Array.from(bytes);
}

/** A square of two facets. */
export const binaryStl = (header, attributes = [0, 0], count = 2) =>
  packed([
    header.padEnd(80),
    ["Uint32", count],
    ["Float32", 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1, 0],
    ["Uint16", attributes[0]],
    ["Float32", 0, 0, 1, -0, 0, 0, 1, 1, 0, 0, 1, 0],
    ["Uint16", attributes[1]],
  ]);

/** A triangle, with a property of each size and an element that means nothing to us. */
export const binaryPly = (isLittleEndian, lineEnd = "\n") =>
  packed(
    [
      `ply
format binary_${isLittleEndian ? "little" : "big"}_endian 1.0
element camera 1
property list uchar short lens
element vertex 3
property double x
property short y
property int8 z
property float quality
property ushort red
property ushort green
property ushort blue
element face 1
property list ushort uint vertex_index
end_header
`.replaceAll("\n", lineEnd),
      ["Uint8", 10],
      ["Int16", ...Array(10).fill(7)],
      ...[0, 1, 2].flatMap((i) => [
        ["Float64", i / 2],
        ["Int16", -300 * (i % 2)],
        ["Int8", -i],
        ["Float32", 9],
        ["Uint16", 65535, 0, 0],
      ]),
      ["Uint16", 3],
      ["Uint32", 0, 1, 2],
    ],
    isLittleEndian,
  );

const RANGES = ["x y z", "scale_x scale_y scale_z"].flatMap((names) =>
  ["min", "max"].flatMap((end) => names.split(" ").map((name) => `property float ${end}_${name}\n`)),
);

/** One splat in SuperSplat's compressed form. */
export const PACKED_SPLAT = packed([
  `ply\nformat binary_little_endian 1.0\nelement chunk 1\n${RANGES.join("")}element vertex 1\n`,
  ...["position", "rotation", "scale", "color"].map((name) => `property uint packed_${name}\n`),
  "end_header\n",
  ["Float32", 1, 2, 3, 4, 5, 6, -1, -1, -1, 0, 0, 0],
  ["Uint32", 0xffe007ff, 0xa0080200, 0x001ff800, 0xff000033],
]);
