import { type Path, ROOT_PATH, stripVariants } from "../../sdf/path.ts";

/** Anchors a path such as `../Lamp.intensity` to a prim. Undefined if it climbs above the root. */
export function absolutePath(path: string, anchor: Path): Path | undefined {
  if (path === "" || (path[0] === "/" && !path.includes("/."))) return path;
  const names = path[0] === "/" ? [] : stripVariants(anchor).split("/").filter(Boolean);
  for (const name of path.split("/")) {
    if (name === "" || name === ".") continue;
    if (name !== "..") names.push(name[0] === "." ? (names.pop() ?? "") + name : name);
    else if (names.pop() === undefined) return undefined;
  }
  return ROOT_PATH + names.join("/");
}
