import { readFileSync } from "node:fs";
import { readLayer } from "./any-format.ts";

export const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));

export const bytesOf = (text) => new TextEncoder().encode(text);

export const layerOf = (text) => readLayer(bytesOf(`#usda 1.0\n${text}`), "/scenes/test.usda");

/** The diagnostic of the `UsdError` that `run` throws. */
export function problemOf(run) {
  try {
    run();
  } catch (error) {
    if (error.diagnostic) return error.diagnostic;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}

function fieldsOf(spec) {
  const decoded = (value) =>
    value.valueAt ? Array.from(value.times, (time, index) => [time, value.valueAt(index)]) : value;
  return Object.fromEntries(spec.fieldNames().map((name) => [name, decoded(spec.get(name))]));
}

/** Every spec's fields, fully decoded, by path. */
export function plainLayer(layer) {
  const specs = {};
  const visit = (prim) => {
    specs[prim.path] = { ...fieldsOf(prim), children: [...prim.children.keys(), ...prim.properties.keys()] };
    for (const [name, property] of prim.properties) specs[`${prim.path}.${name}`] = fieldsOf(property);
    for (const group of [prim.children, ...prim.variantSets.values()]) group.forEach(visit);
  };
  visit(layer.pseudoRoot);
  return specs;
}
