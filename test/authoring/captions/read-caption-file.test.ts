import fc from "fast-check";
import { expect, test } from "vitest";
import { readCaptionFile } from "../../../src/authoring/captions/index.ts";
import { toWebVtt } from "../../../src/narration/index.ts";

function read(content) {
  const file = readCaptionFile(new Uint8Array(Buffer.from(content)), "/films/cues.txt");
  return {
    ...file,
    cues: file.cues.map(({ start, end, text }) => [start, end, text]),
    problems: file.diagnostics.map(({ severity, line }) => [severity, line]),
  };
}

const VTT = "WEBVTT\n\n00:01.000 --> 00:02.500\nCafé “noir”\nis hot\n\n01:00:03.007 --> 01:00:04.000\n42\n";
const SRT = "1\n00:00:01,000 --> 00:00:02,500\nCafé “noir”\nis hot\n\n2\n01:00:03,007 --> 01:00:04,000\n42\n";
const CUES = [
  [1, 2.5, "Café “noir”\nis hot"],
  [3603.007, 3604, "42"],
];

const SAVINGS = {
  "as it is": (text) => text,
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "in UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "in big-endian UTF-16 with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "with CR LF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with no final new line": (text) => text.trimEnd(),
  "with a final Control-Z": (text) => `${text}\x1a`,
  "with extra blank lines": (text) => `\n\n${text.replaceAll("\n\n", "\n\n \n\n")}\n\n`,
  "with no blank lines": (text) => text.replaceAll("\n\n", "\n"),
  "with blank lines around the times": (text) => text.replace(/.*-->.*/g, "\n$&\n"),
  "with spaces at line ends": (text) => text.replaceAll("\n", " \t\n"),
  "with no numbers": (text) => text.replace(/^\d\n/gm, ""),
  "with a point for the comma": (text) => text.replaceAll(",", "."),
  "with a comma for the point": (text) => text.replaceAll(".", ","),
  "with short hours": (text) => text.replace(/0(\d:\d\d:)/g, "$1"),
  "with a tight arrow": (text) => text.replaceAll(" --> ", "-->"),
};

test.each(Object.keys(SAVINGS))("WebVTT and SubRip read the same %s", (how) => {
  for (const text of [VTT, SRT]) expect(read(SAVINGS[how](text))).toMatchObject({ cues: CUES, problems: [] });
});

test("Windows-1252 is read, and said to be a guess", () => {
  const { cues, diagnostics } = read(Buffer.from(SRT.replace("“", "\x93").replace("”", "\x94"), "latin1"));
  expect(cues).toEqual(CUES);
  expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining("1252") }]);
});

test("WebVTT's header, asides, identifiers, settings and markup are not text", () => {
  const file = read(`WEBVTT - Kettle
Kind: captions
Language: fr_ca

STYLE
::cue { color: red }

REGION
id:top

NOTE it was
00:00:0x.000 --> later

intro
00:01.000 --> 00:02.000 align:start line:0% region:top
<v.loud Ann &amp; Bo><c.a.b>It</c> <00:01.500><i>is</i></v> <lang en>&lt;b&gt;&nbsp;&eacute;&#x1F600;&amp;lt;</lang>
NOTE this <ruby>漢<rt>かん</rt></ruby>

NOTE
the end`);
  expect(file).toMatchObject({ lang: "fr-CA", problems: [] });
  expect(file.cues).toEqual([[1, 2, "It is <b>\u00a0é😀&lt;\nNOTE this 漢(かん)"]]);
});

test("SubRip's markup and coordinates are not text", () => {
  const marked = '{\\an8}<I>It</I> <font color="#ff0000">is</font><br>{b}{hot}{/b}';
  expect(read(`1\n0:0:1,5 --> 00:00:02,000  X1:40 X2:600 Y1:20 Y2:50\n${marked}`)).toMatchObject({
    cues: [[1.5, 2, "It is\n{hot}"]],
    problems: [],
  });
});

test.each([
  "a < b > c",
  "a <b and c> d",
  "Press <Enter>",
  "a --> b",
  "-->",
  "R&D &copy=1 &",
  "12:30 --> 13:00",
])("%s stays text", (text) => {
  for (const header of ["WEBVTT\n\n", "1\n"]) {
    const file = read(`${header}00:00:01.000 --> 00:00:02.000\n${text}\n${text}`);
    expect(file).toMatchObject({ cues: [[1, 2, `${text}\n${text}`]], problems: [] });
  }
});

