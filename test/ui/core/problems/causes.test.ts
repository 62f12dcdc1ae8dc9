import { expect, test } from "vitest";
import { urlReader } from "../../../../src/readers/url-reader.ts";
import { loadCatalogue, messagesFor } from "../../../../src/ui/core/messages/messages.ts";
import { problemParts } from "../../../../src/ui/core/problems/problem-parts.ts";
import { DEFAULT_LIMITS, openStage, overLimit } from "../../../../src/usd/index.ts";

await loadCatalogue("fr");

const SITE = "https://scenes.example";
const USER = '#usda 1.0\ndef "A" (references = @part.usd@) {}';
const inFrench = (problem) =>
  problemParts(problem, messagesFor("fr"))
    .flatMap(({ text, lang }) => (lang === "fr" ? text : []))
    .join(" ");

test.each([
  ["", "est vide"],
  ["version https://git-lfs.github.com/spec/v1\n", "est un pointeur Git LFS"],
  ["<!doctype html><title>Sign in</title>", "est une page web"],
  ["Kaydara FBX Binary  \0", "format FBX"],
  ['{"asset": {"version": "2.0"}, "extensionsRequired": ["ACME_magic"]}', "extension glTF"],
  ["PXR-USDC\0\x08", "endommagé ou incomplet"],
  [404, "HTTP 404"],
  [new TypeError("Failed to fetch"), "(CORS)"],
])("%j is named in French, as the scene and as a part of it", async (content, cause) => {
  async function request(url) {
    if (url.endsWith("scene.usda")) return new Response(USER);
    if (content instanceof Error) throw content;
    return content === 404 ? new Response("", { status: 404 }) : new Response(content);
  }
  const open = (name) =>
    openStage(`${SITE}/${name}`, { reader: urlReader("https://viewer.example", request) });
  const refusal = await open("part.usd").catch(({ diagnostic }) => diagnostic);
  const [warning] = (await open("scene.usda")).diagnostics;
  expect(inFrench(refusal)).toContain(cause);
  expect(inFrench(warning)).toContain("part.usd");
  expect(inFrench(warning)).toContain(content === 404 ? "introuvable" : cause);
});

test.each(Object.keys(DEFAULT_LIMITS))("the limit %s is given in French, with its file", (name) => {
  const { diagnostic } = overLimit(name, { ...DEFAULT_LIMITS, [name]: 77 }, "props/stove.usda");
  expect(inFrench(diagnostic)).toMatch(/stove\.usda .*limite de 77 \p{L}/u);
});
