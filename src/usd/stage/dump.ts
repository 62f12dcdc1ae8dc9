import { joinPackagePath, splitPackagePath } from "../asset-path.ts";
import { Package } from "../formats/usdz/usdz.ts";
import type { Specifier } from "../sdf/fields.ts";
import type { TimeCode } from "../sdf/layer-offset.ts";
import type { Path } from "../sdf/path.ts";
import { type DumpedValue, dumpValue } from "./dump-value.ts";
import type { Prim, Stage } from "./types.ts";

export interface DumpedProperty {
  readonly name: string;
  /** A relationship has none. */
  readonly type?: string;
  readonly value?: DumpedValue;
  /** A relationship's targets, or an attribute's connections if it has any. */
  readonly targets?: readonly Path[];
  readonly isAnimated?: boolean;
}

export interface DumpedPrim {
  readonly path: Path;
  readonly type: string;
  readonly specifier: Specifier;
  readonly active: boolean;
  readonly children: readonly string[];
  readonly stack: readonly { layer: string; path: Path }[];
  readonly variants: ReadonlyMap<string, string>;
  /** The authored ones, by name. */
  readonly properties: readonly DumpedProperty[];
}

/**
 * Every composed prim, depth first, with its values at `time` or else its defaults. Prims are read as they
 * are asked for, and so are their problems: take the stage's diagnostics afterwards.
 */
export async function dumpStage(stage: Stage, time?: TimeCode): Promise<Iterable<DumpedPrim>> {
  return dumpPrims(stage, await layerNames(stage), time);
}

function* dumpPrims(stage: Stage, names: ReadonlyMap<string, string>, time?: TimeCode): Iterable<DumpedPrim> {
  const ahead = stage.pseudoRoot.allChildren.toReversed();
  for (let prim = ahead.pop(); prim; prim = ahead.pop()) {
    yield {
      path: prim.path,
      type: prim.typeName,
      specifier: prim.specifier,
      active: prim.isActive,
      children: prim.allChildren.map(({ name }) => name),
      // The session layer has no name, since it is not among the stage's layers.
      stack: prim.primStack.flatMap(({ layer, path }) => {
        const name = names.get(layer);
        return name === undefined ? [] : { layer: name, path };
      }),
      variants: new Map(
        prim.variantSets.flatMap(({ name, selection }) => (selection ? [[name, selection]] : [])),
      ),
      properties: dumpProperties(prim, time),
    };
    for (const child of prim.allChildren.toReversed()) ahead.push(child);
  }
}

function dumpProperties(prim: Prim, time?: TimeCode): DumpedProperty[] {
  const animated = new Set(prim.animatedAttributes.map(({ name }) => name));
  return prim.propertyNames.toSorted().map((name) => {
    const attribute = prim.attribute(name);
    if (!attribute) return { name, targets: prim.relationship(name)?.targets ?? [] };
    const { typeName, connections } = attribute;
    return {
      name,
      type: typeName,
      value: dumpValue(attribute.get(time), typeName),
      targets: connections.length > 0 ? connections : undefined,
      isAnimated: animated.has(name),
    };
  });
}

/** OpenUSD calls a package's root layer by the package's own name. */
async function layerNames(stage: Stage): Promise<Map<string, string>> {
  const roots = new Map<string, string | undefined>();
  async function nameOf(layer: string): Promise<string> {
    const parts = splitPackagePath(layer);
    const entry = parts.pop();
    if (parts.length === 0) return layer;
    const container = joinPackagePath(parts);
    if (!roots.has(container)) roots.set(container, await rootOf(container, stage));
    return roots.get(container) === entry ? nameOf(container) : layer;
  }
  const names = new Map<string, string>();
  for (const layer of stage.layers) names.set(layer, await nameOf(layer));
  return names;
}

function rootOf(container: string, stage: Stage): Promise<string | undefined> {
  // A package whose root can't be told may still have had its layers named one by one.
  return stage
    .readAsset(container)
    .then((bytes) => new Package(bytes, container, stage.limits).rootLayerName())
    .catch(() => undefined);
}
