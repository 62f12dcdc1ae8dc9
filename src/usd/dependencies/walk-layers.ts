import { anchorToLayer } from "../asset-path.ts";
import type { AssetStore } from "../assets/asset-store.ts";
import { UsdError } from "../diagnostic.ts";
import { checkLimit } from "../limits.ts";
import { evaluateExpression } from "../sdf/expression/evaluate.ts";
import type { Layer } from "../sdf/layer.ts";
import type { Dictionary } from "../sdf/value.ts";
import { type AssetUse, assetUsesOf } from "./asset-uses.ts";

/** One of the files that an asset path stands for. */
export interface AssetLink {
  readonly use: AssetUse;
  /** With any expression, tile or frame filled in. */
  readonly path: string;
  readonly identifier: string;
  /** For one of a set of tiles or frames, which may have gaps: the path that stands for them all. */
  readonly pattern: string | undefined;
}

export interface WalkedLayer {
  /** As anchored, which may not be where it was found. */
  readonly identifier: string;
  readonly layer: Layer | UsdError;
  readonly links: readonly AssetLink[];
}

interface Visit {
  readonly identifier: string;
  /** Those of the layer stacks on the way to it. */
  readonly variables: Dictionary;
  /** A sublayer or a clip has no variables of its own. */
  readonly startsStack: boolean;
}

/** Variables can multiply the visits to a few layers without end, so those count towards `layers` as well. */
const REVISITS_PER_LAYER = 4;
const REVISITED_LINKS_PER_LAYER = 100;

const UDIM_TILES = Array.from({ length: 100 }, (_, tile) => String(1001 + tile));

export function isComposed({ use: { role } }: AssetLink): boolean {
  return role === "sublayer" || role === "arc" || role === "clip";
}

/** For `catch`: a problem with a file becomes a result, and anything else is thrown on. */
export function asProblem(error: unknown): UsdError {
  if (error instanceof UsdError) return error;
  throw error;
}

/**
 * The layers that a scene can use in any variant, root first, once for each set of variables they are read with.
 * Throws a `UsdError` if they are more than the store's limit.
 */
export async function* walkLayers(
  root: string,
  store: AssetStore,
  leadsToLayer: (link: AssetLink) => boolean = isComposed,
): AsyncGenerator<WalkedLayer> {
  const visits = new Map<string, Visit>();
  const identifiers = new Set<string>();
  const uses = new Map<Layer, AssetUse[]>();
  let revisitedLinks = 0;
  const count = (layers: number) => checkLimit("layers", layers, store.limits, root);
  const plan = (visit: Visit) => {
    const variables = [...visit.variables].map(([name, { value }]) => JSON.stringify([name, String(value)]));
    const key = [visit.identifier, visit.startsStack, ...variables.sort()].join("\n");
    if (!visits.has(key)) visits.set(key, visit);
    count(identifiers.add(visit.identifier).size);
    count((visits.size - identifiers.size) / REVISITS_PER_LAYER);
  };
  plan({ identifier: root, variables: new Map(), startsStack: true });
  for (const { identifier, variables: stronger, startsStack } of visits.values()) {
    const layer = await store.openLayer(identifier).catch(asProblem);
    if (layer instanceof UsdError) {
      yield { identifier, layer, links: [] };
      continue;
    }
    const own = startsStack ? layer.pseudoRoot.get("expressionVariables") : undefined;
    const variables = new Map([...(own ?? []), ...stronger]);
    const known = uses.get(layer);
    revisitedLinks += known?.length ?? 0;
    count(revisitedLinks / REVISITED_LINKS_PER_LAYER);
    const used = known ?? assetUsesOf(layer);
    uses.set(layer, used);
    const links = used.flatMap((use) => linksOf(use, layer, variables));
    for (const link of links.filter(leadsToLayer)) {
      plan({ identifier: link.identifier, variables, startsStack: link.use.role === "arc" });
    }
    yield { identifier, layer, links };
  }
}

export function linksOf(use: AssetUse, layer: Layer, variables: Dictionary): AssetLink[] {
  const result = evaluateExpression(use.authored, variables);
  if (!("text" in result) || result.text === "") return [];
  const { text } = result;
  const set = text.includes("<UDIM>") ? UDIM_TILES.map((tile) => text.replace("<UDIM>", tile)) : use.frames;
  return (set ?? [text]).map((path) => ({
    use,
    path,
    identifier: anchorToLayer(path, layer),
    pattern: set && text,
  }));
}
