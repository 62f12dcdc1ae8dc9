import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import GithubSlugger from "github-slugger";
import { marked } from "marked";

export const PROJECT = fileURLToPath(new URL("../../", import.meta.url));

const plainText = (token) => token.tokens?.map(plainText).join("") ?? token.text;

/** A fence may name its file after its language, as in "usda kitchen.usda". */
function toSample({ lang = "", text }) {
  const [language, file] = lang.split(/\s+/);
  return { language, file, text: `${text}\n` };
}

/** A page's fenced samples, its links, and the anchors that GitHub gives its headings. */
export function parsePage(name, markdown) {
  const page = { name, samples: [], links: [], anchors: [] };
  const slugger = new GithubSlugger();
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === "heading") page.anchors.push(slugger.slug(plainText(token)));
    if (token.type === "link" || token.type === "image") page.links.push(token.href);
    if (token.type !== "code") return;
    const sample = toSample(token);
    // The first text after a program is what it prints.
    const program = page.samples.findLast(({ language }) => language === "js");
    if (sample.language === "text" && program && !program.output) program.output = sample.text;
    else page.samples.push(sample);
  });
  return page;
}

export const readFromProject = (name) => readFileSync(join(PROJECT, name), "utf8");

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(PROJECT, "docs")).map((name) => `docs/${name}`),
]
  .filter((name) => name.endsWith(".md"))
  .map((name) => parsePage(name, readFromProject(name)));
