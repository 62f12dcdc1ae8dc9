import { memoized } from "../../../cache/memoized.ts";
import { type AttributeField, meaningOf } from "../../../narration/attribute-names.ts";
import { isPriorityOrBlank } from "../../../narration/order.ts";
import type { Source } from "../../../narration/sources.ts";
import type { Task } from "../../../scene/traversal/task.ts";
import { asStrings, type Prim } from "../../../usd/index.ts";
import type { AuditContext, Passage } from "../context/audit-context.ts";
import { type AuditRule, excerpt, type Problem, problemsIn } from "./rule.ts";

/** Reports a prim's problems once for each set of message values, since one fix covers them all. */
function oncePerPrim({ passages }: AuditContext, check: (passage: Passage) => Problem[]): Task<Problem[]> {
  let seen: { prim: Prim; keys: Set<string> } | undefined;
  return problemsIn(passages, (passage) =>
    check(passage).filter(({ values }) => {
      if (seen?.prim !== passage.prim) seen = { prim: passage.prim, keys: new Set() };
      const key = JSON.stringify(values);
      return !seen.keys.has(key) && seen.keys.add(key);
    }),
  );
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
  find: (context) =>
    oncePerPrim(context, ({ prim, versions }) =>
      versions.flatMap((source) => {
        const schemas = schemasFor(source);
        const [schema] = schemas;
        if (!schema || schemas.some((name) => prim.appliedSchemas.includes(name))) return [];
        return { prim, attribute: source.attribute.name, values: { schema } };
      }),
    ),
};

/** What a name that resembles a text attribute's means to the narration. Null for any other name. */
const readingOf = memoized((name: string) =>
  /^(accessibility:|semantics:(caption|label))/i.test(name) ? { field: meaningOf(name)?.field } : null,
);

/** Every attribute that is named like words, of the fields that are wanted, with all its values. */
function* attributesOf({ stage }: AuditContext, isWanted: (field: AttributeField | undefined) => boolean) {
  for (const prim of stage.traverse()) {
    yield prim.propertyNames.flatMap((name) => {
      const reading = readingOf(name);
      const attribute = reading && isWanted(reading.field) ? prim.attribute(name) : undefined;
      if (!attribute?.hasAuthoredValue) return [];
      const held = [undefined, ...attribute.timeSamples].map((time) => ({
        time,
        value: attribute.get(time),
      }));
      return { prim, name, field: reading?.field, held: held.filter(({ value }) => value !== undefined) };
    });
  }
}

const priorityInvalid: AuditRule = {
  code: "priority-invalid",
  severity: "warning",
  find: (context) =>
    problemsIn(
      attributesOf(context, (field) => field === "priority"),
      (attributes) =>
        attributes.flatMap(({ prim, name, held }) => {
          const wrong = held.find(({ value }) => !isPriorityOrBlank(String(value)));
          return wrong
            ? { prim, attribute: name, time: wrong.time, values: { text: excerpt(String(wrong.value)) } }
            : [];
        }),
    ),
};

const legacyForm: AuditRule = {
  code: "legacy-form",
  severity: "info",
  find: (context) =>
    oncePerPrim(context, ({ prim, field, heard }) =>
      // A legacy form that a shipped one hides is not reported: it is only there for other tools.
      heard.flatMap(({ form, attribute }) => {
        if (field === "caption" || form === "shipped" || form === "metadata") return [];
        return {
          prim,
          attribute: attribute.name,
          values: { form: form === "realityKit" ? form : "proposal" },
        };
      }),
    ),
};

const attributeUnread: AuditRule = {
  code: "attribute-unread",
  severity: "warning",
  find: (context) =>
    problemsIn(
      attributesOf(context, (field) => field !== "priority"),
      (attributes) =>
        attributes.flatMap(({ prim, name, field, held }) => {
          const isText = (value: unknown) =>
            typeof value === "string" || (field === "tags" && asStrings(value));
          if (field && held.every(({ value }) => isText(value))) return [];
          return { prim, attribute: name, values: { fault: field ? "type" : "name" } };
        }),
    ),
};

export const FORM_RULES = [attributeUnread, schemaNotApplied, priorityInvalid, legacyForm];
