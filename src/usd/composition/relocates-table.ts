import type { Report } from "../diagnostic.ts";
import type { Relocate } from "../sdf/fields.ts";
import type { Layer } from "../sdf/layer.ts";
import { ancestorsOf, depthOf, hasPrefix, isPlainPrimPath, type Path, replacePrefix } from "../sdf/path.ts";
import { MapFunction, type PathPair } from "./map-function.ts";
import { type ProblemCode, problem, topOf } from "./problems.ts";

interface Authored extends Relocate {
  readonly layer: Layer;
}

const FAULTS: readonly [reason: string, applies: (relocate: Relocate) => boolean][] = [
  [
    "only prims can be relocated, and not by way of a variant",
    ({ source, target }) => !isPlainPrimPath(source) || (target !== "" && !isPlainPrimPath(target)),
  ],
  ["a root prim can't be relocated", ({ source }) => depthOf(source) === 1],
  ["the two paths are the same", ({ source, target }) => source === target],
  ["a prim can't move inside itself", ({ source, target }) => hasPrefix(target, source)],
  ["a prim can't replace its ancestor", ({ source, target }) => target !== "" && hasPrefix(source, target)],
];

/** The valid relocates of a layer stack. Each is written in terms of where the others have put its parent. */
export class RelocatesTable {
  readonly targetOf = new Map<Path, Path>();
  readonly sourceOf = new Map<Path, Path>();
  private readonly functions = new Map<Path, MapFunction>();

  constructor(layers: readonly Layer[], report: Report) {
    const bySource = new Map<Path, Authored>();
    for (const layer of layers) {
      for (const relocate of layer.pseudoRoot.get("layerRelocates") ?? []) {
        const authored = { ...relocate, layer };
        const fault = FAULTS.find(([, applies]) => applies(relocate));
        if (fault) report(ignored("relocate-invalid", authored, fault[0]));
        else if (!bySource.has(relocate.source)) bySource.set(relocate.source, authored);
      }
    }
    for (const { source, target } of withoutConflicts(bySource, report)) {
      this.targetOf.set(source, target);
      if (target) this.sourceOf.set(target, source);
    }
  }

  get isEmpty(): boolean {
    return this.targetOf.size === 0;
  }

  /** Takes what an arc brings in under `path` to where the relocates put it. */
  mapUnder(path: Path): MapFunction {
    if (this.isEmpty) return MapFunction.identity;
    const known = this.functions.get(path);
    if (known) return known;
    const pairs = [...this.targetOf].flatMap(([source, target]): PathPair[] => {
      const from = [this.originOf(source), source].find((candidate) => hasPrefix(candidate, path));
      return from && target ? [[from, target]] : [];
    });
    const made = MapFunction.ofRelocates(pairs);
    this.functions.set(path, made);
    return made;
  }

  /** Where a source was before any of its ancestors moved. */
  private originOf(source: Path, visited = new Set<Path>()): Path {
    if (visited.has(source)) return source;
    for (const ancestor of ancestorsOf(source)) {
      const moved = this.sourceOf.get(ancestor);
      if (moved) return replacePrefix(source, ancestor, this.originOf(moved, visited.add(source)));
    }
    return source;
  }
}

function withoutConflicts(bySource: ReadonlyMap<Path, Authored>, report: Report): Authored[] {
  const byTarget = new Map<Path, Authored[]>();
  for (const relocate of bySource.values()) {
    if (relocate.target) byTarget.set(relocate.target, [...(byTarget.get(relocate.target) ?? []), relocate]);
  }
  const movedAncestors = (path: Path) => ancestorsOf(path).filter((ancestor) => bySource.has(ancestor));

  return [...bySource.values()].filter((relocate) => {
    const { source, target } = relocate;
    const [first, ...rivals] = byTarget.get(target) ?? [];
    if (rivals.length > 0 && relocate === first) {
      const reason = `${rivals.map((rival) => rival.source).join(" and ")} can't move there as well`;
      report(ignored("relocate-target-shared", relocate, reason));
    }
    const conflicts = [
      ...(bySource.has(target) ? [`${target} is itself relocated`] : []),
      ...(byTarget.has(source) ? [`another prim is relocated to ${source}`] : []),
      ...[...movedAncestors(target), ...movedAncestors(source)].map((moved) => `${moved} has been relocated`),
    ];
    for (const reason of conflicts) report(ignored("relocate-conflict", relocate, reason));
    return rivals.length === 0 && conflicts.length === 0;
  });
}

function ignored(code: ProblemCode, { source, target, layer }: Authored, reason: string) {
  const message = `Relocating ${source} to ${target || "nowhere"} is ignored, because ${reason}.`;
  return { ...problem(code, topOf(layer), message), path: source };
}
