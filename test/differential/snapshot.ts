import { createHash } from "node:crypto";
import { AssetPath, ListOp } from "../../src/usd/index.ts";
import { valueType } from "../../src/usd/sdf/value-types.ts";

// The same shapes as oracle.py gives.
const LONGEST_LISTED = 64;
const HASHED = ["float", "double", "int"];
const NOT_FINITE = new Map([
  [Infinity, "inf"],
  [-Infinity, "-inf"],
  [Number.NaN, "nan"],
]);

function flatten(value) {
  if (value instanceof AssetPath) return [value.authored];
  if (typeof value === "object") return Array.from(value).flatMap(flatten);
  return [typeof value === "bigint" ? Number(value) : (NOT_FINITE.get(value) ?? value)];
}

function plain(value, typeName) {
  if (value === undefined) return null;
  const type = valueType(typeName);
  const isHashed = type?.isArray && !type.isQuaternion && HASHED.includes(type.scalar);
  if (isHashed && value.length > LONGEST_LISTED * type.size)
    return createHash("sha1").update(value).digest("hex");
  return flatten(value);
}

function plainMetadata(value) {
  if (value instanceof Map)
    return Object.fromEntries([...value].map(([key, entry]) => [key, plainMetadata(entry.value)]));
  return flatten(value instanceof ListOp ? value.edits.explicit : value);
}

function describeProperty(prim, name, times) {
  const attribute = prim.attribute(name);
  if (!attribute) return { targets: prim.relationship(name).targets };
  return {
    type: attribute.typeName,
    values: [undefined, ...times].map((time) => plain(attribute.get(time), attribute.typeName)),
    samples: attribute.timeSamples,
    targets: attribute.connections,
  };
}

function describePrim(prim, times, rootLayer) {
  const metadata = ["kind", "customData", "apiSchemas"].flatMap((key) => {
    const value = plainMetadata(prim.metadata(key) ?? []);
    return Object.keys(value).length > 0 ? [[key, value]] : [];
  });
  return {
    type: prim.typeName,
    specifier: prim.specifier,
    active: prim.isActive,
    instance: prim.prototypeId !== undefined,
    children: prim.allChildren.map(({ name }) => name),
    stack: prim.primStack.map(
      ({ layer, path }) => `${layer === rootLayer ? prim.stage.identifier : layer} ${path}`,
    ),
    variants: Object.fromEntries(
      prim.variantSets.flatMap(({ name, selection }) => (selection ? [[name, selection]] : [])),
    ),
    metadata: Object.fromEntries(metadata),
    properties: Object.fromEntries(
      prim.propertyNames.map((name) => [name, describeProperty(prim, name, times)]),
    ),
  };
}

export function snapshot(stage, times) {
  const prims = {};
  // usd-core knows a package's root layer by the name of the package.
  const [rootLayer] = stage.layers;
  const visit = (prim) => {
    prims[prim.path] = describePrim(prim, times, rootLayer);
    prim.allChildren.forEach(visit);
  };
  stage.pseudoRoot.allChildren.forEach(visit);
  return prims;
}
