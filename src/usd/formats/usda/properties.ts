import type { TimeSamples } from "../../sdf/fields.ts";
import type { ListEdit } from "../../sdf/list-op.ts";
import { stripVariants } from "../../sdf/path.ts";
import type { Deferred, PrimSpec, PropertySpec } from "../../sdf/spec.ts";
import { ANIMATION_BLOCKED, BLOCKED, type Opinion } from "../../sdf/value.ts";
import { type ValueType, valueType } from "../../sdf/value-types.ts";
import { COSTS } from "../decoding/memory-budget.ts";
import { LazySamples } from "../decoding/time-samples.ts";
import { readArrayEdit } from "./array-edit.ts";
import { editedList, LIST_EDITS, readList, readPath, readPathLiteral, warnOfRepeats } from "./lists.ts";
import { readMetadata } from "./metadata.ts";
import type { Scanner } from "./scanner.ts";
import { readSpline } from "./spline.ts";
import { readTypeName, readUntyped, readValue } from "./values.ts";

const TYPE_OR_REL = "a type name or “rel”";
const NUMBER_AHEAD = /(?=[-+.\d])/y;
const TEXT_TYPES = ["string", "token", "pathExpression"];
const VARIABILITIES = new Map([
  ["uniform", "uniform"],
  ["config", "uniform"],
  ["varying", "varying"],
]);

/** Reads an attribute or relationship statement, whose first word has been read. */
export function readProperty(scanner: Scanner, prim: PrimSpec, first: string): void {
  const edit = LIST_EDITS.get(first);
  let word = edit ? scanner.word(TYPE_OR_REL) : first;
  const isCustom = word === "custom";
  if (isCustom) word = scanner.word(TYPE_OR_REL);
  const variability = VARIABILITIES.get(word);
  if (variability) word = scanner.word(TYPE_OR_REL);

  const typeName = word === "rel" ? undefined : readTypeName(scanner, word);
  if (scanner.startsLine()) scanner.fail(`expected a property name after “${word}”`, lastTokenEnd(scanner));
  const name = scanner.word("a property name", word);
  const kind = typeName ? "attribute" : "relationship";
  const spec = prim.ensureProperty(name, kind);
  if (spec.kind !== kind || (spec.get("typeName") ?? typeName) !== typeName) {
    scanner.fail(`“${name}” was already declared as ${spec.get("typeName") ?? "rel"}`);
  }
  if (typeName) spec.set("typeName", typeName);
  if (isCustom || (typeName && !spec.has("custom"))) spec.set("custom", isCustom);
  if (!spec.has("variability")) spec.set("variability", variability ?? (typeName ? "varying" : "uniform"));

  if (typeName) readAttribute(scanner, prim, spec, typeName, edit);
  else if (scanner.accept(".")) readLegacyRelationshipField(scanner);
  else if (scanner.accept("=")) readTargets(scanner, prim, spec, "targetPaths", edit);
  readMetadata(scanner, spec, prim.path);
  if (!scanner.startsLine() && !scanner.sees(";") && !scanner.sees("}") && !scanner.atEnd()) {
    scanner.expected(`a new line after the property “${name}”`);
  }
}

function lastTokenEnd({ text, at }: Scanner): number {
  return text.slice(0, at).trimEnd().length;
}

/** Early USD let relationships have a default and time samples, which nothing uses. */
function readLegacyRelationshipField(scanner: Scanner): void {
  const field = scanner.choice(["default", "timeSamples"]);
  scanner.expect("=");
  if (field === "default") readUntyped(scanner);
  else readSamples(scanner, undefined);
}

function readTargets(
  scanner: Scanner,
  prim: PrimSpec,
  spec: PropertySpec,
  field: string,
  edit?: ListEdit,
): void {
  const paths = readList(scanner, () => stripVariants(readPath(scanner, prim.path)));
  const items = paths.filter((path) => path !== "");
  warnOfRepeats(scanner, field, items);
  spec.set(field, editedList(spec.get(field), edit ?? "explicit", items));
}

