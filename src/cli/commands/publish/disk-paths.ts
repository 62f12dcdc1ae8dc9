import { isCrate } from "../../../authoring/saving/file-kinds.ts";
import type { SceneFile } from "../../../authoring/saving/scene-files.ts";
import { meaningInComponent, meaningOf } from "../../../narration/attribute-names.ts";
import { asDictionary, decodeText, replaceValues, type Spec } from "../../../usd/index.ts";

/** Where exporters note the file that they read. */
const NOTES = new Set([
  "comment",
  "documentation",
  "customLayerData",
  "customData",
  "assetInfo",
  "expressionVariables",
]);
const METADATA_BYTES = 2 ** 16;
const USUAL_STARTS = [String.raw`[A-Za-z]:[\\/](?!/)`, "/(?:Users|home|Volumes|mnt|media|tmp|private|var)/"];

/** Finds the folders of absolute paths in text: on any usual disk, or under the top folder of one of `files`. */
export function diskPathPattern(files: readonly string[]): RegExp {
  const tops = files.flatMap((file) => /^\/[^/]+\/(?:[^/]+(?=\/))?/.exec(file)?.[0] ?? []);
  const starts = [...new Set(tops)].map((top) => top.replace(/[^\w/]/g, (sign) => `\\${sign}`));
  const folders = String.raw`(?:[^\n"'<>@:,;]*[\\/])?`;
  return new RegExp(
    String.raw`(?:file://|(?<![\w./<\\-]))(?:${[...starts, ...USUAL_STARTS].join("|")})${folders}`,
    "g",
  );
}

/** The first such folder in the start of a file that may be binary. */
export function diskPathInMetadata(bytes: Uint8Array, pattern: RegExp): string | undefined {
  // Only a long run of text, since three bytes of a picture often spell `C:/`.
  const texts = Buffer.from(bytes.subarray(0, METADATA_BYTES))
    .toString("latin1")
    .match(/[ -~]{24,}/g);
  return texts
    ?.join("\n")
    .match(pattern)
    ?.find((folders) => /\w{3}[\\/]+\w/.test(folders));
}

const neighboursOf = ({ targets }: SceneFile) =>
  [...targets.values()].flat().flatMap(({ file }) => (file.isNeighbour ? [file.bytes] : []));

/** Takes those folders out of a layer's notes and strings, in place. Tells whether it must be written anew. */
export function dropDiskPaths(file: SceneFile, pattern: RegExp): boolean {
  const { layer, bytes } = file;
  if (!layer) return false;
  // Writing text anew also drops its comments.
  let isChanged = layer.isModel
    ? [bytes, ...neighboursOf(file)].some((each) => diskPathInMetadata(each, pattern))
    : !isCrate(bytes) && decodeText(bytes).text.search(pattern) >= 0;

  function cleaned(value: unknown): unknown {
    if (typeof value === "string") {
      const text = value.replace(pattern, "");
      isChanged ||= text !== value;
      return text;
    }
    if (Array.isArray(value) && typeof value[0] === "string") return value.map(cleaned);
    const entries = asDictionary(value);
    if (!entries) return value;
    return new Map([...entries].map(([key, entry]) => [key, { ...entry, value: cleaned(entry.value) }]));
  }

  function cleanNotes(spec: Spec): void {
    for (const field of spec.fieldNames()) if (NOTES.has(field)) spec.set(field, cleaned(spec.get(field)));
  }

  const prims = new Set([layer.pseudoRoot]);
  for (const prim of prims) {
    cleanNotes(prim);
    const isComponent = prim.get("typeName") === "RealityKitComponent";
    for (const [name, property] of prim.properties) {
      cleanNotes(property);
      // What an author wrote for visitors is theirs, whatever it looks like.
      if ((isComponent ? meaningInComponent : meaningOf)(name)) continue;
      if (/^(string|token)/.test(property.get("typeName") ?? "")) replaceValues(property, cleaned);
    }
    for (const group of [prim.children, ...prim.variantSets.values()])
      group.forEach((spec) => void prims.add(spec));
  }
  return isChanged;
}
