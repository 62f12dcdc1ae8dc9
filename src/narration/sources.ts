import { dataKey } from "../scene/traversal/inherited.ts";
import {
  type Attribute,
  asBoolean,
  asDictionary,
  asString,
  asStrings,
  overLimit,
  type Prim,
  type Report,
  type TimeCode,
  type Value,
} from "../usd/index.ts";
import {
  type AttributeField,
  DEFAULT,
  FORMS,
  type Meaning,
  meaningInComponent,
  meaningOf,
} from "./attribute-names.ts";
import { languageDistance } from "./language.ts";
import { isLoneSample } from "./lone-sample.ts";
import { bySpelling, defaultFirst } from "./order.ts";
import { createTextSnapshots, StaticText, type TextAttribute } from "./text-snapshot.ts";

/** One version of a field: an attribute, or metadata, that has something to say at some time. */
export interface Source extends Meaning {
  readonly tag: string | null;
  /** The tag, or else the root layer's language. */
  readonly lang: string | null;
  readonly attribute: TextAttribute;
}

/** The versions of one field, the chosen one first. */
export type Versions = readonly [Source, ...Source[]];

/** A prim's own words: the versions of each instance of each field. Those of one field are together. */
export type Sources = readonly Versions[];

/** Samples that repeat or end a cue make none, but take as long to read. This many are allowed for each cue. */
const SAMPLES_PER_CUE = 4;

/** Among more fields and instances than this, one is found by its key. */
const FEW_TEXTS = 16;

const NO_SOURCES: Sources = [];

const isPlainSource = ({ tag, attribute }: Source) => tag === null && attribute.timeSamples.length === 0;
const keyOf = (field: AttributeField, instance: string) => `${field} ${instance}`;

/** Undefined for what can't be spoken: a block, white space, or a value that is not text. */
export function toText(value: Value | undefined): string | undefined {
  const text = asString(value);
  return text?.trim() ? text : undefined;
}

export function toTags(value: Value | undefined): readonly string[] {
  return (asStrings(value) ?? [asString(value) ?? ""]).filter(toText);
}

/** Exporters write empty attributes, which must not hide another language or form. */
export function saysAnything(attribute: Attribute, field: AttributeField): boolean {
  const says = (value: Value | undefined) => (field === "tags" ? toTags(value).length > 0 : toText(value));
  if (attribute.timeSamples.some((time) => says(attribute.get(time)))) return true;
  // A schema's fallback is not the author's word.
  return (attribute.hasAuthoredValue || attribute.timeSamples.length > 0) && Boolean(says(attribute.get()));
}

export function isAccessibilityComponent(prim: Prim): boolean {
  return (
    prim.typeName === "RealityKitComponent" &&
    prim.get("info:id") === "RealityKit.Accessibility" &&
    asBoolean(prim.get("isEnabled")) !== false
  );
}

function displayNameMetadata(prim: Prim): string | undefined {
  const hint = asDictionary(prim.metadata("uiHints"))?.get("displayName")?.value;
  return toText(hint) ?? toText(prim.metadata("displayName"));
}

/** Finds and ranks the words on each prim, for a listener who asks for one language. */
export class SourceIndex {
  readonly #sources = new Map<Prim, Sources>();
  /** The latest prims whose words have no samples. Such words are quick to read again. */
  #static = new Map<Prim, Sources>();
  readonly #ofPrototypes = new Map<string, Sources>();
  readonly #keyed = new WeakMap<Sources, ReadonlyMap<string, Versions>>();
  readonly #meanings = new Map<string, Meaning | undefined>();
  readonly #misnamed = new Set<string>();
  readonly #lightened = createTextSnapshots();
  #sampleCount = 0;

  constructor(
    private readonly asked: string,
    readonly rootLanguage: string | null,
    private readonly start: () => TimeCode,
    private readonly report: Report,
    private readonly maxStatic = 5000,
  ) {}

