// Fails if the folders under src/ don't import one way. Type imports count, and so do dynamic ones.
import { readdirSync, readFileSync } from "node:fs";
import { folderCycles } from "./folder-cycles.js";

/** The folders that are checked, with all that is below them. */
const CHECKED = /^src\/(languages|usd|scene|narration|authoring|loader|cli)(\/|$)/;

const paths = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => `src/${name.replaceAll("\\", "/")}`);
const sources = new Map(paths.map((path) => [path, readFileSync(path, "utf8")]));

for (const { folder, imports } of folderCycles(sources).filter(({ folder }) => CHECKED.test(folder))) {
  console.error(`${folder}/ has an import cycle among its subfolders and its own files:`);
  for (const [from, to] of imports) console.error(`  ${from} imports ${to}`);
  process.exitCode = 1;
}
