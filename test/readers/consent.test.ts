import { describe, expect, test } from "vitest";
import { openStage } from "../../src/node.ts";
import { urlReader } from "../../src/readers/url-reader.ts";
import { StageLoader } from "../../src/three-node.ts";
import { problemOf, redirect, site } from "./loopback.ts";

const PAGE = "https://viewer.example";
const text = async (bytes) => new TextDecoder().decode(await bytes);

/** A reader that has read its root, from a network that only takes notes. */
async function opened(root, allowedOrigins, finalUrl) {
  const sent = [];
  const request = async (url, { credentials }) => {
    sent.push([url, credentials]);
    const moved = finalUrl && url === root ? { redirected: { value: true }, url: { value: finalUrl } } : {};
    return Object.defineProperties(new Response("x"), moved);
  };
  const reader = urlReader(PAGE, request, { allowedOrigins });
  await reader.read(root);
  sent.length = 0;
  return { reader, sent };
}

test.each([
  ["https://other.example/a.png", "https://other.example"],
  ["http://models.example/a.png", "http://models.example"],
  ["https://models.example:8443/a.png", "https://models.example:8443"],
  ["https://models.example@other.example/a.png", "https://other.example"],
  [`${PAGE}/account`, PAGE],
  ["file:///a.png", "file:"],
  ["blob:https://models.example/1", "blob:"],
])("%s is asked for only with consent, and without cookies", async (url, origin) => {
  const refusing = await opened("https://models.example/a.usd");
  expect(await problemOf(refusing.reader.read(url))).toMatchObject({ code: "origin-blocked", origin });
  expect(refusing.sent).toEqual([]);
  const agreeing = await opened("https://models.example/a.usd", [origin]);
  await agreeing.reader.read(url);
  expect(agreeing.sent).toEqual([[url, "omit"]]);
});

test("a blob is not taken for a scene of the page's own", async () => {
  const { reader } = await opened(`blob:${PAGE}/1`);
  expect(await problemOf(reader.read(`${PAGE}/account`))).toMatchObject({ origin: PAGE });
});

test("a scene that the page's origin only redirects to has cookies for its folder alone", async () => {
  const { reader, sent } = await opened(`${PAGE}/files/a.usd`, [], "https://cdn.example/a.usd");
  for (const path of ["files/b.usd", "account"]) await reader.read(`${PAGE}/${path}`);
  expect(sent.map(([, credentials]) => credentials)).toEqual(["same-origin", "omit"]);
});

test("a scene with no address may use data URLs, and no site", async () => {
  const reader = urlReader(PAGE, fetch, { root: "" });
  expect(await text(reader.read("data:,hi"))).toBe("hi");
  const { origin, asked } = await site();
  expect([(await problemOf(reader.read(`${origin}/a.png`))).code, asked]).toEqual(["origin-blocked", []]);
});

describe.each([
  ["a browser", PAGE],
  ["Node", undefined],
])("redirects in %s", (_, page) => {
  test("the site that the root has moved to counts as the scene's own", async () => {
    const cdn = await site({ "/v2/a.usd": "a", "/v2/b.usd": "b" });
    const home = await site({ "/a.usd": redirect(`${cdn.origin}/v2/a.usd`) });
    const reader = urlReader(page);
    expect(await text(reader.read(`${home.origin}/a.usd`))).toBe("a");
    expect(await text(reader.read(`${cdn.origin}/v2/b.usd`))).toBe("b");
  });

  test("an asset can't come from another site by one", async () => {
    const other = await site({ "/b.usd": "b" });
    const home = await site({ "/a.usd": "a", "/b.usd": redirect(`${other.origin}/b.usd`) });
    const read = (allowedOrigins) =>
      urlReader(page, fetch, { root: `${home.origin}/a.usd`, allowedOrigins }).read(`${home.origin}/b.usd`);
    expect(await problemOf(read([]))).toMatchObject({ code: "origin-blocked", origin: other.origin });
    expect(other.asked).toEqual(page ? ["/b.usd"] : []);
    expect(await text(read([`${other.origin}/`]))).toBe("b");
  });
});

test.each([
  ["openStage", openStage],
  ["StageLoader", async (url, options) => (await new StageLoader().setOptions(options).loadAsync(url)).stage],
])("%s uses any origin unless it is given a list, and takes limits", async (_, open) => {
  const other = await site({ "/b.usda": '#usda 1.0\ndef "B" {}' });
  const home = await site({ "/a.usda": `#usda 1.0\n(subLayers = [@${other.origin}/b.usda@])` });
  const url = `${home.origin}/a.usda`;
  expect((await open(url, { allowedOrigins: [] })).diagnostics).toMatchObject([{ origin: other.origin }]);
  expect(other.asked).toEqual([]);
  for (const options of [{}, { allowedOrigins: [other.origin] }]) {
    expect((await open(url, options)).primAt("/B")).toBeDefined();
  }
  expect(await problemOf(open(url, { limits: { fileSize: 9 } }))).toMatchObject({
    limit: { name: "fileSize" },
  });
  await expect(open(url, { allowedOrigins: ["example"] })).rejects.toThrow("is not an origin");
});
