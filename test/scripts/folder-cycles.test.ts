import { expect, test } from "vitest";
import { folderCycles } from "../../scripts/folder-cycles.js";

const cyclesIn = (files) => folderCycles(new Map(Object.entries(files)));
const foldersIn = (files) => cyclesIn(files).map(({ folder }) => folder);

test("sibling folders are in a cycle even where no file is", () => {
  const files = {
    "src/x/a/one.ts": 'import { b } from "../b/one.ts";',
    "src/x/b/two.ts": 'import { c } from "../c/deep/one.ts";',
    "src/x/c/two.ts": 'import { a } from "../a/two.ts";',
  };
  expect(cyclesIn(files)).toEqual([
    {
      folder: "src/x",
      imports: [
        ["src/x/a/one.ts", "src/x/b/one.ts"],
        ["src/x/b/two.ts", "src/x/c/deep/one.ts"],
        ["src/x/c/two.ts", "src/x/a/two.ts"],
      ],
    },
  ]);
  expect(cyclesIn({ ...files, "src/x/c/two.ts": "" })).toEqual([]);
});

test.each([
  'import type { T } from "../base.ts";',
  'export type { T } from "../base.ts";',
  'const load = () => import("../base.ts");',
  'let base: typeof import("../base.ts");',
])("a folder's own files and its subfolder may not import each other: %s", (text) => {
  expect(foldersIn({ "src/top.ts": 'import "./sub/one.ts";', "src/sub/one.ts": text })).toEqual(["src"]);
});

const barrel = {
  "src/index.ts": 'export * from "./a/one.ts";',
  "src/a/one.ts": 'import "../base.ts";',
};

test("an index that only re-exports is not one of its folder's own files", () => {
  expect(foldersIn(barrel)).toEqual([]);
  expect(foldersIn({ ...barrel, "src/index.ts": `${barrel["src/index.ts"]} export const n = 1;` })).toEqual([
    "src",
  ]);
});

test("an index hides no cycle", () => {
  expect(foldersIn({ ...barrel, "src/base.ts": 'import "./index.ts";' })).toEqual(["src"]);
  expect(
    foldersIn({
      ...barrel,
      "src/base.ts": 'import "./b/index.ts";',
      "src/b/index.ts": 'export * from "../a/one.ts";',
    }),
  ).toEqual(["src"]);
});
