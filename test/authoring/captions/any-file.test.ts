import fc from "fast-check";
import { expect, test } from "vitest";
import { readCaptionFile } from "../../../src/authoring/captions/index.ts";
import { toWebVtt } from "../../../src/narration/index.ts";
import { limitsWith } from "../../../src/usd/index.ts";
import { cue } from "../../speech/listening.ts";

const read = (text, limits) =>
  readCaptionFile(new TextEncoder().encode(text), "/in/a.vtt", limitsWith(limits));
const SUBRIP = "1\n00:00:01,000 --> 00:00:02,000\nOne\n\n2\n00:00:03,000 --> 00:00:04,000\nTwo\n";
const WEBVTT = `WEBVTT\n\n${SUBRIP.replaceAll(",", ".")}`;

test.each([
  ["", "is empty"],
  ["version https://git-lfs.github.com/spec/v1\n", "is a Git LFS pointer"],
  ["<!DOCTYPE html><html><tt>1</tt>", "is a web page, not a caption file"],
  ["glTF\x02\0\0\0", "is a glTF model, not a caption file"],
  ['{ "asset": { "version": "2.0" } }', "is a glTF model"],
  ["Kaydara FBX Binary  \0", "is an FBX model"],
  ["; FBX 7.4.0 project file\n; 12:00:00", "is an FBX model"],
  ["1\n00:0", "may be cut short"],
])("%j %s", (content, cause) => {
  expect(read(content).diagnostics).toMatchObject([
    { severity: "error", message: expect.stringContaining(cause) },
  ]);
});

test.each([SUBRIP, WEBVTT])(
  "a cut in a cue's number or times is named, and the cues before it are kept: %#",
  (text) => {
    for (let end = text.indexOf("\n\n2") + 3; end <= text.indexOf("Two"); end++) {
      const { cues, diagnostics } = read(text.slice(0, end));
      expect(cues.map((each) => each.text)).toEqual(["One"]);
      expect(diagnostics.at(-1).message).toContain("may be cut short");
    }
  },
);

test.each([
  ["cues", 1],
  ["fileSize", 50],
  ["unpackedSize", 1000],
])("a file over the limit %s is refused", (name, most) => {
  expect(read(SUBRIP, { [name]: most })).toMatchObject({
    cues: [],
    diagnostics: [{ code: "limit-exceeded", layer: "/in/a.vtt", limit: { name, most } }],
  });
});

test("a file just within the limits is read", () => {
  expect(read(SUBRIP, { cues: 2, fileSize: SUBRIP.length }).cues).toHaveLength(2);
});

test("padding and terminal colours are not words", () => {
  expect(read(SUBRIP.replace("One", "\x1b[1;32mOne\x1b[0m\0\0")).cues[0].text).toBe("One");
});

test("problems beyond the first thousand are summed up", () => {
  const { diagnostics } = read(`WEBVTT\n\n${"stray\n\n".repeat(3000)}`);
  expect(diagnostics).toHaveLength(1001);
  expect(diagnostics.at(-1).message).toContain("more problems from line 2003 on");
});

const PIECES = ["\n", "\n\n", "\r", " ", "-->", "--", "<", ">", "&", "<v A>", "NOTE", "1", "a", "\x1b", "\t"];
const TIMES = ["00:01.000 --> 00:02.000", "00:00:05,5 --> 0:00:03"];
const soup = fc.string({ unit: fc.constantFrom(...PIECES, ...TIMES), maxLength: 20, size: "max" });

test("any text gives well-formed cues, or says why it gives none", () => {
  fc.assert(
    fc.property(fc.constantFrom("", "WEBVTT\n\n", SUBRIP, WEBVTT), soup, (start, rest) => {
      const { cues, diagnostics } = read(start + rest);
      expect(cues.filter(({ start, end, text }) => !(start >= 0 && end > start && text.trim()))).toEqual([]);
      expect(cues.length > 0 || diagnostics.some(({ severity }) => severity === "error")).toBe(true);
    }),
    { seed: 9, numRuns: 300 },
  );
});

test("no text, speaker or language can end a written cue, or start another", () => {
  fc.assert(
    fc.property(soup, soup, soup, (words, speaker, lang) => {
      const written = toWebVtt([cue(1, 2, `a${words}`, { lang })], () => speaker);
      expect([written.split("-->").length, written.split("\n\n").length]).toEqual([2, 2]);
      expect(written).not.toMatch(/[^\P{Cc}\n\t]/u);
      expect(read(written).cues).toMatchObject([{ start: 1, end: 2, text: `a${words}` }]);
    }),
    { seed: 9, numRuns: 300 },
  );
});