function readAttribute(
  scanner: Scanner,
  prim: PrimSpec,
  spec: PropertySpec,
  typeName: string,
  edit?: ListEdit,
): void {
  const field = scanner.accept(".") ? scanner.choice(["connect", "timeSamples", "spline"]) : "default";
  if (edit && field !== "connect") scanner.expected("“.connect”, since only connections can be list-edited");
  if (field !== "default") scanner.expect("=");
  else if (!scanner.accept("=")) return;

  if (field === "connect") {
    readTargets(scanner, prim, spec, "connectionPaths", edit);
    return;
  }
  const type = valueType(typeName);
  if (!type)
    scanner.warn("type-unknown", `gives a value the unknown type “${typeName}”, so the value is ignored.`);
  const start = scanner.at;
  const value =
    field === "spline"
      ? readSpline(scanner, type?.scalar ?? "double")
      : (field === "default" ? readOpinion : readSamples)(scanner, type);
  if (!type || value === undefined) return;
  spec.set(field, typeName === "token[]" ? scanner.shared(start, value) : value);
}

/** Undefined for a value that is passed over. */
function readOpinion(scanner: Scanner, type: ValueType | undefined): Opinion | Deferred | undefined {
  if (scanner.acceptWord("None")) return BLOCKED;
  if (scanner.acceptWord("AnimationBlock")) return ANIMATION_BLOCKED;
  if (scanner.acceptWord("edit")) {
    if (type) return readArrayEdit(scanner, type);
    scanner.block("[", "]", () => readUntyped(scanner));
    return undefined;
  }
  if (type && scanner.sees("<")) return readPathAsText(scanner, type);
  if (type) return readValue(scanner, type);
  readUntyped(scanner);
  return undefined;
}

/** OpenUSD lets a path stand for a value of any type, though only text can hold one. */
function readPathAsText(scanner: Scanner, { scalar, isArray }: ValueType): string | undefined {
  const literal = readPathLiteral(scanner);
  if (!isArray && TEXT_TYPES.includes(scalar)) return literal.slice(1, -1);
  scanner.warn(
    "value-mistyped",
    `gives the path ${literal} to an attribute that isn't text, so it is ignored.`,
  );
  return undefined;
}

/** One sample of the wrong shape needn't cost the whole layer. */
function skipLoneNumber(scanner: Scanner, type: ValueType | undefined): boolean {
  if (!type || type.size === 1 || scanner.match(NUMBER_AHEAD) === undefined) return false;
  scanner.warn("value-mistyped", `has one number in a sample that needs ${type.size}, so it is ignored.`);
  scanner.number();
  return true;
}

function readSamples(scanner: Scanner, type: ValueType | undefined): TimeSamples {
  const samples = new Map<number, Opinion | Deferred>();
  scanner.expect("{");
  while (!scanner.accept("}")) {
    const time = scanner.number();
    if (Number.isNaN(time)) scanner.fail("a sample's time can't be nan");
    scanner.expect(":");
    const value = skipLoneNumber(scanner, type) ? undefined : readOpinion(scanner, type);
    if (value !== undefined) samples.set(time, value);
    scanner.budget.check("samples", samples.size);
    scanner.budget.spend(COSTS.sample);
    const end = scanner.at;
    if (scanner.accept(",") || scanner.sees("}")) continue;
    if (!scanner.startsLine() || scanner.match(NUMBER_AHEAD) === undefined) scanner.expected("“,” or “}”");
    scanner.warn(
      "comma-missing",
      `has no comma after the sample at time ${time}. Other USD tools need one.`,
      end,
    );
  }
  const sorted = [...samples].sort(([a], [b]) => a - b);
  return new LazySamples(
    sorted.map(([time]) => time),
    sorted.map(([, value]) => value),
  );
}
