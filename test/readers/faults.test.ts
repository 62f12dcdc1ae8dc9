import { once } from "node:events";
import { Readable } from "node:stream";
import { setImmediate as settle } from "node:timers/promises";
import { expect, test } from "vitest";
import { STALL_SECONDS } from "../../src/readers/stall-watch.ts";
import { urlReader } from "../../src/readers/url-reader.ts";
import { limitsWith } from "../../src/usd/index.ts";
import { problemOf, site } from "./loopback.ts";

function handTimers() {
  const waiting = new Set();
  return {
    waiting,
    after(_, call) {
      waiting.add(call);
      return () => waiting.delete(call);
    },
    pass(seconds) {
      for (let i = 0; i < seconds; i++) for (const call of [...waiting]) if (waiting.delete(call)) call();
    },
  };
}

function* zeros() {
  while (true) yield Buffer.alloc(500);
}

test.each([
  ["a declared size", (response) => response.writeHead(200, { "Content-Length": 1001 }).flushHeaders()],
  ["an endless body", (response) => Readable.from(zeros()).pipe(response)],
])("%s past the limit is refused, and the connection closed", async (_, answer) => {
  let closed = null;
  const { origin } = await site({
    "/a.usd"(response) {
      closed = once(response, "close");
      answer(response);
    },
  });
  const reader = urlReader(undefined, fetch, { limits: limitsWith({ fileSize: 1000 }) });
  expect(await problemOf(reader.read(`${origin}/a.usd`))).toMatchObject({
    limit: { name: "fileSize", most: 1000 },
    message: expect.stringMatching(/^a\.usd is larger/),
  });
  await closed;
});

test("a download that breaks off gives no bytes", async () => {
  const { origin } = await site({
    "/a.usd": (response) =>
      response.writeHead(200, { "Content-Length": 9 }).write("half", () => response.destroy()),
  });
  expect((await problemOf(urlReader().read(`${origin}/a.usd`))).message).toContain("connection was lost");
});

test.each(["before", "during"])("a server that falls silent %s the body is given up", async (when) => {
  const timers = handTimers();
  let hang = null;
  const hung = new Promise((resolve) => (hang = resolve));
  const { origin } = await site({
    "/a.usd": (response) => (when === "before" ? hang() : response.write("a")),
  });
  const request = (url, init) => fetch(url, init).finally(hang);
  const problem = problemOf(urlReader(undefined, request, { timers }).read(`${origin}/a.usd`));
  await hung;
  await settle();
  timers.pass(STALL_SECONDS + 1);
  expect(await problem).toMatchObject({
    code: "network",
    message: expect.stringContaining("stopped arriving"),
  });
  expect(timers.waiting.size).toBe(0);
});

test("a slow download goes on, and so does a request that waits behind it", async () => {
  const timers = handTimers();
  let body = null;
  const slow = new Response(new ReadableStream({ start: (stream) => (body = stream) }));
  const request = async (url) => (url.endsWith("slow") ? slow : first.then(() => new Response("b")));
  const reader = urlReader(undefined, request, { timers });
  const first = reader.read("https://models.example/slow");
  const second = reader.read("https://models.example/queued");
  for (const byte of [1, 2, 3]) {
    body.enqueue(Uint8Array.of(byte));
    await settle();
    timers.pass(STALL_SECONDS - 1);
  }
  body.close();
  expect([await first, await second]).toEqual([Uint8Array.of(1, 2, 3), Uint8Array.of(98)]);
  expect(timers.waiting.size).toBe(0);
});
