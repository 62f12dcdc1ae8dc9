import { UsdError } from "../../usd/index.ts";
import { NAMESPACED_NAME, PRIM_PATH } from "./names.ts";
import type { Draft, DraftAttribute, DraftPrim, DraftValue } from "./types.ts";

const TYPE_NAMES = ["string", "token", "token[]"] as const;

function damaged(what: string): never {
  throw new UsdError({
    code: "draft-invalid",
    message: `The edits can't be read, because ${what} is not valid.`,
  });
}

function record(value: unknown, what: string): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : damaged(what);
}

function list(value: unknown, what: string): unknown[] {
  return Array.isArray(value) ? [...value] : damaged(what);
}

function text(value: unknown, what: string, pattern?: RegExp): string {
  return typeof value === "string" && (pattern?.test(value) ?? true) ? value : damaged(what);
}

function distinct<T>(items: T[], key: (item: T) => string, what: string): T[] {
  return new Set(items.map(key)).size === items.length ? items : damaged(what);
}

function parseAttribute(stored: unknown, path: string): DraftAttribute {
  const fields = record(stored, `an attribute of ${path}`);
  const name = text(fields.name, `the name of an attribute of ${path}`, NAMESPACED_NAME);
  const typeName =
    TYPE_NAMES.find((each) => each === fields.typeName) ?? damaged(`the type of ${path}.${name}`);
  const parseValue = (value: unknown): DraftValue => {
    const what = `a value of ${path}.${name}`;
    if (value === null) return null;
    return typeName === "token[]" ? list(value, what).map((each) => text(each, what)) : text(value, what);
  };
  const what = `a time sample of ${path}.${name}`;
  let last = Number.NEGATIVE_INFINITY;
  const parseSample = (sample: unknown) => {
    const [time, value] = list(sample, what);
    last = typeof time === "number" && Number.isFinite(time) && time > last ? time : damaged(what);
    return [last, parseValue(value)] as const;
  };
  return {
    name,
    typeName,
    ...(fields.default !== undefined && { default: parseValue(fields.default) }),
    ...(fields.timeSamples !== undefined && { timeSamples: list(fields.timeSamples, what).map(parseSample) }),
  };
}

function parsePrim(stored: unknown): DraftPrim {
  const fields = record(stored, "a prim");
  const path = text(fields.path, "a prim's path", PRIM_PATH);
  const [schemas, what] = [`a schema of ${path}`, `the list of attributes of ${path}`];
  const attributes = list(fields.attributes, what).map((each) => parseAttribute(each, path));
  const { instanceable } = fields;
  if (instanceable !== undefined && instanceable !== false) damaged(`the instancing of ${path}`);
  return {
    path,
    apiSchemas: list(fields.apiSchemas, schemas).map((each) => text(each, schemas, NAMESPACED_NAME)),
    attributes: distinct(attributes, ({ name }) => name, what),
    ...(instanceable === false && { instanceable }),
  };
}

/** A checked copy of a stored draft. Throws a `UsdError` that names the first thing wrong with it. */
export function parseDraft(stored: unknown): Draft {
  const what = "the list of prims";
  return { prims: distinct(list(record(stored, what).prims, what).map(parsePrim), ({ path }) => path, what) };
}
