import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { AssetStore } from "../../../src/usd/assets/asset-store.ts";
import { bytesOf, fixture } from "../formats/plain-layer.ts";
import { folderReader } from "./folder-reader.ts";

const EMPTY = bytesOf("#usda 1.0\n");
const storeOf = (files) => new AssetStore(folderReader(files));
const failure = (code) => ({ diagnostic: { code } });

describe("letter case", () => {
  test.each(["", "/"])("two spellings under %j give one layer, named as found", async (root) => {
    const store = storeOf({ [`${root}Props/Old/Mug.usda`]: EMPTY });
    const layer = await store.openLayer(`${root}props/OLD/mug.USDA`);
    expect(layer.identifier).toBe(`${root}Props/Old/Mug.usda`);
    expect(await store.openLayer(layer.identifier)).toBe(layer);
  });

  test("a path that matches two files is missing", async () => {
    const store = storeOf({ "a/Mug.usda": EMPTY, "A/MUG.usda": EMPTY });
    await expect(store.openLayer("a/mug.usda")).rejects.toMatchObject(failure("file-missing"));
  });
});

test("a cancellation passes through", async () => {
  const cancelled = new Error("Cancelled");
  await expect(new AssetStore({ read: () => Promise.reject(cancelled) }).openLayer("a")).rejects.toBe(
    cancelled,
  );
});

describe("packages", () => {
  test.each([0, 6] as const)("one at compression level %i opens as its root layer", async (level) => {
    const store = storeOf({
      "p.usd": zipSync({ "root.usdc": fixture("recent.usdc"), "T/a.png": bytesOf("png") }, { level }),
    });
    const layer = await store.openLayer("p.usd");
    expect(layer.identifier).toBe("p.usd[root.usdc]");
    expect([...layer.pseudoRoot.children.keys()]).toEqual(["A"]);
    expect(await store.read("p.usd[t/A.png]")).toEqual(bytesOf("png"));
    await expect(store.read("p.usd[b.png]")).rejects.toMatchObject(failure("file-missing"));
  });

  test("a stored entry is not copied", async () => {
    const zip = zipSync({ "a.png": bytesOf("png") }, { level: 0 });
    expect((await storeOf({ "p.usdz": zip }).read("p.usdz[a.png]")).buffer).toBe(zip.buffer);
  });

  test("packages nest", async () => {
    const store = storeOf({
      "a.usdz": zipSync({ "root.usda": EMPTY, "b.usdz": zipSync({ "c.usda": EMPTY }) }),
    });
    expect((await store.openLayer("a.usdz[b.usdz]")).identifier).toBe("a.usdz[b.usdz[c.usda]]");
  });

  test("in a folder zipped by hand, the root is the top layer that no other uses", async () => {
    const zip = zipSync({
      "__MACOSX/._a.usda": bytesOf("litter"),
      "room/props/mug.usda": EMPTY,
      "room/chair.usda": EMPTY,
      "room/scene.usda": bytesOf("#usda 1.0\n(subLayers = [@./chair.usda@])"),
    });
    expect((await storeOf({ "p.zip": zip }).openLayer("p.zip")).identifier).toBe("p.zip[room/scene.usda]");
  });

  test("a zip of several models names those that are not opened", async () => {
    const part = bytesOf("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    const store = storeOf({
      "box.zip": zipSync({ "base.obj": part, "lid.obj": part, "__MACOSX/._lid.obj": part }),
      "lid.zip": zipSync({ "lid.obj": part }),
    });
    expect((await store.openLayer("box.zip")).diagnostics).toMatchObject([
      {
        message:
          "box.zip holds 2 models, and only base.obj is opened. To open another (lid.obj), unzip it first.",
      },
    ]);
    expect((await store.openLayer("lid.zip")).diagnostics).toEqual([]);
  });

  test.each([
    ["holds no USD, glTF, OBJ, STL or PLY file", zipSync({ "a.png": EMPTY })],
    [
      "holds no file that can be opened: 3D/3dmodel.model is a 3MF model",
      zipSync({ "3D/3dmodel.model": EMPTY }),
    ],
    ["holds no file that can be opened: a.fbx is an FBX model", zipSync({ "a.bin": EMPTY, "a.fbx": EMPTY })],
    ["is damaged or cut short", zipSync({ "a.usda": EMPTY }).subarray(0, 60)],
  ])("one that %s says so", async (cause, zip) => {
    await expect(storeOf({ "p.usdz": zip }).openLayer("p.usdz")).rejects.toThrow(`p.usdz ${cause}`);
  });
});
