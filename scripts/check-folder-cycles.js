// Fails if the folders under src/ don't import one way. Type imports count, and so do dynamic ones.
import { readdirSync, readFileSync } from "node:fs";
import { folderCycles } from "./folder-cycles.js";

const paths = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => `src/${name.replaceAll("\\", "/")}`);
const sources = new Map(paths.map((path) => [path, readFileSync(path, "utf8")]));

for (const { folder, imports } of folderCycles(sources)) {
  console.error(`${folder}/ has an import cycle among its subfolders and its own files:`);
  for (const [from, to] of imports) console.error(`  ${from} imports ${to}`);
  process.exitCode = 1;
}
