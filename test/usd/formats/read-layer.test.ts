import { expect, test } from "vitest";
import { readLayer } from "./any-format.ts";
import { bytesOf, problemOf } from "./plain-layer.ts";

test.each([
  ["", "is empty"],
  ["\ufeff \r\n", "is empty"],
  ["\n<!DOCTYPE html><html>MaterialX/", "is a web page"],
  ["version https://git-lfs.github.com/spec/v1\noid sha256:0", "is a Git LFS pointer"],
  ["Kaydara FBX Binary  \0", "is an FBX model"],
  ['<?xml version="1.0"?>\n<!-- A drawing -->\n<svg></svg>', "is not a USD file"],
  ["; FBX 7.4.0 project file", "is an FBX model"],
  ["#us", "is damaged or cut short"],
  ["\n".repeat(2000), "is empty"],
  ["Dear diary", "is not a USD file"],
  ["\x01\x02\0\x03", "is not a USD file"],
])("file %# is refused with its cause", (content, cause) => {
  expect(problemOf(() => readLayer(bytesOf(content), "/in/scene.usd")).message).toContain(
    `scene.usd ${cause}`,
  );
});
