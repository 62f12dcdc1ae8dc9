import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { fileNameOf } from "../../assets/asset-path.ts";
import { UsdError } from "../../diagnostic.ts";
import { unreadable } from "../unreadable.ts";

/** An element of a MaterialX document. Its tag is its category. */
export class Element {
  readonly category: string;
  readonly children: readonly Element[];
  readonly line: number;
  private readonly attributes: Readonly<Record<string, string>>;
  private readonly byName: ReadonlyMap<string, Element>;

  constructor(
    xml: XmlElement,
    lineAt: (offset: number) => number,
    readonly parent?: Element,
  ) {
    // Before version 1.38, inputs that can't vary were parameters.
    this.category = xml.name === "parameter" ? "input" : xml.name;
    this.attributes = xml.attributes;
    this.line = lineAt(xml.start);
    this.children = xml.children.flatMap((child) =>
      child instanceof XmlElement ? new Element(child, lineAt, this) : [],
    );
    this.byName = new Map(this.children.map((child) => [child.name, child]));
  }

  get name(): string {
    return this.get("name") ?? "";
  }

  get type(): string {
    return this.get("type") ?? "";
  }

  get document(): Element {
    return this.parent?.document ?? this;
  }

  /** An empty attribute is as good as none. */
  get(attribute: string): string | undefined {
    return this.attributes[attribute] || undefined;
  }

  /** An attribute that holds for everything in its scope, such as `colorspace`. An empty one ends the scope. */
  active(attribute: string): string | undefined {
    return this.attributes[attribute] ?? this.parent?.active(attribute);
  }

  child(name: string | undefined): Element | undefined {
    return name === undefined ? undefined : this.byName.get(name);
  }

  all(category: string): Element[] {
    return this.children.filter((child) => child.category === category);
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
export function parseDocument(text: string, layer: string): Element {
  const xml = toStrictXml(text);
  const foreign = unreadable("layer-unsupported", layer, "is not a USD file.");
  if (!/<materialx\b/.test(xml)) throw foreign;
  try {
    const { root } = parseXml(xml, { includeOffsets: true, ignoreUndefinedEntities: true });
    if (root?.name !== "materialx") throw foreign;
    return new Element(root, lineCounter(xml));
  } catch (error) {
    if (error instanceof RangeError) throw unreadable("layer-unsupported", layer, "is nested too deeply.");
    if (!(error instanceof XmlError)) throw error;
    const problem = error.message
      .replace(/ \(line \d+, column[\s\S]*/, "")
      .replace(/^./, (c) => c.toLowerCase());
    const message = `${fileNameOf(layer)} has a syntax error on line ${error.line}: ${problem}.`;
    throw new UsdError({ code: "syntax-error", message, layer, line: error.line });
  }
}
