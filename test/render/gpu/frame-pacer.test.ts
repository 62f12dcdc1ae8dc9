import { expect, test } from "vitest";
import { createFramePacer } from "../../../src/render/gpu/frame-pacer.ts";

function pace(cost, during = (_frame) => {}) {
  const events = [];
  let [now, frames] = [0, 0];
  const pacer = createFramePacer(
    async (isDraft) => {
      events.push(isDraft ? "draft" : "full");
      now += isDraft ? cost / 4 : cost;
      during(++frames);
    },
    { now: () => now, nextFrame: async () => {}, sleep: async (time) => events.push(time) },
  );
  return { ...pacer, events, idle: () => new Promise(setImmediate) };
}

test("requests made together share a frame, and quick frames need no rest or draft", async () => {
  const { events, redrawMotion, idle } = pace(5);
  await Promise.all([redrawMotion(), redrawMotion(), redrawMotion()]);
  await redrawMotion();
  await idle();
  expect(events).toEqual(["full", "full"]);
});

test("requests made during a slow frame become one more frame, after a rest", async () => {
  const { events, redraw, idle } = pace(200, (frame) => frame === 1 && [redraw(), redraw()]);
  redraw();
  await idle();
  expect(events).toEqual(["full", 100, "full", 100]);
});

test("slow motion is drawn in drafts, and in full once it stops", async () => {
  const { events, redrawMotion, idle } = pace(120, (frame) => frame < 3 && redrawMotion());
  redrawMotion();
  await idle();
  expect(events).toEqual(["full", 60, "draft", "draft", 150, "full", 60]);
});

test("a frame that fails does not stop the next", async () => {
  const { events, redraw } = pace(5, (frame) => {
    if (frame === 1) throw new Error("Lost");
  });
  await expect(redraw()).rejects.toThrow("Lost");
  await redraw();
  expect(events).toEqual(["full", "full"]);
});

/** When each of two frames starts, if a key comes just after the first and then every 100 ms until `keysEnd`. */
async function startsAmongKeys(cost, keysEnd) {
  const starts = [];
  let now = 0;
  const pacer = createFramePacer(
    async () => {
      starts.push(now);
      now += cost;
    },
    {
      now: () => now,
      nextFrame: async () => {},
      async sleep(time) {
        for (const end = now + time; now < end; now++)
          if (now % 100 === 0 && now <= keysEnd) pacer.yieldToInput();
      },
    },
  );
  await pacer.redraw();
  pacer.yieldToInput();
  await pacer.redraw();
  return starts;
}

test.each([
  ["a quick frame doesn't wait for keys", 5, 1000, 5],
  ["a slow frame waits until the keys pause", 200, 1000, 1400],
  ["but not for ever", 200, Infinity, 1900],
])("%s", async (_, cost, keysEnd, start) => {
  expect(await startsAmongKeys(cost, keysEnd)).toEqual([0, start]);
});
