import { meaningOf } from "../../../narration/attribute-names.ts";
import type { Source } from "../../../narration/sources.ts";
import { asStrings } from "../../../usd/index.ts";
import type { Subject } from "../subject.ts";
import { type AuditRule, excerpt, type Problem } from "./rule.ts";

const sourcesOf = ({ passages }: Subject) =>
  passages.flatMap(({ prim, versions }) => versions.map((source) => ({ prim, source })));

/** One fix mends all the problems of a prim that have the same values. */
function oncePerPrim(problems: readonly Problem[]): Problem[] {
  const seen = new Set<string>();
  return problems.filter(({ prim, values }) => {
    const key = JSON.stringify([prim?.path, values]);
    return !seen.has(key) && seen.add(key);
  });
}

/** The applied schemas that would each declare an attribute, the one to recommend first. */
function schemasFor({ field, form, instance, attribute }: Source): string[] {
  if (field === "displayName" || form === "realityKit") return [];
  if (field === "tags") return [`SemanticsLabelsAPI:${instance}`];
  const api = field === "caption" ? "SemanticsCaptionsAPI" : "AccessibilityAPI";
  if (form === "shipped") return [`${api}:${instance}`];
  // In `semantics:captions:fr`, the schema's instance is the language.
  const named = field === "caption" ? attribute.name.split(":")[2] : undefined;
  return named && named !== "lang" ? [`${api}:${named}`] : [`${api}:${instance}`, api];
}

const schemaNotApplied: AuditRule = {
  code: "schema-not-applied",
  severity: "warning",
  find: (subject) =>
    oncePerPrim(
      sourcesOf(subject).flatMap(({ prim, source }) => {
        const schemas = schemasFor(source);
        const [schema] = schemas;
        if (!schema || schemas.some((name) => prim.appliedSchemas.includes(name))) return [];
        return { prim, attribute: source.attribute.name, values: { schema } };
      }),
    ),
};

/** Every attribute that is named like words, whether or not the narration can use it, with all its values. */
const attributesOf = ({ stage }: Subject) =>
  [...stage.traverse()].flatMap((prim) =>
    prim.propertyNames.flatMap((name) => {
      const attribute = /^(accessibility:|semantics:(caption|label))/i.test(name)
        ? prim.attribute(name)
        : undefined;
      if (!attribute?.hasAuthoredValue) return [];
      const held = [undefined, ...attribute.timeSamples].map((time) => ({
        time,
        value: attribute.get(time),
      }));
      return {
        prim,
        name,
        field: meaningOf(name)?.field,
        held: held.filter(({ value }) => value !== undefined),
      };
    }),
  );

const priorityInvalid: AuditRule = {
  code: "priority-invalid",
  severity: "warning",
  find: (subject) =>
    attributesOf(subject).flatMap(({ prim, name, field, held }) => {
      const isWrong = (value: unknown) => !/^(high|standard|low)?$/i.test(String(value).trim());
      const wrong = field === "priority" && held.find(({ value }) => isWrong(value));
      return wrong
        ? { prim, attribute: name, time: wrong.time, values: { text: excerpt(String(wrong.value)) } }
        : [];
    }),
};

const legacyForm: AuditRule = {
  code: "legacy-form",
  severity: "info",
  find: ({ passages }) =>
    oncePerPrim(
      passages.flatMap(({ prim, field, heard }) =>
        // An old form that a shipped one hides is only there for other readers.
        heard.flatMap(({ form, attribute }) => {
          if (field === "caption" || form === "shipped" || form === "metadata") return [];
          return {
            prim,
            attribute: attribute.name,
            values: { form: form === "realityKit" ? form : "proposal" },
          };
        }),
      ),
    ),
};

const attributeUnread: AuditRule = {
  code: "attribute-unread",
  severity: "warning",
  find: (subject) =>
    attributesOf(subject).flatMap(({ prim, name, field, held }) => {
      const isText = (value: unknown) => typeof value === "string" || (field === "tags" && asStrings(value));
      if (field === "priority" || (field && held.every(({ value }) => isText(value)))) return [];
      return { prim, attribute: name, values: { fault: field ? "type" : "name" } };
    }),
};

export const FORM_RULES = [attributeUnread, schemaNotApplied, priorityInvalid, legacyForm];
