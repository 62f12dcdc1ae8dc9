import type { Reference, Relocate } from "../../../sdf/fields.ts";
import { NO_OFFSET } from "../../../sdf/layer-offset.ts";
import { ListOp } from "../../../sdf/list-op.ts";
import type { Spec } from "../../../sdf/spec.ts";
import { asDictionary } from "../../../sdf/value.ts";
import { pathLiteral, writeArcOptions, writeListOp, writeReference } from "./lists.ts";
import { assetLiteral, bare, block, quote } from "./literals.ts";
import { writeUntyped } from "./values.ts";

type Write = (value: unknown, spec: Spec) => string;

/** Fields that a spec's own statements give. */
const NOT_METADATA = new Set(
  `specifier typeName custom variability default timeSamples spline connectionPaths targetPaths
  primOrder propertyOrder subLayerOffsets`.split(/\s+/),
);

const KEYWORDS = new Map(
  Object.entries({
    documentation: "doc",
    inheritPaths: "inherits",
    variantSelection: "variants",
    variantSetNames: "variantSets",
    layerRelocates: "relocates",
  }),
);

const withCommas = (items: readonly string[]) => items.map((item) => `${item},`);
const word: Write = (value) => (value === "" ? "" : bare("name", String(value)));
const path: Write = (item) => pathLiteral(String(item));
const reference: Write = (item) => writeReference(item as Reference);

const relocates: Write = (value) => {
  const pairs = (value as Relocate[]).map(
    ({ source, target }) => `${pathLiteral(source)}: ${pathLiteral(target)}`,
  );
  return block("{", withCommas(pairs), "}");
};

const substitutions: Write = (value) => {
  const pairs = [...(asDictionary(value) ?? [])].map(
    ([key, entry]) => `${quote(key)}: ${writeUntyped(entry.value)}`,
  );
  return block("{", withCommas(pairs), "}");
};

const subLayers: Write = (_, spec) => {
  const offsets = spec.get("subLayerOffsets");
  const items = (spec.get("subLayers") ?? []).map(
    (file, i) => assetLiteral(file) + writeArcOptions(offsets?.[i] ?? NO_OFFSET),
  );
  return `[${items.join(", ")}]`;
};

const variantSelection: Write = (_, spec) => {
  const choices = [...(spec.get("variantSelection") ?? [])];
  return block(
    "{",
    choices.map(([set, variant]) => `string ${quote(set)} = ${quote(variant)}`),
    "}",
  );
};

/** For a list op, the syntax is that of one item. */
const SYNTAX = new Map<string, Write>(
  Object.entries({
    subLayers,
    variantSelection,
    relocates,
    layerRelocates: relocates,
    references: reference,
    payload: reference,
    inheritPaths: path,
    specializes: path,
    prefixSubstitutions: substitutions,
    suffixSubstitutions: substitutions,
    permission: word,
    symmetryFunction: word,
    displayUnit: word,
  }),
);

function writeField(spec: Spec, field: string): string[] {
  const value = spec.get(field);
  if (value === undefined) return [];
  if (field === "comment") return [writeUntyped(value)];
  const keyword = KEYWORDS.get(field) ?? bare("name", field);
  const write = (item: unknown) => (SYNTAX.get(field) ?? writeUntyped)(item, spec);
  return value instanceof ListOp ? writeListOp(keyword, value, write) : [`${keyword} = ${write(value)}`];
}

/** The parenthesised metadata of a layer, prim or property, after `lead`; or nothing. */
export function writeMetadata(spec: Spec, lead = " "): string {
  const fields = spec.fieldNames().filter((field) => !NOT_METADATA.has(field));
  const entries = fields.flatMap((field) => writeField(spec, field));
  return entries.length > 0 ? block(`${lead}(`, entries, ")") : "";
}
