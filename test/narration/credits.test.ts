import { expect, test } from "vitest";
import { creditsOf } from "../../src/narration/credits.ts";
import { stageOf } from "../usd/memory-stage.ts";

const creditsIn = async (entries) => creditsOf(await stageOf(`(\ncustomLayerData = {\n${entries}\n}\n)`));
const NONE = { title: null, author: null, license: null, copyright: null, source: null };

test("the keys that Sketchfab writes are read", async () => {
  const credits = await creditsIn(`string title = "Heron"
    string author = "Maker (https://example.org/maker)"
    string generator = "Sketchfab-12.68.0"
    string copyright = "CC-BY-4.0"
    string url = "https://example.org/heron"`);
  expect(credits).toEqual({
    ...NONE,
    title: "Heron",
    author: "Maker (https://example.org/maker)",
    license: "CC-BY-4.0",
    source: "https://example.org/heron",
  });
});

test("the exporting program is not the author", async () => {
  const credits = await creditsIn(`string creator = "usdzconvert preview 0.66"\nstring copyright = "© 2024"`);
  expect(credits).toEqual({ ...NONE, copyright: "© 2024" });
});

test("keys may be nested, in any case, and values become one line", async () => {
  const credits = await creditsIn(`dictionary Apple = { string Licence = " MIT\\n License " }
    dictionary renderSettings = { string title = "Draft" }
    string[] authors = ["A", "B"]
    string title = " "
    int source = 3`);
  expect(credits).toEqual({ ...NONE, license: "MIT License", author: "A, B" });
});
