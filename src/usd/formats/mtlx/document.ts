import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { fileNameOf } from "../../asset-path.ts";
import { UsdError } from "../../diagnostic.ts";
import { COSTS, type MemoryBudget } from "../decoding/memory-budget.ts";
import { NOT_A_SCENE } from "../decoding/mistaken-files.ts";
import { isExhaustion, MAY_BE_CUT_SHORT, unreadable } from "../decoding/unreadable.ts";

/** The XML parser recurses, and gets at least this deep before the stack is full. */
const PARSER_DEPTH = 1000;

/**
 * An element of a MaterialX document. Its tag is its category. Elements refer to each other, so a short document can
 * stand for a vast layer: whatever is read from one is paid for, each time.
 */
export class Element {
  readonly category: string;
  readonly children: readonly Element[];
  readonly line: number;
  readonly document: Element;
  private readonly depth: number;
  private categories?: ReadonlySet<string>;
  private groups?: Map<string, Map<unknown, Element[]>>;
  private readonly attributes: Readonly<Record<string, string>>;
  private readonly byName: ReadonlyMap<string, Element>;

  constructor(
    xml: XmlElement,
    lineAt: (offset: number) => number,
    readonly budget: MemoryBudget,
    readonly parent?: Element,
  ) {
    this.document = parent?.document ?? this;
    this.depth = (parent?.depth ?? 0) + 1;
    budget.check("depth", this.depth);
    // Before version 1.38, inputs that can't vary were parameters.
    this.category = xml.name === "parameter" ? "input" : xml.name;
    this.attributes = xml.attributes;
    this.line = lineAt(xml.start);
    this.children = xml.children.flatMap((child) =>
      child instanceof XmlElement ? new Element(child, lineAt, budget, this) : [],
    );
    this.byName = new Map(this.children.map((child) => [child.name, child]));
  }

  get name(): string {
    return this.get("name") ?? "";
  }

  get type(): string {
    return this.get("type") ?? "";
  }

  /** An empty attribute is as good as none. */
  get(attribute: string): string | undefined {
    return this.read(attribute) || undefined;
  }

  /** An attribute that holds for everything in its scope, such as `colorspace`. An empty one ends the scope. */
  active(attribute: string): string | undefined {
    return this.read(attribute) ?? this.parent?.active(attribute);
  }

  child(name: string | undefined): Element | undefined {
    return name === undefined ? undefined : this.byName.get(name);
  }

  all(category: string): readonly Element[] {
    return this.grouped(
      "",
      category,
      () => this.children,
      (child) => child.category,
    );
  }

  has(category: string): boolean {
    this.categories ??= new Set(this.children.map((child) => child.category));
    return this.categories.has(category);
  }

  /** The children of a category for which `keyOf` gives `key`. A category is always asked with the same `keyOf`. */
  where(category: string, keyOf: (child: Element) => unknown, key: unknown): readonly Element[] {
    return this.grouped(category, key, () => this.all(category), keyOf);
  }

  private grouped(
    index: string,
    key: unknown,
    members: () => readonly Element[],
    keyOf: (child: Element) => unknown,
  ): readonly Element[] {
    this.groups ??= new Map();
    let groups = this.groups.get(index);
    if (!groups) {
      groups = new Map();
      for (const member of members()) {
        const own = keyOf(member);
        if (!groups.get(own)?.push(member)) groups.set(own, [member]);
      }
      this.groups.set(index, groups);
    }
    const found = groups.get(key) ?? [];
    this.budget.spend(COSTS.item + found.length * COSTS.spec);
    return found;
  }

  private read(attribute: string): string | undefined {
    const value = this.attributes[attribute];
    this.budget.spend(COSTS.number + (value?.length ?? 0) * 4);
    return value;
  }
}

const COMMENT_OR_VALUE = /<!--[\s\S]*?(?:-->|$)|=\s*"[^"\n]*"/g;

/** MaterialX's own parser is lax, and it writes `<UDIM>` unescaped. Lines keep their numbers. */
function toStrictXml(text: string): string {
  return text
    .replace(COMMENT_OR_VALUE, (found) =>
      found.startsWith("<")
        ? found.replace(/[^\n]/g, "")
        : found.replace(/&(?!#?\w+;)/g, "&amp;").replaceAll("<", "&lt;"),
    )
    .replace(/^(\s*)<\?xml[^>\n]*>/, "$1");
}

/** For offsets that are asked about in ascending order. */
function lineCounter(text: string): (offset: number) => number {
  let [at, line] = [0, 1];
  return (offset) => {
    for (; at < offset; at++) if (text[at] === "\n") line++;
    return line;
  };
}

/** The document's root element. Throws a `UsdError` if it isn't well-formed MaterialX. */
export function parseDocument(text: string, budget: MemoryBudget): Element {
  const layer = budget.file;
  budget.spend(text.length * COSTS.number);
  for (const [mark] of text.matchAll(/[<=&]/g)) budget.spend(mark === "<" ? COSTS.spec * 2 : COSTS.item);
  const xml = toStrictXml(text);
  const foreign = unreadable("layer-unsupported", layer, NOT_A_SCENE);
  if (!/<materialx\b/.test(xml)) throw foreign;
  try {
    const { root } = parseXml(xml, { includeOffsets: true, ignoreUndefinedEntities: true });
    if (root?.name !== "materialx") throw foreign;
    return new Element(root, lineCounter(xml), budget);
  } catch (error) {
    if (isExhaustion(error)) budget.check("depth", PARSER_DEPTH);
    if (!(error instanceof XmlError)) throw error;
    const problem = error.message
      .replace(/ \(line \d+, column[\s\S]*/, "")
      .replace(/^./, (c) => c.toLowerCase())
      .slice(0, 200);
    const advice = text.includes("</materialx>") ? "" : ` ${MAY_BE_CUT_SHORT}`;
    const message = `${fileNameOf(layer)} has a syntax error on line ${error.line}: ${problem}.${advice}`;
    throw new UsdError({ code: "syntax-error", message, layer, line: error.line });
  }
}
