import { languageTag } from "../../i18n/tags.ts";
import { DEFAULT, meaningOf } from "../../narration/attribute-names.ts";
import { languageOfInstance } from "../../narration/language.ts";
import { UsdError } from "../../usd/index.ts";

const accessibility = (field: string) =>
  ({
    schema: "AccessibilityAPI",
    noun: "purpose",
    name: (purpose: string) => `accessibility:${purpose}:${field}`,
  }) as const;

/** The shipped form of each field, which is the only one that is written. */
const SHIPPED = {
  label: { ...accessibility("label"), typeName: "string" },
  description: { ...accessibility("description"), typeName: "string" },
  priority: { ...accessibility("priority"), typeName: "token" },
  caption: {
    schema: "SemanticsCaptionsAPI",
    noun: "caption instance",
    name: (instance: string) => `semantics:captions:${instance}`,
    typeName: "string",
  },
  tags: {
    schema: "SemanticsLabelsAPI",
    noun: "taxonomy",
    name: (taxonomy: string) => `semantics:labels:${taxonomy}`,
    typeName: "token[]",
  },
} as const;

export const PURPOSE_FIELDS = ["label", "description", "priority"] as const;

/** One field of a prim in one language, however it is spelt. */
export interface Slot {
  readonly field: keyof typeof SHIPPED;
  readonly instance: string;
  /** In BCP 47 spelling, or null for the untagged text. */
  readonly tag: string | null;
}

const IDENTIFIER = "[\\p{XID_Start}_]\\p{XID_Continue}*";
export const PRIM_PATH = new RegExp(`^(?:/${IDENTIFIER})+$`, "u");
export const NAMESPACED_NAME = new RegExp(`^${IDENTIFIER}(?::${IDENTIFIER})*$`, "u");

/** USD won't apply a schema under the name of one of its own properties. */
const RESERVED_PURPOSE = /(?:^|:)(?:label|description|priority)$/;

export function shippedName({ field, instance, tag }: Slot): string {
  return SHIPPED[field].name(instance) + (tag === null ? "" : `:lang:${tag.replaceAll("-", "_")}`);
}

export function shippedType({ field }: Slot) {
  return SHIPPED[field].typeName;
}

/** The schema that an attribute in the shipped form belongs to. */
export function schemaOf(name: string): string | undefined {
  const meaning = meaningOf(name);
  if (meaning?.form !== "shipped" || meaning.field === "displayName") return undefined;
  return `${SHIPPED[meaning.field].schema}:${meaning.instance}`;
}

export function isDefinedBySchema(name: string): boolean {
  return schemaOf(name) !== undefined && meaningOf(name)?.tag === null;
}

export function checkedLanguage(lang: string | null): string | null {
  const tag = lang === null ? null : languageTag(lang);
  if (tag !== undefined) return tag;
  const message = `"${lang}" is not a language tag. Use one such as fr or fr-CA.`;
  throw new UsdError({ code: "edit-language-invalid", message });
}

/** Throws unless USD allows the names, and they read back as what was meant. */
export function checkedSlot(field: Slot["field"], instance: string, lang: string | null): Slot {
  const tag = checkedLanguage(lang);
  const named = field === "caption" && languageOfInstance(instance);
  if (named) return { field, instance: DEFAULT, tag: tag ?? named };
  const { noun } = SHIPPED[field];
  const refusal = (why: string) =>
    new UsdError({ code: "edit-name-invalid", message: `"${instance}" can't name a ${noun}. ${why}` });
  if (!NAMESPACED_NAME.test(instance)) {
    throw refusal("Use letters, digits and underscores, with no spaces, and don't start with a digit.");
  }
  const readBack = meaningOf(shippedName({ field, instance, tag: null }));
  if (readBack?.instance !== instance || (noun === "purpose" && RESERVED_PURPOSE.test(instance))) {
    throw refusal("It has another meaning in an attribute's name. Choose another.");
  }
  return { field, instance, tag };
}
