import type { DumpedElement, DumpedPrim, DumpedProperty, DumpedValue } from "../../usd/index.ts";
import { safeForTerminal } from "../terminal/printing.ts";

const INDENT = "    ";
const MAX_ELEMENTS = 8;

const ESCAPES = new Map(Object.entries({ '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" }));
const NON_FINITE = new Map(Object.entries({ Infinity: "inf", "-Infinity": "-inf", NaN: "nan" }));

function quoted(text: string): string {
  return `"${text.replace(/["\\\n\r\t]/g, (character) => ESCAPES.get(character) ?? character)}"`;
}

function assetText(path: string): string {
  return path.includes("@") ? `@@@${path.replaceAll("@@@", "\\@@@")}@@@` : `@${path}@`;
}

function elementText(element: DumpedElement, type: string): string {
  if (typeof element === "object") return `(${element.map((part) => elementText(part, type)).join(", ")})`;
  if (typeof element !== "string") return String(element);
  if (type.startsWith("asset")) return assetText(element);
  if (/^(string|token|pathExpression)/.test(type)) return quoted(element);
  // In any other type, a string stands for a number that JSON can't hold.
  return NON_FINITE.get(element) ?? (/^-?\d+$/.test(element) ? element : quoted(element));
}

function valueText(value: DumpedValue, type: string): string {
  if ("element" in value) return elementText(value.element, type);
  const shown = value.array.slice(0, MAX_ELEMENTS).map((element) => elementText(element, type));
  const left = value.array.length - shown.length;
  return `[${shown.join(", ")}${left > 0 ? `, ... ${left} more` : ""}]`;
}

function targetsText(targets: readonly string[]): string {
  const list = targets.map((path) => `<${path}>`).join(", ");
  return targets.length === 1 ? list : `[${list}]`;
}

function propertyLines({ name, type, value, targets = [], isAnimated }: DumpedProperty): string[] {
  if (type === undefined) return [`rel ${name}${targets.length > 0 ? ` = ${targetsText(targets)}` : ""}`];
  const own = `${type} ${name}${value ? ` = ${valueText(value, type)}` : ""}${isAnimated ? " # animated" : ""}`;
  if (targets.length === 0) return [own];
  const connection = `${type} ${name}.connect = ${targetsText(targets)}`;
  return value || isAnimated ? [own, connection] : [connection];
}

function headingLines({ path, type, specifier, active, variants }: DumpedPrim): string[] {
  const heading = [specifier, type, quoted(path.slice(path.lastIndexOf("/") + 1))].filter(Boolean).join(" ");
  const selections = [...variants].map(([set, choice]) => `string ${set} = ${quoted(choice)}`);
  const metadata = [
    ...(active ? [] : ["active = false"]),
    ...(variants.size > 0 ? [`variants = { ${selections.join("; ")} }`] : []),
  ];
  return metadata.length > 0 ? [`${heading} (`, ...metadata.map((line) => INDENT + line), ")"] : [heading];
}

/** Like flattened usda, but for reading: long arrays are cut short. */
export function* dumpText(prims: Iterable<DumpedPrim>): Iterable<string> {
  let depth = 0;
  let isBlockEmpty = true;
  const line = (text: string) => `${INDENT.repeat(depth)}${safeForTerminal(text)}\n`;
  function* closeTo(wanted: number): Iterable<string> {
    while (depth > wanted) {
      depth--;
      isBlockEmpty = false;
      yield line("}");
    }
  }
  for (const prim of prims) {
    yield* closeTo(prim.path.split("/").length - 2);
    if (!isBlockEmpty) yield "\n";
    yield* [...headingLines(prim), "{"].map(line);
    depth++;
    yield* prim.properties.flatMap(propertyLines).map(line);
    isBlockEmpty = prim.properties.length === 0;
  }
  yield* closeTo(0);
}
