import type { Dictionary } from "../../../sdf/value.ts";
import { isRecord, type Json } from "./source/json.ts";

/** For each key of `customLayerData`, the XMP properties that may state it. */
const XMP_PROPERTIES = {
  title: ["dc:title"],
  author: ["dc:creator"],
  license: ["xmpRights:UsageTerms", "cc:license", "xmpRights:WebStatement"],
  copyright: ["dc:rights"],
  source: ["dc:source"],
};

/** JSON-LD wraps text in values, lists, sets and language alternatives, of which the first is the default. */
function textOf(value: unknown, depth = 0): string | undefined {
  if (typeof value === "string") return value.trim() || undefined;
  if (depth > 4) return undefined;
  if (Array.isArray(value))
    return value.flatMap((item) => textOf(item, depth + 1) ?? []).join(", ") || undefined;
  if (!isRecord(value)) return undefined;
  return textOf(
    value["@value"] ?? value["@list"] ?? value["@set"] ?? value["rdf:_1"] ?? value["@id"],
    depth + 1,
  );
}

function packetOf(root: Json): Json | undefined {
  const name = root.extension("KHR_xmp_json_ld") ? "KHR_xmp_json_ld" : "KHR_xmp";
  const index = root.child("asset").extension(name)?.raw("packet");
  return typeof index === "number" ? root.extension(name)?.list("packets")[index] : undefined;
}

/** The title, author and licence, under the keys that Sketchfab's exports use, in glTF and in USD. */
export function creditsOf(root: Json): Dictionary {
  const [asset, packet] = [root.child("asset"), packetOf(root)];
  const extras = asset.raw("extras");
  const credits = Object.entries(XMP_PROPERTIES).flatMap(([key, properties]) => {
    const stated = [
      ...properties.map((name) => packet?.raw(name)),
      asset.raw(key),
      isRecord(extras) && extras[key],
    ];
    const value = stated.map((each) => textOf(each)).find(Boolean);
    return value ? [[key, { type: "string", value }] as const] : [];
  });
  return new Map(credits);
}
