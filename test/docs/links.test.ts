import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { PAGES, PROJECT, parsePage } from "./manual.ts";

/** By listing its folder, so that the wrong letter case fails on every system, as it does on the web. */
function exists(name) {
  try {
    return readdirSync(join(PROJECT, posix.dirname(name))).includes(posix.basename(name));
  } catch {
    return false;
  }
}

function brokenLinks(page) {
  return page.links.filter((link) => {
    if (/^https?:/.test(link)) return false;
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const name = path ? posix.join(posix.dirname(page.name), path) : page.name;
    if (anchor === undefined) return !exists(name);
    return ![page, ...PAGES].find((other) => other.name === name)?.anchors.includes(anchor);
  });
}

test.each(PAGES)("every link in $name leads somewhere", (page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test.each(["absent.md", "Library.md", "library.md#absent", "#absent", "../absent/LICENSE"])(
  "a link to %s is found to be broken",
  (link) => {
    const page = parsePage(
      "docs/new.md",
      `# A \`title\`\n\n[Good](#a-title)\n\n| A |\n|-|\n| [Bad](${link}) |`,
    );
    expect(brokenLinks(page)).toEqual([link]);
  },
);

test("the README links to every page", () => {
  const [readme, ...others] = PAGES;
  expect(readme.links).toEqual(expect.arrayContaining(others.map(({ name }) => name)));
});
