import { AssetPath, type Value } from "../sdf/value.ts";
import { valueType } from "../sdf/value-types.ts";
import { GEOMETRY_SCHEMAS } from "./geometry.ts";
import { LOOK_SCHEMAS } from "./look.ts";
import { OTHER_SCHEMAS } from "./other.ts";
import type { Literal } from "./schema.ts";
import { UNSET_ATTRIBUTES } from "./unset-attributes.ts";

export interface Fallback {
  readonly typeName: string;
  /** Undefined where the schema gives only a type. */
  readonly value: Value | undefined;
}

const SCHEMAS = new Map(Object.entries({ ...GEOMETRY_SCHEMAS, ...LOOK_SCHEMAS, ...OTHER_SCHEMAS }));

export function derivesFrom(typeName: string, schema: string): boolean {
  for (let name: string | undefined = typeName; name; name = SCHEMAS.get(name)?.base) {
    if (name === schema) return true;
  }
  return false;
}

/** The fallbacks of a prim's type and then of its API schemas; the first to give one wins. */
export function fallbacksOf(
  typeName: string,
  appliedSchemas: readonly string[],
): ReadonlyMap<string, Fallback> {
  const fallbacks = new Map<string, Fallback>();
  const add = (applied: string) => {
    const [name = "", ...instanceParts] = applied.split(":");
    const named = (template: string) => template.replace("*", () => instanceParts.join(":"));
    const included: string[] = [];
    const define = (template: string, typeName: string, value?: Value) => {
      const attribute = named(template);
      const stronger = fallbacks.get(attribute);
      if (stronger?.value === undefined)
        fallbacks.set(attribute, { typeName: stronger?.typeName ?? typeName, value });
    };
    for (let at = name, schema = SCHEMAS.get(at); schema; at = schema.base ?? "", schema = SCHEMAS.get(at)) {
      for (const [type, templates] of Object.entries(UNSET_ATTRIBUTES.get(at) ?? {})) {
        for (const template of templates) define(template, type);
      }
      for (const [template, [type, literal]] of Object.entries(schema.fallbacks ?? {})) {
        define(template, type, toValue(type, literal));
      }
      included.push(...(schema.includes ?? []));
    }
    for (const api of included) add(named(api));
  };
  if (!typeName.endsWith("API")) add(typeName);
  for (const applied of appliedSchemas) if (/API(:|$)/.test(applied)) add(applied);
  return fallbacks;
}

function toValue(typeName: string, literal: Literal): Value {
  const { scalar, isArray } = valueType(typeName) ?? {};
  if (typeof literal === "string") return scalar === "asset" ? new AssetPath(literal) : literal;
  if (typeof literal === "number") return scalar === "float" ? Math.fround(literal) : literal;
  if (typeof literal === "boolean" || scalar === "token" || scalar === "string") return literal;
  const numbers = literal.map(Number);
  if (scalar === "float") return isArray ? Float32Array.from(numbers) : numbers.map(Math.fround);
  if (!isArray) return numbers;
  if (scalar === "int64") return BigInt64Array.from(numbers, BigInt);
  return scalar === "int" ? Int32Array.from(numbers) : Float64Array.from(numbers);
}
