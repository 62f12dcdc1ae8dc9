import { readFileSync } from "node:fs";

/** Pixar's wording for each kind of error, and our code for it. */
const ERRORS = [
  [/^Cycle detected/, "arc-cycle"],
  [/^which is a prohibited child/, "arc-to-relocated-prim"],
  [/invalid opinion at the relocation source/, "opinion-at-relocation-source"],
  [/conflicts with another relocation/, "relocate-conflict"],
  [/is the target of multiple relocations/, "relocate-target-shared"],
  [/^Relocation from .* is invalid/, "relocate-invalid"],
  [/refers to a path outside the scope/, "target-out-of-scope"],
  [/^Unresolved \w+ prim path/, "prim-missing"],
  [/^Could not (open asset|load sublayer)/, "layer-missing"],
  [/has inconsistent spec types/, "property-kind-conflict"],
  [/^Sublayer hierarchy .* has cycles/, "sublayer-cycle"],
  [/^Error evaluating expression/, "expression-invalid"],
  [/^Invalid \w+ offset/, "offset-invalid"],
  [/^Invalid \w+ path/, "arc-path-invalid"],
];

/** The lines that lead up to an error, and the test script's own. */
const CONTEXT = /^(@.*>|.*:|ERROR: Unexpected.*|Loading @.*)$/;

const HEADING = /^[A-Z][A-Za-z ]+:$/;

/** A line that we can't place is kept as it is, so that it fails the case. */
function errorCodes(lines) {
  return lines.flatMap(
    (line) => ERRORS.find(([wording]) => wording.test(line))?.[1] ?? (CONTEXT.test(line) ? [] : line),
  );
}

function sections(lines) {
  const found = {};
  let section = [];
  for (const line of lines) {
    if (HEADING.test(line)) found[line.slice(0, -1)] = section = [];
    else section.push(line);
  }
  return found;
}

/** Reads a pcp.txt into sections of lines, by prim path. The layer stack's are under "/". */
export function readBaseline(file) {
  const text = readFileSync(file, "utf8");
  const results = new Map();
  const add = (path, parts) => results.set(path, { ...results.get(path), ...parts });
  for (const block of text.split(/^-{40,}\s*$/m)) {
    const all = block.split("\n").map((line) => line.trim().replace(/\s+/g, " "));
    const [title = "", ...lines] = all.filter((line) => line && !line.startsWith("Loading @"));
    const path = /<(.*)>$/.exec(title)?.[1] ?? "/";
    if (title === "Layer Stack:") add(path, { "Layer Stack": lines });
    else if (title.startsWith("Results for")) add(path, sections(lines));
    else if (title.startsWith("Errors while")) add(path, { Errors: [...new Set(errorCodes(lines))].sort() });
  }
  return { results, refusedLine: Number(/Traceback[\s\S]*\.usda?:(\d+):/.exec(text)?.[1] ?? 0) };
}
