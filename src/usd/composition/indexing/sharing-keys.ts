import type { Reference } from "../../sdf/fields.ts";
import type { ListOp } from "../../sdf/list-op.ts";
import type { PrimSpec } from "../../sdf/spec.ts";
import type { Node } from "../node.ts";

/** A prim whose arcs take longer to spell is composed by itself. */
const MAX_KEY_LENGTH = 2000;
const MAX_SPELLINGS = 10_000;

/** Gives the same key to prims that may share an index. */
export class SharingKeys {
  private readonly ids = new Map<object | string, number>();
  /** Specs that author the same arcs have the same number. It is null where they can't be compared. */
  private readonly arcsOf = new Map<PrimSpec, number | null>();
  private spellings = 0;

  /** A key for all that a prim's arcs depend on, except its path. Undefined if it adds no arcs, or can't share. */
  of(inherited: readonly Node[]): string | undefined {
    if (!inherited.some(authorsArcs) || inherited.some(dependsOnPath)) return undefined;
    let key = `${inherited[0]?.depth}`;
    for (const node of inherited) {
      key += `\n${this.idOf(node.arc)} ${node.state}`;
      for (const { layer, offset, spec } of node.specs) {
        const arcs = this.numberOf(spec);
        if (arcs === null || key.length > MAX_KEY_LENGTH) return undefined;
        key += `|${this.idOf(layer)} ${offset.offset} ${offset.scale} ${arcs}`;
      }
    }
    return key;
  }

  private numberOf(spec: PrimSpec): number | null {
    const known = this.arcsOf.get(spec);
    if (known !== undefined) return known;
    const spelt = this.spell(spec);
    const fits = spelt.length <= MAX_KEY_LENGTH && (this.ids.has(spelt) || this.spellings++ < MAX_SPELLINGS);
    const number = fits ? this.idOf(spelt) : null;
    this.arcsOf.set(spec, number);
    return number;
  }

  private spell(spec: PrimSpec): string {
    let key = `${spec.get("instanceable")} `;
    key += `r${listKey(spec.get("references"), this.referenceKey)}p${listKey(spec.get("payload"), this.referenceKey)}`;
    key += `i${listKey(spec.get("inheritPaths"), textKey)}s${listKey(spec.get("specializes"), textKey)}`;
    for (const [set, variant] of spec.get("variantSelection") ?? []) {
      if (key.length > MAX_KEY_LENGTH) break;
      key += `v${textKey(set)}${textKey(variant)}`;
    }
    return key;
  }

  private readonly referenceKey = ({ assetPath, primPath, layerOffset, customData }: Reference): string => {
    const data = customData?.size ? this.idOf(customData) : "";
    return `${textKey(assetPath)}${textKey(primPath)}${layerOffset.offset} ${layerOffset.scale} ${data}`;
  };

  private idOf(thing: object | string): number {
    const known = this.ids.get(thing);
    if (known !== undefined) return known;
    this.ids.set(thing, this.ids.size);
    return this.ids.size - 1;
  }
}

/** With its length, so that no text can pass for another part of a key. */
const textKey = (text: string) => `(${text.length})${text.slice(0, MAX_KEY_LENGTH)}`;

function listKey<Item>(list: ListOp<Item> | undefined, itemKey: (item: Item) => string): string {
  if (!list) return "";
  let key = "[";
  for (const [edit, items] of Object.entries(list.edits)) {
    if (!items) continue;
    key += ` ${edit}`;
    for (const item of items) {
      key += itemKey(item);
      if (key.length > MAX_KEY_LENGTH) return key;
    }
  }
  return `${key}]`;
}

function authorsArcs(node: Node): boolean {
  return node.has("references") || node.has("payload") || node.has("inheritPaths") || node.has("specializes");
}

export function movesOrClips({ layerStack, hasClips }: Node): boolean {
  return hasClips || !layerStack.relocates.isEmpty;
}

/** Relocates, clips and a prim's own variants are all found by its path. */
function dependsOnPath(node: Node): boolean {
  return movesOrClips(node) || node.has("variantSetNames") || node.has("clips");
}
