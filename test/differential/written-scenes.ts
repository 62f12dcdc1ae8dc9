import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { awkwardScenes } from "../authoring/saving/awkward-scenes.ts";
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

/** Our sample, the acceptance scenes, some assets of many files, and scenes as people save them. */
export function writtenScenes() {
  const top = mkdtempSync(join(tmpdir(), "stagevoice-"));
  process.on("exit", () => rmSync(top, { recursive: true }));
  const awkward = Object.entries(awkwardScenes(top)).map(([name, files]) => {
    writeFiles(top, files);
    return { file: join(top, Object.keys(files)[0]), isStandard: name === "metadata" };
  });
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
  ].map((scene, index) => ({ ...scene, seed: index * 4 }));
}
