import { encode } from "fast-png";
import { strToU8, zipSync } from "fflate";
import { fixture } from "../../usd/formats/plain-layer.ts";

export const png = (grey) => encode({ width: 1, height: 1, channels: 1, data: Uint8Array.of(grey) });
const usda = (text) => `#usda 1.0\n${text}`;
const prop = (label, more = "") =>
  `(defaultPrim = "P")\ndef Xform "P" {\nstring accessibility:default:label = "${label}"\n${more}\n}`;
const using = (paths, header = "") =>
  usda(`(defaultPrim = "World"\n${header})\ndef Xform "World" {
${paths.map((path, i) => `def "P${i}" (references = @${path}@) {}`).join("\n")}\n}`);

const METADATA = `upAxis = "Z"; metersPerUnit = 0.001; kilogramsPerUnit = 2; language = "fr"
  startTimeCode = -5; endTimeCode = 90; timeCodesPerSecond = 30; framesPerSecond = 60; framePrecision = 2
  doc = "A \\"scene\\""; renderSettingsPrimPath = "/Render"; colorManagementSystem = "ocio"
  fallbackPrimTypes = { token[] Odd = ["Xform"] }; expressionVariables = { string PROP = "chair" }
  customLayerData = { string language = "de"; dictionary "a b" = { asset picture = @./tex/a.png@; int n = 1 } }`;

const clip = (label) =>
  usda(`def "C" {\nstring semantics:captions:clip.timeSamples = { ${label}: "clip ${label}" }\n}`);

/**
 * Scenes as people save them, by name. Each has its root layer first, and no file missing. `top` is the folder
 * that they are in, for absolute paths.
 */
export const awkwardScenes = (top) => ({
  metadata: {
    "metadata/root.usda": using([`\`"./\${PROP}.usda"\``], METADATA),
    "metadata/chair.usda": usda(prop("Chair")),
    "metadata/tex/a.png": png(1),
  },
  variants: {
    "variants/shots/root.usda": usda(`def "World" (variantSets = "v"; variants = { string v = "a" }) {
      variantSet "v" = {
        "a" (references = @../props/a.usda@) {}
        "b" (payload = @../props/é [1].usda@) { asset extra = @../tex/b.png@ }
      }\n}`),
    "variants/props/a.usda": usda(prop("A", "asset tiles = @../tex/wood.<UDIM>.png@")),
    "variants/props/é [1].usda": usda(prop("B")),
    "variants/tex/b.png": png(2),
    "variants/tex/wood.1001.png": png(3),
    "variants/tex/wood.1012.png": png(4),
  },
  paths: {
    "paths/root.usda": using(
      [`${top}/far/a.usda`, "Props\\A.USDA", "text.USDC", "bare"],
      "subLayers = [@crate.usda@]",
    ),
    "far/a.usda": usda(prop("Far", "asset map = @./a.png@")),
    "far/a.png": png(5),
    "paths/props/a.usda": usda(
      prop("Near", `asset[] maps = [@..\\A.PNG@, @${top}/tiles/t.<UDIM>.png@, @../photo@]`),
    ),
    "paths/a.png": png(6),
    "paths/photo": png(7),
    "tiles/t.1002.png": png(8),
    "tiles/t.1003.png": png(9),
    "paths/crate.usda": fixture("regressive.usdc"),
    "paths/text.USDC": usda(prop("Text")),
    "paths/text.usda": usda(prop("Unused")),
    "paths/bare": usda(prop("Bare")),
  },
  encodings: {
    "encodings/root.usda": `\ufeff${using(["utf16.usda", "legacy.usda", "headless.usda", "crlf.usda", "spaces.usda"])}`,
    "encodings/utf16.usda": new Uint8Array(Buffer.from(`\ufeff${usda(prop("Boîte"))}`, "utf16le")),
    "encodings/legacy.usda": new Uint8Array(Buffer.from(usda(prop("Café")), "latin1")),
    "encodings/headless.usda": prop("No header"),
    "encodings/crlf.usda": usda(prop('""Two\nlines""')).replaceAll("\n", "\r\n"),
    "encodings/spaces.usda": usda(prop("Pasted").replace("string ", "\xa0string\xa0")),
  },
  repeats: {
    "repeats/root.usda": usda(
      `class "B" {\n}\ndef "World" (inherits = [</B>, </B>]) {\nrel r = [</B>, </B>]\n}`,
    ),
  },
  materialx: {
    "materialx/root.usda": using(["look.mtlx"]),
    "materialx/look.mtlx": `<materialx version="1.38">
      <image name="map" type="color3"><input name="file" type="filename" value="a.png"/></image>
      <standard_surface name="s" type="surfaceshader"><input name="base_color" type="color3" nodename="map"/></standard_surface>
      <surfacematerial name="M" type="material"><input name="surfaceshader" type="surfaceshader" nodename="s"/></surfacematerial>
    </materialx>`,
    "materialx/a.png": png(10),
  },
  clips: {
    "clips/root.usda": usda(`def "World" (clips = { dictionary default = {
      string templateAssetPath = "${top}/frames/c.#.usda"; string primPath = "/C"
      double templateStartTime = 1; double templateEndTime = 2; double templateStride = 1
    } }) {\nstring semantics:captions:clip\n}`),
    "frames/c.1.usda": clip(1),
    "frames/c.2.usda": clip(2),
  },
  zipped: {
    "zipped/by hand.usdz": zipSync({
      "folder/read me.txt": strToU8("Unused"),
      "folder/root.usda": strToU8(
        using(["props/inner.usdz", "props/b.usda"], METADATA.replace("./tex/", "./")),
      ),
      "folder/a.png": png(11),
      "folder/props/b.usda": strToU8(usda(prop("Searched for", "asset map = @a.png@"))),
      "folder/props/inner.usdz": zipSync({
        "inner.usda": strToU8(usda(prop("Inner", "asset map = @a.png@"))),
        "a.png": png(12),
      }),
    }),
  },
});
