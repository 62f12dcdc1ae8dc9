import { AssetPath, type Value } from "../sdf/value.ts";
import { valueType } from "../sdf/value-types.ts";
import { GEOMETRY_SCHEMAS } from "./geometry.ts";
import { OTHER_SCHEMAS } from "./other.ts";
import type { Literal } from "./schema.ts";
import { SHADING_SCHEMAS } from "./shading.ts";
import { UNSET_ATTRIBUTES } from "./unset-attributes.ts";

export interface Fallback {
  readonly typeName: string;
  /** Undefined where the schema gives only a type. */
  readonly value: Value | undefined;
}

const SCHEMAS = new Map(Object.entries({ ...GEOMETRY_SCHEMAS, ...SHADING_SCHEMAS, ...OTHER_SCHEMAS }));

type Fallbacks = ReadonlyMap<string, Fallback>;

/** What follows from a schema alone. It is worked out on first use, for all stages. */
interface Definition {
  readonly lineage: ReadonlySet<string>;
  fallbacks?: Fallbacks;
}

const DEFINITIONS = new Map<string, Definition>();
for (const name of SCHEMAS.keys()) DEFINITIONS.set(name, { lineage: new Set(lineageOf(name)) });
const NO_FALLBACKS: Fallbacks = new Map();

/** A schema, and then those that it derives from. */
function lineageOf(name: string): string[] {
  const base = SCHEMAS.get(name)?.base;
  return base ? [name, ...lineageOf(base)] : [name];
}

/** Whether a type is one of OpenUSD's own that we know. */
export const isSchemaType = (typeName: string) => DEFINITIONS.has(typeName);

export function derivesFrom(typeName: string, schema: string): boolean {
  return DEFINITIONS.get(typeName)?.lineage.has(schema) ?? (typeName !== "" && typeName === schema);
}

/** The fallbacks of a prim's type and then of its API schemas; the first to give one wins. */
export function fallbacksOf(typeName: string, appliedSchemas: readonly string[]): Fallbacks {
  const definition = typeName.endsWith("API") ? undefined : DEFINITIONS.get(typeName);
  if (definition) definition.fallbacks ??= withSchemas(NO_FALLBACKS, [typeName]);
  const applied = appliedSchemas.filter((name) => /API(:|$)/.test(name));
  return withSchemas(definition?.fallbacks ?? NO_FALLBACKS, applied);
}

function withSchemas(stronger: Fallbacks, schemas: readonly string[]): Fallbacks {
  let fallbacks: Map<string, Fallback> | undefined;
  const add = (applied: string) => {
    const [name = "", ...instanceParts] = applied.split(":");
    const named = (template: string) => template.replace("*", () => instanceParts.join(":"));
    const included: string[] = [];
    const define = (template: string, typeName: string, value?: Value) => {
      const attribute = named(template);
      fallbacks ??= new Map(stronger);
      const known = fallbacks.get(attribute);
      if (known?.value === undefined)
        fallbacks.set(attribute, { typeName: known?.typeName ?? typeName, value });
    };
    for (const at of DEFINITIONS.get(name)?.lineage ?? []) {
      const schema = SCHEMAS.get(at);
      for (const [type, templates] of Object.entries(UNSET_ATTRIBUTES.get(at) ?? {})) {
        for (const template of templates) define(template, type);
      }
      for (const [template, [type, literal]] of Object.entries(schema?.fallbacks ?? {})) {
        define(template, type, toValue(type, literal));
      }
      included.push(...(schema?.includes ?? []));
    }
    for (const api of included) add(named(api));
  };
  for (const schema of schemas) add(schema);
  return fallbacks ?? stronger;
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
