import { expect, test, vi } from "vitest";
import { auditStage } from "../../src/authoring/audit/index.ts";
import { createDescriber, narrate } from "../../src/narration/index.ts";
import { openStage } from "../../src/usd/index.ts";
import { createScheduler } from "../../src/worker/scene/scheduler.ts";

const COUNT = 200;
const cube = (i) => `def Cube "Crate${i}" {
  string accessibility:default:label = "Crate ${i}"
  double3 xformOp:translate.timeSamples = { 0: (${3 * i}, 0, 0), 9: (${3 * i}, ${i}, 0) }
  uniform token[] xformOpOrder = ["xformOp:translate"]
}`;

async function yard() {
  const text = `#usda 1.0\n(startTimeCode = 0\nendTimeCode = 9)
def "Yard" {\n${Array.from({ length: COUNT }, (_, i) => cube(i)).join("\n")}\n}`;
  const read = vi.fn(async () => new TextEncoder().encode(text));
  const stage = await openStage("/yard.usda", { reader: { read } });
  return { stage, read, narration: narrate(stage, "en"), scheduler: vi.fn(async () => {}) };
}

test("opening a scene reads no label that is still and untagged", async () => {
  const { stage, narration } = await yard();
  const attribute = vi.spyOn(stage.primAt("/Yard/Crate7"), "attribute");
  expect([narration.scene.languages, narration.cues, narration.diagnostics]).toEqual([[], [], []]);
  expect(attribute).not.toHaveBeenCalledWith("accessibility:default:label");
  expect(narration.label(stage.primAt("/Yard/Crate7")).text).toBe("Crate 7");
  expect(attribute).toHaveBeenCalledWith("accessibility:default:label");
});

test("descriptions that pause, and overlap at different times, say what the others do", async () => {
  const { stage, narration, scheduler } = await yard();
  const prim = stage.primAt("/Yard/Crate1");
  const ask = (describer) =>
    Promise.all([describer.overview(), describer.describe(prim, 0), describer.describe(prim, 9)]);
  const paused = await ask(createDescriber(stage, narration, { scheduler }));
  expect(paused).toEqual(await ask(createDescriber(stage, narration)));
  expect(scheduler.mock.calls.length).toBeGreaterThan(COUNT / 10);
});

test("the audit pauses, and finds lines without reading the file again", async () => {
  const { stage, read, scheduler } = await yard();
  const { findings } = await auditStage(stage, { scheduler });
  expect(findings.find(({ path }) => path === "/Yard/Crate1")).toMatchObject({ line: 10 });
  expect(read).toHaveBeenCalledTimes(1);
  expect(scheduler.mock.calls.length).toBeGreaterThan(COUNT / 10);
});

test("the worker pauses once a slice is used up, and then starts another", () => {
  let now = 0;
  const scheduler = createScheduler(
    () => now,
    async () => {},
  );
  const pausesAt = (time) => {
    now = time;
    return scheduler() !== undefined;
  };
  expect([0, 4, 8, 100, 104, 108].map(pausesAt)).toEqual([false, false, true, false, false, true]);
});

test("motion that is studied with pauses is told as it is without", async () => {
  const { stage, narration, scheduler } = await yard();
  const paused = createDescriber(stage, narration, { scheduler });
  await paused.motion.prepareAll();
  expect(scheduler.mock.calls.length).toBeGreaterThan(COUNT);
  expect(paused.cues()).not.toEqual([]);
  expect(paused.cues()).toEqual(createDescriber(stage, narration).cues());
});
