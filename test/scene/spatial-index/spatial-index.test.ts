import { expect, test, vi } from "vitest";
import { spatialIndexOf } from "../../../src/scene/spatial-index/spatial-index.ts";
import { stageOf } from "../../usd/memory-stage.ts";

const ORDER = 'uniform token[] xformOpOrder = ["xformOp:translate"]';
const YARD = `def Xform "Yard" {
  def Cube "Wall" {
    double3 xformOp:translate = (10, 0, 0)
    ${ORDER}
  }
  def Xform "Cart" {
    double3 xformOp:translate.timeSamples = { 0: (5, 0, 0), 10: (20, 0, 0) }
    ${ORDER}
    def Cube "Load" {}
  }
  def PointInstancer "Birds" {
    rel prototypes = </Yard/Birds/Bird>
    int[] protoIndices.timeSamples = { 0: [], 10: [0, 0] }
    point3f[] positions.timeSamples = { 0: [], 10: [(0, 8, 0), (0, 12, 0)] }
    def Cube "Bird" {}
  }
}`;

async function yard() {
  const stage = await stageOf(YARD);
  const names = ["", "/Wall", "/Cart", "/Birds"];
  const [whole, wall, cart, birds] = names.map((name) => stage.primAt(`/Yard${name}`));
  return { indexAt: spatialIndexOf(stage), whole, wall, cart, birds };
}

test("what is still and what moves are one scene at each time", async () => {
  const { indexAt, whole, wall, cart, birds } = await yard();
  const firstHit = (time) => indexAt(time).cast({ origin: [0, 0, 0], direction: [1, 0, 0] }, Infinity);
  expect([0, 10].map((time) => firstHit(time).instance.prim.name)).toEqual(["Load", "Wall"]);
  expect(indexAt(0).boxOf(whole)).toEqual([4, -1, -1, 11, 1, 1]);
  expect(indexAt(10).boxOf(whole)).toEqual([-1, -1, -1, 21, 13, 1]);
  expect([0, 10].map((time) => indexAt(time).of(birds).length)).toEqual([0, 2]);
  expect(indexAt(0).around([0, -1, -1, 30, 1, 1], 5)).toHaveLength(2);

  const holds = ([outer, inner]) => indexAt(0).holds(outer, inner);
  expect([wall, cart].map((part) => holds([whole, part]))).toEqual([true, true]);
  expect([wall, cart].map((part) => holds([part, whole]))).toEqual([false, false]);
  expect(holds([whole, birds])).toBe(false);
});

test("another time reads nothing that is still", async () => {
  const { indexAt, wall } = await yard();
  const reads = [vi.spyOn(wall, "attribute"), vi.spyOn(wall, "get")];
  indexAt(0);
  const counts = () => reads.reduce((sum, { mock }) => sum + mock.calls.length, 0);
  const atFirst = counts();
  indexAt(10);
  expect(atFirst).toBeGreaterThan(0);
  expect(counts()).toBe(atFirst);
});
