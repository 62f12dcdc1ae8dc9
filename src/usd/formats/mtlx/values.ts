import { AssetPath, type Value } from "../../sdf/value.ts";
import { valueType } from "../../sdf/value-types.ts";
import { COSTS } from "../decoding/memory-budget.ts";
import type { Element } from "./document.ts";

const USD_TYPES = new Map(
  Object.entries({
    boolean: "bool",
    integer: "int",
    float: "float",
    color3: "color3f",
    color4: "color4f",
    vector2: "float2",
    vector3: "float3",
    vector4: "float4",
    matrix33: "matrix3d",
    matrix44: "matrix4d",
    string: "string",
    geomname: "string",
    filename: "asset",
  }),
);

/** Shaders, and types that USD lacks, are tokens. */
export function usdTypeOf(type: string): string {
  const element = USD_TYPES.get(type.replace(/array$/, ""));
  return element === undefined ? "token" : element + (type.endsWith("array") ? "[]" : "");
}

/** With its `fileprefix`, and with each `[token]` replaced by the nearest of that name. */
function filePath(input: Element, text: string): string {
  const substituted = text.replace(/\[(\w+)\]/g, (written, name: string) => {
    for (let scope = input.parent; scope; scope = scope.parent) {
      const token = scope.child(name);
      if (token?.category === "token") return token.get("value") ?? "";
    }
    return written;
  });
  return (input.active("fileprefix") ?? "") + substituted;
}

/** Undefined if the text is not a value of the input's type. */
export function parseValue(input: Element, text: string): Value | undefined {
  input.budget.spend(text.length * COSTS.number);
  const { scalar, size = 1, isArray } = valueType(usdTypeOf(input.type)) ?? {};
  if (scalar === "asset") return new AssetPath(filePath(input, text));
  if (scalar === "bool") return /^(true|false)$/.test(text) ? text === "true" : undefined;
  if (scalar === "string" || scalar === "token") return isArray ? splitList(text) : text;
  const numbers = splitList(text).map(Number.parseFloat);
  if (isArray) input.budget.check("arrayLength", numbers.length / size);
  if (!numbers.every(Number.isFinite) || (isArray ? numbers.length % size !== 0 : numbers.length !== size))
    return undefined;
  const Numbers = scalar === "int" ? Int32Array : scalar === "float" ? Float32Array : Float64Array;
  const rounded = Numbers.from(numbers);
  if (isArray) return rounded;
  return size === 1 ? rounded[0] : Array.from(rounded);
}

export function splitList(text = ""): string[] {
  return text.split(/[\s,]+/).filter((item) => item !== "");
}
