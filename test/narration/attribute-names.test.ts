import { expect, test } from "vitest";
import { meaningOf } from "../../src/narration/attribute-names.ts";

test.each([
  ["accessibility:default:label", "label", "default", null],
  ["accessibility:size:description:lang:FR_ca", "description", "size", "fr-CA"],
  ["accessibility:care:washing:priority", "priority", "care:washing", null],
  ["accessibility:label:lang:fr", "label", "default", "fr"],
  ["accessibility:label:fr", "label", "fr", null],
  ["accessibility:extendedDescription:color:lang:ja", "description", "color", "ja"],
  ["accessibility:important:size", "priority", "size", null],
  ["accessibility:importance:lang:fr", "priority", "default", "fr"],
  ["accessibility:label:description", "description", "label", null],
  ["accessibility:lang:label", "label", "lang", null],
  ["accessibility:label:lang", "label", "lang", null],
  ["accessibility:lang:label:lang:fr", "label", "lang", "fr"],
  ["semantics:captions:fr", "caption", "default", "fr"],
  ["semantics:captions:PT_br", "caption", "default", "pt-BR"],
  ["semantics:captions:zh_Hant", "caption", "default", "zh-Hant"],
  ["semantics:captions:es_419", "caption", "default", "es-419"],
  ["semantics:captions:lang:de", "caption", "default", "de"],
  ["semantics:captions:fx", "caption", "fx", null],
  ["semantics:captions:sfx", "caption", "sfx", null],
  ["semantics:captions:is_open", "caption", "is_open", null],
  ["semantics:captions:my_notes", "caption", "my_notes", null],
  ["semantics:captions:to_go", "caption", "to_go", null],
  ["semantics:captions:action:lang:fil", "caption", "action", "fil"],
  ["semantics:labels:fr", "tags", "fr", null],
  ["semantics:labels:kind:lang:fr", "tags", "kind", "fr"],
  ["ui:displayName:lang:fr", "displayName", "default", "fr"],
])("%s is the %s of %s in %s", (name, field, instance, tag) => {
  expect(meaningOf(name)).toMatchObject({ field, instance, tag });
});

test.each([
  "label",
  "accessibility:default",
  "accessibility:default:colour",
  "ui:displayGroup",
  "my:accessibility:label",
])("%s holds no words", (name) => expect(meaningOf(name)).toBeUndefined());
