import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { strToU8, zipSync } from "fflate";
import { awkwardScenes } from "../authoring/saving/awkward-scenes.ts";
import { WEB_TEXTURES } from "../scene/images/web-texture-files.ts";
import { FLAG_BUFFER, flagGltf } from "../usd/formats/models/flag.ts";
import { glb } from "../usd/formats/models/gltf/build.ts";
import { MODELS as GLTF_MODELS } from "../usd/formats/models/gltf/models.ts";
import { usdFilesIn } from "./compare.ts";
import { writeFiles } from "./compare-written.ts";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** No reader can open these. */
const UNREADABLE = new Set(["input/empty.usda", "input/syntax-error.usda", "input/web-page.usdz"]);
/** Like everything in input/, these are files that we open and usd-core doesn't. */
const FORGIVEN = /^input\/|^words\/(proposal|semantics)\.usda$/;

const CORPUS = [
  "full_assets/Teapot/Teapot.usd",
  "full_assets/OpenChessSet/assets/Pawn/Pawn.usd",
  "full_assets/ElephantWithMonochord/SoC-ElephantWithMonochord.usdc",
  "full_assets/Vehicles/USD_Mini_Car_Kit/assets/vehicles/vehicleVariants.usda",
  "test_assets/USDZ/CesiumMan/CesiumMan.usdz",
];

const MODELS = [
  "objects/avocado-half.gltf",
  "formats/glTF/simple_skin/quad_skin.glb",
  "formats/glTF/AnimatedMorphCube/glTF/AnimatedMorphCube.gltf",
  "formats/glTF/textureTransform/TextureTransformTest.gltf",
  "formats/glTF/BoxTextured-glTF-Embedded/BoxTextured.gltf",
  "formats/OBJ/spider.obj",
  "formats/STL/triangle_with_two_solids.stl",
  "formats/PLY/points.ply",
];

/** Every feature of the glTF reader, and a zip with a texture that a package may not hold. */
const ownModels = () => ({
  ...Object.fromEntries(Object.entries(GLTF_MODELS).map(([name, model]) => [`${name}.glb`, glb(model)])),
  "flag.zip": zipSync({
    "flag/flag.gltf": strToU8(flagGltf()),
    "flag/flag.bin": new Uint8Array(FLAG_BUFFER),
    "flag/red.webp": WEB_TEXTURES["lossless WebP"],
  }),
});

/** Our sample, the acceptance scenes, some assets of many files, scenes as people save them, and models. */
export function writtenScenes() {
  const top = mkdtempSync(join(tmpdir(), "stagevoice-"));
  process.on("exit", () => rmSync(top, { recursive: true }));
  const awkward = Object.entries(awkwardScenes(top)).map(([name, files]) => {
    writeFiles(top, files);
    return { file: join(top, Object.keys(files)[0]), isStandard: name === "metadata" };
  });
  const models = ownModels();
  writeFiles(top, models);
  const acceptance = inProject("../shared/acceptance");
  return [
    { file: inProject("public/sample/lighthouse.usda"), isStandard: true },
    ...awkward,
    ...usdFilesIn(acceptance)
      .filter((name) => !UNREADABLE.has(name))
      .map((name) => ({ file: join(acceptance, name), isStandard: !FORGIVEN.test(name) })),
    ...CORPUS.map((name) => ({
      file: inProject(`../shared/corpus/usd-wg/${name}`),
      isStandard: !name.includes("OpenChessSet"),
    })),
    ...[
      ...Object.keys(models).map((name) => join(top, name)),
      ...MODELS.map((name) => inProject(`../shared/models/${name}`)),
    ].map((file) => ({ file, isStandard: false, isModel: true })),
  ].map((scene, index) => ({ ...scene, seed: index * 4 }));
}
