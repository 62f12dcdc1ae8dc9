import { expect, test } from "vitest";
import { readLayer } from "./any-format.ts";
import { bytesOf, problemOf } from "./plain-layer.ts";

test.each([
  ["", "is empty"],
  ["\ufeff \r\n", "is empty"],
  ["\n<!DOCTYPE html><html>MaterialX/", "is a web page"],
  ["version https://git-lfs.github.com/spec/v1\noid sha256:0", "is a Git LFS pointer"],
  ["Kaydara FBX Binary  \0", "is an FBX model"],
  ['<?xml version="1.0"?>\n<!-- A drawing -->\n<svg></svg>', "is not a USD, glTF, OBJ, STL or PLY file"],
  ["; FBX 7.4.0 project file", "is an FBX model"],
  ["#us", "is damaged or cut short"],
  ["\n".repeat(2000), "is empty"],
  ["Dear diary", "is not a USD, glTF, OBJ, STL or PLY file"],
  ["\x01\x02\0\x03", "is not a USD, glTF, OBJ, STL or PLY file"],
])("file %# is refused with its cause", (content, cause) => {
  expect(problemOf(() => readLayer(bytesOf(content), "/in/scene.usd")).message).toContain(
    `scene.usd ${cause}`,
  );
});

test.each([
  ["chair.dae", '<?xml version="1.0"?>\n<COLLADA version="1.4.1">', "a COLLADA"],
  ["chair.obj", "Kaydara FBX Binary  \0", "an FBX"],
  ["chair.blend", "(\xb5/\xfd\0", "a Blender"],
  ["chair.STEP", "ISO-10303-21;\nHEADER;\n(", "a STEP"],
  ["chair.spz", "\x1f\x8b\x08\0", "a splat"],
])("%s is refused by its format, with the formats that are read", (name, content, format) => {
  expect(problemOf(() => readLayer(bytesOf(content), `/in/${name}`)).message).toBe(
    `${name} is ${format} model, which can't be read here. Export it as USD, glTF, OBJ, STL or PLY.`,
  );
});
