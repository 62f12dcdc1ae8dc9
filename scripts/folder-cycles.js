import { posix } from "node:path";
import ts from "typescript";

/** @typedef {[from: string, to: string]} Import */
/** @typedef {Map<string, Map<string, Import>>} Graph For each pair of a folder's parts, one import between them. */

/** Stands for all the files that are directly in a folder. Its other parts are its subfolders. */
const OWN_FILES = ".";

/**
 * @param {string} path
 * @param {string} text
 */
function isBarrel(path, text) {
  if (posix.basename(path) !== "index.ts") return false;
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest).statements.every(ts.isExportDeclaration);
}

/**
 * Every relative import. A barrel shows its folder to the outside, so what it exports from inside that folder is not
 * counted against it, but against any file in the folder that imports it.
 *
 * @param {ReadonlyMap<string, string>} sources
 * @returns {Import[]}
 */
function importsAmong(sources) {
  const barrels = new Set([...sources].filter(([path, text]) => isBarrel(path, text)).map(([path]) => path));
  /** @type {(path: string) => string[]} */
  const targetsOf = (path) =>
    ts
      .preProcessFile(sources.get(path) ?? "")
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => posix.join(posix.dirname(path), fileName));
  /** @type {(barrel: string, path: string) => boolean} */
  const covers = (barrel, path) => barrels.has(barrel) && path.startsWith(`${posix.dirname(barrel)}/`);

  return [...sources.keys()].flatMap((from) =>
    targetsOf(from)
      .filter((to) => !covers(from, to))
      .flatMap((to) => (covers(to, from) ? targetsOf(to) : [to]))
      .map((to) => /** @type {Import} */ ([from, to])),
  );
}

/**
 * Each import belongs to the deepest folder that holds both of its files.
 *
 * @param {Import[]} imports
 */
function graphsByFolder(imports) {
  /** @type {Map<string, Graph>} */
  const graphs = new Map();
  for (const [from, to] of imports) {
    const [fromNames = [], toNames = []] = [from, to].map((path) => posix.dirname(path).split("/"));
    let depth = 0;
    while (depth < fromNames.length && fromNames[depth] === toNames[depth]) depth++;
    const [source, target] = [fromNames[depth] ?? OWN_FILES, toNames[depth] ?? OWN_FILES];
    if (source === target) continue;
    const folder = fromNames.slice(0, depth).join("/");
    /** @type {Graph} */
    const graph = graphs.get(folder) ?? new Map();
    graph.set(source, (graph.get(source) ?? new Map()).set(target, [from, to]));
    graphs.set(folder, graph);
  }
  return graphs;
}

/**
 * The shortest chain of imports that leads from a part back to itself.
 *
 * @param {Graph} graph
 * @param {string} start
 */
function cycleThrough(graph, start) {
  /** @type {Map<string, Import[]>} */
  const routes = new Map([[start, []]]);
  for (const [part, route] of routes)
    for (const [next, step] of graph.get(part) ?? []) {
      if (next === start) return [...route, step];
      if (!routes.has(next)) routes.set(next, [...route, step]);
    }
  return undefined;
}

/**
 * The shortest cycle in each folder whose parts don't import one way.
 *
 * @param {ReadonlyMap<string, string>} sources The text of each file, by its path with forward slashes.
 */
export function folderCycles(sources) {
  return [...graphsByFolder(importsAmong(sources))].flatMap(([folder, graph]) => {
    const cycles = [...graph.keys()]
      .map((part) => cycleThrough(graph, part))
      .filter((cycle) => cycle !== undefined);
    const [imports] = cycles.sort((a, b) => a.length - b.length);
    return imports ? [{ folder, imports }] : [];
  });
}
