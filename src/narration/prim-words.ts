import { memoized } from "../cache/memoized.ts";
import type { Prim, TimeCode, Value } from "../usd/index.ts";
import { type AttributeField, DEFAULT } from "./attribute-names.ts";
import { byPriority, bySpelling, defaultFirst, toPriority } from "./order.ts";
import { readableName, withoutIds } from "./readable-name.ts";
import { type Source, type SourceIndex, toTags, toText, type Versions } from "./sources.ts";
import { tidyTime } from "./spans.ts";
import type { Caption, Detail, Label, Narration, PrimWords, Priority, Text } from "./types.ts";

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
  readonly #readable = memoized((name: string) => readableName(name));
  readonly #contexts = new Map<Prim, readonly Prim[]>();

  constructor(
    private readonly index: SourceIndex,
    private readonly start: () => TimeCode,
    private readonly spoilers: boolean,
  ) {}

  label(prim: Prim, time?: TimeCode): Label {
    const label = this.#text(prim, "label", DEFAULT, time);
    if (label) return { text: label.text, lang: label.lang, source: "accessibility" };
    const displayName = this.#text(prim, "displayName", DEFAULT, time);
    if (displayName) {
      // Converters keep a node's own name as its display name, ids and all.
      const { text, lang } = displayName;
      const hasId = !text.includes(" ") && withoutIds(text) !== text;
      return { text: hasId ? this.#readable(text) : text, lang, source: "displayName" };
    }
    return { text: this.#readable(prim.name), lang: null, source: "name" };
  }

  priority(prim: Prim, purpose: string, time?: TimeCode): Priority {
    return toPriority(this.#text(prim, "priority", purpose, time)?.text);
  }

  words(prim: Prim, time?: TimeCode): PrimWords {
    const context = this.#context(prim);
    return {
      label: this.label(prim, time),
      description: this.#text(prim, "description", DEFAULT, time),
      priority: this.priority(prim, DEFAULT, time),
      details: this.#details(prim, time),
      captions: context.length > 0 ? this.#captions(context, time) : [],
      tags: context.length > 0 ? this.#tags(context, time) : [],
    };
  }

  #value({ attribute, field }: Source, time: TimeCode | undefined): Value | undefined {
    if (time === undefined) {
      const value = attribute.get();
      if (toText(value) || toTags(value).length > 0) return value;
    }
    const at = time ?? this.start();
    const first = attribute.timeSamples[0];
    // In USD the first sample also holds before its time, which would give the story away.
    const isEarly = first !== undefined && tidyTime(at) < tidyTime(first);
    return isEarly && !this.spoilers && field !== "priority" ? attribute.get() : attribute.get(at);
  }

  #text(prim: Prim, field: AttributeField, instance: string, time: TimeCode | undefined): Text | null {
    const versions = this.index.versions(prim, field, instance);
    if (!versions) return null;
    return said(this.#value(versions[0], time), versions[0]) ?? staticText(versions);
  }

  #details(prim: Prim, time: TimeCode | undefined): Detail[] {
    const purposes = this.index
      .of(prim)
      .filter(
        ([{ field, instance }]) => instance !== DEFAULT && (field === "label" || field === "description"),
      )
      .map(([{ instance }]) => instance);
    if (purposes.length === 0) return [];
    return [...new Set(purposes)]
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
      const isHolder = this.index.of(next).some(([{ field }]) => field === "caption" || field === "tags");
      if (isHolder) context = [next, ...context];
      if (next.allChildren.length > 0) this.#contexts.set(next, context);
    }
    return context;
  }

  /** For each instance that has any, what the prim and its ancestors give, nearest first. */
  #gather<T>(
    context: readonly Prim[],
    field: AttributeField,
    read: (source: Source, holder: Prim) => readonly T[],
  ): [string, T[]][] {
    const gathered = new Map<string, T[]>();
    for (const holder of context) {
      for (const [chosen] of this.index.of(holder)) {
        if (chosen.field !== field) continue;
        const { instance } = chosen;
        const items = gathered.get(instance) ?? [];
        for (const item of read(chosen, holder)) items.push(item);
        if (items.length > 0) gathered.set(instance, items);
      }
    }
    return [...gathered].sort(([a], [b]) => defaultFirst(a, b));
  }

  #captions(context: readonly Prim[], time: TimeCode | undefined): PrimWords["captions"] {
    const read = (source: Source, holder: Prim): Caption[] => {
      const text = said(this.#value(source, time), source);
      return text ? [{ ...text, from: holder.path }] : [];
    };
    return this.#gather(context, "caption", read).map(([instance, chain]) => ({ instance, chain }));
  }

  #tags(context: readonly Prim[], time: TimeCode | undefined): PrimWords["tags"] {
    return this.#gather(context, "tags", (source) => toTags(this.#value(source, time))).map(
      ([taxonomy, tags]) => ({ taxonomy, tags: [...new Set(tags)].sort(bySpelling) }),
    );
  }
}

/** Whether someone labelled or described the prim for a listener. */
export function hasAuthoredWords(prim: Prim, narration: Narration): boolean {
  return narration.label(prim).source === "accessibility" || narration.staticDescription(prim) !== null;
}