  of(prim: Prim): Sources {
    const known = this.#sources.get(prim) ?? this.#static.get(prim);
    if (known) return known;
    const key = prim.isInstanceProxy ? dataKey(prim) : undefined;
    const countBefore = this.#sampleCount;
    const sources = (key && this.#ofPrototypes.get(key)) || this.#group(this.#find(prim));
    // Samples count towards a limit, once for each prim, so they are neither shared nor read again.
    if (this.#sampleCount > countBefore) this.#sources.set(prim, sources);
    else {
      if (key) this.#ofPrototypes.set(key, sources);
      if (this.#static.size >= this.maxStatic) this.#static = new Map();
      this.#static.set(prim, sources);
    }
    return sources;
  }

  versions(prim: Prim, field: AttributeField, instance = DEFAULT): Versions | undefined {
    const sources = this.of(prim);
    if (sources.length <= FEW_TEXTS)
      return sources.find((each) => each[0].field === field && each[0].instance === instance);
    const keyed =
      this.#keyed.get(sources) ??
      new Map(sources.map((each) => [keyOf(each[0].field, each[0].instance), each]));
    this.#keyed.set(sources, keyed);
    return keyed.get(keyOf(field, instance));
  }

  /** Whether a prim's words are certainly all static and untagged. This reads no value, and caches nothing. */
  isPlain(prim: Prim): boolean {
    const known = this.#sources.get(prim) ?? this.#static.get(prim);
    if (known) return known.every((versions) => versions.every(isPlainSource));
    return (
      prim.propertyNames.every((name) => {
        const meaning = this.#meaningOf(name);
        return !meaning || meaning.tag === null;
      }) &&
      !prim.animatedAttributes.some(({ name }) => this.#meaningOf(name)) &&
      !prim.children.some(isAccessibilityComponent)
    );
  }

  #find(prim: Prim): Source[] {
    const found = this.#attributes(prim, (name) => this.#meaningOf(name));
    for (const child of prim.children) {
      if (isAccessibilityComponent(child))
        for (const source of this.#attributes(child, meaningInComponent)) found.push(source);
    }
    const displayName = displayNameMetadata(prim);
    if (displayName) {
      const attribute = new StaticText("displayName", displayName);
      const lang = this.rootLanguage;
      found.push({ field: "displayName", instance: DEFAULT, form: "metadata", tag: null, lang, attribute });
    }
    return found;
  }

  #meaningOf(name: string): Meaning | undefined {
    const known = this.#meanings.get(name);
    if (known || this.#meanings.has(name)) return known;
    this.#meanings.set(name, meaningOf(name));
    return this.#meanings.get(name);
  }

  #attributes(prim: Prim, interpret: (name: string) => Meaning | undefined): Source[] {
    const found: Source[] = [];
    // Value clips can animate an attribute that no layer declares, and that is then not among the names.
    const animated = prim.animatedAttributes.map(({ name }) => name);
    const declared = prim.propertyNames;
    for (const name of animated.length > 0 ? new Set([...declared, ...animated]) : declared) {
      const meaning = interpret(name);
      const attribute = meaning && prim.attribute(name);
      if (!attribute) continue;
      this.#countSamples(attribute);
      if (!saysAnything(attribute, meaning.field)) continue;
      const { field, instance, form, tag } = meaning;
      if (tag === undefined) this.#reportMisnamed(attribute);
      else
        found.push({
          field,
          instance,
          form,
          tag,
          lang: tag ?? this.rootLanguage,
          attribute: isLoneSample(attribute, field, this.start)
            ? new StaticText(name, attribute.get(this.start()))
            : this.#lightened(attribute),
        });
    }
    return found;
  }

  /** Inherits and instances repeat an attribute's samples on any number of prims. */
  #countSamples({ timeSamples, prim: { stage } }: Attribute): void {
    const { limits, identifier } = stage;
    this.#sampleCount += timeSamples.length;
    if (this.#sampleCount > Math.max(SAMPLES_PER_CUE * limits.cues, limits.samples))
      throw overLimit("cues", limits, identifier);
  }

  #reportMisnamed({ name, prim: { path } }: Attribute): void {
    if (this.#misnamed.has(name)) return;
    this.#misnamed.add(name);
    this.report({
      code: "language-invalid",
      severity: "warning",
      message: `${path}.${name} is not used, because it does not end in a language tag such as fr or fr_CA.`,
      path,
    });
  }

  /** The language is chosen first, and the form within it. Names only settle ties. */
  #byPreference(a: Source, b: Source): number {
    const distance = ({ tag }: Source) => languageDistance(tag, this.asked, this.rootLanguage);
    return (
      distance(a) - distance(b) ||
      bySpelling(a.tag ?? "", b.tag ?? "") ||
      FORMS.indexOf(a.form) - FORMS.indexOf(b.form) ||
      bySpelling(a.attribute.name, b.attribute.name)
    );
  }

  #group(found: Source[]): Sources {
    if (found.length === 0) return NO_SOURCES;
    found.sort((a, b) => defaultFirst(a.instance, b.instance) || this.#byPreference(a, b));
    const fields = new Map<AttributeField, Map<string, [Source, ...Source[]]>>();
    for (const source of found) {
      const instances = fields.get(source.field) ?? new Map<string, [Source, ...Source[]]>();
      if (!instances.get(source.instance)?.push(source)) instances.set(source.instance, [source]);
      fields.set(source.field, instances);
    }
    const grouped: Versions[] = [];
    for (const instances of fields.values())
      for (const versions of instances.values()) grouped.push(versions);
    // `slice` drops the array's spare capacity, which adds up over every prim.
    return grouped.slice();
  }
}
