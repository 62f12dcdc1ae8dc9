import {
  type Attribute,
  asNumber,
  asNumbers,
  asString,
  type Prim,
  type TimeCode,
} from "../../../usd/index.ts";
import { inherited } from "../../traversal/inherited.ts";

export interface Primvar {
  readonly interpolation: string;
  /** How many numbers make a value. */
  readonly size: number;
  readonly values: ArrayLike<number>;
  readonly indices?: ArrayLike<number> | undefined;
}

const PREFIX = "primvars:";

const interpolationOf = (attribute: Attribute, fallback = "constant") =>
  asString(attribute.metadata("interpolation")) ?? fallback;

/** Only constant primvars pass down the hierarchy, and any other of the same name stops them. */
const inheritedPrimvars = inherited<ReadonlyMap<string, Attribute>>(new Map(), (prim, above) => {
  let passed: Map<string, Attribute> | undefined;
  for (const name of prim.propertyNames) {
    const attribute = name.startsWith(PREFIX) ? prim.attribute(name) : undefined;
    if (!attribute?.hasAuthoredValue) continue;
    passed ??= new Map(above);
    if (interpolationOf(attribute) === "constant") passed.set(name, attribute);
    else passed.delete(name);
  }
  return passed ?? above;
});

const SIZE_IN_NAME = /(?<!6)[234](?=[dfh]?(\[\])?$)/;
const sizeOf = (typeName: string) => Number(SIZE_IN_NAME.exec(typeName)?.[0] ?? 1);

export function readAsPrimvar(attribute: Attribute, time: TimeCode, fallback?: string): Primvar | undefined {
  const value = attribute.get(time);
  const scalar = asNumber(value);
  const values = scalar === undefined ? asNumbers(value) : [scalar];
  if (!values?.length) return undefined;
  const indices = asNumbers(attribute.prim.get(`${attribute.name}:indices`, time));
  const elements = asElements(
    values,
    sizeOf(attribute.typeName),
    asNumber(attribute.metadata("elementSize")) ?? 1,
  );
  return {
    interpolation: interpolationOf(attribute, fallback),
    size: elements.size,
    values: elements.values,
    indices: indices?.length ? indices : undefined,
  };
}

/** An element of a few scalars is read as a vector. Of any other array, a shader reads the first value. */
function asElements(values: ArrayLike<number>, size: number, elementSize: number) {
  const stride = size * elementSize;
  if (elementSize <= 1 || values.length % stride !== 0) return { size, values };
  if (size === 1 && elementSize <= 4) return { size: elementSize, values };
  const first = (_: unknown, i: number) => values[Math.floor(i / size) * stride + (i % size)] ?? 0;
  return { size, values: Float32Array.from({ length: values.length / elementSize }, first) };
}

/** The prim's own primvar, else the nearest that it inherits. */
export function primvarAttribute(prim: Prim, name: string): Attribute | undefined {
  const own = prim.attribute(PREFIX + name);
  return own?.hasAuthoredValue ? own : prim.parent && inheritedPrimvars(prim.parent).get(PREFIX + name);
}

export function findPrimvar(prim: Prim, name: string, time: TimeCode): Primvar | undefined {
  const attribute = primvarAttribute(prim, name);
  return attribute && readAsPrimvar(attribute, time);
}

/** `normals` and `widths` are attributes of the schema, which a primvar of the same name overrides. */
export function findBuiltInPrimvar(
  prim: Prim,
  name: "normals" | "widths",
  time: TimeCode,
): Primvar | undefined {
  const attribute = prim.attribute(name);
  const primvar = findPrimvar(prim, name, time) ?? (attribute && readAsPrimvar(attribute, time, "vertex"));
  return primvar?.size === (name === "normals" ? 3 : 1) ? primvar : undefined;
}

/** Exporters name texture coordinates in many ways, and materials often ask for another. */
export function findUvPrimvar(prim: Prim, name: string, time: TimeCode): Primvar | undefined {
  const named = findPrimvar(prim, name, time) ?? findPrimvar(prim, "st", time);
  if (named) return named;
  const other = prim.propertyNames
    .toSorted()
    .find((each) => each.startsWith(PREFIX) && prim.attribute(each)?.typeName.startsWith("texCoord2"));
  return other ? findPrimvar(prim, other.slice(PREFIX.length), time) : undefined;
}

export function firstValue({ size, values, indices }: Primvar): number[] {
  const value: number[] = [];
  for (let i = 0; i < size; i++) value.push(values[(indices?.[0] ?? 0) * size + i] ?? 0);
  return value;
}

export function mapValues<T>(primvars: ReadonlyMap<string, Primvar>, change: (primvar: Primvar) => T) {
  const changed = new Map<string, T>();
  for (const [name, primvar] of primvars) changed.set(name, change(primvar));
  return changed;
}

export function elementCounts(
  counts: Record<"uniform" | "vertex" | "varying" | "faceVarying", number>,
): ReadonlyMap<string, number> {
  const { uniform, vertex, varying, faceVarying } = counts;
  const needs = new Map<string, number>().set("constant", 1).set("uniform", uniform);
  return needs.set("vertex", vertex).set("varying", varying).set("faceVarying", faceVarying);
}

/** Why the primvar lacks the elements that its interpolation needs, if so. Values to spare do no harm. */
export function countProblem(primvar: Primvar, needs: ReadonlyMap<string, number>): string | undefined {
  const { interpolation, size, values, indices } = primvar;
  const needed = needs.get(interpolation);
  if (needed === undefined) return `"${interpolation}" is not an interpolation`;
  const valueCount = values.length / size;
  const count = indices?.length ?? valueCount;
  if (count < needed) return `${interpolation} interpolation needs ${needed} values, but it has ${count}`;
  for (let i = 0; indices && i < needed; i++) {
    const index = indices[i] ?? 0;
    if (index < 0 || index >= valueCount) return `it uses value ${index}, but has ${valueCount} values`;
  }
  return undefined;
}
