import { UsdError } from "../diagnostic.ts";
import { ArrayEdit } from "../sdf/array-edit.ts";
import { evaluateExpression } from "../sdf/expression/evaluate.ts";
import type { Layer } from "../sdf/layer.ts";
import type { PrimSpec, Spec } from "../sdf/spec.ts";
import { AssetPath, asDictionary, type Dictionary } from "../sdf/value.ts";
import { valueType } from "../sdf/value-types.ts";
import { expandTemplate } from "../values/clips/template.ts";
import { anchorAssetPath, splitPackagePath } from "./asset-path.ts";
import type { AssetReader } from "./asset-reader.ts";
import { AssetStore } from "./asset-store.ts";

/** Each map leads from an identifier, as anchored, to the file really found: the outermost, for a package. */
export interface Dependencies {
  readonly layers: Map<string, string>;
  readonly assets: Map<string, string>;
}

interface Visit {
  readonly identifier: string;
  /** Those of the layer stacks on the way to it. */
  readonly variables: Dictionary;
  readonly isSublayer: boolean;
}

const UDIM_TILES = Array.from({ length: 100 }, (_, tile) => String(1001 + tile));

/** Every file that a scene can use, in any variant. Missing files are left out, and broken ones are kept. */
export async function collectDependencies(
  rootIdentifier: string,
  reader: AssetReader,
): Promise<Dependencies> {
  const store = new AssetStore(reader);
  const found: Dependencies = { layers: new Map(), assets: new Map() };
  const record = async (files: Map<string, string>, identifier: string) => {
    const [file] = splitPackagePath(identifier);
    const real = files.get(file) ?? (await store.find(file).catch(skipUnreadable))?.identifier;
    if (real !== undefined) files.set(file, real).set(identifier, real);
  };

  const assets = new Set<string>();
  // A layer is visited once for each set of variables that it is read with.
  const visits = new Map<string, Visit>();
  const plan = (visit: Visit) => {
    const variables = [...visit.variables].map(([name, { value }]) => JSON.stringify([name, String(value)]));
    const key = [visit.identifier, visit.isSublayer, ...variables.sort()].join("\n");
    if (!visits.has(key)) visits.set(key, visit);
  };
  plan({ identifier: rootIdentifier, variables: new Map(), isSublayer: false });
  for (const { identifier, variables: stronger, isSublayer } of visits.values()) {
    await record(found.layers, identifier);
    const layer = await store.openLayer(identifier).catch(skipUnreadable);
    if (!layer) continue;
    const own = isSublayer ? undefined : layer.pseudoRoot.get("expressionVariables");
    const variables = new Map([...(own ?? []), ...stronger]);
    const evaluate = (paths: readonly string[]) =>
      paths.flatMap((written) => {
        const result = evaluateExpression(written, variables);
        return "text" in result && result.text !== "" ? [result.text] : [];
      });
    const anchor = (path: string) => anchorAssetPath(path, layer.identifier);
    const follow = (paths: readonly string[], isSublayer: boolean) => {
      for (const path of evaluate(paths)) plan({ identifier: anchor(path), variables, isSublayer });
    };
    follow(layer.pseudoRoot.get("subLayers") ?? [], true);
    for (const prim of primsOf(layer)) {
      follow(arcPaths(prim), false);
      // A clip has no variables of its own, just as a sublayer has none.
      follow(clipPaths(prim), true);
      for (const property of prim.properties.values()) {
        for (const path of evaluate(attributePaths(property)).flatMap(withTiles)) assets.add(anchor(path));
      }
    }
  }
  for (const identifier of assets) await record(found.assets, identifier);
  return found;
}

function skipUnreadable(error: unknown): undefined {
  if (!(error instanceof UsdError)) throw error;
}

function primsOf(layer: Layer): PrimSpec[] {
  const prims = [layer.pseudoRoot];
  for (const prim of prims) {
    for (const group of [prim.children, ...prim.variantSets.values()]) {
      for (const spec of group.values()) prims.push(spec);
    }
  }
  return prims;
}

function arcPaths(prim: PrimSpec): string[] {
  return [prim.get("references"), prim.get("payload")].flatMap((list) => {
    const { explicit = [], added = [], prepended = [], appended = [] } = list?.edits ?? {};
    return [...explicit, ...added, ...prepended, ...appended].map((arc) => arc.assetPath);
  });
}

function clipPaths(prim: PrimSpec): string[] {
  const clipSets = [...(prim.get("clips")?.values() ?? [])].flatMap(({ value }) => asDictionary(value) ?? []);
  return clipSets.flatMap((clipSet) => {
    // The stride may be in another layer, and is most often 1.
    const template = expandTemplate(new Map([["templateStride", { type: "double", value: 1 }], ...clipSet]));
    const frames = "frames" in template ? template.frames.map(({ assetPath }) => assetPath) : [];
    return [...[...clipSet.values()].flatMap(({ value }) => authoredPaths(value)), ...frames];
  });
}

function attributePaths(property: Spec): string[] {
  if (valueType(property.get("typeName") ?? "")?.scalar !== "asset") return [];
  try {
    const samples = property.get("timeSamples");
    const sampled = samples ? Array.from(samples.times, (_, index) => samples.valueAt(index)) : [];
    return [property.get("default"), ...sampled].flatMap(authoredPaths);
  } catch (error) {
    return skipUnreadable(error) ?? [];
  }
}

function authoredPaths(value: unknown): string[] {
  return [value instanceof ArrayEdit ? value.literals : value]
    .flat()
    .flatMap((item) => (item instanceof AssetPath ? [item.authored] : []));
}

function withTiles(path: string): string[] {
  return path.includes("<UDIM>") ? UDIM_TILES.map((tile) => path.replace("<UDIM>", tile)) : [path];
}
