import { expect, test } from "vitest";
import { Layer, openStage } from "../../../../src/usd/index.ts";
import { diceOf } from "../../../differential/dice.ts";
import { randomArcStage } from "../../../differential/random-arcs.ts";
import { snapshot } from "../../../differential/snapshot.ts";
import { memoryReader, stackOf, stageOf } from "../../memory-stage.ts";

const times = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join("\n");
const instance = (name, arcs, body = "") => `def "${name}" (instanceable = true; ${arcs}) {\n${body}\n}`;
const sharersOf = (stage) =>
  [...stage.traverse()].filter(({ data }) => data.index.source).map(({ path }) => path);

const files = {
  "lamp.usda": `(defaultPrim = "Lamp")
    def "Lamp" (inherits = </Lit>; customData = { pathExpression shade = "/Lamp/Bulb" }) {
      rel bulb = </Lamp/Bulb>
      pathExpression lit = "Bulb"
      def "Bulb" { rel lamp = </Lamp> }
    }`,
};
const lamp = (name, more = "", body = "") => instance(name, `references = @lamp.usda@; ${more}`, body);

test("instances with the same arcs share nodes, whatever their parents, and keep their own paths", async () => {
  const stage = await stageOf(
    `def "Hall" { ${lamp("A")} }\ndef "Attic" { ${lamp("B", "", "int own = 1")} }`,
    files,
  );
  expect(sharersOf(stage)).toEqual(["/Attic/B"]);
  const sharer = stage.primAt("/Attic/B");
  expect(stackOf(stage, sharer.path)).toEqual(["root.usda /Attic/B", "lamp.usda /Lamp"]);
  expect([sharer.get("own"), sharer.get("lit")]).toEqual([1, "/Attic/B/Bulb"]);
  expect(sharer.metadata("customData").get("shade").value).toBe("/Attic/B/Bulb");
  expect(sharer.relationship("bulb").targets).toEqual(["/Attic/B/Bulb"]);
  expect(sharer.child("Bulb").relationship("lamp").targets).toEqual(["/Attic/B"]);
});

test("a sharer gives the prototype if its source is inactive", async () => {
  const stage = await stageOf(`${lamp("A", "active = false")}\n${lamp("B")}\n${lamp("C")}`, files);
  expect(sharersOf(stage)).toEqual(["/B", "/C"]);
  expect(stage.primAt("/C/Bulb").relationship("lamp").targets).toEqual(["/C"]);
});

test("an instance that its own arcs lead to is no sharer", async () => {
  const stage = await stageOf(["A", "B", "C"].map((name) => instance(name, "references = </B>")).join("\n"));
  expect(sharersOf(stage)).not.toContain("/B");
  expect(stage.diagnostics).toContainEqual(expect.objectContaining({ code: "arc-cycle", path: "/B" }));
});

test("each instance is told of its own missing file", async () => {
  const arcs = "references = [@lamp.usda@, @lost.usda@]";
  const stage = await stageOf(`${instance("A", arcs)}\n${instance("B", arcs)}`, files);
  expect(stage.diagnostics.map(({ path }) => path)).toEqual(["/A", "/B"]);
});

test("sharers follow an edit to a class that they share", async () => {
  const stage = await stageOf(`${lamp("A")}\n${lamp("B")}`, files);
  const edits = new Layer("edits");
  const watts = edits.pseudoRoot.ensureChild("Lit").ensureProperty("watts", "attribute");
  watts.set("typeName", "int");
  watts.set("default", 40);
  await stage.setOverrides(edits);
  expect(["/A", "/B"].map((path) => stage.primAt(path).get("watts"))).toEqual([40, 40]);
});

test("the limit on prims charges sharers for what they share only once", async () => {
  const chain = times(20, (i) => `class "L${i}" (references = </L${i + 1}>) {}`);
  const open = (arcs) =>
    stageOf(
      `${chain}\nclass "L20" {}\n${times(1000, (i) => instance(`I${i}`, arcs(i)))}`,
      {},
      { limits: { prims: 10_000 } },
    );
  expect(sharersOf(await open(() => "references = </L0>"))).toHaveLength(999);
  await expect(open((i) => `references = </L0> (offset = ${i})`)).rejects.toThrow("“prims”");
});

/** A random stage with like instances all over it. `apart` gives each a different edit that does nothing. */
function withInstances(seed, apart) {
  const dice = diceOf(seed);
  const { files } = randomArcStage(seed);
  const path = () => dice.pick(["/B", "/C", "/C", "/D", "/D", "/D", "/D", "/D/X", "/C/Y", "/D/I2", "/I1"]);
  let count = 0;
  const withArcs = ([name, text], place, layers) => {
    const later = layers.slice(place + 1).map(([layer]) => `@${layer}@`);
    const arcs = [
      `prepend ${dice.pick(["references", "payload"])} = ${dice.pick(["", ...later, ...later])}<${path()}>`,
      ...(dice.chance(0.3) ? [`prepend ${dice.pick(["inherits", "specializes"])} = <${path()}>`] : []),
      ...(dice.chance(0.4) ? [`variants = { string v = "${dice.pick(["a", "b"])}" }`] : []),
    ].join("; ");
    const some = () =>
      dice
        .some(["I1", "I2", "I3", "I4"], 4)
        .map((each) => instance(each, `${arcs}; delete inherits = </No${apart ? count++ : ""}>`))
        .join("\n");
    // Relocates rule sharing out, and most random stages have some.
    const kept = seed % 4 === 0 ? text : text.replace(/^relocates.*\n/m, "");
    const nested = kept.replace(/^ *(def|over|class|\)).*\{$/gm, (line) =>
      dice.chance(0.2) ? `${line}\n${some()}` : line,
    );
    return [name, `${nested}\n${some()}`];
  };
  return memoryReader(Object.fromEntries(Object.entries(files).map(withArcs)));
}

const outcomeOf = (reader) =>
  openStage("root.usda", { reader, limits: { prims: 3000 } }).then(
    (stage) => ({
      sharers: sharersOf(stage).length,
      prims: snapshot(stage, [4.5]),
      problems: stage.diagnostics,
    }),
    ({ diagnostic }) => expect(["limit-exceeded", "arc-endless"]).toContain(diagnostic.code) && undefined,
  );

test("random stages compose the same whether or not their instances share", async () => {
  let shared = 0;
  for (let seed = 0; seed < 20; seed++) {
    const alone = await outcomeOf(withInstances(seed, true));
    if (!alone) continue;
    const { sharers, prims, problems } = await outcomeOf(withInstances(seed, false));
    expect(prims, `seed ${seed}`).toEqual(alone.prims);
    expect(new Set(problems), `seed ${seed}`).toEqual(new Set(alone.problems));
    shared += sharers - alone.sharers;
  }
  expect(shared).toBeGreaterThan(15);
});
