import { bySpelling } from "../../narration/order.ts";
import { toTags } from "../../narration/sources.ts";
import type { Path } from "../../usd/index.ts";
import { schemaOf } from "./names.ts";
import type { Draft, DraftAttribute, DraftPrim } from "./types.ts";

/**
 * Changes one prim of a draft, and removes it if it has no opinions left. Prims are sorted, so equal edits give equal
 * drafts.
 */
function withPrim(draft: Draft, path: Path, change: (prim: DraftPrim) => DraftPrim): Draft {
  const prim = change(
    draft.prims.find((each) => each.path === path) ?? { path, apiSchemas: [], attributes: [] },
  );
  const others = draft.prims.filter((each) => each.path !== path);
  if (prim.attributes.length === 0 && prim.instanceable === undefined) return { prims: others };
  return { prims: [...others, prim].sort((a, b) => bySpelling(a.path, b.path)) };
}

/** A block needs no schema. */
function schemasOf(attributes: readonly DraftAttribute[]): string[] {
  const used = attributes.filter((each) => each.timeSamples ?? toTags(each.default ?? undefined).length > 0);
  return [...new Set(used.flatMap(({ name }) => schemaOf(name) ?? []))];
}

/** Sets an attribute's opinion in the draft, or removes it where none is given. */
export function withAttribute(
  draft: Draft,
  path: Path,
  name: string,
  opinion?: Omit<DraftAttribute, "name">,
): Draft {
  return withPrim(draft, path, (prim) => {
    const attributes = prim.attributes.filter((each) => each.name !== name);
    if (opinion) attributes.push({ name, ...opinion });
    attributes.sort((a, b) => bySpelling(a.name, b.name));
    return { ...prim, apiSchemas: schemasOf(attributes), attributes };
  });
}

export function withoutInstancing(draft: Draft, path: Path): Draft {
  return withPrim(draft, path, (prim) => ({ ...prim, instanceable: false }));
}
