import { childPath, type Path, parentPath, ROOT_PATH, stripVariants } from "../sdf/path.ts";

/** Anchors a path such as `../Lamp.intensity` to a prim. Undefined if it climbs above the root. */
export function absolutePath(path: string, anchor: Path): Path | undefined {
  if (path === "" || (path[0] === "/" && !path.includes("/."))) return path;
  let result = path[0] === "/" ? ROOT_PATH : stripVariants(anchor);
  for (const name of path.split("/")) {
    if (name === "" || name === ".") continue;
    if (name !== "..") result = name[0] === "." ? result + name : childPath(result, name);
    else if (result === ROOT_PATH) return undefined;
    else result = parentPath(result);
  }
  return result;
}
