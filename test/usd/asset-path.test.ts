import { expect, test } from "vitest";
import { anchorAssetPath, fileNameOf } from "../../src/usd/asset-path.ts";

test.each([
  ["", "/a/root.usda", ""],
  ["./b.usda", "root.usda", "b.usda"],
  ["../../b.usda", "a/root.usda", "../b.usda"],
  ["..\\my props\\b.usda", "/a/c/root.usda", "/a/my props/b.usda"],
  ["../../b.usda", "C:/a/root.usda", "C:/b.usda"],
  ["D:\\b.usda", "C:/a/root.usda", "D:/b.usda"],
  ["b.usda:SDF_FORMAT_ARGS:x=1", "/a/root.usda", "/a/b.usda"],
  ["b [old].usda", "/a [1]/root.usda", "/a [1]/b [old].usda"],
  [
    "é #1 50%.png",
    "https://example.com/a/root.usda?key=x/y",
    "https://example.com/a/%C3%A9%20%231%2050%25.png",
  ],
  ["a%20b.png", "https://example.com/root.usda", "https://example.com/a%2520b.png"],
  ["/b.usda", "https://example.com/a/root.usda", "https://example.com/b.usda"],
  ["https://example.org/b.usda?v=2", "/a/p.usdz[root.usda]", "https://example.org/b.usda?v=2"],
  ["../t/c.png", "/a [1]/p.usdz[s/root.usda]", "/a [1]/p.usdz[t/c.png]"],
  ["c d.png", "https://example.com/p.usdz?v=2[root.usda]", "https://example.com/p.usdz?v=2[c d.png]"],
  ["b.usdz[./c.png]", "a.usdz[root.usda]", "a.usdz[b.usdz[c.png]]"],
  ["c.png", "a.usdz[b.usdz[root.usda]]", "a.usdz[b.usdz[c.png]]"],
])("%j in %s is %j", (authored, layer, identifier) => {
  expect(anchorAssetPath(authored, layer)).toBe(identifier);
});

test.each([
  ["/a/b c.usda", "b c.usda"],
  ["https://example.com/a/b%20c.usda?next=/d", "b c.usda"],
  ["/a/p.usdz[t/c.png]", "p.usdz[t/c.png]"],
])("%s is shown as %s", (identifier, name) => {
  expect(fileNameOf(identifier)).toBe(name);
});
