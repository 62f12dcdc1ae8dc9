import type { Label } from "../../narration/index.ts";
import type { Path } from "../../usd/index.ts";

/** Another prim. Without a label, the stage has no row for it. */
export interface FactLink {
  readonly path: Path;
  readonly label: Label | null;
}

/** A whole message of the page's catalogue, by its key. */
export interface Phrase {
  readonly key: `fact${string}`;
  readonly values?: Readonly<Record<string, string | number>>;
}

/** `code` is the file's own text, to be shown as it is. */
export type FactValue = Phrase | FactLink | { readonly code: string };

export interface Fact {
  readonly name: Phrase;
  readonly values: readonly FactValue[];
}

export interface FactGroup {
  readonly heading: Phrase;
  readonly facts: readonly Fact[];
}

/** What the schemas say of a prim, as against what its author wrote about it. */
export interface PrimFacts {
  readonly path: Path;
  readonly groups: readonly FactGroup[];
  /** How many point instances can be selected one by one. */
  readonly instanceCount: number;
}

export interface PointInstance {
  /** The point instancer. */
  readonly path: Path;
  /** In its `protoIndices`. */
  readonly index: number;
  readonly count: number;
  readonly prototype: FactLink | null;
}
