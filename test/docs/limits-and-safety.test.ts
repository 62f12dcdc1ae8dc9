import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { addLimit } from "../../src/cli/input/arguments.ts";
import { VIEWER_POLICY } from "../../src/cli/site/policy.ts";
import { STALL_SECONDS } from "../../src/readers/stall-watch.ts";
import { DEFAULT_LIMITS } from "../../src/usd/index.ts";

const page = readFileSync(new URL("../../docs/limits-and-safety.md", import.meta.url), "utf8");

/** The first two cells of the rows that start with code, in a section. */
function rowsUnder(heading) {
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^\| `(.+?)` +\| `?(.+?)`? +\|/gm)].map(([, name, value]) => [name, value]);
}

test("the table of limits has the defaults, written as --limit takes them", () => {
  const stated = rowsUnder("Limits").reduce((limits, row) => addLimit(row.join("="), limits), {});
  expect(stated).toEqual(DEFAULT_LIMITS);
});

test("the policy is the viewer's", () => {
  expect(rowsUnder("Content-Security-Policy").map((row) => row.join(" "))).toEqual(VIEWER_POLICY.split("; "));
});

test("the wait for a silent server is the reader's", () => {
  expect(page).toContain(`sends nothing for ${STALL_SECONDS} seconds`);
});
