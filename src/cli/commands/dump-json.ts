import type { Diagnostic, DumpedPrim, DumpedProperty, DumpedValue } from "../../usd/index.ts";
import { toJson } from "../terminal/printing.ts";

const ELEMENTS_AT_ONCE = 4096;

/** Each item starts a line of its own, one step further in than `indent`. */
function* lines<T>(
  items: Iterable<T>,
  indent: string,
  write: (item: T) => Iterable<string>,
): Iterable<string> {
  let comma = "";
  for (const item of items) {
    yield `${comma}\n${indent}  `;
    yield* write(item);
    comma = ",";
  }
  if (comma) yield `\n${indent}`;
}

function* valueJson(value: DumpedValue): Iterable<string> {
  if ("element" in value) return yield toJson(value.element);
  yield "[";
  for (let at = 0; at < value.array.length; at += ELEMENTS_AT_ONCE) {
    yield (at > 0 ? "," : "") + toJson(value.array.slice(at, at + ELEMENTS_AT_ONCE)).slice(1, -1);
  }
  yield "]";
}

function* propertyJson({ name, type, value, targets }: DumpedProperty): Iterable<string> {
  yield `${toJson(name)}: ${toJson({ type, targets }).slice(0, -1)}`;
  if (value) {
    yield ',"value":';
    yield* valueJson(value);
  }
  yield "}";
}

function* primJson({ properties, variants, ...others }: DumpedPrim): Iterable<string> {
  const fields = Object.entries({ ...others, variants: Object.fromEntries(variants) });
  yield `{\n${fields.map(([key, value]) => `      "${key}": ${toJson(value)},\n`).join("")}      "properties": {`;
  yield* lines(properties, "      ", propertyJson);
  yield "}\n    }";
}

/**
 * In pieces, because a stage, or even one array, can outgrow the longest string. The diagnostics are asked
 * for last, when reading the prims has found them all.
 */
export function* dumpJson(
  prims: Iterable<DumpedPrim>,
  diagnostics: () => readonly Diagnostic[],
): Iterable<string> {
  yield '{\n  "prims": [';
  yield* lines(prims, "  ", primJson);
  yield '],\n  "diagnostics": [';
  yield* lines(diagnostics(), "  ", (diagnostic) => [toJson(diagnostic)]);
  yield "]\n}\n";
}
