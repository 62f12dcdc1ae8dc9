import { languageTag } from "../i18n/tags.ts";
import { languageOfInstance } from "./language.ts";

export type AttributeField = "label" | "description" | "priority" | "displayName" | "caption" | "tags";

/** The purpose or instance that speaks for the prim itself. */
export const DEFAULT = "default";

/** The ways to write a field. Within a language, the earliest wins. */
export const FORMS = ["metadata", "shipped", "proposal", "anonymous", "realityKit"] as const;

/** What an attribute's name says about its value. */
export interface Meaning {
  readonly field: AttributeField;
  /** A purpose, a caption instance or a taxonomy. */
  readonly instance: string;
  readonly form: (typeof FORMS)[number];
  /** Null for untagged text, and undefined where what follows `:lang:` is not a language tag. */
  readonly tag: string | null | undefined;
}

type Pattern = readonly [pattern: RegExp, field: AttributeField, form: Meaning["form"]];

// The first match wins, so `accessibility:label:description` is read in the shipped form.
const PRIM_PATTERNS: readonly Pattern[] = [
  [/^accessibility:(.+):label$/, "label", "shipped"],
  [/^accessibility:(.+):description$/, "description", "shipped"],
  [/^accessibility:(.+):priority$/, "priority", "shipped"],
  [/^accessibility:label:(.+)$/, "label", "proposal"],
  [/^accessibility:extendedDescription:(.+)$/, "description", "proposal"],
  [/^accessibility:importan(?:ce|t):(.+)$/, "priority", "proposal"],
  [/^accessibility:label$/, "label", "anonymous"],
  [/^accessibility:extendedDescription$/, "description", "anonymous"],
  [/^accessibility:importan(?:ce|t)$/, "priority", "anonymous"],
  [/^semantics:captions:(.+)$/, "caption", "shipped"],
  [/^semantics:captions$/, "caption", "anonymous"],
  [/^semantics:labels:(.+)$/, "tags", "shipped"],
  [/^ui:displayName$/, "displayName", "shipped"],
];

const COMPONENT_PATTERNS: readonly Pattern[] = [
  [/^label$/, "label", "realityKit"],
  [/^value$/, "description", "realityKit"],
];

function match(patterns: readonly Pattern[], name: string, tag: Meaning["tag"]): Meaning | undefined {
  for (const [pattern, field, form] of patterns) {
    const found = pattern.exec(name);
    if (found) return { field, form, instance: found[1] ?? DEFAULT, tag };
  }
  return undefined;
}

function parse(patterns: readonly Pattern[], name: string): Meaning | undefined {
  const [, stem, suffix] = /^(.+):lang:([^:]+)$/.exec(name) ?? [];
  // In `accessibility:lang:label` the stem means nothing, so `lang` is a purpose.
  return (stem && suffix && match(patterns, stem, languageTag(suffix))) || match(patterns, name, null);
}

/** Undefined for an attribute that holds no words. */
export function meaningOf(name: string): Meaning | undefined {
  if (!/^(accessibility|semantics|ui):/.test(name)) return undefined;
  const meaning = parse(PRIM_PATTERNS, name);
  const named = meaning?.field === "caption" && languageOfInstance(meaning.instance);
  if (!named) return meaning;
  // `semantics:captions:fr` gives way to the explicit `semantics:captions:default:lang:fr`.
  return {
    ...meaning,
    instance: DEFAULT,
    form: "anonymous",
    tag: meaning.tag === null ? named : meaning.tag,
  };
}

/** The same for an attribute of Reality Composer Pro's accessibility component. */
export function meaningInComponent(name: string): Meaning | undefined {
  return parse(COMPONENT_PATTERNS, name);
}
