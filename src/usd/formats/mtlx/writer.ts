import { fileNameOf } from "../../asset-path.ts";
import type { Layer } from "../../sdf/layer.ts";
import { NO_OFFSET } from "../../sdf/layer-offset.ts";
import { ListOp } from "../../sdf/list-op.ts";
import type { Path } from "../../sdf/path.ts";
import type { PrimSpec, PropertySpec } from "../../sdf/spec.ts";
import { COSTS } from "../decoding/memory-budget.ts";
import type { Element } from "./document.ts";
import { parseValue, usdTypeOf } from "./values.ts";

const MAX_WARNINGS = 20;

/** A namespace's colon becomes two underscores, as in OpenUSD; whatever else a path can't hold, one. */
export function usdName(name: string): string {
  return name
    .replace(":", "__")
    .replace(/\P{XID_Continue}/gu, "_")
    .replace(/^(?=\d|$)/, "_");
}

export function define(parent: PrimSpec, name: string, typeName = "", source?: Element): PrimSpec {
  const prim = parent.ensureChild(usdName(name));
  prim.set("specifier", "def");
  if (typeName) prim.set("typeName", typeName);
  if (source) prim.line = source.line;
  source?.budget.spend(COSTS.spec + prim.path.length);
  if (source?.get("doc")) prim.set("documentation", source.get("doc"));
  return prim;
}

export function reference(prim: PrimSpec, ...paths: readonly Path[]): PrimSpec {
  const prepended = paths.map((primPath) => ({ assetPath: "", primPath, layerOffset: NO_OFFSET }));
  prim.set("references", new ListOp({ prepended }));
  return prim;
}

export function declare(prim: PrimSpec, name: string, type: string): PropertySpec {
  const attribute = prim.ensureProperty(name, "attribute");
  attribute.set("typeName", usdTypeOf(type));
  return attribute;
}

export function connect(attribute: PropertySpec, source: Path | undefined): void {
  if (source) attribute.set("connectionPaths", new ListOp({ explicit: [source] }));
}

export function applySchema(prim: PrimSpec, schema: string): void {
  // In place, because one prim has a schema for each collection.
  const prepended = (prim.get("apiSchemas")?.edits.prepended ?? []) as string[];
  prepended.push(schema);
  prim.set("apiSchemas", new ListOp({ prepended }));
}

/** The layer that a document becomes. */
export class Writer {
  readonly root: PrimSpec;

  constructor(readonly layer: Layer) {
    this.root = define(layer.pseudoRoot, "MaterialX");
  }

  folder(name: "Materials" | "Shaders" | "NodeGraphs" | "Looks" | "Collections"): PrimSpec {
    return define(this.root, name);
  }

  /** Declares an input on a prim, with its value and colour space. */
  input(prim: PrimSpec, input: Element): PropertySpec {
    const attribute = declare(prim, `inputs:${usdName(input.name)}`, input.type);
    const text = input.get("value");
    const value = text === undefined ? undefined : parseValue(input, text);
    if (value !== undefined) attribute.set("default", value);
    else if (text !== undefined)
      this.warn(input, `has a value that is not a ${input.type}, so it was left out`);
    // OpenUSD loses the document's own colour space. It is kept here, unless it is the usual one.
    const space = input.active("colorspace");
    const isUsual =
      space === "lin_rec709" && space === input.document.get("colorspace") && !input.get("colorspace");
    if (space && !isUsual && /^(color\d|filename)$/.test(input.type)) attribute.set("colorSpace", space);
    return attribute;
  }

  /** `predicate` finishes a sentence that starts with the element's name. */
  warn({ category, name, line }: Element, predicate: string): void {
    const { identifier: layer, diagnostics } = this.layer;
    const message = `In ${fileNameOf(layer)}, the ${category} “${name}” on line ${line} ${predicate}.`;
    if (diagnostics.length >= MAX_WARNINGS || diagnostics.some((other) => other.message === message)) return;
    diagnostics.push({ code: "materialx-invalid", severity: "warning", message, layer, line });
  }
}
