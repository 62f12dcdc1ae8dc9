import { expect, test } from "vitest";
import { stageOf } from "../memory-stage.ts";

const stage = await stageOf(`
  class "Wheel" { def "Hub" { rel tyre = </Wheel/Tyre> }\n def "Tyre" { int size = 1 } }
  class "Car" {
    def "Left" (instanceable = true; references = </Wheel>) {}
    def "Right" (instanceable = true; references = </Wheel>) { rel twin = </Car/Left/Hub> }
  }
  def "A" (instanceable = true; references = </Car>) { over "Left" { int local = 1 }\n def "Extra" {} }
  def "B" (instanceable = true; references = </Car>) {}
  def "Late" (instanceable = true; references = </Car> (offset = 5)) {}
  def "NoArcs" (instanceable = true) { def "Child" {} }`);

test("instances share a prototype only if their arcs agree", () => {
  const [a, b, late, noArcs] = ["/A", "/B", "/Late", "/NoArcs"].map((path) => stage.primAt(path).prototypeId);
  expect(a).toBe(b);
  expect(late).not.toBe(a);
  expect(noArcs).toBeUndefined();
});

test("local opinions below an instance are ignored", () => {
  expect(stage.primAt("/A").children.map(({ name }) => name)).toEqual(["Left", "Right"]);
  expect(stage.primAt("/A/Left").get("local")).toBeUndefined();
});

test("prims inside nested instances have their own paths, and their targets stay inside", () => {
  const hub = stage.primAt("/B/Right/Hub");
  expect([hub.path, hub.isInstanceProxy]).toEqual(["/B/Right/Hub", true]);
  expect(hub.relationship("tyre").targets).toEqual(["/B/Right/Tyre"]);
  expect(stage.primAt("/B/Right").relationship("twin").targets).toEqual(["/B/Left/Hub"]);
});
