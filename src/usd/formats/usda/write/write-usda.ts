import type { Layer } from "../../../sdf/layer.ts";
import type { PrimSpec } from "../../../sdf/spec.ts";
import { bare, block, quote } from "./literals.ts";
import { writeMetadata } from "./metadata.ts";
import { writeProperty } from "./properties.ts";
import { writeUntyped } from "./values.ts";

/** A layer as text. Throws a `UsdError` if data that was not yet decoded proves to be damaged. */
export function writeUsda({ pseudoRoot }: Layer): string {
  const header = `#usda 1.0${writeMetadata(pseudoRoot, "\n")}`;
  const order = writeOrder("rootPrims", pseudoRoot.get("primOrder"));
  return `${[header, ...order, ...writeChildren(pseudoRoot)].join("\n\n")}\n`;
}

function writeOrder(keyword: string, names: readonly string[] = []): string[] {
  return names.length > 0 ? [`reorder ${keyword} = ${writeUntyped(names)}`] : [];
}

function writeChildren(parent: PrimSpec): string[] {
  return [...parent.children].map(([name, prim]) => {
    const typeName = prim.get("typeName");
    const words = [prim.get("specifier") ?? "over", typeName && bare("type name", typeName), quote(name)];
    return words.filter(Boolean).join(" ") + writeBody(prim, "\n");
  });
}

/** Text has no way to write a set without variants. */
function writeVariantSets(prim: PrimSpec): string[] {
  return [...prim.variantSets]
    .filter(([, variants]) => variants.size > 0)
    .map(([set, variants]) => {
      const bodies = [...variants].map(([name, variant]) => quote(name) + writeBody(variant, " "));
      return block(`variantSet ${quote(set)} = {`, bodies, "}");
    });
}

function writeBody(prim: PrimSpec, beforeBrace: string): string {
  const statements = [
    ...writeOrder("nameChildren", prim.get("primOrder")),
    ...writeOrder("properties", prim.get("propertyOrder")),
    ...[...prim.properties].flatMap(([name, property]) => writeProperty(name, property)),
    ...writeChildren(prim),
    ...writeVariantSets(prim),
  ];
  return writeMetadata(prim) + beforeBrace + block("{", statements, "}");
}
