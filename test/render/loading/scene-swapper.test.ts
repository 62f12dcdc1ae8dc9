import { expect, test } from "vitest";
import { SceneSwapper } from "../../../src/render/loading/scene-swapper.ts";

const ignore = () => {};
const createSwapper = () =>
  new SceneSwapper({ onDiagnostic: ignore, onReplaced: ignore, onChanged: ignore, onLateImage: ignore });

test("a frame that waits on a scene's ended worker goes on when that scene is closed", async () => {
  const swapper = createSwapper();
  const frame = swapper.untilClosed(new Promise(ignore));
  swapper.close();
  expect(await frame).toBeUndefined();
});

test("until then it gets the answer, or the failure", async () => {
  expect(await createSwapper().untilClosed(Promise.resolve("pose"))).toBe("pose");
  await expect(createSwapper().untilClosed(Promise.reject(new Error("damaged")))).rejects.toThrow("damaged");
});
