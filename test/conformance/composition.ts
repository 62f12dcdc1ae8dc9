import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readBaseline } from "./pcp-baseline.ts";
import { reportComposition } from "./pcp-report.ts";

/** Each case, once from its binary layers and once from their text twins. */
export function compositionCases(suite) {
  const folder = join(suite, "composition");
  return readdirSync(folder).flatMap((name) => {
    const entry = JSON.parse(readFileSync(join(folder, name, "pcp.json"), "utf8")).Entry;
    const baseline = readBaseline(join(folder, name, "pcp.txt"));
    const text = join(folder, name, "usda", entry);
    // Pixar's library refuses such an entry, so the suite has no binary twin of it.
    if (baseline.refusedLine)
      return { name: `composition/${name} (text)`, run: () => refuses(text, baseline.refusedLine) };
    return [
      { name: `composition/${name} (binary)`, run: () => compare(join(folder, name, entry), baseline) },
      { name: `composition/${name} (text)`, run: () => compare(text, baseline) },
    ];
  });
}

async function refuses(entry, line) {
  const error = await reportComposition(entry).catch((thrown) => thrown);
  const isRight = error.diagnostic?.code === "syntax-error" && error.diagnostic.line === line;
  return isRight ? [] : [`expected a syntax error on line ${line}, got ${error.message ?? "none"}`];
}

async function compare(entry, { results: expected }) {
  const actual = await reportComposition(entry);
  return [...new Set([...expected.keys(), ...actual.keys()])].flatMap((path) => {
    const [theirs = {}, ours = {}] = [expected.get(path), actual.get(path)];
    return Object.keys({ ...theirs, ...ours }).flatMap((section) => {
      const [wanted, got] = [theirs, ours].map((sections) => (sections[section] ?? []).join(" | "));
      return wanted === got ? [] : `${path}, ${section}:\n  expected ${wanted}\n  got      ${got}`;
    });
  });
}
