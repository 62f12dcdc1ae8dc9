import { ListOp, type Path, type Prim, replacePrefix } from "../../usd/index.ts";

/** Maps a path from the layer that authored it to the stage, given that `site` there maps to `place`. */
function carriedAlong(path: Path, site: Path, place: Path): Path[] {
  const [from, to] = [
    site
      .replace(/(\{[^}]*\})+/g, "/")
      .replace(/\/$/, "")
      .split("/"),
    place.split("/"),
  ];
  const paths: Path[] = [];
  while (from.length > 2 && to.length > 2 && from.pop() === to.pop()) {
    paths.push(replacePrefix(path, from.join("/"), to.join("/")));
  }
  return paths;
}

/** The material that this one specializes, if the stage has it. */
export function baseMaterialOf(material: Prim): Prim | undefined {
  const authored = material.metadata("specializes");
  const targets = authored instanceof ListOp ? (authored.edits.explicit ?? []) : [];
  const sites = material.primStack;
  const rankOf = ({ primStack }: Prim) =>
    sites.findIndex((site) =>
      primStack.some(({ layer, path }) => layer === site.layer && path === site.path),
    );
  // The targets are as written, perhaps in a referenced file, and a true base lends the material its specs.
  return targets
    .filter((target) => typeof target === "string")
    .flatMap((target) => [...sites.flatMap(({ path }) => carriedAlong(target, path, material.path)), target])
    .flatMap((path) => material.stage.primAt(path) ?? [])
    .filter((base) => base !== material && base.isA("Material") && rankOf(base) >= 0)
    .sort((a, b) => rankOf(a) - rankOf(b))[0];
}
