import { UsdError } from "../diagnostic.ts";
import type { Layer } from "../sdf/layer.ts";
import type { PrimSpec, Spec } from "../sdf/spec.ts";
import { AssetPath, asDictionary, asNumber, asString, type Dictionary } from "../sdf/value.ts";
import { valueType } from "../sdf/value-types.ts";
import { anchorAssetPath, splitPackagePath } from "./asset-path.ts";
import type { AssetReader } from "./asset-reader.ts";
import { AssetStore } from "./asset-store.ts";

/** Each map leads from an identifier, as anchored, to the file really found: the outermost, for a package. */
export interface Dependencies {
  readonly layers: Map<string, string>;
  readonly assets: Map<string, string>;
}

const UDIM_TILES = Array.from({ length: 100 }, (_, tile) => String(1001 + tile));
const MOST_TEMPLATE_CLIPS = 100_000;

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

  const layers = new Set([rootIdentifier]);
  const assets = new Set<string>();
  for (const identifier of layers) {
    await record(found.layers, identifier);
    const layer = await store.openLayer(identifier).catch(skipUnreadable);
    if (!layer) continue;
    const add = (to: Set<string>, paths: readonly string[]) => {
      for (const path of paths) if (path !== "") to.add(anchorAssetPath(path, layer.identifier));
    };
    for (const prim of primsOf(layer)) {
      add(layers, layerPaths(prim));
      for (const property of prim.properties.values())
        add(assets, attributePaths(property).flatMap(withTiles));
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

function layerPaths(prim: PrimSpec): string[] {
  const arcs = [prim.get("references"), prim.get("payload")].flatMap((list) => {
    const { explicit = [], added = [], prepended = [], appended = [] } = list?.edits ?? {};
    return [...explicit, ...added, ...prepended, ...appended];
  });
  const clipSets = [...(prim.get("clips")?.values() ?? [])].flatMap(({ value }) => asDictionary(value) ?? []);
  return [
    ...(prim.get("subLayers") ?? []),
    ...arcs.map((arc) => arc.assetPath),
    ...clipSets.flatMap(clipPaths),
  ];
}

function clipPaths(clips: Dictionary): string[] {
  const listed = [...clips.values()].flatMap(({ value }) => authoredPaths(value));
  const template = asString(clips.get("templateAssetPath")?.value);
  const [start = 0, end = -1, stride = 1] = ["templateStartTime", "templateEndTime", "templateStride"].map(
    (key) => asNumber(clips.get(key)?.value),
  );
  if (!template || !(stride > 0)) return listed;
  const length = Math.min(Math.floor((end - start) / stride + 1e-6) + 1, MOST_TEMPLATE_CLIPS);
  return [...listed, ...Array.from({ length }, (_, index) => fillTemplate(template, start + index * stride))];
}

/** `clip.###.usd` at time 7 is `clip.007.usd`, and `clip.#.##.usd` is `clip.7.00.usd`. */
function fillTemplate(template: string, time: number): string {
  return template.replace(/(#+)(\.#+)?(?=[^#]*$)/, (_, whole: string, fraction = "") => {
    const digits = fraction ? time.toFixed(Math.min(fraction.length - 1, 100)) : String(Math.trunc(time));
    return digits.padStart(whole.length + fraction.length, "0");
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
  return [value].flat().flatMap((item) => (item instanceof AssetPath ? [item.authored] : []));
}

function withTiles(path: string): string[] {
  return path.includes("<UDIM>") ? UDIM_TILES.map((tile) => path.replace("<UDIM>", tile)) : [path];
}
