import { anchorAssetPath } from "../assets/asset-path.ts";
import type { StackedLayer } from "../composition/layer-stack.ts";
import type { Node } from "../composition/node.ts";
import { applyOffset, composeOffsets, isIdentityOffset, type LayerOffset } from "../sdf/layer-offset.ts";
import { AssetPath, asDictionary, type Value } from "../sdf/value.ts";

/** The layer that an opinion is in, and the node that reached it. */
export interface Provenance {
  readonly node: Node;
  readonly at: StackedLayer;
}

export function offsetToStage({ node, at }: Provenance): LayerOffset {
  return composeOffsets(node.offsetToRoot, at.offset);
}

/** Asset paths and time codes mean something only in their own layer, so they are restated for the stage. */
export function localize(value: Value, typeName: string, from: Provenance): Value {
  if (typeof value !== "object" && typeName !== "timecode") return value;
  if (value instanceof AssetPath) return anchor(value, from);
  if (Array.isArray(value) && value[0] instanceof AssetPath) return value.map((path) => anchor(path, from));
  if (typeName.startsWith("timecode")) return retime(value, offsetToStage(from));
  const entries = asDictionary(value);
  if (!entries) return value;
  return new Map(
    [...entries].map(([key, { type, value }]) => [key, { type, value: localize(value, type, from) }]),
  );
}

function anchor({ authored }: AssetPath, { at }: Provenance): AssetPath {
  return new AssetPath(authored, authored && anchorAssetPath(authored, at.layer.identifier));
}

function retime(value: Value, offset: LayerOffset): Value {
  if (isIdentityOffset(offset)) return value;
  if (typeof value === "number") return applyOffset(offset, value);
  return value instanceof Float64Array ? value.map((time) => applyOffset(offset, time)) : value;
}