test.each([
  "00:00:0x.000 --> 00:00:04.000",
  "00:00:03.000 -> 00:00:04.000",
  "00:00:03.000 → 00:00:04.000",
  "00:00:03.000 00:00:04.000",
  "00:00:03.000 -->",
  "00:00:03.000 --> 00:00:61.000",
  "-00:00:03.000 --> 00:00:04.000",
  "00:03 --> 00:04",
  "00:00:04.000 --> 00:00:03.000",
  "00:00:03.000 --> 00:00:03.000",
  "soon --> later",
])("the times %s are reported with their line, and the other cues are read", (times) => {
  for (const header of ["WEBVTT\n\n", "\n\n"]) {
    const { cues, diagnostics } = read(
      `${header}1\n00:01.000 --> 00:02.000\nA\n\n2\n${times}\nB\n\n3\n00:05.000 --> 00:06.000\nC`,
    );
    expect(cues.map(([, , text]) => text)).toEqual(["A", "C"]);
    expect(diagnostics).toMatchObject([{ code: "cue-malformed", layer: "/films/cues.txt", line: 8 }]);
    expect(diagnostics[0].message).toMatch(/^cues\.txt .* line 8 /);
  }
});

test("text after a blank line joins its cue in SubRip, and is an error in WebVTT", () => {
  const body = "00:01.000 --> 00:02.000\nA\n\nB\n";
  expect(read(body)).toMatchObject({ cues: [[1, 2, "A\nB"]], problems: [["warning", 4]] });
  expect(read(`WEBVTT\n\n${body}`)).toMatchObject({ cues: [[1, 2, "A"]], problems: [["error", 6]] });
});

test("words that are left out are reported", () => {
  const file = read(`WEBVTT
Stray words

00:01.000 --> 00:02.000 Hello

00:03.000 --> 00:04.000
<v Ann>A</v> <v Bo>B`);
  expect(file.diagnostics.map(({ line, message }) => [line, message])).toEqual([
    [2, expect.stringContaining('"Stray words"')],
    [4, expect.stringContaining('"Hello"')],
    [4, expect.stringContaining("no text")],
    [6, expect.stringContaining('"Ann"')],
  ]);
});

test.each([
  ["", "is empty"],
  ["\ufeff \r\n", "is empty"],
  ["WEBVTT\n", "has no cues"],
  ["<!DOCTYPE html>\n<pre>\n00:01.000 --> 00:02.000\nA", "is a web page"],
  ['<?xml version="1.0"?><tt xmlns="x"><head/></tt>', "TTML"],
  ["[Script Info]\n", "SubStation"],
  ["#usda 1.0\n", "is a USD file"],
  ["\x89PNG\r\n\0\0", "not a text file"],
  ["Dear Ann,\n\nHello.", "not a WebVTT or SubRip file"],
])("%j is refused with its cause", (content, cause) => {
  expect(read(content).diagnostics).toMatchObject([
    { code: "captions-unreadable", severity: "error", message: expect.stringContaining(cause) },
  ]);
});

test("WebVTT out and then in gives the same text at the same times", () => {
  const awkward = fc.constantFrom(
    ...[
      "\n",
      "\n\n",
      "\r",
      " ",
      "\t",
      "\u00a0",
      "\ufeff",
      "\u2028",
      '"',
      "'",
      "\\",
      "<",
      ">",
      "&",
      "&amp;",
      "7",
    ],
    ...[
      "-->",
      "00:00:01.000 --> 00:00:02.000",
      "NOTE",
      "<i>",
      "<br>",
      "{\\an8}",
      "👩🏽‍🚀",
      "\u200fשלום",
      "مرحبا",
    ],
  );
  const words = fc.string({
    unit: fc.oneof(awkward, awkward, fc.string({ unit: "grapheme", maxLength: 2 })),
  });
  const cue = fc.record({
    from: fc.nat(400_000_000),
    length: fc.integer({ min: 1, max: 9999 }),
    text: words.filter((text) => text.trim() !== ""),
    lang: fc.constantFrom(null, "he"),
    generated: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(cue, { minLength: 1, maxLength: 4 }), words, (drawn, speaker) => {
      const cues = drawn.map((each) => ({
        ...each,
        start: each.from / 1000,
        end: (each.from + each.length) / 1000,
      }));
      const file = read(toWebVtt(cues, () => speaker));
      expect(file.cues).toEqual(cues.map(({ start, end, text }) => [start, end, text]));
      expect(file.problems).toEqual([]);
    }),
    { seed: 7, numRuns: 300 },
  );
});
