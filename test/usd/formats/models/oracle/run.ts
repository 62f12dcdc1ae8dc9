import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { parseArgs } from "node:util";
import { openStage } from "../../../../../src/node.ts";
import { compareGltf } from "./compare-gltf.ts";
import { compareObj, comparePly, compareStl } from "./compare-plain.ts";

/** By extension: how a stage differs from three.js's reading of the same file. */
const COMPARISONS = {
  ".glb": compareGltf,
  ".gltf": compareGltf,
  ".obj": compareObj,
  ".stl": compareStl,
  ".ply": comparePly,
};

const { positionals, values } = parseArgs({
  options: { animations: { type: "string", default: "6" } },
  allowPositionals: true,
});
const files = positionals
  .flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true }).map((name) => join(path, name))
      : path,
  )
  .filter((file) => Object.hasOwn(COMPARISONS, extname(file).toLowerCase()))
  .sort();
if (files.length === 0) {
  console.error("Usage: npm run models -- FOLDER_OR_FILE… [--animations N]");
  process.exit(2);
}

let failed = 0;
for (const file of files) {
  const neighbour = (name) => readFileSync(join(dirname(file), name));
  const found = await openStage(file)
    .then((stage) =>
      COMPARISONS[extname(file).toLowerCase()](
        stage,
        readFileSync(file),
        neighbour,
        Number(values.animations),
      ),
    )
    .catch((error) => [String(error)]);
  if (found.length === 0) continue;
  failed++;
  console.log([file, ...found.slice(0, 5)].join("\n  "));
}
console.log(`${files.length - failed} of ${files.length} models agree with three.js`);
process.exitCode = failed > 0 ? 1 : 0;
