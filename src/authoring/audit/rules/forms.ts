import { meaningOf } from "../../../narration/attribute-names.ts";
import { type Source, toText } from "../../../narration/sources.ts";
import type { Prim } from "../../../usd/index.ts";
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

const priorityInvalid: AuditRule = {
  code: "priority-invalid",
  severity: "warning",
  find: (subject) =>
    sourcesOf(subject).flatMap(({ prim, source: { field, attribute } }) => {
      if (field !== "priority") return [];
      const wrong = [undefined, ...attribute.timeSamples]
        .map((time) => ({ time, text: toText(attribute.get(time)) ?? "standard" }))
        .find(({ text }) => !/^(high|standard|low)$/i.test(text.trim()));
      if (!wrong) return [];
      return { prim, attribute: attribute.name, time: wrong.time, values: { text: excerpt(wrong.text) } };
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

function unreadAttributes(prim: Prim): Problem[] {
  return prim.propertyNames.flatMap((name): Problem | [] => {
    const attribute = /^(accessibility:|semantics:(caption|label))/i.test(name)
      ? prim.attribute(name)
      : undefined;
    if (!attribute?.hasAuthoredValue) return [];
    const field = meaningOf(name)?.field;
    const isText = (field === "tags" ? /^(string|token)/ : /^(string|token)$/).test(attribute.typeName);
    if (field && isText) return [];
    return { prim, attribute: name, values: { fault: field ? "type" : "name", type: attribute.typeName } };
  });
}

const attributeUnread: AuditRule = {
  code: "attribute-unread",
  severity: "warning",
  find: ({ stage }) => [...stage.traverse()].flatMap(unreadAttributes),
};

export const FORM_RULES = [attributeUnread, schemaNotApplied, priorityInvalid, legacyForm];
