import { expect, test } from "vitest";
import { toWebVtt } from "../../src/narration/index.ts";

const written = (cue, speaker = "Bell") =>
  toWebVtt([{ start: 0, end: 1, text: "Ding", lang: null, ...cue }], () => speaker);

test("a cue has its times, its speaker and its language", () => {
  expect(written({ start: 59.9996, end: 3725.25, lang: "fr-CA" })).toBe(
    "WEBVTT\n\n00:01:00.000 --> 01:02:05.250\n<v Bell><lang fr-CA>Ding</lang>\n",
  );
});

test("text can't become markup, times or another cue", () => {
  expect(written({ text: "\n<b>&amp;\r\n \r\r00:01.000 --> 00:02.000\n\n" }, "A>\n\n<B")).toBe(
    "WEBVTT\n\n00:00:00.000 --> 00:00:01.000\n<v A&gt; &lt;B>&#10;&lt;b&gt;&amp;amp;&#13;\n<c> &#13;&#13;00:01.000 --&gt; 00:02.000</c>\n&#10;<c></c>\n",
  );
});

test("a cue shorter than a millisecond still ends after it starts", () => {
  expect(written({ end: 0.0001 })).toContain("00:00:00.000 --> 00:00:00.001");
});

test("no cues make a valid file", () => {
  expect(toWebVtt([], () => "")).toBe("WEBVTT\n");
});
