import { MemoryBudget } from "../../src/usd/formats/decoding/memory-budget.ts";
import { Cursor } from "../../src/usd/formats/usdc/cursor.ts";
import { readCompressedInt32s } from "../../src/usd/formats/usdc/integers.ts";
import { readCompressed } from "../../src/usd/formats/usdc/lz4.ts";
import { DEFAULT_LIMITS } from "../../src/usd/limits.ts";
import { bytesOf } from "../usd/formats/plain-layer.ts";
import { joined, uint } from "./mutate-bytes.ts";

/** Takes a sound crate apart. `body` is its header and values, to which each of `reps` may point. */
export function tablesOf(bytes) {
  const file = Cursor.over(bytes, new MemoryBudget("original", DEFAULT_LIMITS));
  const contents = file.from(file.from(16).int64());
  const [tokens, strings, fields, sets, paths, specs] = contents.list(() => {
    contents.bytes(16);
    const section = file.from(contents.int64());
    contents.int64();
    return section;
  });
  const columns = (section, names) => {
    const count = section.int64();
    return Object.fromEntries(names.map((name) => [name, [...readCompressedInt32s(section, count)]]));
  };
  const body = bytes.slice(0, tokens.at);
  const tokenCount = tokens.int64();
  const { fieldNames } = columns(fields, ["fieldNames"]);
  const reps = readCompressed(fields, fieldNames.length * 8);
  return {
    body,
    tokens: new TextDecoder().decode(readCompressed(tokens, tokens.int64())).split("\0", tokenCount),
    strings: strings.list(() => strings.uint32()),
    fieldNames,
    reps: fieldNames.map((_, field) => reps.slice(field * 8, field * 8 + 8)),
    ...columns(sets, ["fieldSets"]),
    pathCount: paths.int64(),
    ...columns(paths, ["pathIndices", "pathNames", "pathJumps"]),
    ...columns(specs, ["specPaths", "specFieldSets", "specTypes"]),
  };
}

/** LZ4 gives a length as a nibble, and from 15 on, as these further bytes. */
export const moreLength = (length) =>
  length < 15
    ? uint(0, 0)
    : joined(new Uint8Array(Math.floor((length - 15) / 255)).fill(255), uint((length - 15) % 255, 1));

/** `tamper` may change each `size` as it is written, and the `contents` of each compressed block. */
export function crateOf(tables, tamper = { size: (size) => size, contents: (bytes) => bytes }) {
  const size = (value) => uint(tamper.size(value), 8);
  const compressed = (plain) => {
    const literals = tamper.contents(plain);
    const block = joined(
      Uint8Array.of(0, Math.min(literals.length, 15) << 4),
      moreLength(literals.length),
      literals,
    );
    return joined(size(block.length), block);
  };
  const integers = (values) => {
    const differences = Int32Array.from(values, (value, at) => value - (values[at - 1] ?? 0));
    const codes = new Uint8Array(Math.ceil(values.length / 4)).fill(255);
    return compressed(joined(uint(0, 4), codes, new Uint8Array(differences.buffer)));
  };
  const columns = (...all) => [size(all[0].length), ...all.map(integers)];
  const text = bytesOf(`${tables.tokens.join("\0")}\0`);
  const sections = {
    TOKENS: [size(tables.tokens.length), size(text.length), compressed(text)],
    STRINGS: [size(tables.strings.length), new Uint8Array(Int32Array.from(tables.strings).buffer)],
    FIELDS: [...columns(tables.fieldNames), compressed(Buffer.concat(tables.reps))],
    FIELDSETS: columns(tables.fieldSets),
    PATHS: [size(tables.pathCount), ...columns(tables.pathIndices, tables.pathNames, tables.pathJumps)],
    SPECS: columns(tables.specPaths, tables.specFieldSets, tables.specTypes),
  };
  let file = tables.body;
  const contents = Object.entries(sections).flatMap(([name, parts]) => {
    const start = file.length;
    file = joined(file, ...parts);
    return [bytesOf(name.padEnd(16, "\0")), size(start), size(file.length - start)];
  });
  file.set(size(file.length), 16);
  return joined(file, size(contents.length / 3), ...contents);
}
