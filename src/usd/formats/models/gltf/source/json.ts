import { UsdError } from "../../../../diagnostic.ts";
import { damaged } from "../../../decoding/unreadable.ts";
import type { ModelFile } from "../../model-file.ts";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

class JsonFault extends UsdError {
  constructor(
    file: string,
    readonly fault: string,
  ) {
    super(damaged(file, fault).diagnostic);
  }
}

/** Reads a part that the model can be shown without, such as "a texture". A fault in it is only a warning. */
export function unlessFaulty<T>(file: ModelFile, part: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    file.warn("model-part-omitted", `has ${part} that is faulty, and is left out: ${error.fault}.`);
    return undefined;
  }
}

/** An object of a glTF file. A member of the wrong type throws a `UsdError` that says where it is. */
export class Json {
  private lists: Map<string, readonly Json[]> | undefined;

  constructor(
    readonly members: Readonly<Record<string, unknown>>,
    private readonly file: string,
    private readonly owner?: Json,
    private readonly key = "",
    /** Its place in the list that holds it. */
    readonly index = -1,
  ) {}

  /** Such as `meshes[2].primitives[0]`. */
  get where(): string {
    return (this.owner?.whereIs(this.key) ?? "") + (this.index < 0 ? "" : `[${this.index}]`);
  }

  get name(): string | undefined {
    return this.text("name")?.trim() ? this.text("name") : undefined;
  }

  fault(predicate: string, key?: string): UsdError {
    return new JsonFault(this.file, `${key === undefined ? this.where : this.whereIs(key)} ${predicate}`);
  }

  has(key: string): boolean {
    return this.raw(key) !== undefined;
  }

  /** Some exporters write `null` for what they leave out. */
  raw(key: string): unknown {
    return Object.hasOwn(this.members, key) ? (this.members[key] ?? undefined) : undefined;
  }

  text(key: string): string | undefined {
    const value = this.raw(key);
    return typeof value === "string" ? value : undefined;
  }

  texts(key: string): string[] {
    const value = this.raw(key);
    return Array.isArray(value) ? value.map((item) => (typeof item === "string" ? item : "")) : [];
  }

  number(key: string, fallback?: number): number {
    const value = this.raw(key) ?? fallback;
    if (typeof value === "number" && Number.isFinite(value)) return value;
    throw this.fault(value === undefined ? "is missing" : "is not a number", key);
  }

  count(key: string, fallback?: number): number {
    const value = this.number(key, fallback);
    if (!isCount(value)) throw this.fault("is not a whole number of 0 or more", key);
    return value;
  }

  /** With a fallback, there must be as many as it has. */
  numbers(key: string, fallback?: readonly number[]): readonly number[] {
    const value = this.raw(key) ?? fallback ?? [];
    if (Array.isArray(value) && value.length >= (fallback?.length ?? 0) && value.every(Number.isFinite))
      return value.slice(0, fallback?.length);
    throw this.fault(`is not a list of ${fallback ? `${fallback.length} ` : ""}numbers`, key);
  }

  /** An empty object stands in for one that is left out, since all its members then have their defaults. */
  child(key: string): Json {
    const value = this.raw(key) ?? {};
    if (!isRecord(value)) throw this.fault("is not an object", key);
    return new Json(value, this.file, this, key);
  }

  optional(key: string): Json | undefined {
    return this.has(key) ? this.child(key) : undefined;
  }

  extension(name: string): Json | undefined {
    return this.optional("extensions")?.optional(name);
  }

  /** The same objects each time, so that they can be the keys of maps. */
  list(key: string): readonly Json[] {
    const known = this.lists?.get(key);
    if (known) return known;
    const value = this.raw(key) ?? [];
    if (!Array.isArray(value) || !value.every(isRecord)) throw this.fault("is not a list of objects", key);
    const list = value.map((members, index) => new Json(members, this.file, this, key, index));
    this.lists ??= new Map();
    this.lists.set(key, list);
    return list;
  }

  /** The item of `list` whose index a member holds. */
  item(key: string, list: readonly Json[]): Json {
    return this.itemAt(this.count(key), key, list);
  }

  optionalItem(key: string, list: readonly Json[]): Json | undefined {
    return this.has(key) ? this.item(key, list) : undefined;
  }

  items(key: string, list: readonly Json[]): Json[] {
    return this.numbers(key).map((index) => this.itemAt(index, key, list));
  }

  private itemAt(index: number, key: string, list: readonly Json[]): Json {
    const item = list[index];
    if (!item) throw this.fault(`refers to item ${index} of a list of ${list.length}`, key);
    return item;
  }

  private whereIs(key: string): string {
    return this.owner ? `${this.where}.${key}` : key;
  }
}
