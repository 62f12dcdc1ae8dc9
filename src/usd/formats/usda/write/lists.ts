import type { Reference } from "../../../sdf/fields.ts";
import type { LayerOffset } from "../../../sdf/layer-offset.ts";
import type { ListOp } from "../../../sdf/list-op.ts";
import type { Path } from "../../../sdf/path.ts";
import type { Dictionary } from "../../../sdf/value.ts";
import { LIST_EDITS } from "../lists.ts";
import { assetLiteral, bare, block, numberLiteral } from "./literals.ts";
import { writeDictionary } from "./values.ts";

export const pathLiteral = (path: Path) => `<${bare("path", path)}>`;

/** A statement for each edit. Only an explicit list may be empty. */
export function writeListOp<T>(
  subject: string,
  { edits }: ListOp<T>,
  writeItem: (item: T) => string,
): string[] {
  // OpenUSD refuses a repeated item. The one that counts is the first, or the last of those appended.
  const list = (items: readonly T[], keepsLast = false) => {
    const written = items.map(writeItem);
    const unique = keepsLast ? [...new Set(written.reverse())].reverse() : [...new Set(written)];
    return `[${unique.join(", ")}]`;
  };
  if (edits.explicit) return [`${subject} = ${edits.explicit.length > 0 ? list(edits.explicit) : "None"}`];
  return [...LIST_EDITS].flatMap(([keyword, edit]) => {
    const items = edits[edit] ?? [];
    return items.length > 0 ? [`${keyword} ${subject} = ${list(items, edit === "appended")}`] : [];
  });
}

export function writeArcOptions({ offset, scale }: LayerOffset, customData?: Dictionary): string {
  const options = [
    ...(offset === 0 ? [] : [`offset = ${numberLiteral(offset)}`]),
    ...(scale === 1 ? [] : [`scale = ${numberLiteral(scale)}`]),
  ];
  if (customData) return block(" (", [...options, `customData = ${writeDictionary(customData)}`], ")");
  return options.length > 0 ? ` (${options.join("; ")})` : "";
}

export function writeReference({ assetPath, primPath, layerOffset, customData }: Reference): string {
  const file = assetPath && assetLiteral(assetPath);
  return file + (primPath || !file ? pathLiteral(primPath) : "") + writeArcOptions(layerOffset, customData);
}
