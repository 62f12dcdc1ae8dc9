import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { anchorAssetPath } from "../../../src/usd/asset-path.ts";
import { AssetStore } from "../../../src/usd/assets/asset-store.ts";
import { bytesOf } from "../formats/plain-layer.ts";
import { codesOf, memoryReader, stackOf, stageOf } from "../memory-stage.ts";

const layer = (text) => bytesOf(`#usda 1.0\n${text}`);
const PROP = layer('def "P" {}');

function filesWith(user) {
  const inner = zipSync({ "first.usda": PROP, "parts/other.usda": PROP });
  const entries = {
    // The padding aligns the first entry as in a true usdz, which makes it the root layer.
    "main/scene.usda": [layer("(subLayers = [@../sub/user.usda@])"), { extra: { 6534: new Uint8Array(15) } }],
    "main/both.usda": PROP,
    "main/parts/lib.usda": PROP,
    "main/inner.usdz": inner,
    "sub/user.usda": layer(user),
    "sub/both.usda": PROP,
    "top.usda": PROP,
  };
  return { "room.usdz": zipSync(entries, { level: 0 }), "outside.usda": PROP };
}

const open = (user) => stageOf("(subLayers = [@room.usdz[main/scene.usda]@])", filesWith(user));

const SEARCHES = [
  ["both.usda", "room.usdz[sub/both.usda]"],
  ["../top.usda", "room.usdz[top.usda]"],
  ["parts/lib.usda", "room.usdz[main/parts/lib.usda]"],
  ["outside.usda", "outside.usda"],
  ["inner.usdz[parts/other.usda]", "room.usdz[main/inner.usdz[parts/other.usda]]"],
];

test.each([...SEARCHES, ["inner.usdz", "room.usdz[main/inner.usdz[first.usda]]"]])(
  "in a package, a reference or sublayer %s is %s",
  async (path, found) => {
    expect(stackOf(await open(`def "A" (references = @${path}@</P>) {}`), "/A").at(-1)).toBe(`${found} /P`);
    expect(stackOf(await open(`(subLayers = [@${path}@])`), "/P")).toEqual([`${found} /P`]);
  },
);

test.each(SEARCHES)("in a package, an asset such as a texture %s is %s", async (path, found) => {
  const store = new AssetStore(memoryReader(filesWith("")));
  const { identifier } = await store.openLayer("room.usdz[sub/user.usda]");
  expect((await store.find(anchorAssetPath(path, identifier))).identifier).toBe(found);
});

test.each(["top.usda", "../../outside.usda"])("in a package, %s is missing", async (path) => {
  expect(codesOf(await open(`(subLayers = [@${path}@])`))).toEqual([expect.stringContaining("missing")]);
});
