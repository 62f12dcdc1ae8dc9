import { expect, test } from "vitest";
import { openStage } from "../../../../src/usd/index.ts";
import { randomArcStage } from "../../../differential/random-arcs.ts";
import { memoryReader, stageOf } from "../../memory-stage.ts";

// A low limit on prims lowers the work that is allowed, which keeps these quick.
const limits = { prims: 10_000 };

test("prims with an ordinary number of implied classes are no tangle, however many they are", async () => {
  const users = Array.from({ length: 500 }, (_, i) => `def "U${i}" (references = @a.usda@</A>) {}`);
  const asset = 'class "B" {}\nclass "C" (inherits = </B>) {}\ndef "A" (inherits = </C>) {}';
  const stage = await stageOf(users.join("\n"), { "a.usda": asset }, { limits });
  expect(stage.pseudoRoot.children).toHaveLength(500);
});

test.each([85, 140, 226])(
  "random stage %i, whose classes imply each other without end, is refused",
  async (seed) => {
    const reader = memoryReader(randomArcStage(seed).files);
    await expect(openStage("root.usda", { reader, limits })).rejects.toMatchObject({
      diagnostic: { code: expect.stringMatching(/^(arc-endless|limit-exceeded)$/), layer: "root.usda" },
    });
  },
);

test("a tangle that one changed specializes closes, as the fuzzer found, is refused", async () => {
  const files = Object.entries(randomArcStage(762_084).files).map(([name, text]) => [
    name,
    text.replace("specializes = [</C/Z>, </C/Z/Z>]", "specializes = [</B/Z/X>, </C/Z/Z>]"),
  ]);
  const reader = memoryReader(Object.fromEntries(files));
  await expect(openStage("root.usda", { reader, limits })).rejects.toMatchObject({
    diagnostic: { code: expect.stringMatching(/^(arc-endless|limit-exceeded)$/) },
  });
});

test("a tangle made mostly of specializes, which are slow to rank, is refused", async () => {
  const scene = `
    def "C" (specializes = [</D>, </D/X>]) {
      def "X" {
        def "Z" (specializes = [</D>, </C/Z/Y>]) {}
        def "Y" (specializes = [</C/Y/X>, </C/Z/Z>]) {}
      }
    }
    def "B" (specializes = [</C>, </D/Z>]) {
      class "X" (inherits = [</B/Y>, </C/X/Y>]) {
        def "Y" (payload = </B/X/Z>) {}
        class "Z" {}
      }
    }`;
  await expect(stageOf(scene)).rejects.toMatchObject({
    diagnostic: { code: "arc-endless", limit: { name: "prims" } },
  });
});
