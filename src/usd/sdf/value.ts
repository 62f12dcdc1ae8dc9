import type { ArrayEdit } from "./array-edit.ts";
import type { ListOp } from "./list-op.ts";

/** An `asset` value. A stage fills in `identifier`, by anchoring the path to the layer that holds it. */
export class AssetPath {
  constructor(
    readonly authored: string,
    readonly identifier: string = "",
  ) {}
}

/** An authored `None`, which hides every weaker opinion. */
export const BLOCKED = Symbol("None");

/** An authored `AnimationBlock`, which hides weaker animation but not weaker defaults. */
export const ANIMATION_BLOCKED = Symbol("AnimationBlock");

export type NumberArray = Uint8Array | Int32Array | Uint32Array | Float32Array | Float64Array;

/** Entries keep their USD type name, such as `timecode` or `float3[]`, because values alone can't tell it. */
export type Dictionary = ReadonlyMap<string, { readonly type: string; readonly value: Value }>;

/**
 * - Tuples are plain arrays. Matrices are flat, row after row. Quaternions are `w, x, y, z`, as in text.
 * - Numeric arrays are flat typed arrays, whatever their element: `point3f[]` has three numbers a point.
 * - `float` and `half` values are rounded to their precision, and 64-bit integers are `bigint`.
 * - `string`, `token` and `pathExpression` values are strings.
 */
export type Value =
  | boolean
  | number
  | bigint
  | string
  | AssetPath
  | Dictionary
  | ListOp<unknown>
  | NumberArray
  | BigInt64Array
  | BigUint64Array
  | readonly boolean[]
  | readonly number[]
  | readonly string[]
  | readonly AssetPath[];

/** What a layer can hold for an attribute. */
export type Opinion = Value | ArrayEdit | typeof BLOCKED | typeof ANIMATION_BLOCKED;

// Files can give an attribute any type, so readers narrow what they get and treat the rest as absent.

export function asNumber(value: unknown): number | undefined {
  return typeof value === "number" || typeof value === "bigint" ? Number(value) : undefined;
}

export function asBoolean(value: unknown): boolean | undefined {
  if (typeof value === "number") return value !== 0;
  return typeof value === "boolean" ? value : undefined;
}

export function asString(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

export function asAssetPath(value: unknown): AssetPath | undefined {
  return value instanceof AssetPath ? value : undefined;
}

export function asDictionary(value: unknown): Dictionary | undefined {
  return value instanceof Map ? value : undefined;
}

/** A tuple, a matrix or a numeric array. Typed arrays are the layer's own: copy before changing or transferring. */
export function asNumbers(value: unknown): NumberArray | readonly number[] | undefined {
  if (value instanceof BigInt64Array || value instanceof BigUint64Array) {
    return Float64Array.from(value as Iterable<bigint>, Number);
  }
  if (ArrayBuffer.isView(value)) return value as NumberArray;
  return Array.isArray(value) && typeof (value[0] ?? 0) === "number" ? value : undefined;
}

export function asStrings(value: unknown): readonly string[] | undefined {
  return Array.isArray(value) && typeof (value[0] ?? "") === "string" ? value : undefined;
}
