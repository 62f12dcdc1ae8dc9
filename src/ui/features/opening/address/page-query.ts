import type { VariantSelection } from "../../../../usd/index.ts";
import type { StartingPoint } from "../loading/opening-state.ts";

export interface PageQuery extends StartingPoint {
  readonly src: string | undefined;
  readonly lang: string | undefined;
}

/** `/Car{paint=red}Wheel{size=big}` selects on both prims. */
function parseVariants(text: string): VariantSelection[] {
  let path = "";
  const selections = [...text.matchAll(/([^{}]*)\{([^={}]+)=([^{}]*)\}/g)].map(
    ([, names, set = "", variant = ""]) => {
      if (names) path += names.startsWith("/") ? names : `/${names}`;
      return { path, set: set.trim(), variant: variant.trim() };
    },
  );
  // The engine refuses what can't be parsed here, so it is listed as a problem rather than ignored.
  return selections.length > 0 ? selections : [{ path: text, set: "", variant: "" }];
}

export function parsePageQuery(search: string): PageQuery {
  const query = new URLSearchParams(search);
  const get = (name: string) => query.get(name)?.trim() || undefined;
  const time = Number(get("t"));
  return {
    src: get("src"),
    lang: get("lang")?.replaceAll("_", "-"),
    time: Number.isFinite(time) ? time : undefined,
    prim: get("prim"),
    variants: query.getAll("variant").flatMap(parseVariants),
  };
}
