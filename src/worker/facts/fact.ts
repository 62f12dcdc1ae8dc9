import type { Narration, Timeline, Units } from "../../narration/index.ts";
import type { Path, Prim, Stage, TimeCode } from "../../usd/index.ts";
import type { Fact, FactLink, FactValue, Phrase } from "./types.ts";

export interface FactContext {
  readonly prim: Prim;
  readonly time: TimeCode;
  readonly timeline: Timeline;
  readonly units: Units;
  link(path: Path): FactLink;
}

/** One heading of the details panel. Facts with no value are left out, and so is a heading with no facts. */
export interface FactSection {
  readonly heading: Phrase["key"];
  appliesTo(prim: Prim): boolean;
  read(context: FactContext): readonly Fact[];
}

type Absent = null | undefined | false | "";

export const phrase = (key: Phrase["key"], values: Phrase["values"] = {}): Phrase => ({ key, values });

export const code = (text: string | Absent) => text && { code: text };

export function fact(name: Phrase["key"] | Phrase, ...values: readonly (FactValue | Absent)[]): Fact {
  return {
    name: typeof name === "string" ? phrase(name) : name,
    values: values.flatMap((value) => value || []),
  };
}

/** A token in the catalogue's words where it has some, else as it was written. */
export function worded(token: string, keys: Readonly<Record<string, Phrase["key"]>>): FactValue | Absent {
  const key = Object.hasOwn(keys, token) && keys[token];
  return key ? phrase(key) : code(token);
}

export function linkTo(path: Path, stage: Stage, narration: Narration): FactLink {
  const prim = stage.primAt(path);
  const hasRow = prim?.parent && prim.isActive && prim.isDefined && !prim.isAbstract;
  return { path, label: hasRow ? narration.label(prim) : null };
}
