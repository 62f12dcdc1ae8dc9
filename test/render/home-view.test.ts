import { Box3 } from "three";
import { expect, test } from "vitest";
import { homePoints } from "../../src/render/camera/home-view.ts";
import { loadPicture } from "../../src/render/objects/load-picture.ts";
import { createPictureSource } from "../../src/scene/index.ts";
import { stageOf } from "../usd/memory-stage.ts";

test.each([
  ["follows a short journey", 12, 13],
  ["lets a long one leave", 6000, 1],
])("the home view %s, and the picture stays at its time", async (_, journey, reach) => {
  const source = createPictureSource(
    await stageOf(`(endTimeCode = 60)
    def Cube "A" {
      double3 xformOp:translate.timeSamples = { 0: (0, 0, 0), 60: (${journey}, 0, 0) }
      uniform token[] xformOpOrder = ["xformOp:translate"]
    }`),
  );
  const picture = await loadPicture(source, { time: 0, report() {} });
  const home = new Box3().setFromPoints(await homePoints(picture, source, 0));
  expect([home.min.x, home.max.x]).toEqual([-1, reach]);
  expect(picture.bounds().max.x).toBe(1);
});
