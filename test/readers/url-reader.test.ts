import { expect, test } from "vitest";
import { urlReader } from "../../src/readers/url-reader.ts";

const HOME = "https://viewer.example";
const answering = (body, status) => async () => new Response(body, { status });
const refusing = () => Promise.reject(new TypeError("Failed to fetch"));
const cutOff = async () =>
  new Response(new ReadableStream({ pull: (stream) => stream.error(new Error("Reset")) }));

test("gives the bytes", async () => {
  expect(await urlReader(HOME, answering("hi", 200)).read(`${HOME}/a.usd`)).toEqual(Uint8Array.of(104, 105));
});

test.each([
  ["file-missing", HOME, answering("", 404), "was not found (HTTP 404)"],
  ["http-error", HOME, answering("", 403), "(HTTP 403)"],
  ["network", HOME, refusing, "could not be reached"],
  ["network", HOME, cutOff, "connection was lost"],
  ["cross-origin", "https://models.example", refusing, "cross-origin requests (CORS)"],
])("names the cause and the file: %s", async (code, server, request, words) => {
  const url = `${server}/a.usd`;
  const { diagnostic } = await urlReader(HOME, request)
    .read(url)
    .catch((error) => error);
  expect(diagnostic).toMatchObject({ code, layer: url, message: expect.stringContaining(words) });
  expect(diagnostic.message).toContain(url);
});
