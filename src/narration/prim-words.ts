import type { Prim, TimeCode, Value } from "../usd/index.ts";
import { DEFAULT, type Field } from "./attribute-names.ts";
import { byPriority, bySpelling, defaultFirst, toPriority } from "./order.ts";
import { readableName } from "./readable-name.ts";
import { type Source, type SourceIndex, toTags, toText, type Versions } from "./sources.ts";
import { tidyTime } from "./spans.ts";
import type { Caption, Detail, Label, PrimWords, Priority, Text } from "./types.ts";

function said(value: Value | undefined, { lang }: Source): Text | null {
  const text = toText(value);
  return text === undefined ? null : { text, lang };
}

/** Where the chosen version has only samples, another's default is better than silence. */
export function staticText(versions: Versions | undefined): Text | null {
  for (const source of versions ?? []) {
    const text = said(source.attribute.get(), source);
    if (text) return text;
  }
  return null;
}

/** Reads what prims say at a time code, or with none. */
export class WordReader {
  readonly #contexts = new Map<Prim, readonly Prim[]>();

  constructor(
    private readonly index: SourceIndex,
    private readonly start: () => TimeCode,
    private readonly spoilers: boolean,
  ) {}

  label(prim: Prim, time?: TimeCode): Label {
    const label = this.#text(prim, "label", DEFAULT, time);
    if (label) return { ...label, source: "accessibility" };
    const displayName = this.#text(prim, "displayName", DEFAULT, time);
    if (displayName) return { ...displayName, source: "displayName" };
    return { text: readableName(prim.name), lang: null, source: "name" };
  }

  priority(prim: Prim, purpose: string, time?: TimeCode): Priority {
    return toPriority(this.#text(prim, "priority", purpose, time)?.text);
  }

  words(prim: Prim, time?: TimeCode): PrimWords {
    return {
      label: this.label(prim, time),
      description: this.#text(prim, "description", DEFAULT, time),
      priority: this.priority(prim, DEFAULT, time),
      details: this.#details(prim, time),
      captions: this.#captions(prim, time),
      tags: this.#tags(prim, time),
    };
  }

  #value({ attribute, field }: Source, time: TimeCode | undefined): Value | undefined {
    if (time === undefined) {
      const value = attribute.get();
      if (toTags(value).length > 0) return value;
    }
    const at = time ?? this.start();
    const first = attribute.timeSamples[0];
    // In USD the first sample also holds before its time, which would give the story away.
    const isEarly = first !== undefined && tidyTime(at) < tidyTime(first);
    return isEarly && !this.spoilers && field !== "priority" ? attribute.get() : attribute.get(at);
  }

  #text(prim: Prim, field: Field, instance: string, time: TimeCode | undefined): Text | null {
    const versions = this.index.versions(prim, field, instance);
    if (!versions) return null;
    return said(this.#value(versions[0], time), versions[0]) ?? staticText(versions);
  }

  #details(prim: Prim, time: TimeCode | undefined): Detail[] {
    const purposesOf = (field: Field) => this.index.of(prim).get(field)?.keys() ?? [];
    return [...new Set([...purposesOf("label"), ...purposesOf("description")])]
      .filter((purpose) => purpose !== DEFAULT)
      .map((purpose) => ({
        purpose,
        label: this.#text(prim, "label", purpose, time),
        description: this.#text(prim, "description", purpose, time),
        priority: this.priority(prim, purpose, time),
      }))
      .filter(({ label, description }) => label ?? description)
      .sort((a, b) => byPriority(a, b) || bySpelling(a.purpose, b.purpose));
  }

  /** The prim and its ancestors, nearest first, without those that have no captions or tags. */
  #context(prim: Prim): readonly Prim[] {
    const unknown: Prim[] = [];
    let ancestor = prim;
    for (; ancestor.parent && !this.#contexts.has(ancestor); ancestor = ancestor.parent)
      unknown.push(ancestor);
    let context = this.#contexts.get(ancestor) ?? [];
    for (const next of unknown.reverse()) {
      const sources = this.index.of(next);
      if (sources.has("caption") || sources.has("tags")) context = [next, ...context];
      this.#contexts.set(next, context);
    }
    return context;
  }

  /** For each instance that has any, what the prim and its ancestors give, nearest first. */
  #gather<T>(
    prim: Prim,
    field: Field,
    read: (source: Source, holder: Prim) => readonly T[],
  ): [string, T[]][] {
    const gathered = new Map<string, T[]>();
    for (const holder of this.#context(prim)) {
      for (const [instance, [chosen]] of this.index.of(holder).get(field) ?? []) {
        const items = gathered.get(instance) ?? [];
        for (const item of read(chosen, holder)) items.push(item);
        if (items.length > 0) gathered.set(instance, items);
      }
    }
    return [...gathered].sort(([a], [b]) => defaultFirst(a, b));
  }

  #captions(prim: Prim, time: TimeCode | undefined): PrimWords["captions"] {
    const read = (source: Source, holder: Prim): Caption[] => {
      const text = said(this.#value(source, time), source);
      return text ? [{ ...text, from: holder.path }] : [];
    };
    return this.#gather(prim, "caption", read).map(([instance, chain]) => ({ instance, chain }));
  }

  #tags(prim: Prim, time: TimeCode | undefined): PrimWords["tags"] {
    return this.#gather(prim, "tags", (source) => toTags(this.#value(source, time))).map(
      ([taxonomy, tags]) => ({ taxonomy, tags: [...new Set(tags)].sort(bySpelling) }),
    );
  }
}
