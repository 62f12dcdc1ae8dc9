import { ArrayEdit, type EditStep } from "../../../sdf/array-edit.ts";
import { ANIMATION_BLOCKED, AssetPath, BLOCKED, type Dictionary } from "../../../sdf/value.ts";
import { type ValueType, valueType } from "../../../sdf/value-types.ts";
import { assetLiteral, block, floatLiteral, numberLiteral, quote } from "./literals.ts";

const tuple = (items: readonly string[]) => `(${items.join(", ")})`;

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function inGroups(items: readonly string[], size: number): string[][] {
  return Array.from({ length: items.length / size }, (_, i) => items.slice(i * size, (i + 1) * size));
}

/** A value whose type nothing declares, as in metadata. */
export function writeUntyped(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return numberLiteral(value);
  if (value instanceof AssetPath) return assetLiteral(value.authored);
  if (value instanceof Map) return writeDictionary(value);
  if (isList(value)) return `[${Array.from(value, writeUntyped).join(", ")}]`;
  return value === BLOCKED ? "None" : String(value);
}

function writeElements(value: unknown, { scalar, size, isMatrix }: ValueType): string[] {
  const isShort = scalar === "float" || scalar === "half";
  const components = Array.from(isList(value) ? value : [value], (component) =>
    isShort && typeof component === "number" ? floatLiteral(component) : writeUntyped(component),
  );
  if (size === 1) return components;
  const rows = inGroups(components, isMatrix ? Math.sqrt(size) : size).map(tuple);
  return isMatrix ? inGroups(rows, Math.sqrt(size)).map(tuple) : rows;
}

/** Whatever an attribute or a dictionary entry of that type can hold. */
export function writeValue(value: unknown, typeName: string): string {
  if (value === BLOCKED) return "None";
  if (value === ANIMATION_BLOCKED) return "AnimationBlock";
  if (value instanceof ArrayEdit) {
    const literals = writeElements(value.literals, value.type);
    return `edit [${value.steps.map((step) => writeStep(step, literals)).join("; ")}]`;
  }
  const type = valueType(typeName);
  if (!type) return writeUntyped(value);
  const elements = writeElements(value, type).join(", ");
  return type.isArray ? `[${elements}]` : elements;
}

function writeStep(step: EditStep, literals: readonly string[]): string {
  if ("size" in step)
    return `${step.op} ${step.size}${step.fill === undefined ? "" : ` fill ${literals[step.fill]}`}`;
  if (step.op === "erase") return `erase [${step.index}]`;
  const source = "literal" in step.source ? literals[step.source.literal] : `[${step.source.index}]`;
  if (step.index === "end") return `append ${source}`;
  return `${step.op} ${source} ${step.op === "write" ? "to" : "at"} [${step.index}]`;
}

/** A crate's dictionary can also hold types that text has no name for. Like OpenUSD, we leave those out. */
export function dictionaryEntries(dictionary: Dictionary): string[] {
  return [...dictionary]
    .filter(([, { type }]) => type === "dictionary" || valueType(type))
    .map(([key, { type, value }]) => `${type} ${quote(key)} = ${writeValue(value, type)}`);
}

export function writeDictionary(dictionary: Dictionary): string {
  return block("{", dictionaryEntries(dictionary), "}");
}
