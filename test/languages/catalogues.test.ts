import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, test } from "vitest";
import english from "../../src/languages/en/interface/index.ts";
import french from "../../src/languages/fr/interface/index.ts";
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

describe.each(INTERFACE_LANGUAGES)("the %s catalogue", async (lang) => {
  const { default: catalogue } = await import(`../../src/languages/${lang}/interface/index.ts`);

  test("parses, and has the keys and arguments of English", () => {
    expect(signatures(catalogue, lang)).toEqual(signatures(english, "en"));
  });

  test("has no empty message, and no straight apostrophe, which ICU may read as a quote", () => {
    expect(matching(catalogue, /^\s*$|'/)).toEqual([]);
  });
});

test("French has a no-break space before high punctuation and inside its quotation marks", () => {
  expect(matching(french, /[^\u00a0:](:(?!:)|[;?!»])|«[^\u00a0]|["“”]/)).toEqual([]);
});
