import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadCatalogue, messagesFor } from "../../../../src/ui/core/messages/messages.ts";
import { EXPLANATION_BY_CODE } from "../../../../src/ui/core/problems/explanations.ts";
import { problemParts } from "../../../../src/ui/core/problems/problem-parts.ts";

await loadCatalogue("fr");

const french = messagesFor("fr");
const problem = (code, place = {}) => ({ code, severity: "warning", message: "The detail.", ...place });
const texts = (diagnostic) => problemParts(diagnostic, french).map(({ text }) => text);

/** A code is a `code` field, or an argument of one of the functions that fill that field. */
const CODE =
  /(?:\bcode ?[:=] |[?:] (?=")(?<=\bcode = .*)|\b(?:about|problem|failure|unreadable|warn|warning|ignored)\(\s*(?:\w+, )?)"([a-z]+(?:-[a-z]+)*)"/g;

/** The command line has codes of its own, which never reach the page. The audit and the start notice word their own. */
function codesInSource() {
  const files = readdirSync("src", { recursive: true }).filter((file) =>
    /^(?!cli\b|compat\b|authoring.audit\b).*\.tsx?$/.test(file),
  );
  const found = files.flatMap((file) => [...readFileSync(`src/${file}`, "utf8").matchAll(CODE)]);
  return new Set(found.map(([, code]) => code));
}

test("every code in the source has a sentence, and every sentence a code", () => {
  expect(new Set(EXPLANATION_BY_CODE.keys())).toEqual(codesInSource());
});

test.each([...EXPLANATION_BY_CODE.keys()])("%s is explained in French, and names its file once", (code) => {
  const parts = problemParts(problem(code, { layer: "props/stove.usda" }), french);
  const said = parts.flatMap(({ text, lang }) => (lang === "fr" ? text : [])).join(" ");
  expect(said.match(/stove\.usda/g)).toHaveLength(1);
  expect(said).not.toContain(french.text("problemOther"));
});

test("English has only the engine's message", () => {
  expect(problemParts(problem("syntax-error", { layer: "a.usda", line: 3 }), messagesFor("en-GB"))).toEqual([
    { text: "The detail.", lang: "en" },
  ]);
});

test("French says what to do, then where, then the engine's detail in English", () => {
  const layer = "https://example.org/sc%C3%A8ne.usda?v=2";
  expect(problemParts(problem("syntax-error", { layer, line: 1200 }), french)).toEqual([
    {
      text: "Le fichier contient une erreur de syntaxe. Corrigez-la, ou exportez de nouveau la scène.",
      lang: "fr",
    },
    { text: "Dans scène.usda, ligne 1200.", lang: "fr" },
    { text: "The detail.", lang: "en" },
  ]);
});

test.each([
  [{}, []],
  [{ path: "/A" }, ["Objet /A."]],
  [{ layer: "a.usdc" }, ["Dans a.usdc."]],
  [{ layer: "a.usdc", path: "/A" }, ["Dans a.usdc, objet /A."]],
  [{ layer: "a.usda", line: 4, path: "/A" }, ["Dans a.usda, ligne 4, objet /A."]],
])("the place is as exact as %o allows", (place, expected) => {
  expect(texts(problem("arc-cycle", place)).slice(1, -1)).toEqual(expected);
});

test("a detail that adds nothing is left out", () => {
  expect(texts(problem("file-empty", { layer: "{a}.usda" }))).toEqual([
    "Le fichier {a}.usda est vide. Téléchargez-le ou exportez-le de nouveau.",
  ]);
});

test.each(["a-new-code", "file-empty"])("%s, with no sentence that fits, keeps its detail", (code) => {
  expect(texts(problem(code))).toEqual([french.text("problemOther"), "The detail."]);
});
