import { safeName } from "../../../authoring/saving/entry-names.ts";

const RULES: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  // These mean something else in a URL, to some hosts, or in an asset path.
  [/[#%+;&@`]|[^\S ]/g, "_"],
  // Many hosts hide such names, and Windows drops such endings.
  [/^[._~\s]+|[.~\s]+$/g, ""],
  [/\.{2,}/g, "."],
  // Apache heeds every extension in a name, not just the last.
  [/\.(?=(php\d?|phtml|phar|cgi|pl|py|aspx?|jsp|[sx]?html?|svgz?|var|gz)(\.|$))/gi, "_"],
  // Windows, IIS or Jekyll keeps these for itself.
  [/^(con|prn|aux|nul|com\d|lpt\d|bin|node_modules|vendor)(?=\.|$)/i, "$1_"],
];

/** A name for a file or a folder that every host serves as it is. */
export function webName(name: string): string {
  const safe = RULES.reduce((text, [pattern, to]) => text.replace(pattern, to), safeName(name.normalize()));
  return safe || "file";
}
