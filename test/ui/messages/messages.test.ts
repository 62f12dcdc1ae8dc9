import { IntlMessageFormat } from "intl-messageformat";
import { expect, test } from "vitest";
import english from "../../../src/ui/messages/catalogues/en.ts";
import { closestLanguage, languageName } from "../../../src/ui/messages/languages.ts";
import { INTERFACE_LANGUAGES, messagesFor } from "../../../src/ui/messages/messages.ts";

test.each(INTERFACE_LANGUAGES)("the %s catalogue is whole and well formed", async (lang) => {
  const { default: catalogue } = await import(`../../../src/ui/messages/catalogues/${lang}.ts`);
  expect(Object.keys(catalogue).sort()).toEqual(Object.keys(english).sort());
  for (const message of Object.values(catalogue))
    expect(() => new IntlMessageFormat(message, lang)).not.toThrow();
});

test("the user's text is not read as a message", () => {
  expect(messagesFor("en").text("opening", { name: "{a} <b>" })).toBe("Opening {a} <b>.");
});

test("a malformed language falls back to English, and is shown as it is", () => {
  expect(messagesFor("not a tag").lang).toBe("en");
  expect(languageName("not a tag", "en")).toBe("not a tag");
});

test.each([
  ["FR-ca", "fr-CA"],
  ["fr-BE", "fr"],
  ["pt", "pt-BR"],
  ["de", undefined],
])("the closest language to %s is %s", (wanted, closest) => {
  expect(closestLanguage(wanted, ["fr-CA", "fr", "pt-BR"])).toBe(closest);
});
