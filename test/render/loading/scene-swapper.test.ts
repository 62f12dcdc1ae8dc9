import { expect, test } from "vitest";
import { Showing } from "../../../src/render/loading/scene-swapper.ts";

const ignore = () => {};
const showing = () =>
  new Showing({ onDiagnostic: ignore, onReplaced: ignore, onChanged: ignore, onLateImage: ignore });

test("a frame that waits on a scene's ended worker goes on when that scene is closed", async () => {
  const shown = showing();
  const frame = shown.whileOpen(new Promise(ignore));
  shown.close();
  expect(await frame).toBeUndefined();
});

test("until then it gets the answer, or the failure", async () => {
  expect(await showing().whileOpen(Promise.resolve("pose"))).toBe("pose");
  await expect(showing().whileOpen(Promise.reject(new Error("damaged")))).rejects.toThrow("damaged");
});
