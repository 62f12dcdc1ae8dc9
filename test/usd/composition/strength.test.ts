import { expect, test } from "vitest";
import { stageOf } from "../memory-stage.ts";

const pathsOf = (stage, path) => stage.primAt(path).primStack.map((spec) => spec.path);

test("a prim's own specializes beats its ancestor's", async () => {
  const stage = await stageOf(`
    class "Base" { def "Part" {} }
    class "Metal" {}
    def "A" (specializes = </Base>) { over "Part" (specializes = </Metal>) {} }`);
  expect(pathsOf(stage, "/A/Part")).toEqual(["/A/Part", "/Metal", "/Base/Part"]);
});

test("what a specialized prim itself specializes is weaker, though its arc is nearer", async () => {
  const stage = await stageOf(`
    class "Base" { def "Part" (specializes = </Metal>) {} }
    class "Metal" {}
    def "A" (specializes = </Base>) {}`);
  expect(pathsOf(stage, "/A/Part")).toEqual(["/Base/Part", "/Metal"]);
});

test("that holds when a reference lies between the two", async () => {
  const stage = await stageOf(`
    class "Base" { def "Part" (references = </Bolt>) {} }
    class "Bolt" (specializes = </Metal>) {}
    class "Metal" {}
    def "A" (specializes = </Base>) {}`);
  expect(pathsOf(stage, "/A/Part")).toEqual(["/Base/Part", "/Bolt", "/Metal"]);
});

test("a chain of specializes is finished before the next in the list", async () => {
  const stage = await stageOf(`
    class "First" (specializes = </Deep>) {}
    class "Second" {}
    class "Deep" {}
    def "A" (specializes = [</First>, </Second>]) {}`);
  expect(pathsOf(stage, "/A")).toEqual(["/A", "/First", "/Deep", "/Second"]);
});
