import { expect, onTestFinished, test, vi } from "vitest";
import { closestLanguage } from "../../../../src/i18n/tags.ts";
import { browserLanguage, languageName } from "../../../../src/ui/core/messages/languages.ts";
import { loadCatalogue, messagesFor } from "../../../../src/ui/core/messages/messages.ts";

await loadCatalogue("fr");

test.each([
  ["seconds", { seconds: 1.5 }, "1,5 seconde"],
  ["seconds", { seconds: 2 }, "2 secondes"],
  ["progress", { loaded: 0, total: 1200 }, "0 calque lu sur 1\u202f200."],
  ["factNumber", { value: 1.234567 }, "1,2346"],
  ["factPercent", { share: 0.25 }, "25\u00a0%"],
])("French counts and writes numbers in its own way: %s %o", (key, values, expected) => {
  expect(messagesFor("fr-CH").text(key, values)).toBe(expected);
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

test.each([
  ["C", "en"],
  ["en-US@posix", "en"],
  ["", "en"],
  ["fr-CA", "fr-CA"],
])("a browser whose language is “%s” is in %s", (language, expected) => {
  vi.stubGlobal("navigator", { language });
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(browserLanguage()).toBe(expected);
});
