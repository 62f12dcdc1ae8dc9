import { readdirSync } from "node:fs";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, test } from "vitest";
import { wordingFor } from "../../src/authoring/audit/index.ts";
import { siteWording } from "../../src/cli/commands/publish/wording.ts";
import { directionOf, languageTag } from "../../src/i18n/tags.ts";
import french from "../../src/languages/fr/interface/index.ts";
import { startNoticesFor } from "../../src/languages/start-notices.ts";
import { phrasesFor } from "../../src/narration/describer/catalogues/phrases.ts";
import { INTERFACE_LANGUAGES } from "../../src/ui/core/messages/messages.ts";

// The parser's element types. A translation may count with a plural where English only prints the number.
const KINDS = { 1: "text", 2: "number", 3: "date", 4: "time", 5: "select", 6: "number" };

function argumentsIn(elements) {
  return elements.flatMap(({ type, value, style, options = {} }) => {
    if (!KINDS[type]) return [];
    const choices = KINDS[type] === "select" ? Object.keys(options).sort() : [];
    const inner = Object.values(options).flatMap((option) => argumentsIn(option.value));
    return [[value, KINDS[type], JSON.stringify(style ?? null), ...choices].join(" "), ...inner];
  });
}

/** Each message's arguments, with their number formats. Throws if one doesn't parse. */
function signatures(catalogue, lang) {
  return Object.fromEntries(
    Object.entries(catalogue).map(([key, message]) => [
      key,
      new Set(argumentsIn(new IntlMessageFormat(message, lang).getAst())),
    ]),
  );
}

const matching = (catalogue, pattern) => Object.values(catalogue).filter((message) => pattern.test(message));

const FOLDERS = readdirSync("src/languages", { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

const read = async (lang, file) =>
  (await import(/* @vite-ignore */ `../../src/languages/${lang}/${file}.ts`)).default;

describe.each(FOLDERS)("the folder %s", (lang) => {
  test("is named by a language tag, in its usual spelling", () => {
    expect(languageTag(lang)).toBe(lang);
  });

  test.each(["interface/index", "site", "start-notice"])(
    "%s parses, and has the keys and arguments of English",
    async (file) => {
      expect(signatures(await read(lang, file), lang)).toEqual(signatures(await read("en", file), "en"));
    },
  );

  // These are given more arguments than any one language needs.
  test.each(["descriptions/index", "audit"])("%s parses, and has the keys of English", async (file) => {
    const keysOf = async (tag) => Object.keys(signatures(await read(tag, file), tag)).sort();
    expect(await keysOf(lang)).toEqual(await keysOf("en"));
  });

  test.each(["descriptions/index", "audit"])("%s asks for no argument that it isn't given", async (file) => {
    const namesIn = async (tag) => {
      const messages = Object.entries(signatures(await read(tag, file), tag));
      return messages.flatMap(([key, all]) => [...all].map((each) => `${key} ${each.split(" ")[0]}`));
    };
    const featuresIn = (tag) => Object.keys(phrasesFor(tag).grammar.featuresOf("word"));
    const isOneOf = (features, name) => features.includes(name.split(" ")[1]);
    // Between them, English and French use all that is given. A grammar's features are its own.
    const given = [
      ...(await namesIn("en")).filter((name) => !isOneOf(featuresIn("en"), name)),
      ...(await namesIn("fr")),
    ];
    const unknown = (await namesIn(lang)).filter(
      (name) => !given.includes(name) && !isOneOf(featuresIn(lang), name),
    );
    expect(unknown).toEqual([]);
  });

  test.each(["interface/index", "descriptions/index", "site"])(
    "%s has no empty message, and no straight apostrophe, which ICU may read as a quote",
    async (file) => {
      expect(matching(await read(lang, file), /^\s*$|'/)).toEqual([]);
    },
  );

  test("the site's words hold nothing that HTML would read as markup", async () => {
    expect(matching(await read(lang, "site"), /[<&]/)).toEqual([]);
  });

  test("a start notice begins with a letter that gives the language's direction", async () => {
    const rightToLeft = /^\P{L}*[\u0590-\u08ff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
    for (const notice of Object.values(await read(lang, "start-notice")))
      expect(rightToLeft.test(notice) ? "rtl" : "ltr").toBe(directionOf(lang));
  });

  test("is found by everything that has words", async () => {
    expect(INTERFACE_LANGUAGES).toContain(lang);
    expect([phrasesFor, siteWording, startNoticesFor].map((choose) => choose(lang).lang)).toEqual([
      lang,
      lang,
      lang,
    ]);
    expect(wordingFor(lang).text("stage.why")).toBe((await read(lang, "audit"))["stage.why"]);
  });
});

test("French has a no-break space before high punctuation and inside its quotation marks", () => {
  expect(matching(french, /[^\u00a0:](:(?!:)|[;?!»])|«[^\u00a0]|["“”]/)).toEqual([]);
});
