import { IntlMessageFormat } from "intl-messageformat";
import { transformWithOxc } from "vite";

const PARSER = "@formatjs/icu-messageformat-parser";

const [LITERAL, ARGUMENT] = [0, 1];

/**
 * A message's syntax tree. Most have only words and plain arguments, and are shorter as those in turn, between bars.
 * @param {string} message
 */
function packed(message) {
  const parts = new IntlMessageFormat(message).getAst();
  const values = parts.flatMap((part, i) =>
    part.type === (i % 2 ? ARGUMENT : LITERAL) && "value" in part && !part.value.includes("|")
      ? part.value
      : [],
  );
  return values.length === parts.length ? values.join("|") : parts;
}

/** @param {Record<string, ReturnType<typeof packed>>} messages */
const moduleOf = (messages) => `
const messages = ${JSON.stringify(messages)};
for (const [key, packed] of Object.entries(messages))
  if (typeof packed === "string") messages[key] = packed.split("|").map((value, i) => ({ type: i % 2, value }));
export default messages;`;

/**
 * Parses the interface's ICU messages in the build, so that the page doesn't download the parser.
 * @type {import("vite").Plugin}
 */
export const parsedMessages = {
  name: "parsed-messages",
  apply: "build",
  enforce: "pre",
  resolveId: {
    filter: { id: new RegExp(`^${PARSER}$`) },
    handler(_, importer) {
      return this.resolve(`${PARSER}/no-parser.js`, importer);
    },
  },
  transform: {
    filter: { id: /\/src\/ui\/messages\/catalogues\/[^/]+\.ts$/ },
    async handler(source, file) {
      const { code } = await transformWithOxc(source, file);
      /** @type {{ default: Record<string, string> }} */
      const catalogue = await import(`data:text/javascript,${encodeURIComponent(code)}`);
      const entries = Object.entries(catalogue.default).map(([key, message]) => [key, packed(message)]);
      return { code: moduleOf(Object.fromEntries(entries)), map: null };
    },
  },
};
