import { IntlMessageFormat } from "intl-messageformat";
import { transformWithOxc } from "vite";

const PARSER = "@formatjs/icu-messageformat-parser";

/** @param {string} message */
function asCode(message) {
  const parts = new IntlMessageFormat(message).getAst();
  const [first] = parts;
  // Most messages are plain, and their tree would be longer than their text.
  const isPlain = parts.length === 1 && first?.type === 0;
  return isPlain ? `plain(${JSON.stringify(first.value)})` : JSON.stringify(parts);
}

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
      const entries = Object.entries(catalogue.default).map(
        ([key, message]) => `${JSON.stringify(key)}: ${asCode(message)}`,
      );
      return {
        code: `const plain = (value) => [{ type: 0, value }];\nexport default {${entries.join(",\n")}};`,
        map: null,
      };
    },
  },
};
