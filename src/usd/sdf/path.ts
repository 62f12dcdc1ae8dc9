/** An absolute scene path in USD's spelling: `/World/Car{paint=red}Door.size`. */
export type Path = string;

export const ROOT_PATH: Path = "/";

export function childPath(parent: Path, name: string): Path {
  return parent === ROOT_PATH || parent.endsWith("}") ? parent + name : `${parent}/${name}`;
}

export function variantPath(prim: Path, set: string, variant: string): Path {
  return `${prim}{${set}=${variant}}`;
}

export function isVariantPath(path: Path): boolean {
  return path.endsWith("}");
}

export function stripVariants(path: Path): Path {
  return path.includes("{")
    ? path.replace(/(\{[^{}]*\})+(?=([^.]?))/g, (_, __, next) => (next ? "/" : ""))
    : path;
}

/** The path without its last prim name or variant selection. */
export function parentPath(prim: Path): Path {
  if (isVariantPath(prim)) return prim.slice(0, prim.lastIndexOf("{"));
  const end = Math.max(prim.lastIndexOf("/"), prim.lastIndexOf("}") + 1);
  return end <= 1 ? ROOT_PATH : prim.slice(0, end);
}

export function primName(prim: Path): string {
  const plain = stripVariants(prim);
  return plain.slice(plain.lastIndexOf("/") + 1);
}

/** Splits `/Lamp.inputs:color` into the prim's path and the property's name, if there is one. */
export function splitProperty(path: Path): [prim: Path, property?: string] {
  const dot = path.indexOf(".", path.lastIndexOf("}") + 1);
  return dot < 0 ? [path] : [path.slice(0, dot), path.slice(dot + 1)];
}

/** The number of prim names in the path. */
export function depthOf(path: Path): number {
  if (path === ROOT_PATH) return 0;
  const plain = stripVariants(path);
  let depth = 0;
  for (let at = 0; at >= 0; at = plain.indexOf("/", at + 1)) depth++;
  return depth;
}

export function hasPrefix(path: Path, prefix: Path): boolean {
  if (!path.startsWith(prefix)) return false;
  if (path.length === prefix.length || prefix === ROOT_PATH || isVariantPath(prefix)) return true;
  const next = path[prefix.length];
  return next === "/" || next === "." || next === "{";
}

/** Moves `path` from under `from` to under `to`. A path that is not under `from` stays as it is. */
export function replacePrefix(path: Path, from: Path, to: Path): Path {
  if (from === to || !hasPrefix(path, from)) return path;
  const rest = path.slice(from.length);
  if (rest === "" || rest[0] === "." || rest[0] === "{") return to + rest;
  return childPath(to, rest[0] === "/" ? rest.slice(1) : rest);
}

/** The number of prim names and variant selections in the path. */
export function elementCount(path: Path): number {
  return depthOf(path) + path.split("{").length - 1;
}

/** The set and the variant that a variant path ends with. */
export function variantOf(path: Path): [set: string, variant: string] {
  const [set = "", variant = ""] = path.slice(path.lastIndexOf("{") + 1, -1).split("=");
  return [set, variant];
}

/** The path without the variant selections at its end. */
export function owningPrim(path: Path): Path {
  let prim = path;
  while (isVariantPath(prim)) prim = parentPath(prim);
  return prim;
}

/** From the parent up to the root prim. */
export function ancestorsOf(path: Path): Path[] {
  const ancestors: Path[] = [];
  for (let at = parentPath(path); at !== ROOT_PATH; at = parentPath(at)) ancestors.push(at);
  return ancestors;
}

/** An arc or a relocate can only name a prim, and never one by way of a variant. */
export function isPlainPrimPath(path: Path): boolean {
  return /^\/[^.{]+$/.test(path);
}
