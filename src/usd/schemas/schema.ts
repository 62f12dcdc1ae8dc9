/** A value as it is written in text, with tuples and arrays flat. */
export type Literal = boolean | number | string | readonly number[] | readonly string[];

/** In the names of a schema that is applied once for each instance, `*` stands for the instance. */
interface Schema {
  readonly base?: string;
  /** API schemas that come with it. */
  readonly includes?: readonly string[];
  readonly fallbacks?: Readonly<Record<string, readonly [type: string, value: Literal]>>;
}

export type SchemaTable = Readonly<Record<string, Schema>>;
