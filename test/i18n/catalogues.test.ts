import { expect, test } from "vitest";
import { cataloguesOf } from "../../src/i18n/catalogues.ts";

test("English stands in until a language is downloaded, and a failed download is tried again", async () => {
  const answers = [() => Promise.reject(new Error("offline")), async () => ({ yes: "sim" })];
  const catalogues = cataloguesOf({ yes: "yes" }, { "./pt-BR/site.ts": () => answers.shift()() });
  await expect(catalogues.load("pt")).rejects.toThrow("offline");
  expect(catalogues.closest("pt")).toEqual({ lang: "en", content: { yes: "yes" } });
  await catalogues.load("pt");
  expect(catalogues.closest("pt")).toEqual({ lang: "pt-BR", content: { yes: "sim" } });
  expect([catalogues.load("pt"), catalogues.load("de")]).toEqual([undefined, undefined]);
});
