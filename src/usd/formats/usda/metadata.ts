import type { LayerOffset } from "../../sdf/layer-offset.ts";
import { type Path, ROOT_PATH } from "../../sdf/path.ts";
import type { Spec } from "../../sdf/spec.ts";
import { valueType } from "../../sdf/value-types.ts";
import { COSTS } from "../decoding/memory-budget.ts";
import {
  editedList,
  LIST_EDITS,
  readArcOptions,
  readList,
  readPath,
  readPrimPath,
  readReference,
  readRelocates,
  warnOfRepeats,
} from "./lists.ts";
import type { Scanner } from "./scanner.ts";
import { readDictionary, readUntyped, readValue } from "./values.ts";

type Read = (scanner: Scanner, anchor: Path) => unknown;

const RELATIVE_PATH = /<(?!\/)/;

const readString: Read = (scanner) => scanner.string();

function typed(typeName: string): Read {
  const type = valueType(typeName);
  return type ? (scanner) => readValue(scanner, type) : readUntyped;
}

function table(groups: readonly (readonly [fields: string, read: Read])[]): ReadonlyMap<string, Read> {
  return new Map(
    groups.flatMap(([fields, read]) => fields.split(" ").map((field) => [field, read] as const)),
  );
}

/** Where the text keyword differs from the field's name. */
const FIELD_NAMES = new Map([
  ["doc", "documentation"],
  ["inherits", "inheritPaths"],
  ["variants", "variantSelection"],
  ["variantSets", "variantSetNames"],
]);

const LIST_ITEMS = table([
  ["references payload", readReference],
  ["inheritPaths specializes", readPrimPath],
  ["connectionPaths targetPaths", readPath],
  ["apiSchemas variantSetNames clipSets", readString],
  ["inactiveIds", typed("int64")],
]);

const VALUES = table([
  ["documentation comment defaultPrim kind displayName displayGroup typeName upAxis", readString],
  ["interpolation colorSpace connectability renderType bindMaterialAs owner sessionOwner", readString],
  ["active instanceable hidden hasOwnedSubLayers noLoadHint custom", typed("bool")],
  ["startTimeCode endTimeCode timeCodesPerSecond framesPerSecond startFrame endFrame", typed("double")],
  ["metersPerUnit kilogramsPerUnit", typed("double")],
  ["elementSize framePrecision unauthoredValuesIndex", typed("int")],
  ["arraySizeConstraint", typed("int64")],
  ["weight", typed("float")],
  ["allowedTokens displayGroupOrder primOrder propertyOrder", typed("token[]")],
  ["customData customLayerData assetInfo clips expressionVariables sdrMetadata uiHints", readDictionary],
  ["relocates layerRelocates", readRelocates],
  ["variantSelection", readVariantSelection],
  ["prefixSubstitutions suffixSubstitutions", readSubstitutions],
  ["permission", (scanner) => scanner.choice(["public", "private"])],
  ["symmetryFunction", (scanner) => (scanner.startsLine() ? "" : (scanner.match(/\w+/y) ?? ""))],
  [
    "specifier variability default timeSamples spline subLayerOffsets",
    (scanner) => scanner.fail("this field can't be set as metadata"),
  ],
]);

function readVariantSelection(scanner: Scanner): Map<string, string> {
  const selections = [...readDictionary(scanner)].map(([set, { value }]): [string, string] => [
    set,
    typeof value === "string"
      ? value
      : scanner.fail(`the selection for the variant set “${set}” must be a string`),
  ]);
  return new Map(selections);
}

function readSubstitutions(scanner: Scanner): unknown {
  const entries = new Map<string, unknown>();
  scanner.expect("{");
  scanner.commaSeparated(
    "}",
    () => {
      const key = scanner.string();
      scanner.expect(":");
      entries.set(key, { type: "string", value: scanner.string() });
    },
    COSTS.sample,
  );
  return entries;
}

function readSubLayers(scanner: Scanner, spec: Spec): void {
  const offsets: LayerOffset[] = [];
  const paths = readList(scanner, () => {
    const path = scanner.assetPath();
    offsets.push(readArcOptions(scanner).layerOffset);
    return path;
  });
  spec.set("subLayers", paths);
  spec.set("subLayerOffsets", offsets);
}

/** Reads the parenthesised metadata of a layer, prim or property, if there is any. */
export function readMetadata(scanner: Scanner, spec: Spec, anchor: Path): void {
  if (scanner.sees("(")) scanner.block("(", ")", () => readEntry(scanner, spec, anchor));
}

function readEntry(scanner: Scanner, spec: Spec, anchor: Path): void {
  if (scanner.seesString()) {
    spec.set("comment", scanner.string());
    return;
  }
  const start = scanner.at;
  const first = scanner.word("a metadata name or “)”");
  const edit = scanner.sees("=") ? undefined : LIST_EDITS.get(first);
  const key = edit ? scanner.word("a metadata name") : first;
  const field =
    key === "relocates" && anchor === ROOT_PATH ? "layerRelocates" : (FIELD_NAMES.get(key) ?? key);
  scanner.expect("=");

  const readItem = LIST_ITEMS.get(field);
  if (edit && (VALUES.has(field) || field === "subLayers"))
    scanner.fail(`“${first}” can't be used with “${key}”`);
  if (field === "subLayers") readSubLayers(scanner, spec);
  else if (edit || readItem) {
    const items = readList(scanner, () => (readItem ?? readUntyped)(scanner, anchor));
    warnOfRepeats(scanner, field, items);
    const op = editedList(spec.get(field), edit ?? "explicit", items);
    const standsAlone = !spec.has(field) && !RELATIVE_PATH.test(scanner.text.slice(start, scanner.at));
    spec.set(field, standsAlone ? scanner.shared(start, op) : op);
  } else spec.set(field, (VALUES.get(field) ?? readUntyped)(scanner, anchor));
}
