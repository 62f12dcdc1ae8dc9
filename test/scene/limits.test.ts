import { describe, expect, test } from "vitest";
import { auditStage } from "../../src/authoring/audit/index.ts";
import { describeStage, narrate } from "../../src/narration/index.ts";
import { Textures } from "../../src/render/materials/textures.ts";
import { texelAt } from "../../src/scene/appearance/texel.ts";
import { createRenderSceneSource, readSoundFile } from "../../src/scene/index.ts";
import { openStage, UsdError } from "../../src/usd/index.ts";
import { stageOf } from "../usd/memory-stage.ts";
import { pngHeader } from "./images/headers.ts";

const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const instancer = (name, prototype, count, body = "") => `def PointInstancer "${name}" {
  rel prototypes = <${prototype}>
  int[] protoIndices = [${repeat(count, () => 0)}]
  point3f[] positions = [${repeat(count, (i) => `(${i}, 0, 0)`)}]
  ${body}
}\n`;

const described = (stage) => describeStage(stage, narrate(stage, "en"));
const drawn = (stage) => createRenderSceneSource(stage, () => 0).nextBatch();
const refusal = (name) => ({ diagnostic: { code: "limit-exceeded", layer: "root.usda", limit: { name } } });

describe.each([
  ["describing", described],
  ["checking", auditStage],
  ["drawing", drawn],
])("%s", (_, act) => {
  const tried = async (text, limits = {}) => act(await stageOf(text, {}, { limits }));

  test("multiplies nested instancers out", async () => {
    const nested = instancer("I", "/I/P", 3, instancer("P", "/I/P/C", 4, 'def Cube "C" {}'));
    await expect(tried(nested, { instances: 12 })).resolves.toBeDefined();
    await expect(tried(nested, { instances: 11 })).rejects.toMatchObject(refusal("instances"));
  });

  test("refuses prototypes that lead to one another in ever more ways", async () => {
    const clique = `def "W" { ${repeat(14, (i) => instancer(`I${i}`, "/W", 0)).join("")} }`;
    await expect(tried(clique)).rejects.toMatchObject(refusal("prims"));
  });

  test("refuses a long chain of prototypes", async () => {
    const chain = repeat(12, (i) => instancer(`I${i}`, `/I${i + 1}`, 1)).join("");
    await expect(tried(chain, { depth: 10 })).rejects.toMatchObject(refusal("depth"));
  });
});

test("the picture leaves out the parts of a prototype that pass the limit", async () => {
  const text = instancer("I", "/I/G", 4, 'def "G" { def Cube "A" {}\n def Cube "B" {} }');
  expect(await drawn(await stageOf(text, {}, { limits: { instances: 7 } }))).toMatchObject({
    items: [{ path: "/I" }],
    diagnostics: [{ severity: "warning", path: "/I", limit: { name: "instances", most: 7 } }],
  });
});

describe("cues", () => {
  const heirs = (texts) => `class "P" {
    string semantics:captions:default.timeSamples = { ${texts.map((text, i) => `${i}: "${text}"`)} }
  }\n${repeat(3, (i) => `def "A${i}" (inherits = </P>) {}`).join("\n")}`;

  test("count once for each prim that inherits them, and only where the text changes", async () => {
    const text = heirs(["a", "a", "b", ""]);
    expect(narrate(await stageOf(text, {}, { limits: { cues: 6 } }), "en").cues).toHaveLength(6);
    const stage = await stageOf(text, {}, { limits: { cues: 5 } });
    for (const act of [described, auditStage, async () => narrate(stage, "en").cues])
      await expect(act(stage)).rejects.toMatchObject(refusal("cues"));
  });

  test("can't be padded with any number of samples that repeat", async () => {
    const stage = await stageOf(heirs(repeat(10, () => "a")), {}, { limits: { cues: 5, samples: 10 } });
    await expect(described(stage)).rejects.toMatchObject(refusal("cues"));
  });
});

describe("textures", () => {
  test.each([
    ["wide.png", "wide.png"],
    ["tile.<UDIM>.png", "tile.1002.png"],
  ])("%s is too large, and never reaches a decoder", async (identifier, asset) => {
    const stage = await stageOf("", { [asset]: pngHeader(65, 1) }, { limits: { textureSize: 64 } });
    const seen = [];
    const note = (each) => void seen.push(each);
    await new Textures(createRenderSceneSource(stage), note, async (bytes) => note(bytes)).radiance(
      identifier,
    );
    expect(seen).toMatchObject([{ severity: "warning", asset, limit: { name: "textureSize", most: 64 } }]);
  });

  test("a tile is sampled through a URL's escaped brackets", async () => {
    const asked = [];
    const texture = { identifier: "a.%3CUDIM%3E.png", uvTransform: [], wrap: ["black", "black"] };
    await texelAt(texture, [1.5, 1.5], async (identifier) => void asked.push(identifier));
    expect(asked).toEqual(["a.1012.png"]);
  });
});

test("a texture or a sound that was refused says which file, and from where", async () => {
  const [origin, asset] = ["https://other.example", "https://other.example/a"];
  async function read(identifier) {
    if (identifier === asset) throw new UsdError({ code: "origin-blocked", message: "Not asked.", origin });
    return new TextEncoder().encode(
      `#usda 1.0\ndef SpatialAudio "S" { uniform asset filePath = @${asset}@ }`,
    );
  }
  const stage = await openStage("root.usda", { reader: { read } });
  expect([
    await createRenderSceneSource(stage).readTexture(asset),
    await readSoundFile(stage, "/S"),
  ]).toMatchObject([
    { problem: { code: "texture-missing", asset, origin } },
    { problem: { code: "sound-missing", asset, origin, path: "/S" } },
  ]);
});
