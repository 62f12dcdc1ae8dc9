import { expect, test } from "vitest";
import * as path from "../../../src/usd/sdf/path.ts";

test.each([
  ["/A", "/"],
  ["/A/B", "/A"],
  ["/A{v=x}", "/A"],
  ["/A{v=x}B", "/A{v=x}"],
  ["/A{v=x}{w=y}", "/A{v=x}"],
])("the parent of %s is %s", (child, parent) => {
  expect(path.parentPath(child)).toBe(parent);
});

test.each([
  ["/A{v=x}B{w=y}{u=z}C", "/A/B/C"],
  ["/A{v=x}", "/A"],
  ["/A{v=x}.size", "/A.size"],
])("%s without variants is %s", (stored, plain) => {
  expect(path.stripVariants(stored)).toBe(plain);
});

test("a prefix is whole names", () => {
  expect(["/A", "/A/B", "/A.x", "/A{v=x}", "/AB"].map((p) => path.hasPrefix(p, "/A"))).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
});

test("a prefix can be replaced by a variant or the root", () => {
  expect(path.replacePrefix("/A/B.x", "/A", "/A{v=x}")).toBe("/A{v=x}B.x");
  expect(path.replacePrefix("/A{v=x}B", "/A{v=x}", "/C")).toBe("/C/B");
  expect(path.replacePrefix("/A/B", "/A", "/")).toBe("/B");
  expect(path.replacePrefix("/AB", "/A", "/C")).toBe("/AB");
});

test("a dot in a variant's name is no property", () => {
  expect(path.splitProperty("/A{v=.x}B.inputs:c")).toEqual(["/A{v=.x}B", "inputs:c"]);
});
