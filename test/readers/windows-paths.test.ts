import { expect, test } from "vitest";
import { reachesOut } from "../../src/readers/windows-paths.ts";

test.each([
  ["//server/share/a.png", "C:/a.usd", true],
  ["\\\\server\\share\\a.png", "C:/a.usd", true],
  ["//server/other/a.png", "//server/share/a.usd", true],
  ["//./pipe/a", "C:/a.usd", true],
  ["//?/UNC/other/share/a.png", "//?/UNC/server/share/a.usd", true],
  ["C:/scene/CON", "C:/a.usd", true],
  ["C:/scene/com1.png", "C:/a.usd", true],
  ["//SERVER/share/maps/a.png", "//server/share/a.usd", false],
  ["D:/console/icon.png", "C:/a.usd", false],
])("%s, named by %s: %s", (path, root, isOut) => {
  expect(reachesOut(path, root)).toBe(isOut);
});
