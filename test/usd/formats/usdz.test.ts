import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { AssetStore } from "../../../src/usd/assets/asset-store.ts";
import { Package } from "../../../src/usd/formats/usdz/usdz.ts";
import { limitsWith } from "../../../src/usd/limits.ts";
import { streamedZip } from "../../fuzz/mutate-zip.ts";
import { FIXTURES } from "../../fuzz/originals.ts";
import { folderReader } from "../assets/folder-reader.ts";
import { bytesOf, fixture, problemOf } from "./plain-layer.ts";

const EMPTY = bytesOf("#usda 1.0\n");
const padded = (size) => bytesOf("#usda 1.0\n".padEnd(size));
const open = (zip, limits?, identifier = "p.usdz") =>
  new AssetStore(folderReader({ "p.usdz": zip }), limitsWith(limits)).openLayer(identifier);
const refusal = (name, layer = "p.usdz") => ({
  diagnostic: { code: "limit-exceeded", layer, limit: { name } },
});

/** Changes a four-byte field in the directory's last entry. */
function claiming(zip, offset, value) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(value, bytes.lastIndexOf("PK\x01\x02") + offset);
  return bytes;
}

describe("limits", () => {
  test("a file is held to fileSize whatever its reader, and so is an entry", async () => {
    const zip = zipSync({ "a.usda": padded(5000) });
    await expect(open(zip, { fileSize: 100 })).rejects.toMatchObject(refusal("fileSize"));
    await expect(open(zip, { fileSize: 4999 })).rejects.toMatchObject(refusal("fileSize", "p.usdz[a.usda]"));
    await expect(open(zip, { fileSize: 5000 })).resolves.toBeDefined();
  });

  test("entries add up to unpackedSize, each once", () => {
    const zip = zipSync({ "a.png": padded(60_000), "b.png": padded(60_000) });
    const within = (unpackedSize) => new Package(zip, "p.usdz", limitsWith({ unpackedSize }));
    expect(problemOf(() => within(100_000)).limit).toEqual({ name: "unpackedSize", most: 100_000 });
    const archive = within(130_000);
    expect([1, 2, 3].map(() => archive.read("a.png").length)).toEqual([60_000, 60_000, 60_000]);
  });

  test.each([
    ["usdz", zipSync({ "a.usda": padded(60_000) })],
    ["usdc", fixture("classic-0.8.0.usdc")],
  ])("the %s files in a package share its memory budget", async (extension, inner) => {
    const names = Array.from({ length: 20 }, (_, index) => `${index}.${extension}`);
    const zip = zipSync(Object.fromEntries(names.map((name) => [name, inner])), { level: 0 });
    const store = new AssetStore(folderReader({ "p.usdz": zip }), limitsWith({ unpackedSize: 300_000 }));
    await expect(store.openLayer(`p.usdz[${names[0]}]`)).resolves.toBeDefined();
    const layers = names.map((name) => store.openLayer(`p.usdz[${name}]`));
    await expect(Promise.all(layers)).rejects.toMatchObject(refusal("unpackedSize"));
  });

  test("packages in packages count towards depth", async () => {
    const zip = zipSync({ "b.usdz": zipSync({ "c.usdz": zipSync({ "d.usda": EMPTY }) }) });
    await expect(open(zip, { depth: 3 })).resolves.toBeDefined();
    for (const identifier of ["p.usdz", "p.usdz[b.usdz[c.usdz]]", "p.usdz[b.usdz[c.usdz[d.usda]]]"]) {
      await expect(open(zip, { depth: 2 }, identifier)).rejects.toMatchObject(refusal("depth"));
    }
  });

  test("with depth lifted, a path through a thousand packages is still a diagnostic", async () => {
    const identifier = `${"p.usdz[".repeat(1000)}a${"]".repeat(1000)}`;
    await expect(open(EMPTY, { depth: Infinity }, identifier)).rejects.toThrow(
      "p.usdz is nested too deeply.",
    );
  });
});

describe("damage", () => {
  const zip = zipSync({ "a.usda": padded(5000) });

  test.each([
    ["checksum", 16, 1],
    ["smaller size", 24, 4999],
    ["larger size", 24, 5001],
    ["impossible size", 24, 2 ** 32 - 2],
    ["smaller stored size", 20, 9],
    ["stored size past the end", 20, 2 ** 31],
    ["place", 42, 3],
  ])("an entry that claims a wrong %s is damaged", async (_, offset, value) => {
    await expect(open(claiming(zip, offset, value))).rejects.toThrow(
      "p.usdz is damaged or cut short: a.usda",
    );
  });

  test("two entries can't share their bytes", () => {
    const overlapping = claiming(zipSync({ "a.usda": EMPTY, "b.usda": EMPTY }, { level: 0 }), 42, 0);
    expect(problemOf(() => new Package(overlapping, "p.usdz").read("a.usda")).message).toContain("overlaps");
  });

  test("a download cut anywhere says so", async () => {
    for (let end = 3; end < zip.length; end++) {
      await expect(open(zip.subarray(0, end))).rejects.toThrow("p.usdz is damaged or cut short");
    }
  });
});

describe("entries stay inside", () => {
  test.each([
    "../a.usda",
    "b/../../a.usda",
    "..\\a.usda",
    "/a.usda",
    "\\\\host\\a.usda",
    "C:\\a.usda",
    "c:a.usda",
  ])("%s is not one", async (name) => {
    expect(new Package(zipSync({ [name]: EMPTY, "b.usda": EMPTY }), "p.usdz").names()).toEqual(["b.usda"]);
    await expect(open(zipSync({ [name]: EMPTY }))).rejects.toThrow("leads outside the package");
  });

  test("nor is a symbolic link", async () => {
    const link = streamedZip([["a.usda", bytesOf("../secret.usda"), { os: 3, attrs: 0o120777 << 16 }]]);
    await expect(open(link)).rejects.toThrow("a.usda is a link");
  });

  test("__proto__ is a name", () => {
    const archive = new Package(streamedZip([["__proto__", EMPTY]]), "p.usdz");
    expect([archive.read("__proto__"), archive.match("constructor")]).toEqual([EMPTY, undefined]);
  });
});

describe("a folder zipped by hand", () => {
  const rootOf = (zip) => new Package(zip, "Archive.zip").rootLayerName();

  test("by Finder, with sizes after the data, folder entries and litter", async () => {
    const names = ["room/", "room/.DS_Store", "__MACOSX/room/._a.usda", "room/a.usda"];
    const layer = await open(streamedZip(names.map((name) => [name, EMPTY])));
    expect(layer.identifier).toBe("p.usdz[room/a.usda]");
  });

  test("by Windows, with backslashes and a DOS code page", () => {
    const text = Buffer.from(zipSync({ "room\\cafe.usda": EMPTY })).toString("latin1");
    expect(rootOf(Buffer.from(text.replaceAll("cafe", "caf\x82"), "latin1"))).toBe("room/café.usda");
  });

  test("the root may be a crate, whose arcs are compressed", () => {
    expect(rootOf(zipSync({ "words.usda": EMPTY, "z.usdc": FIXTURES.get("words.usdc") }))).toBe("z.usdc");
  });

  test("a damaged layer beside the root doesn't stop it from being found", () => {
    const zip = zipSync({ "a.usda": bytesOf("#usda 1.0\n(subLayers = [@b.usda@])"), "b.usda": EMPTY });
    expect(rootOf(claiming(zip, 16, 1))).toBe("a.usda");
  });
});
