/** Text whose content is not syntax: strings, asset paths, prim paths and comments. */
const LITERALS =
  /"""[\s\S]*?(?<!\\)"""|'''[\s\S]*?(?<!\\)'''|"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'[^'\\\n]*(?:\\.[^'\\\n]*)*'|@@@.*?@@@|@[^@\n]*@|<[^>\n]*>|(?:#|\/\/).*|\/\*[\s\S]*?\*\//g;

/** What our reader forgives within a statement. Each is matched against an outline. */
const FORGIVEN = [
  // A line break inside a statement.
  /[=:] ?\n|\n[=,;]/,
  /(?:^|[\n{;] ?)(?:(?:def|over|class)(?: [\w.]+)?|custom|uniform|varying|add|append|prepend|delete|reorder) ?\n/,
  // A semicolon that ends nothing.
  /[;{(] ?;/,
  // A plus sign, except in an exponent.
  /(?<![eE])\+/,
  // A no-break space.
  /\xa0/,
  // Lists of the wrong form.
  /\bapiSchemas ?= ?"/,
  /\b(?:add|append|prepend|delete) [\w:. ]+= ?(?:\[\s*\]|None\b)/,
  /\b(?:references|payload) ?= ?@@/,
];

const NUMERIC_ARRAY = /\[[\d\s.,()eE+-]+\]/g;
const TOKENS = /[{}()=;\n]|[^\s{}()=;"]+|""/g;

/** The text with its literals emptied, without comments, indentation or blank lines. */
function outlineOf(text: string): string {
  const emptied = (literal: string) => (/^[#/]/.test(literal) ? " " : literal === "@@" ? literal : '""');
  return text
    .replace(LITERALS, emptied)
    .replace(/[ \t\r]+/g, " ")
    .replace(/ ?\n[ \n]*/g, "\n");
}

interface Block {
  readonly kind: "prim" | "variantSet" | "variant" | "other";
  /** What the statement that is under way declares. */
  declares: Block["kind"];
  hasAssignment: boolean;
}

const open = (kind: Block["kind"]): Block => ({ kind, declares: "other", hasAssignment: false });
const isBody = ({ kind }: Block) => kind === "prim" || kind === "variant";

/** Whether each statement ends as OpenUSD requires: a prim with a line break, a property with that or a semicolon. */
function areStatementsSeparated(outline: string): boolean {
  const outer: Block[] = [];
  let [block, previous, needsLineBreak] = [open("prim"), "\n", false];
  for (const [token] of outline.replace(NUMERIC_ARRAY, "[]").matchAll(TOKENS)) {
    if (needsLineBreak && token !== "\n") return false;
    needsLineBreak = false;
    if (token === "\n" || token === ";") {
      if (token === ";" && block.kind === "variantSet") return false;
      block.hasAssignment = false;
    } else if (token === "=") {
      if (block.hasAssignment) return false;
      block.hasAssignment = true;
    } else if (token === "(") {
      // Only a layer, a prim or a variant may have its metadata on a new line.
      if (previous === "\n" && outer.length > 0 && isBody(block) && block.declares === "other") return false;
      outer.push(block);
      block = open("other");
    } else if (token === "{") {
      const kind = block.kind === "variantSet" ? "variant" : block.declares;
      block.declares = "other";
      outer.push(block);
      block = open(kind);
    } else if (token === "}" || token === ")") {
      if (isBody(block) && !"{;\n".includes(previous)) return false;
      needsLineBreak = block.kind === "prim" || block.kind === "variantSet";
      block = outer.pop() ?? block;
    } else if (isBody(block) && "{;)\n".includes(previous)) {
      if (token === "variantSet") block.declares = token;
      else if (["def", "over", "class"].includes(token)) block.declares = "prim";
    }
    previous = token;
  }
  return true;
}

/** Whether text that our reader has accepted keeps to OpenUSD's stricter grammar, as `{ def "A" {} }` does not. */
export function hasStrictSyntax(text: string): boolean {
  const outline = outlineOf(text);
  return !FORGIVEN.some((pattern) => pattern.test(outline)) && areStatementsSeparated(outline);
}
