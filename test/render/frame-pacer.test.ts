import { expect, test } from "vitest";
import { createFramePacer } from "../../src/render/frame-pacer.ts";

function pace(cost, during = () => {}) {
  const events = [];
  let now = 0;
  const request = createFramePacer(
    async () => {
      events.push("draw");
      now += cost;
      during();
    },
    { now: () => now, nextFrame: async () => {}, sleep: async (time) => events.push(`rest ${time}`) },
  );
  return { events, request };
}

test("requests made together share a frame, and quick frames need no rest", async () => {
  const { events, request } = pace(5);
  await Promise.all([request(), request(), request()]);
  await request();
  expect(events).toEqual(["draw", "draw"]);
});

test("requests made during a slow frame become one more frame, after a rest", async () => {
  let later = [];
  const { events, request } = pace(200, () => {
    if (later.length === 0) later = [request(), request()];
  });
  await request();
  await Promise.all(later);
  expect(events).toEqual(["draw", "rest 100", "draw", "rest 100"]);
});

test("a frame that fails does not stop the next", async () => {
  const { events, request } = pace(5, () => {
    if (events.length === 1) throw new Error("Lost");
  });
  await expect(request()).rejects.toThrow("Lost");
  await request();
  expect(events).toEqual(["draw", "draw"]);
});
