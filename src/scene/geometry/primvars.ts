import { type Attribute, asNumber, asNumbers, asString, type Prim, type TimeCode } from "../../usd/index.ts";
import { inherited } from "../inherited.ts";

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

/** Only constant primvars pass down the hierarchy. */
const heirlooms = inherited<ReadonlyMap<string, Attribute>>(new Map(), (prim, above) => {
  const own = prim.propertyNames.flatMap((name) => {
    const attribute = name.startsWith(PREFIX) ? prim.attribute(name) : undefined;
    return attribute?.hasAuthoredValue && interpolationOf(attribute) === "constant" ? [attribute] : [];
  });
  return own.length === 0 ? above : new Map([...above, ...own.map((each) => [each.name, each] as const)]);
});

export function readAsPrimvar(attribute: Attribute, time: TimeCode, fallback?: string): Primvar | undefined {
  const value = attribute.get(time);
  const scalar = asNumber(value);
  const values = scalar === undefined ? asNumbers(value) : [scalar];
  if (!values?.length) return undefined;
  const indices = asNumbers(attribute.prim.get(`${attribute.name}:indices`, time));
  return {
    interpolation: interpolationOf(attribute, fallback),
    size: Number(/[234](?=[dfh]?(\[\])?$)/.exec(attribute.typeName.replace("64", ""))?.[0] ?? 1),
    values,
    indices: indices?.length ? indices : undefined,
  };
}

/** The prim's own primvar, else the nearest that it inherits. */
export function findPrimvar(prim: Prim, name: string, time: TimeCode): Primvar | undefined {
  const own = prim.attribute(PREFIX + name);
  const attribute = own?.hasAuthoredValue ? own : prim.parent && heirlooms(prim.parent).get(PREFIX + name);
  return attribute && readAsPrimvar(attribute, time);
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
  return Array.from({ length: size }, (_, i) => values[(indices?.[0] ?? 0) * size + i] ?? 0);
}
