import { AssetPath, type Value } from "../sdf/value.ts";
import { type ValueType, valueType } from "../sdf/value-types.ts";

/** A scalar, a tuple, or a matrix as its rows, in terms that JSON can hold. */
export type DumpedElement = boolean | number | string | readonly DumpedElement[];

/** An array may have millions of elements, so they are converted only as they are asked for. */
interface DumpedArray {
  readonly length: number;
  slice(start: number, end: number): DumpedElement[];
}

export type DumpedValue = { readonly element: DumpedElement } | { readonly array: DumpedArray };

type Component = boolean | number | bigint | string | AssetPath;

const SMALLEST_NORMAL_FLOAT = 2 ** -126;

/** The fewest digits that give the same 32-bit float: 0.1, not 0.10000000149011612. */
function shortestFloat(n: number): number {
  // Six digits are exact for a normal float, so any shorter form is the same number.
  for (let digits = Math.abs(n) < SMALLEST_NORMAL_FLOAT ? 1 : 6; digits <= 9; digits++) {
    const short = Number(n.toPrecision(digits));
    if (Math.fround(short) === n) return short;
  }
  return n;
}

function dumpComponent(component: Component, type?: ValueType): DumpedElement {
  if (component instanceof AssetPath) return component.authored;
  if (typeof component === "bigint") {
    return Number.isSafeInteger(Number(component)) ? Number(component) : String(component);
  }
  if (typeof component !== "number") return component;
  if (!Number.isFinite(component)) return String(component);
  return type?.scalar === "float" || type?.scalar === "half" ? shortestFloat(component) : component;
}

function inGroups(items: readonly DumpedElement[], size: number): DumpedElement[] {
  const groups: DumpedElement[] = [];
  for (let at = 0; at < items.length; at += size) groups.push(items.slice(at, at + size));
  return groups;
}

function dumpArray(components: ArrayLike<Component>, type?: ValueType): DumpedArray {
  const size = type?.size ?? 1;
  return {
    length: Math.ceil(components.length / size),
    slice(start, end) {
      const flat: DumpedElement[] = [];
      for (let at = start * size; at < Math.min(end * size, components.length); at++) {
        flat.push(dumpComponent(components[at] ?? 0, type));
      }
      if (!type?.isMatrix) return size === 1 ? flat : inGroups(flat, size);
      return inGroups(inGroups(flat, Math.sqrt(size)), Math.sqrt(size));
    },
  };
}

/** Gives an attribute's flat value the shape of its type. */
export function dumpValue(value: Value | undefined, typeName: string): DumpedValue | undefined {
  const type = valueType(typeName);
  if (value === undefined) return undefined;
  if (typeof value !== "object" || value instanceof AssetPath) return { element: dumpComponent(value, type) };
  // Only metadata can be a dictionary or a list edit.
  if (!("length" in value)) return undefined;
  const array = dumpArray(value, type);
  const [element] = type?.isArray === false && array.length === 1 ? array.slice(0, 1) : [];
  return element === undefined ? { array } : { element };
}
