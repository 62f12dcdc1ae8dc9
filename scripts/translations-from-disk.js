// What "#translations" is where the source runs without Vite, as under tsx, and so without `import.meta.glob`.
import { existsSync, readdirSync } from "node:fs";

export { default as lexicon } from "../src/languages/en/lexicon/table.ts";

const LANGUAGES = new URL("../src/languages/", import.meta.url);

/** @param {string} name */
async function inEachLanguage(name) {
  const files = readdirSync(LANGUAGES)
    // The engine imports the English sentences itself, and their grammar imports this module.
    .filter((tag) => tag !== "en" || name === "search")
    .map((tag) => `./${tag}/${name}.ts`)
    .filter((file) => existsSync(new URL(file, LANGUAGES)));
  const entries = files.map(async (file) => [file, await import(new URL(file, LANGUAGES).href)]);
  return Object.fromEntries(await Promise.all(entries));
}

export const [descriptions, questions, audit, site, searchWords] = await Promise.all(
  ["descriptions/index", "questions/index", "audit", "site", "search"].map(inEachLanguage),
);
