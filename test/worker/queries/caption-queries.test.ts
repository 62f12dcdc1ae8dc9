import { expect, test } from "vitest";
import { limitsWith } from "../../../src/usd/index.ts";
import { captionQueries } from "../../../src/worker/queries/caption-queries.ts";

const { readCaptions } = captionQueries();

test("a picked file gives its cues", async () => {
  const { cues } = await readCaptions(new File(["1\n00:00:01,000 --> 00:00:02,000\nA"], "a.srt"));
  expect(cues).toEqual([{ start: 1, end: 2, text: "A", line: 2 }]);
});

test.each([
  [{ size: 2 ** 30 }, "a.srt is too large"],
  [{ size: 1, arrayBuffer: () => Promise.reject(new Error("gone")) }, "a.srt can't be read"],
])("a file that can't be read gives the cause", async (file, cause) => {
  const { diagnostics } = await readCaptions({ name: "a.srt", ...file });
  expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringContaining(cause) }]);
});

test.each(["fileSize", "cues"])("a file obeys the scene's limit on %s", async (name) => {
  const file = new File(
    ["1\n00:00:01,000 --> 00:00:02,000\nA\n\n2\n00:00:03,000 --> 00:00:04,000\nB"],
    "a.srt",
  );
  const { diagnostics } = await captionQueries(() => limitsWith({ [name]: 1 })).readCaptions(file);
  expect(diagnostics).toMatchObject([{ layer: "a.srt", limit: { name, most: 1 } }]);
});
