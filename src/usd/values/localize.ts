import { anchorToLayer } from "../asset-path.ts";
import type { StackedLayer } from "../composition/layer-stack.ts";
import type { Node } from "../composition/node.ts";
import { topOf } from "../composition/problems.ts";
import type { Report } from "../diagnostic.ts";
import {
  applyOffset,
  composeOffsets,
  isIdentityOffset,
  type LayerOffset,
  type TimeCode,
} from "../sdf/layer-offset.ts";
import { AssetPath, asDictionary, asStrings, type Value } from "../sdf/value.ts";
import { valueType } from "../sdf/value-types.ts";
import { mapPatterns } from "./path-expression.ts";

/** The layer that an opinion is in, and the node that reached it. */
export interface Provenance {
  readonly node: Node;
  readonly at: StackedLayer;
}

export function offsetToStage({ node, at }: Provenance): LayerOffset {
  return composeOffsets(node.offsetToRoot, at.offset);
}

/** Paths and times mean something only in their own layer, so they are restated for the stage. */
export function localize(value: Value, typeName: string, from: Provenance, report: Report = () => {}): Value {
  const scalar = valueType(typeName)?.scalar;
  if (scalar === "timecode" || scalar === "duration") {
    const offset = offsetToStage(from);
    if (isIdentityOffset(offset)) return value;
    return retime(value, typeName, (time) => applyOffset(offset, time), offset.scale);
  }
  if (scalar === "pathExpression" && from.node.parent) {
    return mapText(value, (text) => mapPatterns(text, (path) => from.node.mapToRoot.toTarget(path)));
  }
  if (typeof value !== "object") return value;
  const entries = asDictionary(value);
  if (!entries) return anchorAssets(value, from, report);
  return new Map(
    [...entries].map(([key, { type, value }]) => [key, { type, value: localize(value, type, from, report) }]),
  );
}

function anchorAssets(value: Value, from: Provenance, report: Report): Value {
  if (value instanceof AssetPath) return anchor(value, from, report);
  const isList = Array.isArray(value) && value[0] instanceof AssetPath;
  return isList ? value.map((path) => anchor(path, from, report)) : value;
}

/** A time code is a moment, which moves. A duration only stretches. */
export function retime(
  value: Value,
  typeName: string,
  move: (time: TimeCode) => TimeCode,
  scale: number,
): Value {
  const isDuration = typeName.startsWith("duration");
  if (!isDuration && !typeName.startsWith("timecode")) return value;
  const change = isDuration ? (length: number) => length * scale : move;
  if (typeof value === "number") return change(value);
  return value instanceof Float64Array ? value.map(change) : value;
}

export function mapText(value: Value, change: (text: string) => string): Value {
  return typeof value === "string" ? change(value) : (asStrings(value)?.map(change) ?? value);
}

function anchor({ authored }: AssetPath, { node, at }: Provenance, report: Report): AssetPath {
  const path = node.layerStack.evaluate(authored, { ...topOf(at.layer), ...at }, report);
  return path ? new AssetPath(path, anchorToLayer(path, at.layer)) : new AssetPath(authored);
}
